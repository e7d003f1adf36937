"""Finds the tables in one file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from mbt_planner.model.tasks import Watcher
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.cells import Sheet
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.errors import RefusalError
from mbt_planner.workbook.export.reports import REPORT_HEADINGS
from mbt_planner.workbook.finding.extraction import Extract, extract
from mbt_planner.workbook.finding.headers import find_header, recognise, table_named
from mbt_planner.workbook.formats import read_sheets
from mbt_planner.workbook.marker import READ_ME, export_version
from mbt_planner.workbook.remarks import Remarks
from mbt_planner.workbook.settings import FORMAT_VERSION

_LINES_TO_SEARCH = 20


@dataclass(frozen=True)
class Gathered:
    extracts: dict[Table, Extract]
    is_export: bool


def gather(file: str, content: bytes, remarks: Remarks, watcher: Watcher) -> Gathered:
    """Raises `RefusalError` when the file as a whole is of no use."""
    sheets = read_sheets(content, watcher)
    version = export_version(sheets)
    if version is not None and version > FORMAT_VERSION:
        raise RefusalError(
            f"It was saved by a newer MBT Planner, in format {version}; this one reads {FORMAT_VERSION}.",
            "Update the program.",
        )
    for_people = (READ_ME, *REPORT_HEADINGS) if version else (READ_ME,)
    sheets = [sheet for sheet in sheets if sheet.name not in for_people]
    extracts = dict(_extracts(file, sheets, remarks))
    if not extracts:
        raise RefusalError(
            f"No table was recognised in its sheets ({some_of([sheet.name for sheet in sheets])}).",
            "Name the sheets and their columns as in the template.",
        )
    return Gathered(extracts, version is not None)


def _extracts(file: str, sheets: Sequence[Sheet], remarks: Remarks) -> Iterator[tuple[Table, Extract]]:
    taken: dict[Table, Sheet] = {}
    ignored = []
    for sheet in sorted(sheets, key=lambda sheet: table_named(sheet.name) is None):
        lines = sheet.lines()
        top = list(islice(lines, _LINES_TO_SEARCH))
        if not top:
            continue
        named = table_named(sheet.name)
        header = find_header(named, top) if named else recognise(top)
        rival = header and taken.get(header.table)
        if header is None or (rival and not named and table_named(rival.name)):
            ignored.append(sheet.name)
            continue
        if rival:
            wrong = f"The sheets {rival.name} and {sheet.name} both look like {header.table}."
            raise RefusalError(wrong, f"Name the right one {header.table}, and the other something else.")
        if not named:
            remarks.notice(f"{file}: sheet {sheet.name} is read as {header.table}, going by its headers.")
        taken[header.table] = sheet
        yield header.table, extract(file, sheet, header, [*top, *lines], remarks)
    if ignored:
        remarks.notice(f"{file}: these sheets are ignored: {some_of(ignored, 12)}.")
