"""What one morning leaves for the next: the plant's data and the last plan."""

from collections.abc import Collection
from pathlib import Path

from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.storage import table_files
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import InputError, Row, Table, Tables, to_plan, to_tables
from mbt_planner.workbook.flattening import rows_of
from mbt_planner.workbook.settings import PLANT_SETTINGS

PLANT_TABLES = (Table.PRODUCTS, Table.OVENS, Table.CAPACITY, Table.SETUPS, Table.SETTINGS)
REMEMBERED_TABLES = (*PLANT_TABLES, Table.DOWNTIME)


class Memory:
    """Holds nothing itself, so that several windows can share one folder."""

    def __init__(self, folder: Path) -> None:
        self._plant_file = folder / "plant.json"
        self._plan_file = folder / "last-plan.json"

    def plant(self) -> Tables | None:
        stored = table_files.read(self._plant_file)
        return stored.tables if stored else None

    def remember_plant(self, plan: Plan, tables: Collection[Table] = REMEMBERED_TABLES) -> None:
        """Writes only `tables`, so that another window's changes to the others survive."""
        merged = {**(self.plant() or {}), **{table: _standing_rows(plan, table) for table in tables}}
        table_files.write(self._plant_file, table_files.encode(merged))

    def has_last_plan(self) -> bool:
        return self._plan_file.exists()

    def last_plan(self, watcher: Watcher = UNWATCHED) -> Plan | None:
        stored = table_files.read(self._plan_file)
        try:
            return to_plan(stored.tables, watcher) if stored else None
        except InputError as error:
            raise StoredFileError(f"{self._plan_file} is damaged. {error}") from error

    def remember_plan(self, plan: Plan) -> None:
        """Does nothing for another line's plan, which must not push out this line's pins."""
        ovens = [str(row.get("oven")) for row in (self.plant() or {}).get(Table.OVENS, ())]
        if is_same_line(ovens, plan.problem.plant.ovens):
            table_files.read(self._plan_file)  # refuses to go over a newer format
            table_files.write(self._plan_file, table_files.encode(to_tables(plan)))


def is_same_line(ovens: Collection[str], others: Collection[str]) -> bool:
    return 2 * len({*ovens} & {*others}) > max(len(ovens), len(others))


def tables_that_differ(plan: Plan, remembered: Tables) -> list[Table]:
    def as_stored(tables: Tables, table: Table) -> bytes:
        return table_files.encode({table: tables.get(table, ())})

    ours = {table: _standing_rows(plan, table) for table in PLANT_TABLES}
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
    return [table for table in REMEMBERED_TABLES if not same[table]]


def _standing_rows(plan: Plan, table: Table) -> list[Row]:
    titles = {setting.title for setting in PLANT_SETTINGS}
    return [row for row in rows_of(plan, table) if table is not Table.SETTINGS or row["setting"] in titles]
