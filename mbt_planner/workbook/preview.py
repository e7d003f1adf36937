"""The top of each sheet, and how it might be read: what the import dialog shows and suggests."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from mbt_planner.language import tr
from mbt_planner.model.clock import show_date_time
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Line, Sheet
from mbt_planner.workbook.columns import Kind, Table, clock_of
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.finding.gathering import LINES_TO_SEARCH, claim_of
from mbt_planner.workbook.finding.headers import Header, as_chosen, as_header
from mbt_planner.workbook.finding.skipping import Sieve
from mbt_planner.workbook.finding.split_times import with_clocks
from mbt_planner.workbook.finding.suggesting import likeliest_schedule, suggestions
from mbt_planner.workbook.formats import read_sheets
from mbt_planner.workbook.hints import NO_HINTS, Choice, Hints, headings_of
from mbt_planner.workbook.reading import Input, content_of
from mbt_planner.workbook.remarks import quoted
from mbt_planner.workbook.values import Notation, as_text, parse
from mbt_planner.workbook.values.dates import DateOrder, written_date

_LINES = 250


@dataclass(frozen=True)
class Preview:
    sheet: Sheet
    lines: Sequence[Line]
    likeliest: Header

    @property
    def possible_headers(self) -> Sequence[Line]:
        return self.lines[:LINES_TO_SEARCH]

    def suggested(self, table: Table, line: Line) -> dict[str, int]:
        """A position for each column that is recognised or hinted at, by column key."""
        is_likeliest = self.likeliest.table is table and self.likeliest.line is line
        header = self.likeliest if is_likeliest else as_header(table, line, NO_HINTS)
        if header.is_told or header.is_matrix:
            return header.positions
        header = with_clocks(header, self._below(line))
        complete = self.header(table, line, header.positions | suggestions(header, self.lines))
        return with_clocks(complete, self._below(line)).positions

    def choice(self, header: Header, dates: DateOrder | None) -> Choice:
        return Choice(headings_of(header.line), header.table, header.positions, self.sheet.name, dates)

    def header(self, table: Table, line: Line, positions: Mapping[str, int]) -> Header:
        return as_chosen(Choice(headings_of(line), table, positions), line)

    def open_dates(self, header: Header) -> list[str]:
        """The texts in its columns of times that do not say which number is the day."""
        positions = [position for position, column in header.known.items() if column.kind is Kind.TIME]
        cells = (line.cells.get(position) for line in self._below(header.line) for position in positions)
        return [c for c in cells if isinstance(c, str) and (written := written_date(c)) and written.is_open]

    def first_row(self, header: Header, dates: DateOrder | None) -> str:
        """How its first row is understood, in words. Raises `UnreadableError` if it is not."""
        sieve = Sieve(header, ())
        line = next((line for line in self._below(header.line) if not sieve.reason_to_skip(line)), None)
        if line is None:
            return tr("There are no rows below the header.")
        notation, parts = Notation(self.sheet.epoch, dates), []
        for position, column in header.known.items():
            cell = line.shown(position)
            if cell is not None and column.kind is Kind.TIME:
                clock = header.positions.get(clock_of(column).key)
                try:
                    moment = parse(Kind.TIME, cell, notation)
                    moment += 0 if clock is None else parse(Kind.CLOCK, line.shown(clock))
                except UnreadableError as refusal:
                    wrong = refusal.about(f"{column.caption} {quoted(cell)}")
                    raise UnreadableError(wrong, refusal.remedy) from None
                parts.append(f"{column.caption} {show_date_time(moment)}")
            elif cell is not None and column.kind is not Kind.CLOCK:
                parts.append(f"{column.caption} {quoted(as_text(cell))}")
        return tr("Row {number} is read as: {values}.").format(number=line.number, values=", ".join(parts))

    def _below(self, header: Line) -> list[Line]:
        return [line for line in self.lines if line.number > header.number]


def previews(file: str, source: Input, hints: Hints, watcher: Watcher) -> list[Preview]:
    """One for each sheet that holds something. Raises `UnreadableError`."""
    found = []
    for sheet in read_sheets(content_of(source), watcher):
        if lines := list(islice(sheet.lines(), _LINES)):
            top = lines[:LINES_TO_SEARCH]
            claim = claim_of(file, sheet, top, hints)
            found.append(Preview(sheet, lines, claim.header if claim else likeliest_schedule(top, hints)))
    if not found:
        raise UnreadableError(tr("It holds no cells."), tr("Export it again."))
    return found
