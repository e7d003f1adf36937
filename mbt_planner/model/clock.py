"""Time as whole minutes on the plant's wall clock, which has no time zone and no daylight saving."""

from datetime import datetime, timedelta
from typing import TypeAlias

from mbt_planner.language import tr

Minute: TypeAlias = int
"""A moment, in minutes since `EPOCH`."""

EPOCH = datetime(2001, 1, 1)  # a Monday at midnight, so days and weeks are multiples of DAY and WEEK
HOUR = 60
DAY = 24 * HOUR
WEEK = 7 * DAY

# Not strftime: its names follow the C locale, which Qt changes when it starts.
_WEEKDAYS = tr("Mon Tue Wed Thu Fri Sat Sun").split()
_MONTHS = tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()


def to_minute(moment: datetime) -> Minute:
    """The nearest whole minute: spreadsheets often store a time a few milliseconds off."""
    return int(((moment - EPOCH).total_seconds() + 30) // 60)


def to_datetime(minute: Minute) -> datetime:
    return EPOCH + timedelta(minutes=minute)


def show_clock(minute: Minute) -> str:
    return f"{minute % DAY // HOUR:02}:{minute % HOUR:02}"


def show_day(minute: Minute) -> str:
    moment = to_datetime(minute)
    weekday, month = _WEEKDAYS[moment.weekday()], _MONTHS[moment.month - 1]
    return tr("{weekday} {day} {month}").format(weekday=weekday, day=moment.day, month=month)


def show_short_day(minute: Minute) -> str:
    moment = to_datetime(minute)
    return tr("{weekday} {day}").format(weekday=_WEEKDAYS[moment.weekday()], day=moment.day)


def show_time(minute: Minute) -> str:
    return f"{show_day(minute)} {show_clock(minute)}"


def show_date_time(minute: Minute) -> str:
    return to_datetime(minute).isoformat(" ", "minutes")


def to_iso(moment: datetime) -> str:
    """As JSON has it."""
    return moment.isoformat(timespec="minutes")


def show_span(start: Minute, end: Minute) -> str:
    if start // DAY == end // DAY:
        return f"{show_time(start)}–{show_clock(end)}"
    return f"{show_time(start)} – {show_time(end)}"


def show_duration(minutes: int) -> str:
    hours, rest = divmod(minutes, HOUR)
    if not hours:
        return tr("{minutes} min").format(minutes=rest)
    if not rest:
        return tr("{hours} h").format(hours=hours)
    return tr("{hours} h {minutes} min").format(hours=hours, minutes=rest)
