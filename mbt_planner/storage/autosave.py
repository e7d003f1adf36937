"""One window's unsaved work, on disk before the next edit can be made.

The schedule and the plant are large and seldom change, so each has its own file, named by its content. The
head file holds the lots and names the other two. Replacing it is the one step that commits an edit.
"""

from collections import deque
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path
from shutil import rmtree

from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.storage import table_files
from mbt_planner.storage.table_files import Stored, StoredFileError
from mbt_planner.workbook import InputError, Table, to_plan, to_tables

_HEAD = "head.json"
_IN_HEAD = frozenset({Table.REWORK, Table.KEPT_FREE, Table.MARKER})
_IN_PLANT = frozenset(Table) - _IN_HEAD - {Table.SCHEDULE}


class Autosave:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._encoded: deque[tuple[object, str, bytes]] = deque(maxlen=8)

    def prepare(self, plan: Plan) -> dict[str, bytes]:
        """The slow half of `write`. A worker thread may do it ahead of time."""
        problem = plan.problem
        parts = ((problem.orders, frozenset({Table.SCHEDULE})), (problem, _IN_PLANT))
        return dict(self._encode(plan, source, tables) for source, tables in parts)

    def write(self, plan: Plan, about: Mapping[str, object]) -> None:
        parts = self.prepare(plan)
        for name, content in parts.items():
            if not (self.folder / name).exists():
                table_files.write(self.folder / name, content)
        head = table_files.encode(
            to_tables(plan, without=set(Table) - _IN_HEAD), {**about, "parts": [*parts]}
        )
        table_files.write(self.folder / _HEAD, head)
        for path in self.folder.glob("part-*.json"):
            if path.name not in parts:
                path.unlink(missing_ok=True)

    def head(self) -> Stored | None:
        return table_files.read(self.folder / _HEAD)

    def read(self, watcher: Watcher = UNWATCHED) -> Plan:
        head = self.head()
        parts = [table_files.read(self.folder / name) for name in head.about["parts"]] if head else []
        if head is None or None in parts:
            raise StoredFileError(tr("The autosave in {folder} is incomplete.").format(folder=self.folder))
        try:
            return to_plan(
                {t: rows for part in (*parts, head) if part for t, rows in part.tables.items()}, watcher
            )
        except InputError as error:
            raise StoredFileError(
                tr("The autosave in {folder} is damaged. {error}").format(folder=self.folder, error=error)
            ) from error

    def clear(self) -> None:
        (self.folder / _HEAD).unlink(missing_ok=True)  # first, so that half a removal is not taken for work
        rmtree(self.folder, ignore_errors=True)

    def _encode(self, plan: Plan, source: object, tables: frozenset[Table]) -> tuple[str, bytes]:
        entry = next((entry for entry in tuple(self._encoded) if entry[0] is source), None)
        if entry is None:
            content = table_files.encode(to_tables(plan, without=set(Table) - tables))
            entry = (source, f"part-{sha256(content).hexdigest()[:16]}.json", content)
            self._encoded.append(entry)
        return entry[1:]
