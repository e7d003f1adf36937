"""Finds the tables in one file."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import islice
from pathlib import PurePath

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.captions import spellings
from mbt_planner.workbook.cells import Line, Sheet
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.errors import Question, UnreadableError
from mbt_planner.workbook.export.reports import REPORT_HEADINGS
from mbt_planner.workbook.finding.extraction import Extract, extract
from mbt_planner.workbook.finding.headers import Header, as_chosen, find_header, recognise, table_named
from mbt_planner.workbook.finding.notation import with_notation
from mbt_planner.workbook.finding.suggesting import could_be_completed, likeliest_schedule
from mbt_planner.workbook.formats import read_sheets
from mbt_planner.workbook.hints import Choice, Hints, headings_of
from mbt_planner.workbook.marker import READ_ME, export_version
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.remarks import Remarks
from mbt_planner.workbook.settings import FORMAT_VERSION
from mbt_planner.workbook.values import as_text

LINES_TO_SEARCH = 50
_ENOUGH_TO_NAME_A_TABLE = 3  # known headers


class Evidence(IntEnum):
    """Why a sheet is taken for a table. Of two sheets, the one with the stronger wins."""

    SUGGESTIONS = 0
    HEADERS = 1
    NAME = 2
    CHOSEN_LAYOUT = 3
    CHOSEN_SHEET = 4


@dataclass(frozen=True)
class Claim:
    sheet: Sheet
    header: Header
    evidence: Evidence
    choice: Choice | None = None


@dataclass(frozen=True)
class Gathered:
    extracts: dict[Table, Extract]
    is_export: bool
    headers: frozenset[str]
    """The keys of all its tables' headers."""


def gather(file: str, content: bytes, hints: Hints, remarks: Remarks, watcher: Watcher) -> Gathered:
    """Raises `UnreadableError` when the file as a whole is of no use."""
    sheets = read_sheets(content, watcher)
    version = export_version(sheets)
    if version is not None and version > FORMAT_VERSION:
        raise UnreadableError(
            tr("It was saved by a newer MBT Planner, in format {version}; this one reads {known}.").format(
                version=version, known=FORMAT_VERSION
            ),
            tr("Update the program."),
        )
    unread = (READ_ME, *REPORT_HEADINGS) if version else (READ_ME,)
    for_people = {spelling for name in unread for spelling in spellings(name)}
    hints = Hints(dates=hints.dates) if version and not hints.columns else hints
    tops = [(s, list(islice(s.lines(), LINES_TO_SEARCH))) for s in sheets if s.name not in for_people]
    tops = [(sheet, top) for sheet, top in tops if top]
    claims = list(_strongest([c for sheet, top in tops if (c := claim_of(file, sheet, top, hints))]))
    claims = claims or [_nearest_claim(tops, hints)]

    extracts = {}
    for claim in claims:
        sheet, table = claim.sheet, claim.header.table
        if claim.evidence is Evidence.HEADERS:
            what = tr("{file}: sheet {sheet}").format(file=file, sheet=sheet.name) if sheet.name else file
            remarks.notice(
                tr("{sheet} is read as {table}, going by its headers.").format(
                    sheet=what, table=table.caption
                )
            )
        extracts[table] = extract(
            file, sheet, claim.header, list(sheet.lines()), remarks, is_export=bool(version)
        )
    if ignored := [sheet.name for sheet, _ in tops if all(claim.sheet is not sheet for claim in claims)]:
        remarks.notice(
            tr("{file}: these sheets are ignored: {sheets}.").format(file=file, sheets=some_of(ignored, 12))
        )
    dates = hints.dates or next((c.choice.dates for c in claims if c.choice and c.choice.dates), None)
    headers = frozenset(title_key(as_text(cell)) for c in claims for cell in c.header.line.cells.values())
    return Gathered(with_notation(extracts, dates, remarks), version is not None, headers)


def claim_of(file: str, sheet: Sheet, top: Sequence[Line], hints: Hints) -> Claim | None:
    named = table_named(sheet.name)
    for choice in reversed(hints.choices):
        line = next((line for line in top if headings_of(line) == choice.headings), None)
        if line and (named in (None, choice.table) or sheet.name == choice.sheet):
            evidence = Evidence.CHOSEN_SHEET if sheet.name == choice.sheet else Evidence.CHOSEN_LAYOUT
            return Claim(sheet, as_chosen(choice, line), evidence, choice)
    if named:
        return Claim(sheet, find_header(named, top, hints), Evidence.NAME)
    header = recognise(top, hints)
    if not sheet.name and (named := _table_in_file_name(file)):
        by_name = find_header(named, top, hints)
        if not by_name.missing and len(by_name.positions) >= len(header.positions):
            return Claim(sheet, by_name, Evidence.NAME)
    # A schedule whose own headers are half unknown would pass for Stock or for Downtime.
    if header.missing or (header.unknown and header.table in (Table.STOCK, Table.DOWNTIME)):
        schedule = likeliest_schedule(top, hints)
        if could_be_completed(schedule, top):
            return Claim(sheet, schedule, Evidence.SUGGESTIONS)
    return None if header.missing else Claim(sheet, header, Evidence.HEADERS)


def _table_in_file_name(file: str) -> Table | None:
    """Such as Setups.csv or plant-Kept free.csv."""
    return table_named(re.split("[-_]", PurePath(file).stem)[-1])


def _strongest(claims: Sequence[Claim]) -> Iterator[Claim]:
    for table in Table:
        rivals = [claim for claim in claims if claim.header.table is table]
        strongest = max((claim.evidence for claim in rivals), default=None)
        best = [claim for claim in rivals if claim.evidence is strongest]
        if len(best) > 1:
            wrong = tr("The sheets {one} and {other} both look like {table}.").format(
                one=best[0].sheet.name, other=best[1].sheet.name, table=table.caption
            )
            remedy = tr("Name the right one {table}, and the other something else.").format(
                table=table.caption
            )
            raise UnreadableError(wrong, remedy, Question.COLUMNS)
        yield from best


def _nearest_claim(tops: Sequence[tuple[Sheet, Sequence[Line]]], hints: Hints) -> Claim:
    """The sheet that comes closest to holding a table, so that the refusal can say what it lacks."""
    if not tops:
        raise UnreadableError(tr("It holds no cells."), tr("Export it again."))
    claims = (Claim(sheet, recognise(top, hints), Evidence.SUGGESTIONS) for sheet, top in tops)
    nearest = max(claims, key=lambda claim: len(claim.header.positions))
    if len(nearest.header.positions) >= _ENOUGH_TO_NAME_A_TABLE:
        return nearest
    names = [sheet.name for sheet, _ in tops if sheet.name]
    raise UnreadableError(
        tr("No table was recognised in its sheets ({sheets}).").format(sheets=some_of(names))
        if names
        else tr("No table was recognised in it."),
        tr("Name the columns as in the template."),
        Question.COLUMNS,
    )
