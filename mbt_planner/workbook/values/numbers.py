"""Numbers, from cells or from text. A spelling that could mean two numbers is refused.

`mark` is the decimal mark that the rest of the file uses, if it shows one.
"""

import re
from datetime import time, timedelta
from math import isfinite

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.names import name_key

MOST_UNITS = 10**9
_MOST_MONEY = 10**12
_LONGEST = 366 * DAY

_BY_DECIMAL_MARK = {
    mark: re.compile(
        rf"[-+]?(?:[1-9]\d{{0,2}}([{grouping} '’])\d{{3}}(?:\1\d{{3}})*(?:[{mark}]\d*)?"
        rf"|(?:\d+(?:[{mark}]\d*)?|[{mark}]\d+)(?:e[-+]?\d+)?)",
        re.ASCII,
    )
    for mark, grouping in (".,", ",.")
}
_PIECES = re.compile(r"(?<=\d) ?(?:ea|pcs?|units?|개)$")
_CURRENCY = re.compile(r"^(?:[$€£¥₩\\]|krw|usd|eur) ?| ?(?:[$€£¥₩원]|krw|usd|eur)$")  # CP949 writes ₩ as \
_HOURS, _MINUTES = "h|hrs?|hours?|시간", "m|mins?|minutes?|분"
_WITH_UNIT = re.compile(rf"([^a-z시]*\d) ?(?:(?P<hours>{_HOURS})|{_MINUTES})\.?")
_HOURS_AND_MINUTES = re.compile(rf"(\d{{1,4}}) ?(?:{_HOURS}) ?([0-5]?\d) ?(?:{_MINUTES})", re.ASCII)
_STOPWATCH = re.compile(r"(\d{1,4}):([0-5]\d)(:00)?", re.ASCII)
_FIGURES = re.compile(r"\d[\d.,]*\d(?:[eE][-+]?\d+)?", re.ASCII)


def significant(number: float) -> float:
    """To the 15 digits that a spreadsheet keeps, so that saving never changes a number."""
    return float(f"{number:.15g}")


def decimal_mark_shown(text: str, *, is_count: bool) -> str | None:
    """The decimal mark that this text can only have been written with."""
    figures = _FIGURES.search(text)
    readings = _readings(figures[0].lower()) if figures else {}
    if len(readings) == 1:
        return next(iter(readings))
    return "." if is_count and len({*readings.values()}) == 2 and "," in text else None


def parse_count(cell: Cell, mark: str | None = None) -> int:
    cell = _PIECES.sub("", name_key(cell)) if isinstance(cell, str) else cell
    number = _number(cell, mark, MOST_UNITS, whole=True)
    if abs(number - round(number)) > 1e-6:  # a formula's result may be a hair off
        raise UnreadableError(tr("is not a whole number"), tr("Round it."))
    return round(number)


def parse_positive_count(cell: Cell, mark: str | None = None) -> int:
    if count := parse_count(cell, mark):
        return count
    raise UnreadableError(tr("is zero"), tr("Enter 1 or more, or delete the row."))


def parse_amount(cell: Cell, mark: str | None = None) -> float:
    cell = _CURRENCY.sub("", name_key(cell)) if isinstance(cell, str) else cell
    return float(_number(cell, mark, _MOST_MONEY))


def parse_share(cell: Cell, mark: str | None = None) -> float:
    """0.8, 80 and 80% are the same share."""
    text = name_key(cell) if isinstance(cell, str) else ""
    number = _number(text.removesuffix("%") or cell, mark, _MOST_MONEY)
    if number > 100:
        raise UnreadableError(tr("is more than 100%"), tr("Enter a share such as 80% or 0.8."))
    return significant(number / 100) if text.endswith("%") or number > 1 else float(number)


def parse_hours(cell: Cell, mark: str | None = None) -> int:
    """In minutes. Two decimals of an hour are enough to name one: 0.33 is 20 minutes."""
    if minutes := _duration(cell, mark, HOUR, tolerance=0.3):
        return minutes
    raise UnreadableError(tr("is less than a minute"), tr("Enter the hours, such as 4 or 1.5."))


def parse_minutes(cell: Cell, mark: str | None = None) -> int:
    return _duration(cell, mark, 1, tolerance=1e-3)


def _duration(cell: Cell, mark: str | None, unit: int, tolerance: float) -> int:
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second + cell.microsecond / 1e6)
    if isinstance(cell, timedelta):
        cell, unit = cell / timedelta(minutes=1), 1
    elif isinstance(cell, str):
        cell, unit = _without_unit(name_key(cell), unit)
    minutes = _number(cell, mark, _LONGEST // unit, whole=unit == 1) * unit
    if abs(minutes - round(minutes)) > tolerance:
        raise UnreadableError(tr("is not a whole number of minutes"), tr("Round it up to the minute."))
    return round(minutes)


def _without_unit(text: str, unit: int) -> tuple[Cell, int]:
    stopwatch = _STOPWATCH.fullmatch(text)
    if stopwatch and unit != HOUR and not stopwatch[3] and int(stopwatch[1]) >= 5:
        raise UnreadableError(
            tr("could mean hours and minutes, or minutes and seconds"), tr("Enter the minutes.")
        )
    if match := stopwatch or _HOURS_AND_MINUTES.fullmatch(text):
        return int(match[1]) * HOUR + int(match[2]), 1
    if match := _WITH_UNIT.fullmatch(text):
        return match[1], HOUR if match["hours"] else 1
    return text, unit


def _number(cell: Cell, mark: str | None, most: int, *, whole: bool = False) -> float:
    number = _from_text(name_key(cell).replace("−", "-"), mark, whole) if isinstance(cell, str) else cell
    if isinstance(number, bool) or not isinstance(number, int | float):
        raise UnreadableError(
            tr("is not a number"), tr("Enter digits only, in a cell formatted as a number.")
        )
    if number < 0:
        raise UnreadableError(tr("is negative"), tr("Enter 0 or more."))
    if number > most or not isfinite(number):
        raise UnreadableError(tr("is out of range"), tr("Enter at most {limit:,}.").format(limit=most))
    return number


def _from_text(text: str, mark: str | None, whole: bool) -> float | None:
    readings = _readings(text)
    if len({*readings.values()}) < 2:
        return next(iter(readings.values()), None)
    # We write 9,600 units and 1.125 a unit. The other way round, the same text may be foreign usage.
    is_our_usage = ("," in text) == whole
    if mark == "," or is_our_usage or (mark == "." and not whole):
        return readings[mark or "."]
    decimals, thousands = sorted(readings.values(), key=abs)
    raise UnreadableError(
        tr("could mean {thousands:.0f} or {decimals:g}").format(thousands=thousands, decimals=decimals),
        tr("Write it with no thousands separator."),
    )


def _readings(text: str) -> dict[str, float]:
    """What the text means with each decimal mark that fits it."""
    return {
        mark: float((text.replace(match[1], "") if match[1] else text).replace(",", "."))
        for mark, pattern in _BY_DECIMAL_MARK.items()
        if (match := pattern.fullmatch(text))
    }
