"""Which of a plan's tables are remembered, how two plans differ in them, and how edits to them merge."""

from collections.abc import Sequence

from mbt_planner.model.plan import Plan
from mbt_planner.storage import table_files
from mbt_planner.workbook import LAYOUTS, Row, Table, Tables, as_text
from mbt_planner.workbook.assumed import FIGURES
from mbt_planner.workbook.flattening import rows_of
from mbt_planner.workbook.settings import PLANT_SETTINGS

PLANT_TABLES = (Table.PRODUCTS, Table.OVENS, Table.CAPACITY, Table.SETUPS, Table.SETTINGS)
REMEMBERED_TABLES = (*PLANT_TABLES, Table.DOWNTIME)


def tables_that_differ(plan: Plan, remembered: Tables) -> list[Table]:
    def as_stored(tables: Tables, table: Table) -> bytes:
        return table_files.encode({table: tables.get(table, ())})

    ours = {table: remembered_rows(plan, table) for table in PLANT_TABLES}
    return [table for table in PLANT_TABLES if as_stored(ours, table) != as_stored(remembered, table)]


def tables_changed(old: Plan, new: Plan) -> list[Table]:
    before, after = old.problem.plant, new.problem.plant
    same = {
        Table.PRODUCTS: list(before.products.values()) == list(after.products.values()),
        Table.OVENS: list(before.ovens.items()) == list(after.ovens.items()),
        Table.CAPACITY: before.capacities == after.capacities,
        Table.SETUPS: before.setups == after.setups,
        Table.SETTINGS: before.settings == after.settings,
        Table.DOWNTIME: old.problem.downtime == new.problem.downtime,
    }
    marks = {assumption.figure for assumption in before.assumed ^ after.assumed}
    return [t for t in REMEMBERED_TABLES if not same[t] or marks.intersection(FIGURES.get(t, {}).values())]


def merged(table: Table, stored: Sequence[Row], old: Sequence[Row], new: Sequence[Row]) -> list[Row]:
    if table_files.encode({table: stored}) == table_files.encode({table: old}):
        return list(new)  # in their new order too
    keys = LAYOUTS[table].identity or [column.key for column in LAYOUTS[table].columns]

    def by_identity(rows: Sequence[Row]) -> dict[tuple[str, ...], Row]:
        return {tuple(as_text(row.get(key)) for key in keys): row for row in rows}

    theirs, before, after = by_identity(stored), by_identity(old), by_identity(new)
    edited = {key: row for key, row in after.items() if before.get(key) != row}
    kept = {key: row for key, row in theirs.items() if key in after or key not in before}
    return list((kept | edited).values())


def remembered_rows(plan: Plan, table: Table) -> list[Row]:
    titles = {setting.title for setting in PLANT_SETTINGS}
    return [row for row in rows_of(plan, table) if table is not Table.SETTINGS or row["setting"] in titles]
