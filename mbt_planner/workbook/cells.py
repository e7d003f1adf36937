"""Sheets of cells: what every file format is reduced to."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from typing import TypeAlias

EPOCH_1900 = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell with no value to trust. It is a problem only if its column is used."""

    shown: str
    wrong: str
    remedy: str

    def __str__(self) -> str:
        return self.shown


Cell: TypeAlias = str | int | float | bool | datetime | time | timedelta | Unreadable | None


@dataclass(slots=True)
class Line:
    """A row that holds something. Columns count from 0, and a blank cell takes no room."""

    number: int
    """Counted from 1."""
    cells: Mapping[int, Cell]
    is_hidden: bool = False
    merged: Mapping[int, Cell] = field(default_factory=dict)
    """What it shows in the columns that another cell is merged over."""
    fields: int | None = None
    """In delimited text: how many fields it has, blank ones included."""

    def shown(self, column: int) -> Cell:
        return self.cells[column] if column in self.cells else self.merged.get(column)


@dataclass(frozen=True)
class Sheet:
    name: str
    """Empty for a text file, which has no sheets."""
    lines: Callable[[], Iterator[Line]]
    """Reads the rows. A sheet that nobody asks for costs little."""
    epoch: datetime = EPOCH_1900
    """Day zero of its serial dates."""
    width: int | None = None
    """How many columns the file claims that it uses."""


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def column_letters(column: int) -> str:
    """Column 0 is A."""
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"
