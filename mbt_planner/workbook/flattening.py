"""From a plan to plain tables. What nobody stated stays blank, so that it comes back as a default."""

from collections.abc import Collection, Iterable, Mapping

from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Product, Settings
from mbt_planner.workbook.assumed import assumed_keys, with_marks
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import FORMAT_NAME, FORMAT_VERSION
from mbt_planner.workbook.values import to_cell


def to_tables(plan: Plan, *, without: Collection[Table] = ()) -> dict[Table, list[dict[str, Cell]]]:
    """Fresh lists, for the caller to change. Values are text, numbers, datetimes and None."""
    return {table: list(rows_of(plan, table)) for table in Table if table not in without}


def rows_of(plan: Plan, table: Table) -> Iterable[dict[str, Cell]]:
    layout, plant = LAYOUTS[table], plan.problem.plant
    if layout.entries:
        values = _entries(plan)
        for entry in layout.entries:
            row = {"setting": entry.title, "value": to_cell(entry.kind, values.get(entry.key))}
            yield with_marks(table, row, assumed_keys(plant, table, {"setting": entry.key}))
        return
    for record in _records(plan, table):
        row = {column.key: to_cell(column.kind, record.get(column.key)) for column in layout.columns}
        keys = assumed_keys(plant, table, record)
        yield with_marks(table, row, keys) if keys else row


def _entries(plan: Plan) -> Mapping[str, object]:
    return {
        "plan_start": plan.problem.stated_start,
        "plan_end": plan.problem.stated_end,
        **_stated(plan.problem.plant.settings),
        "format": FORMAT_NAME,
        "version": FORMAT_VERSION,
        "policy": plan.policy,
        "last_serial": plan.last_serial,
    }


def _records(plan: Plan, table: Table) -> Iterable[Mapping[str, object]]:
    problem, plant = plan.problem, plan.problem.plant
    match table:
        case Table.PRODUCTS:
            return map(_stated, plant.products.values())
        case Table.OVENS:
            return ({"oven": oven, "group": group} for oven, group in plant.ovens.items())
        case Table.CAPACITY:
            return (
                {"group": group, "product": product, "min_lot": size.stated_min_lot, "max_lot": size.max_lot}
                for (group, product), size in plant.capacities.items()
            )
        case Table.SETUPS:
            return (
                {"group": group, "before": before, "after": after, "minutes": minutes}
                for (group, before, after), minutes in plant.setups.items()
            )
    items: Mapping[Table, Iterable[object]] = {
        Table.SCHEDULE: problem.orders,
        Table.STOCK: problem.stock,
        Table.DOWNTIME: problem.downtime,
        Table.NEEDS: problem.needs,
        Table.DRAWN: problem.drawn,
        Table.REWORK: plan.lots,
        Table.KEPT_FREE: plan.kept_free,
    }
    return (
        {column.key: getattr(item, column.key) for column in LAYOUTS[table].columns} for item in items[table]
    )


def _stated(item: Product | Settings) -> Mapping[str, object]:
    return {name: value for name, value in vars(item).items() if name not in item.defaulted}
