"""Which rows below a header are not the table's data. In doubt a row is data, to be read or refused."""

from collections.abc import Sequence
from enum import StrEnum

from mbt_planner.language import tr
from mbt_planner.workbook.cells import Cell, Line
from mbt_planner.workbook.columns import Kind, Table
from mbt_planner.workbook.finding.headers import Header
from mbt_planner.workbook.finding.split_times import DATE_HEADERS, TIME_HEADERS
from mbt_planner.workbook.formats.stored import MERGED_ACROSS
from mbt_planner.workbook.hints import headings_of
from mbt_planner.workbook.names import is_total_alone, mentions_total, says_total, title_key
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values.dates import written_date

_HALVES = {*DATE_HEADERS, *TIME_HEADERS} - {""}
_RULE = "-=_+| "
_NOTE_SIGNS = ("*", "#", "※", "(")


class Skipped(StrEnum):
    """Each value finishes the sentence "It is skipped as"."""

    HEADER = tr("a repeated header or title")
    TOTAL = tr("a total")
    NOTE = tr("a note, with too little in the table's columns")
    OUTSIDE = tr("blank in the table's columns")


class Sieve:
    def __init__(self, header: Header, titles: Sequence[Line], *, is_export: bool = False) -> None:
        self._is_export = is_export
        self._table, self._known = header.table, header.known
        self._titles = [line.cells for line in titles]
        self._headings = dict(headings_of(header.line))
        self._required = [at for at, column in header.known.items() if column.required]
        self._starts = header.positions.get("start")

    def reason_to_skip(self, line: Line) -> Skipped | None:
        if not self._known or (self._is_export and self._is_whole(line) and not self._repeats_header(line)):
            return None
        if self._known.keys().isdisjoint(line.cells):
            return Skipped.TOTAL if any(map(mentions_total, line.cells.values())) else Skipped.OUTSIDE
        if line.cells in self._titles or self._repeats_header(line):
            return Skipped.HEADER
        if self._is_total(line):
            return Skipped.TOTAL
        return Skipped.NOTE if self._is_note(line) else None

    def _is_whole(self, line: Line) -> bool:
        return all(_content(line, position) is not None for position in self._required)

    def _repeats_header(self, line: Line) -> bool:
        """Or is the lower half of a header, such as Date and Time below Start."""
        if all(title_key(cell) in _HALVES for cell in line.cells.values()):
            return True
        shown = (
            self._headings.get(at) == title_key(line.shown(at)) for at in self._known if at in self._headings
        )
        if line.merged:
            return sum(shown) >= 2
        return len(self._known) > 1 and all(shown)

    def _is_total(self, line: Line) -> bool:
        if self._starts is not None:
            return not self._has_time(line) and any(map(mentions_total, line.cells.values()))
        if self._table is Table.STOCK:  # its subtotals fill every required column, and would count twice
            return any(
                says_total(cell) and (at in self._known or is_total_alone(cell))
                for at, cell in line.cells.items()
            )
        if self._is_whole(line):
            return is_total_alone(line.cells.get(min(self._required, default=0)))
        return any(map(says_total, line.cells.values()))

    def _is_note(self, line: Line) -> bool:
        filled = [line.cells[at] for at in self._required if at in line.cells]
        if len(filled) > 1 and not all(map(_is_rule, filled)):
            return False
        if self._starts is not None:
            return not self._has_time(line)
        if len(line.cells) > 1 or self._is_whole(line) or LAYOUTS[self._table].entries:
            return bool(filled) and all(map(_is_rule, filled))
        return not filled or _is_prose(filled[0])

    def _has_time(self, line: Line) -> bool:
        """Or whatever stands in the place of one, unless that is plainly a label."""
        times = (_content(line, at) for at, column in self._known.items() if column.kind is Kind.TIME)
        return any(cell is not None and not _is_label(cell, len(line.cells) == 1) for cell in times)


def _content(line: Line, position: int) -> Cell:
    """Its own cell or one merged down into it, but not one merged across, such as a total's label."""
    cell = line.shown(position)
    return None if cell is MERGED_ACROSS else cell


def _is_rule(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) > 1 and not cell.strip(_RULE)


def _is_prose(cell: Cell) -> bool:
    return isinstance(cell, str) and (len(cell.split()) > 2 or ":" in cell or cell.startswith(_NOTE_SIGNS))


def _is_label(cell: Cell, stands_alone: bool) -> bool:
    if not isinstance(cell, str) or written_date(cell):
        return False
    return stands_alone or _is_rule(cell) or mentions_total(cell)
