"""Opens one or more files as one plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.workbook.checking.assuming import with_assumptions
from mbt_planner.workbook.checking.building import build_plan
from mbt_planner.workbook.checking.remembered import fill_in, is_another_lines
from mbt_planner.workbook.columns import Table, Tables
from mbt_planner.workbook.errors import InputProblem, UnreadableError
from mbt_planner.workbook.finding.extraction import Extract
from mbt_planner.workbook.finding.gathering import gather
from mbt_planner.workbook.formats import read_content
from mbt_planner.workbook.hints import NO_HINTS, Hints
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.remarks import Remarks, quoted
from mbt_planner.workbook.stamps import FileStamp


@dataclass(frozen=True)
class Pasted:
    """Cells from the clipboard, which are read like a file of tab-separated text."""

    text: str
    name: str = tr("Pasted cells")


Input: TypeAlias = Path | Pasted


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
    inputs: Sequence[Input],
    *,
    start: Minute | None = None,
    remembered: Tables | None = None,
    hints: Hints = NO_HINTS,
    watcher: Watcher = UNWATCHED,
) -> Opened:
    """Raises `InputError` with every problem in the files.

    `start` overrides Plan start. `remembered` fills in the tables and plant settings that the files lack,
    except for an export, which opens exactly as it was saved.
    """
    remarks, named = Remarks(), by_name(inputs)
    extracts: dict[Table, Extract] = {}
    stamps: dict[Path, FileStamp] = {}
    headers: set[str] = set()
    is_export, is_all_read = False, True
    for file, source in named.items():
        watcher.checkpoint(tr("Opening {file}").format(file=file))
        try:
            content = content_of(source)
            gathered = gather(file, content, hints, remarks, watcher)
        except UnreadableError as refusal:
            remarks.problems.append(
                InputProblem(refusal.wrong, refusal.remedy, file, question=refusal.question)
            )
            is_all_read = False
            continue
        if isinstance(source, Path):
            stamps[source] = FileStamp.of_content(content)
        is_export = gathered.is_export and len(named) == 1
        for table in gathered.extracts:
            if table in extracts and table is not Table.MARKER:
                remarks.notice(
                    tr("{table} in {file} replaces the one in {earlier}.").format(
                        table=table.caption, file=file, earlier=extracts[table].origin.file
                    )
                )
        extracts |= gathered.extracts
        headers |= gathered.headers
    if not is_all_read:  # what is missing from the others may well be in the unread file
        remarks.raise_problems()
    remarks.problems += [_unmatched(*pair) for pair in hints.columns if title_key(pair[1]) not in headers]

    remarks.origins = {table: extract.origin for table, extract in extracts.items()}
    tables: Tables = {table: extract.rows for table, extract in extracts.items() if extract.rows is not None}
    if remembered and not is_export and not (hints.assume and is_another_lines(tables, remembered)):
        tables = fill_in(tables, remembered, remarks)
    if hints.assume:
        tables = with_assumptions(tables, remarks, watcher)
    plan = build_plan(tables, remarks, watcher, start=start)
    return Opened(plan, frozenset(extracts) - {Table.MARKER}, is_export, stamps)


def by_name(inputs: Sequence[Input]) -> dict[str, Input]:
    """Each input under the name by which messages call it."""
    names = [source.name for source in dict.fromkeys(inputs)]
    return {s.name if s.name and names.count(s.name) == 1 else str(s): s for s in inputs}


def content_of(source: Input) -> bytes:
    """Raises `UnreadableError`."""
    return read_content(source) if isinstance(source, Path) else f"{source.text}\n".encode(errors="replace")


def _unmatched(title: str, header: str) -> InputProblem:
    wrong = tr("No table has the header {header}, which was given for {title}.").format(
        header=quoted(header), title=title
    )
    return InputProblem(wrong, tr("Spell it as the file does."), value=header)
