"""Dates and times, from cells or from text. Text is read only with the year first, which leaves no doubt."""

import re
from datetime import datetime, time, timedelta

from mbt_planner.model.clock import DAY, HOUR, Minute, to_minute
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import RefusalError
from mbt_planner.workbook.names import name_key

_YEARS = range(1970, 2200)
_REMEDY = "Enter a date and time such as 2027-01-04 16:00."

_YEAR_FIRST = re.compile(r"(\d{4})[-./] ?(\d\d?)[-./] ?(\d\d?)\.?(?:[ t](.+))?", re.ASCII)
_YEAR_LAST = re.compile(r"\d\d?[-./] ?\d\d?[-./] ?\d{2,4}\b.*", re.ASCII)
_CLOCK = re.compile(r"(?:(오전|오후) ?)?(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?([ap]m))?", re.ASCII)


def parse_time(cell: Cell) -> Minute:
    if isinstance(cell, str):
        cell = _from_text(name_key(cell))
    if isinstance(cell, time | timedelta):
        raise RefusalError("has no date", _REMEDY)
    if not isinstance(cell, datetime):
        raise RefusalError("is not a date and time", _REMEDY)
    if cell.tzinfo is not None:
        raise RefusalError("has a time zone", "Give the time on the plant's own clock.")
    if cell.year not in _YEARS:
        raise RefusalError(f"is in the year {cell.year}", _REMEDY)
    return to_minute(cell)


def from_serial(cell: Cell, epoch: datetime) -> Cell:
    """A bare number of days as a date, if it is a likely one. Any other cell is left as it is."""
    if isinstance(cell, int | float) and 0 < cell < 200_000:
        moment = epoch + timedelta(days=cell)
        return moment if moment.year in _YEARS else cell
    return cell


def parse_times_of_day(cell: Cell) -> tuple[int, ...]:
    clocks = [time_of_day(part) for part in (re.split("[,;]", cell) if isinstance(cell, str) else [cell])]
    if None in clocks:
        raise RefusalError("is not a list of times of day", "Enter times such as 06:00, 14:00, 22:00.")
    return tuple(sorted({round(clock / timedelta(minutes=1)) % DAY for clock in clocks if clock is not None}))


def time_of_day(cell: Cell) -> timedelta | None:
    """The time since midnight, if the cell is a clock time and nothing else."""
    if isinstance(cell, time):
        return datetime.combine(datetime.min, cell) - datetime.min
    match = _CLOCK.fullmatch(name_key(cell)) if isinstance(cell, str) else None
    if match is None or (match[1] and match[5]):
        return None
    hour = int(match[2])
    if half := match[1] or match[5]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if half in ("오후", "pm") else 0)
    clock = timedelta(minutes=hour * HOUR + int(match[3]), seconds=float(match[4] or 0))
    return clock if clock <= timedelta(days=1) else None


def _from_text(text: str) -> datetime | timedelta | None:
    if _YEAR_LAST.fullmatch(text):
        raise RefusalError(
            "does not begin with the year, so its day and month could be mixed up",
            "Use a date cell, or write the year first, as in 2027-01-04 16:00.",
        )
    match = _YEAR_FIRST.fullmatch(text)
    if match is None:
        return time_of_day(text)
    clock = time_of_day(match[4] or "0:00")
    try:
        return None if clock is None else datetime(int(match[1]), int(match[2]), int(match[3])) + clock
    except (ValueError, OverflowError):
        raise RefusalError("is not a day in the calendar", _REMEDY) from None
