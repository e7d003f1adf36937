"""What one morning leaves for the next: the plant's data and the last plan."""

from collections.abc import Collection, Sequence
from math import inf
from pathlib import Path

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.storage import table_files
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import LAYOUTS, InputError, Row, Table, Tables, as_text, to_plan, to_tables
from mbt_planner.workbook.assumed import FIGURES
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
        self._store({table: _remembered_rows(plan, table) for table in tables})

    def remember_edit(self, old: Plan, new: Plan) -> None:
        """Only the rows that differ, so that what another window or a later day has changed survives."""
        if changed := tables_changed(old, new):
            stored = self.plant() or {}
            self._store(
                {
                    t: _merge(t, stored.get(t, ()), _remembered_rows(old, t), _remembered_rows(new, t))
                    for t in changed
                }
            )

    def has_last_plan(self) -> bool:
        return self._plan_file.exists()

    def last_plan(self, watcher: Watcher = UNWATCHED) -> Plan | None:
        stored = table_files.read(self._plan_file)
        try:
            return to_plan(stored.tables, watcher) if stored else None
        except InputError as error:
            raise StoredFileError(
                tr("{file} is damaged. {error}").format(file=self._plan_file, error=error)
            ) from error

    def remember_plan(self, plan: Plan, now: Minute, *, is_saved: bool = True) -> bool:
        """False if the last plan is kept instead: this one is of another line, or older.

        A plan that was only looked at must be newer. A last plan that lies in the future blocks no save.
        """
        ovens = [str(row.get("oven")) for row in (self.plant() or {}).get(Table.OVENS, ())]
        last, start = table_files.read(self._plan_file), plan.problem.horizon.start
        last_start = last.about.get("start", -inf) if last else -inf
        is_newer = start > last_start or (is_saved and (start == last_start or last_start > now))
        if not is_newer or (ovens and not is_same_line(ovens, plan.problem.plant.ovens)):
            return False
        table_files.write(self._plan_file, table_files.encode(to_tables(plan), {"start": start}))
        return True

    def _store(self, tables: Tables) -> None:
        table_files.write(self._plant_file, table_files.encode({**(self.plant() or {}), **tables}))


def is_same_line(ovens: Collection[str], others: Collection[str]) -> bool:
    return 2 * len({*ovens} & {*others}) > max(len(ovens), len(others))


def tables_that_differ(plan: Plan, remembered: Tables) -> list[Table]:
    def as_stored(tables: Tables, table: Table) -> bytes:
        return table_files.encode({table: tables.get(table, ())})

    ours = {table: _remembered_rows(plan, table) for table in PLANT_TABLES}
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


def _merge(table: Table, stored: Sequence[Row], old: Sequence[Row], new: Sequence[Row]) -> list[Row]:
    if table_files.encode({table: stored}) == table_files.encode({table: old}):
        return list(new)  # in their new order too
    keys = LAYOUTS[table].identity or [column.key for column in LAYOUTS[table].columns]

    def by_identity(rows: Sequence[Row]) -> dict[tuple[str, ...], Row]:
        return {tuple(as_text(row.get(key)) for key in keys): row for row in rows}

    theirs, before, after = by_identity(stored), by_identity(old), by_identity(new)
    edited = {key: row for key, row in after.items() if before.get(key) != row}
    kept = {key: row for key, row in theirs.items() if key in after or key not in before}
    return list((kept | edited).values())


def _remembered_rows(plan: Plan, table: Table) -> list[Row]:
    titles = {setting.title for setting in PLANT_SETTINGS}
    return [row for row in rows_of(plan, table) if table is not Table.SETTINGS or row["setting"] in titles]
