"""Pairs a column of dates with the column that holds their times of day."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, time

from mbt_planner.workbook.cells import Cell, Line
from mbt_planner.workbook.columns import Column, Kind, Table, clock_of
from mbt_planner.workbook.finding.headers import Header
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.values.clocks import time_of_day
from mbt_planner.workbook.values.dates import written_date

TIME_HEADERS = ("", "time", "시간", "시각")
DATE_HEADERS = ("date", "day", "일자", "날짜", "작업일", "작업일자")
_SAMPLE = 200


def with_clocks(header: Header, lines: Sequence[Line]) -> Header:
    """Goes by what the columns hold, since Start time may be a whole timestamp or only its clock."""
    known, sample = dict(header.known), lines[:_SAMPLE]
    for column in dict.fromkeys(column for column in header.known.values() if column.kind is Kind.TIME):
        if clock_of(column).key in header.positions:
            continue
        own = [position for position, other in header.known.items() if other == column]
        clocks = [position for position in own if holds_clocks(sample, position)]
        dates = [position for position in own if position not in clocks]
        if not clocks and len(dates) == 1 and _is_its_clock(header, sample, dates[0]):
            clocks = [dates[0] + 1]
        elif not dates and column.key == "start":
            dates = [at for at in header.unknown if title_key(header.title(at)) in DATE_HEADERS]
        if len(dates) == len(clocks) == 1:
            known[dates[0]], known[clocks[0]] = column, clock_of(column)
        elif len(clocks) == 1 and not dates and (header.table, column.key) == (Table.SCHEDULE, "end"):
            known[clocks[0]] = clock_of(column)  # its day follows from Start
    return replace(header, known=dict(sorted(known.items())))


def lost_clock(header: Header, lines: Sequence[Line], column: Column) -> int | None:
    """The position of an unread column of times of day, beside dates that would be taken for midnight."""
    position, sample = header.positions[column.key], lines[:_SAMPLE]
    if clock_of(column).key in header.positions or not holds_bare_dates(sample, position):
        return None
    beside = (at for at in (position + 1, position - 1) if at not in header.known)
    return next((at for at in beside if holds_clocks(sample, at)), None)


def holds_clocks(lines: Sequence[Line], position: int) -> bool:
    cells = _filled(lines, position)
    return 2 * sum(map(_is_clock, cells)) >= max(len(cells), 1)


def holds_bare_dates(lines: Sequence[Line], position: int) -> bool:
    answers = {_is_bare_date(cell) for cell in _filled(lines, position)}
    return True in answers and False not in answers


def _is_its_clock(header: Header, lines: Sequence[Line], position: int) -> bool:
    beside = position + 1
    is_named_so = beside not in header.known and title_key(header.title(beside)) in TIME_HEADERS
    return is_named_so and holds_clocks(lines, beside) and holds_bare_dates(lines, position)


def _filled(lines: Sequence[Line], position: int) -> list[Cell]:
    return [line.cells[position] for line in lines if position in line.cells]


def _is_clock(cell: Cell) -> bool:
    return 0 <= cell < 1 if isinstance(cell, int | float) else time_of_day(cell) is not None


def _is_bare_date(cell: Cell) -> bool | None:
    """None if it is no date at all."""
    if isinstance(cell, datetime):
        return cell.time() == time()
    if isinstance(cell, int | float):
        return isinstance(cell, int) and cell < 10**8
    if isinstance(cell, str) and (written := written_date(cell)):
        return not (written.clock and time_of_day(written.clock))
    return None
