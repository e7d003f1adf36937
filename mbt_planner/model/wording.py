"""How figures and lists read in every message, view and report."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypeAlias
from unicodedata import combining, east_asian_width

from mbt_planner.language import tr

_Noun: TypeAlias = Literal[
    "unit", "lot", "order", "pin", "error", "warning", "problem", "row", "oven", "group", "reject", "downtime"
]
_COUNTS: Mapping[_Noun, tuple[str, str]] = {
    "unit": (tr("{number:,} unit"), tr("{number:,} units")),
    "lot": (tr("{number:,} lot"), tr("{number:,} lots")),
    "order": (tr("{number:,} order"), tr("{number:,} orders")),
    "pin": (tr("{number:,} pin"), tr("{number:,} pins")),
    "error": (tr("{number:,} error"), tr("{number:,} errors")),
    "warning": (tr("{number:,} warning"), tr("{number:,} warnings")),
    "problem": (tr("{number:,} problem"), tr("{number:,} problems")),
    "row": (tr("{number:,} row"), tr("{number:,} rows")),
    "oven": (tr("{number:,} oven"), tr("{number:,} ovens")),
    "group": (tr("{number:,} group"), tr("{number:,} groups")),
    "reject": (tr("{number:,} reject"), tr("{number:,} rejects")),
    "downtime": (tr("{number:,} downtime"), tr("{number:,} downtimes")),
}


def show_money(amount: float, decimals: int = 2, *, signed: bool = False) -> str:
    return f"{amount:{'+' if signed else ''}z,.{decimals}f}".replace("-", "−")


def counted(number: int, noun: _Noun) -> str:
    one, several = _COUNTS[noun]
    return (one if number == 1 else several).format(number=number)


def some_of(names: Sequence[str], most: int = 5) -> str:
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {more:,} more").format(names=shown, more=len(names) - most)


def text_width(text: str) -> int:
    """In the columns of a console or a sheet, of which a Korean letter takes two."""
    if text.isascii():
        return len(text)
    return sum(0 if combining(letter) else 2 if east_asian_width(letter) in "WF" else 1 for letter in text)
