"""Dates and times, from cells or from text. The order of day and month is never guessed."""

import re
from contextlib import suppress
from datetime import datetime, time, timedelta
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute, to_minute
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import Question, UnreadableError
from mbt_planner.workbook.names import name_key
from mbt_planner.workbook.values.clocks import time_of_day


class DateOrder(StrEnum):
    DMY = "dmy"
    MDY = "mdy"
    YMD = "ymd"
    """In question only when the year has two digits."""

    @property
    def in_words(self) -> str:
        return {"d": tr("day first"), "m": tr("month first"), "y": tr("year first")}[self[0]]


class WrittenDate(NamedTuple):
    days: dict[DateOrder, datetime]
    """The day that it names in each order that gives one."""
    is_open: bool
    """Its spelling does not tell the order."""
    clock: str


YEARS = range(1970, 2200)
_REMEDY = tr("Enter a date and time such as 2027-01-04 16:00.")
_MONTHS = "january february march april may june july august september october november december"  # English
_MONTH_NUMBERS = {
    name[:length]: str(number)
    for number, name in enumerate(_MONTHS.split(), 1)
    for length in (3, 4, len(name))
}
_WEEKDAY = re.compile(
    r"\(?\b(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\b[.,)]*"
    r"|\([월화수목금토일]\)|[월화수목금토일]요일"
)
_CLOCK = r"(?:(?:,? |t|_)(?P<clock>.+))?"
_DAY = r"(?P<d>\d\d?)(?:st|nd|rd|th)?"
_CLEAR_DATES = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"(?P<y>\d{{4}}) ?[-./년] ?(?P<m>\d\d?) ?[-./월] ?(?P<d>\d\d?)(?:\.| ?일)?{_CLOCK}",
        r"(?P<y>(?:19|2[01])\d\d)(?P<m>[01]\d)(?P<d>[0-3]\d)(?:[ t_-]?(?P<clock>.{4,}))?",
        rf"{_DAY}[-./ ]*(?P<m>[a-z]{{3,9}})[-./, ]*(?P<y>\d{{4}}|\d\d){_CLOCK}",
        rf"(?P<m>[a-z]{{3,9}})[-./ ]+{_DAY}[-./, ]+(?P<y>\d{{4}}|\d\d){_CLOCK}",
        rf"(?P<y>\d{{4}})[-./ ](?P<m>[a-z]{{3,9}})[-./ ]{_DAY}{_CLOCK}",
    )
]
_OPEN_DATE = re.compile(rf"(\d\d?)[-./] ?(\d\d?)[-./] ?(\d{{4}}|\d\d)\.?{_CLOCK}", re.ASCII)
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?", re.ASCII)
_ZONE = re.compile(r".*\d ?(z|utc|gmt|kst|[-+]\d\d(:?\d\d)?)", re.ASCII)
_MINUTES_AND_SECONDS = re.compile(r"\d\d:\d\d[.,]\d", re.ASCII)
_ROUNDED_DIGITS = re.compile(r"2[.,]\d+e\+1[13]", re.ASCII)
_EXPORT_AGAIN = tr("Export the file again, and do not save it from Excel as CSV.")


def parse_time(cell: Cell, order: DateOrder | None = None, epoch: datetime | None = None) -> Minute:
    """With an `epoch`, a bare number is that many days after it."""
    if epoch and isinstance(cell, str) and _SERIAL.fullmatch(cell.strip()):
        cell = float(cell.replace(",", "."))
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        cell = _from_number(cell, epoch)
    if isinstance(cell, str):
        cell = _from_text(cell, order)
    if isinstance(cell, time | timedelta):
        raise UnreadableError(tr("has no date"), _REMEDY)
    if not isinstance(cell, datetime):
        raise UnreadableError(tr("is not a date and time"), _REMEDY)
    if cell.tzinfo is not None:
        raise _zone_refusal()
    if cell.year not in YEARS:
        raise UnreadableError(tr("is in the year {year}").format(year=cell.year), _REMEDY)
    return to_minute(cell)


@lru_cache(maxsize=4096)
def written_date(text: str) -> WrittenDate | None:
    text = " ".join(_WEEKDAY.sub(" ", name_key(text)).split())
    for pattern in _CLEAR_DATES:
        if (match := pattern.fullmatch(text)) and (match["m"].isdigit() or match["m"] in _MONTH_NUMBERS):
            day = _day(match["y"], _MONTH_NUMBERS.get(match["m"], match["m"]), match["d"])
            return WrittenDate(dict.fromkeys(DateOrder, day) if day else {}, False, match["clock"] or "")
    if match := _OPEN_DATE.fullmatch(text):
        first, second, last = match.groups()[:3]
        days = {DateOrder.DMY: _day(last, second, first), DateOrder.MDY: _day(last, first, second)}
        if len(first) == 2 and len(last) == 2:
            days[DateOrder.YMD] = _day(first, second, last)
        return WrittenDate({order: day for order, day in days.items() if day}, True, match["clock"] or "")
    return None


def _day(year: str, month: str, day: str) -> datetime | None:
    century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
    with suppress(ValueError):
        return datetime(century + int(year), int(month), int(day))
    return None


def _from_number(number: float, epoch: datetime | None) -> Cell:
    if 10**7 < number < 10**14 and number == int(number):  # such as 20270104160000
        return str(int(number))
    if epoch and 0 < number < 1:
        return timedelta(days=number)
    if epoch and 0 < number < 200_000 and (epoch + timedelta(days=number)).year in YEARS:
        return epoch + timedelta(days=number)
    return None


def _from_text(text: str, order: DateOrder | None) -> datetime | timedelta | None:
    written = written_date(text)
    if written is None:
        _refuse_what_excel_cut(name_key(text))
        return time_of_day(text) if ":" in text else None
    if not written.days:
        raise UnreadableError(tr("is not a day in the calendar"), _REMEDY)
    if written.is_open and order is None:
        raise UnreadableError(
            tr("does not settle which of its numbers are the day and month"),
            tr("Write the year first, as in 2027-01-04 16:00."),
            Question.DATES,
        )
    order = order or DateOrder.YMD
    if order not in written.days:
        raise UnreadableError(
            tr("is not a day in the calendar when read {order}").format(order=order.in_words),
            _REMEDY,
            Question.DATES,
        )
    clock = time_of_day(written.clock or "0:00")
    if clock is None and _ZONE.fullmatch(written.clock):
        raise _zone_refusal()
    if clock is None:
        return None
    day = written.days[order]
    return day + clock if day.year in YEARS else day  # 24:00 on the last day of 9999 would overflow


def _refuse_what_excel_cut(text: str) -> None:
    if _MINUTES_AND_SECONDS.fullmatch(text):
        raise UnreadableError(
            tr("has no date: Excel has cut the timestamp to minutes and seconds"), _EXPORT_AGAIN
        )
    if _ROUNDED_DIGITS.fullmatch(text):
        raise UnreadableError(
            tr("is a timestamp that Excel has rounded as if it were a number"), _EXPORT_AGAIN
        )


def _zone_refusal() -> UnreadableError:
    return UnreadableError(tr("has a time zone"), tr("Give the time on the plant's own clock."))
