"""How spreadsheets store a cell, whatever the format: numbers, errors, and merged ranges."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mbt_planner.language import tr
from mbt_planner.workbook.cells import Cell, Line, Unreadable
from mbt_planner.workbook.values.numbers import significant

UNCALCULATED = Unreadable(
    "", tr("is a formula with no saved value"), tr("Open the file in Excel and save it.")
)
ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}

_ERROR_TEXTS = frozenset({*ERROR_CODES.values(), "#SPILL!", "#CALC!"})
MERGED_ACROSS = Unreadable(
    "", tr("is merged with the cell to its left"), tr("Unmerge the cells and fill in each.")
)
_WIDEST_MERGE = 256


def number_cell(number: float) -> Cell:
    return int(number) if number.is_integer() and abs(number) < 1e15 else significant(number)


def error_cell(shown: str) -> Unreadable:
    return Unreadable(shown, tr("is an error value"), tr("Repair the formula, or type the value."))


def text_cell(text: str) -> Cell:
    """For formats that hold only text, in which an error is known by its spelling."""
    return error_cell(text) if text in _ERROR_TEXTS else text


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0. Both ends are included."""

    top: int
    bottom: int
    left: int
    right: int


def with_merges(lines: Iterable[Line], merges: Iterable[Merge]) -> Iterator[Line]:
    starting: dict[int, list[Merge]] = {}
    for merge in merges:
        starting.setdefault(merge.top, []).append(merge)
    covering: dict[int, tuple[Merge, Cell]] = {}
    for line in lines:
        for merge in starting.get(line.number, ()):
            if merge.left in line.cells:
                covering[merge.left] = merge, line.cells[merge.left]
        if covering := {left: entry for left, entry in covering.items() if entry[0].bottom >= line.number}:
            line.merged = dict(_covered(covering.values(), line.number))
        yield line


def _covered(covering: Iterable[tuple[Merge, Cell]], row: int) -> Iterator[tuple[int, Cell]]:
    for merge, cell in covering:
        if row > merge.top:
            yield merge.left, cell
        for column in range(merge.left + 1, min(merge.right, merge.left + _WIDEST_MERGE) + 1):
            yield column, MERGED_ACROSS
