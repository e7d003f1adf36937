"""What one morning leaves for the next: the plant's data and the last plan."""

from collections.abc import Collection
from math import inf
from pathlib import Path

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.storage import table_files
from mbt_planner.storage.plant_tables import REMEMBERED_TABLES, merged, remembered_rows, tables_changed
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import InputError, Table, Tables, to_plan, to_tables


class Memory:
    """Holds nothing itself, so that several windows can share one folder."""

    def __init__(self, folder: Path) -> None:
        self._plant_file = folder / "plant.json"
        self._plan_file = folder / "last-plan.json"

    def plant(self) -> Tables | None:
        stored = table_files.read(self._plant_file)
        return stored.tables if stored else None

    def remember_plant(self, plan: Plan, tables: Collection[Table] = REMEMBERED_TABLES) -> None:
        self._store({table: remembered_rows(plan, table) for table in tables})

    def remember_edit(self, old: Plan, new: Plan) -> None:
        """Only the rows that differ, so that what another window or a later day has changed survives."""
        if changed := tables_changed(old, new):
            stored = self.plant() or {}
            rows = {t: (stored.get(t, ()), remembered_rows(old, t), remembered_rows(new, t)) for t in changed}
            self._store({table: merged(table, *versions) for table, versions in rows.items()})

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
