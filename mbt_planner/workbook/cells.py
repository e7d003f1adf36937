"""Sheets of cells: what every file format is reduced to."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import TypeAlias


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell with no value to trust. It is a problem only if its column is used."""

    shown: str
    wrong: str
    remedy: str

    def __str__(self) -> str:
        return self.shown


Cell: TypeAlias = str | int | float | bool | datetime | time | timedelta | Unreadable | None

Line: TypeAlias = tuple[int, Sequence[Cell]]
"""A row's number, counted from 1, and its cells from column A on."""


@dataclass(frozen=True)
class Sheet:
    name: str
    lines: Callable[[], Iterator[Line]]
    """Reads the rows that hold something. A sheet that nobody asks for costs nothing."""
    epoch: datetime
    """Day zero of its serial dates."""
    width: int | None = None
    """How many columns the file claims that it uses."""


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def cell_at(cells: Sequence[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else None


def column_letters(column: int) -> str:
    """Column 0 is A."""
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"
