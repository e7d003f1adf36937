"""Excel stores a date as a number of days, and only its number format says so."""

import re
from datetime import datetime
from enum import Enum

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_datetime, is_timedelta_format
from openpyxl.utils.datetime import from_excel

from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.formats.stored import number_cell

_LAST_SERIAL = 2_900_000
_EAST_ASIAN = {  # built-in formats that openpyxl does not know
    **dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((32, 33), "h:mm"),
}
_COUNTS_SOMETHING = re.compile(r"[#0][ ,#]|^0")  # such as 0 pcs, whose s is not for seconds


class TimeFormat(Enum):
    """Each value is the number of days below which a cell of that format is a length of time."""

    DATE = 1
    CLOCK = 2
    ELAPSED = 367


def time_format(number: int, code: str | None) -> TimeFormat | None:
    """What a number format shows, if it shows time. One that is built in has no code."""
    code = (code or _EAST_ASIAN.get(number) or BUILTIN_FORMATS.get(number, "")).lower()
    if is_timedelta_format(code):
        return TimeFormat.ELAPSED
    if not is_date_format(code) or _COUNTS_SOMETHING.match(code):
        return None
    return TimeFormat.CLOCK if is_datetime(code) == "time" else TimeFormat.DATE


def formatted_number(number: float, shown_as: TimeFormat | None, epoch: datetime) -> Cell:
    if shown_as is None or not 0 <= number < _LAST_SERIAL:
        return number_cell(number)
    return from_excel(number, epoch, timedelta=number < shown_as.value)
