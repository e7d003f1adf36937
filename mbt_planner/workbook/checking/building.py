"""From plain tables to a checked plan."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import PRODUCT_DEFAULTS, Assumption, Capacity, Plant, Product, Settings
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Downtime, Drawn, Need, Order, StockEntry
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.policies import POLICIES
from mbt_planner.workbook.assumed import FIGURES, assumptions_in
from mbt_planner.workbook.checking.consistency import reconcile
from mbt_planner.workbook.checking.oddities import oddities
from mbt_planner.workbook.checking.records import DEFINED_IN, RecordReader, Records, defined_names
from mbt_planner.workbook.checking.span import check_span
from mbt_planner.workbook.columns import ASSUMED, Table, Tables
from mbt_planner.workbook.errors import InputProblem, Question
from mbt_planner.workbook.flattening import to_tables
from mbt_planner.workbook.remarks import Remarks
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import PLANT_SETTINGS


def to_plan(tables: Tables, watcher: Watcher = UNWATCHED) -> Plan:
    """Raises `InputError` with every problem in the tables."""
    return build_plan(tables, Remarks(), watcher)


def replace_tables(plan: Plan, tables: Tables) -> Plan:
    """The plan with `tables` in place of its own. Raises `InputError`.

    The schedule, by far the longest table, is checked again only if a name in it has changed.
    """
    outdated = oddities(plan.problem)
    remarks = Remarks(notices=[notice for notice in plan.problem.notices if notice not in outdated])
    merged = {**to_tables(plan, without={Table.SCHEDULE, *tables}), **tables}
    if Table.SCHEDULE in tables:
        return build_plan(merged, remarks)
    ovens, products = ({*defined_names(merged, table).values()} for table in DEFINED_IN.values())
    if all(order.oven in ovens and order.product in products for order in plan.problem.orders):
        return build_plan({**merged, Table.SCHEDULE: ()}, remarks, orders=plan.problem.orders)
    return build_plan({**to_tables(plan, without=merged), **merged}, remarks)


def build_plan(
    tables: Tables,
    remarks: Remarks,
    watcher: Watcher = UNWATCHED,
    *,
    start: Minute | None = None,
    orders: tuple[Order, ...] = (),
) -> Plan:
    """`start` overrides Plan start, and `orders`, already checked, stand in for the Schedule."""
    remarks.problems += _missing_tables(tables, remarks)
    records = RecordReader(tables, remarks, watcher).read_all()
    assumed = _take_marks(records)
    reconcile(tables, records, remarks)
    remarks.raise_problems()

    watcher.checkpoint(tr("Laying out the schedule"))
    settings, marks = _entries(records[Table.SETTINGS]), _entries(records[Table.MARKER])
    stated_start, stated_end = settings.pop("plan_start", None), settings.pop("plan_end", None)
    stated_start = stated_start if start is None else start
    orders = orders or tuple(Order(**{"lot": "", **row}) for row in records[Table.SCHEDULE].values())
    if not orders and None in (stated_start, stated_end):
        remedy = tr("Add the orders, or state both Plan start and Plan end in Settings.")
        remarks.refuse_table(Table.SCHEDULE, tr("There are no orders."), remedy)
        remarks.raise_problems()

    problem = Problem(
        _plant(records, settings, assumed),
        orders,
        tuple(Downtime(**row) for row in records[Table.DOWNTIME].values()),
        tuple(StockEntry(**row) for row in records[Table.STOCK].values()),
        tuple(Need(**row) for row in records[Table.NEEDS].values()),
        stated_start,
        stated_end,
        tuple(Drawn(**row) for row in records[Table.DRAWN].values()),
    )
    problem = replace(problem, notices=(*remarks.notices, *oddities(problem)))
    watcher.checkpoint(tr("Laying out the schedule"))
    check_span(problem, records, remarks)
    remarks.raise_problems()
    return Plan(
        problem,
        kept_free=tuple(KeptFree(**row) for row in records[Table.KEPT_FREE].values()),
        policy=marks["policy"] if marks.get("policy") in POLICIES else None,
        last_serial=marks.get("last_serial", 0),
    ).with_lots(Lot(**row) for row in records[Table.REWORK].values())


def _missing_tables(tables: Tables, remarks: Remarks) -> Iterator[InputProblem]:
    for table, layout in LAYOUTS.items():
        if layout.required and table not in tables and table not in remarks.origins:
            headers = ", ".join(column.caption for column in layout.columns if column.required)
            remedy = tr(
                "Add a sheet named {table} with the columns {columns}, or open a file that has one too."
            ).format(table=table.caption, columns=headers)
            question = Question.COLUMNS if table is Table.SCHEDULE else Question.PLANT
            yield InputProblem(tr("The table is missing."), remedy, table=table, question=question)


def _entries(records: Records) -> dict[str, Any]:
    return {record["setting"]: record["value"] for record in records.values()}


def _take_marks(records: Mapping[Table, Records]) -> frozenset[Assumption]:
    assumed: set[Assumption] = set()
    for table in FIGURES:
        for record in records[table].values():
            assumed.update(assumptions_in(table, record))
            record.pop(ASSUMED.key, None)
    return frozenset(assumed)


def _plant(
    records: Mapping[Table, Records], settings: Mapping[str, Any], assumed: frozenset[Assumption]
) -> Plant:
    return Plant(
        products={
            row["name"]: Product(**row, defaulted=PRODUCT_DEFAULTS.difference(row))
            for row in records[Table.PRODUCTS].values()
        },
        ovens={row["oven"]: row["group"] for row in records[Table.OVENS].values()},
        capacities={
            (row["group"], row["product"]): Capacity(row["max_lot"], row.get("min_lot"))
            for row in records[Table.CAPACITY].values()
        },
        setups={
            (row.get("group"), row["before"], row["after"]): row["minutes"]
            for row in records[Table.SETUPS].values()
        },
        settings=Settings(
            **settings, defaulted=frozenset(s.key for s in PLANT_SETTINGS).difference(settings)
        ),
        assumed=assumed,
    )
