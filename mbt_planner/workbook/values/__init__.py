"""Each kind of value, from a cell or typed text to the model, and back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import Any, TypeVar

from mbt_planner.language import tr
from mbt_planner.model.clock import HOUR, show_clock, to_datetime
from mbt_planner.model.lots import Status
from mbt_planner.workbook.captions import spellings
from mbt_planner.workbook.cells import Cell, Unreadable
from mbt_planner.workbook.columns import Kind
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.escapes import escape
from mbt_planner.workbook.names import name_key
from mbt_planner.workbook.values import clocks, dates, numbers

_Choice = TypeVar("_Choice")

_LONGEST_TEXT = 32_767  # all that a cell of a workbook holds
_YES_NO = {
    **dict.fromkeys(("yes", "y", "true", "1", "예"), True),
    **dict.fromkeys(("no", "n", "false", "0", "아니오", "아니요"), False),
}
_STATUSES = {spelling: status for status in Status for spelling in spellings(status)}


@dataclass(frozen=True)
class Notation:
    """What one file has shown of how it writes dates and numbers."""

    epoch: datetime | None = None
    date_order: dates.DateOrder | None = None
    decimal_mark: str | None = None


TYPED = Notation()
"""Of text that stands alone, and so must leave no doubt."""


def parse(kind: Kind, cell: Cell, notation: Notation = TYPED) -> Any:  # noqa: ANN401 (the type follows the kind)
    """The model's value for a cell that is not blank. Raises `UnreadableError`."""
    if isinstance(cell, Unreadable):
        raise UnreadableError(cell.wrong, cell.remedy)
    if kind is Kind.TIME:
        return dates.parse_time(cell, notation.date_order, notation.epoch)
    if kind in NUMBER_PARSERS:
        return NUMBER_PARSERS[kind](cell, notation.decimal_mark)
    return _PARSERS[kind](cell)


def to_cell(kind: Kind, value: Any) -> Cell:  # noqa: ANN401
    """The plain value that `parse` turns back into `value`."""
    if value is None or value == "":
        return None
    cell: Cell = _WRITERS[kind](value) if kind in _WRITERS else value
    return cell


def as_text(cell: Cell) -> str:
    """A cell as a person would type it."""
    match cell:
        case str():
            return cell
        case None:
            return ""
        case bool():
            return str(cell).upper()
        case float():
            return f"{cell:.15g}"
        case datetime():
            return cell.isoformat(" ", "minutes")
        case timedelta() if cell >= timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // HOUR:02}:{minutes % HOUR:02}" + (f":{seconds:02}" if seconds else "")
    return str(cell)


def _text(cell: Cell) -> str:
    text = as_text(cell)
    # openpyxl would cut it short after escaping, which makes one character seven at most.
    if 7 * len(text) > _LONGEST_TEXT and (excess := len(escape(text)) - _LONGEST_TEXT) > 0:
        remedy = tr("Shorten it to {number:,} characters.")
        raise UnreadableError(
            tr("is too long"), remedy.format(number=max(len(text) - excess, _LONGEST_TEXT // 7))
        )
    return text


def _label(cell: Cell) -> str:
    return _text(cell).strip()


def _name(cell: Cell) -> str:
    if isinstance(cell, datetime | time | timedelta):
        raise UnreadableError(
            tr("is a date or time, not a name"), tr("Format the cell as text and type it again.")
        )
    return _label(cell)


def _one_of(choices: Mapping[str, _Choice], remedy: str) -> Callable[[Cell], _Choice]:
    def choose(cell: Cell) -> _Choice:
        key = name_key(as_text(cell))
        if key not in choices:
            raise UnreadableError(tr("is not understood"), remedy)
        return choices[key]

    return choose


NUMBER_PARSERS: Mapping[Kind, Callable[[Cell, str | None], float]] = {
    Kind.COUNT: numbers.parse_count,
    Kind.POSITIVE_COUNT: numbers.parse_positive_count,
    Kind.AMOUNT: numbers.parse_amount,
    Kind.SHARE: numbers.parse_share,
    Kind.HOURS: numbers.parse_hours,
    Kind.MINUTES: numbers.parse_minutes,
}

_PARSERS: Mapping[Kind, Callable[[Cell], Any]] = {
    Kind.NAME: _name,
    Kind.OVEN: _name,
    Kind.PRODUCT: _name,
    Kind.GROUP: _name,
    Kind.LABEL: _label,
    Kind.TEXT: _text,
    Kind.CLOCK: clocks.parse_clock,
    Kind.TIMES_OF_DAY: clocks.parse_times_of_day,
    Kind.YES_NO: _one_of(_YES_NO, tr("Enter yes or no.")),
    Kind.STATUS: _one_of(_STATUSES, tr("Enter planned, started or done.")),
}

_WRITERS: Mapping[Kind, Callable[[Any], Cell]] = {
    Kind.HOURS: lambda minutes: minutes / HOUR,
    Kind.TIME: to_datetime,
    Kind.TIMES_OF_DAY: lambda minutes: ", ".join(map(show_clock, minutes)),
    Kind.YES_NO: lambda flag: "yes" if flag else "no",
    Kind.STATUS: str,
}
