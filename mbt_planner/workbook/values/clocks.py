"""Times of day, from cells or from text."""

import re
from datetime import datetime, time, timedelta

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.names import name_key

_HALF = r"오전|오후|[ap]\.?m\.?"
_CLOCKS = [
    re.compile(rf"(?:(?P<before>{_HALF}) ?)?{digits}(?: ?(?P<after>{_HALF}))?", re.ASCII)
    for digits in (
        r"(?P<h>\d\d?):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:[.,]\d+)?))?",
        r"(?P<h>\d\d)(?P<m>[0-5]\d)(?P<s>[0-5]\d)?",
        r"(?P<h>\d\d?)\.(?P<m>[0-5]\d)\.(?P<s>[0-5]\d(?:\.\d+)?)",
        r"(?P<h>\d\d?) ?시(?: ?(?P<m>[0-5]?\d) ?분)?(?: ?(?P<s>[0-5]?\d) ?초)?",
        r"(?P<h>\d\d?)(?= ?[ap])",
    )
]


def time_of_day(cell: Cell) -> timedelta | None:
    """The time since midnight, if the cell is a clock time and nothing else. 24:00 is a whole day."""
    if isinstance(cell, time):
        cell = datetime.combine(datetime.min, cell.replace(tzinfo=None)) - datetime.min
    elif isinstance(cell, str):
        cell = _from_text(name_key(cell))
    return cell if isinstance(cell, timedelta) and timedelta() <= cell <= timedelta(days=1) else None


def parse_clock(cell: Cell) -> int:
    """In minutes since midnight. A cell that has lost its format holds a share of the day."""
    clock = timedelta(days=cell) if isinstance(cell, int | float) and 0 <= cell < 1 else time_of_day(cell)
    if clock is None:
        raise UnreadableError(tr("is not a time of day"), tr("Enter one such as 16:00."))
    return int((clock.total_seconds() + 30) // 60)


def parse_times_of_day(cell: Cell) -> tuple[int, ...]:
    parts = re.split("[,;]", cell) if isinstance(cell, str) else [cell]
    if any(time_of_day(part) is None for part in parts):
        raise UnreadableError(
            tr("is not a list of times of day"), tr("Enter times such as 06:00, 14:00, 22:00.")
        )
    return tuple(sorted({parse_clock(part) % DAY for part in parts}))


def _from_text(text: str) -> timedelta | None:
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _CLOCKS)), None)
    if match is None or (match["before"] and match["after"]):
        return None
    parts = match.groupdict()
    hour = int(parts["h"])
    if half := parts["before"] or parts["after"]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if half.startswith(("오후", "p")) else 0)
    seconds = float((parts.get("s") or "0").replace(",", "."))
    return timedelta(minutes=hour * HOUR + int(parts.get("m") or 0), seconds=seconds)
