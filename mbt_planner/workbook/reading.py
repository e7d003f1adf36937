"""Opens one or more files as one plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from mbt_planner.model.clock import Minute
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.workbook.checking.building import build_plan
from mbt_planner.workbook.checking.standing import fill_in
from mbt_planner.workbook.columns import Table, Tables
from mbt_planner.workbook.errors import InputProblem, RefusalError
from mbt_planner.workbook.finding.extraction import Extract
from mbt_planner.workbook.finding.gathering import gather
from mbt_planner.workbook.formats import read_content
from mbt_planner.workbook.remarks import Remarks
from mbt_planner.workbook.stamps import FileStamp


@dataclass(frozen=True)
class Opened:
    plan: Plan
    given: frozenset[Table]
    """The tables that the files themselves supplied, even as headers with no rows."""
    is_export: bool
    """The one file is this program's own export, so a save may go back to it."""
    stamps: Mapping[Path, FileStamp]
    """Each file as it was when it was read."""


def read_plan(
    paths: Sequence[Path],
    *,
    start: Minute | None = None,
    standing: Tables | None = None,
    watcher: Watcher = UNWATCHED,
) -> Opened:
    """Raises `InputError` with every problem in the files.

    `start` overrides Plan start. `standing` fills in the tables and plant settings that the files lack,
    except for an export, which opens exactly as it was saved.
    """
    remarks = Remarks()
    extracts: dict[Table, Extract] = {}
    stamps: dict[Path, FileStamp] = {}
    is_export = False
    paths = list(dict.fromkeys(paths))
    for path in paths:
        file = path.name if sum(other.name == path.name for other in paths) == 1 else str(path)
        watcher.checkpoint(f"Opening {file}")
        try:
            content = read_content(path)
            gathered = gather(file, content, remarks, watcher)
        except RefusalError as refusal:
            remarks.problems.append(InputProblem(refusal.wrong, refusal.remedy, file or str(path)))
            continue
        stamps[path] = FileStamp.of_content(content)
        is_export = gathered.is_export and len(paths) == 1
        for table in Table:
            if table in extracts and table in gathered.extracts and table is not Table.MARKER:
                remarks.notice(f"{table} in {file} replaces the one in {extracts[table].origin.file}.")
        extracts |= gathered.extracts
    if len(stamps) < len(paths):  # what is missing from the others may well be in the unread file
        remarks.raise_problems()

    remarks.origins = {table: extract.origin for table, extract in extracts.items()}
    tables: Tables = {table: extract.rows for table, extract in extracts.items() if extract.rows is not None}
    if standing and not is_export:
        tables = fill_in(tables, standing, remarks)
    plan = build_plan(tables, remarks, watcher, start=start)
    return Opened(plan, frozenset(extracts) - {Table.MARKER}, is_export, stamps)
