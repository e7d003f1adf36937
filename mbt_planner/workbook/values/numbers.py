"""Numbers, from cells or from text. A spelling that could mean two numbers is refused."""

import re
from datetime import time, timedelta
from math import isfinite

from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import RefusalError
from mbt_planner.workbook.names import name_key

_MOST_UNITS = 10**9
_MOST_MONEY = 10**12
_LONGEST = 366 * DAY

_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+", re.ASCII)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_WITH_UNIT = re.compile(r"(.*\d) ?(?:(?P<hours>h|hrs?|hours?|시간)|min|mins|minutes?|분)")


def significant(number: float) -> float:
    """To the 15 digits that a spreadsheet keeps, so that saving never changes a number."""
    return float(f"{number:.15g}")


def parse_count(cell: Cell) -> int:
    number = _number(cell, _MOST_UNITS, whole=True)
    if abs(number - round(number)) > 1e-6:  # a formula's result may be a hair off
        raise RefusalError("is not a whole number", "Round it.")
    return round(number)


def parse_positive_count(cell: Cell) -> int:
    if count := parse_count(cell):
        return count
    raise RefusalError("is zero", "Enter 1 or more, or delete the row.")


def parse_amount(cell: Cell) -> float:
    return float(_number(cell, _MOST_MONEY))


def parse_share(cell: Cell) -> float:
    """0.8, 80 and 80% are the same share."""
    text = name_key(cell) if isinstance(cell, str) else ""
    number = _number(text.removesuffix("%") or cell, _MOST_MONEY)
    if number > 100:
        raise RefusalError("is more than 100%", "Enter a share such as 80% or 0.8.")
    return significant(number / 100) if text.endswith("%") or number > 1 else float(number)


def parse_hours(cell: Cell) -> int:
    """In minutes. Two decimals of an hour are enough to name one: 0.33 is 20 minutes."""
    if minutes := _duration(cell, HOUR, tolerance=0.3):
        return minutes
    raise RefusalError("is less than a minute", "Enter the hours, such as 4 or 1.5.")


def parse_minutes(cell: Cell) -> int:
    return _duration(cell, 1, tolerance=1e-3)


def _duration(cell: Cell, unit: int, tolerance: float) -> int:
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second + cell.microsecond / 1e6)
    if isinstance(cell, timedelta):
        cell, unit = cell / timedelta(minutes=1), 1
    elif isinstance(cell, str) and (match := _WITH_UNIT.fullmatch(name_key(cell))):
        cell, unit = match[1], HOUR if match["hours"] else 1
    minutes = _number(cell, _LONGEST // unit, whole=unit == 1) * unit
    if abs(minutes - round(minutes)) > tolerance:
        raise RefusalError("is not a whole number of minutes", "Round it up to the minute.")
    return round(minutes)


def _number(cell: Cell, most: int, *, whole: bool = False) -> float:
    number = _from_text(name_key(cell).replace("−", "-"), whole) if isinstance(cell, str) else cell
    if isinstance(number, bool) or not isinstance(number, int | float):
        raise RefusalError("is not a number", "Enter digits only, in a cell formatted as a number.")
    if number < 0:
        raise RefusalError("is negative", "Enter 0 or more.")
    if number > most or not isfinite(number):
        raise RefusalError("is out of range", f"Enter at most {most:,}.")
    return number


def _from_text(text: str, whole: bool) -> float | None:
    # We write 9,600 units and 1.125 a unit. The other way round, the same text may be foreign usage.
    if (match := _THOUSANDS_OR_DECIMALS.fullmatch(text)) and match[1] == ("." if whole else ","):
        thousands, decimals = text.replace(match[1], ""), float(text.replace(",", "."))
        raise RefusalError(f"could mean {thousands} or {decimals:g}", "Write it with no thousands separator.")
    if _PLAIN.fullmatch(text):
        return float(text)
    if match := _GROUPED.fullmatch(text):
        return float(text.replace(match[1], ""))
    return float(text.replace(",", ".")) if _DECIMAL_COMMA.fullmatch(text) else None
