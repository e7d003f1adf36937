"""Collects what there is to say about the input, each remark with its place."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime

from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.workbook.cells import Cell, is_blank
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.errors import InputError, InputProblem
from mbt_planner.workbook.values import as_text

_LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Origin:
    """The sheet that a table came from."""

    file: str
    sheet: str
    epoch: datetime
    locate: Callable[[int, str], str | None]
    """The address of the cell behind a row index and a column key, if there is one."""


@dataclass
class Remarks:
    origins: dict[Table, Origin] = field(default_factory=dict)
    problems: list[InputProblem] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)

    def refuse(self, table: Table, row: int, key: str, cell: Cell, wrong: str, remedy: str) -> None:
        origin = self.origins.get(table)
        file, sheet, at = (
            (origin.file, origin.sheet, origin.locate(row, key)) if origin else (None, None, None)
        )
        value = None if is_blank(cell) else as_text(cell)
        self.problems.append(InputProblem(wrong, remedy, file, sheet, at, value, table, row, key))

    def refuse_table(self, table: Table, wrong: str, remedy: str) -> None:
        origin = self.origins.get(table)
        file, sheet = (origin.file, origin.sheet) if origin else (None, None)
        self.problems.append(InputProblem(wrong, remedy, file, sheet, table=table))

    def notice(self, message: str) -> None:
        self.notices.append(as_notice(message))

    def where(self, table: Table, row: int, key: str) -> str:
        origin = self.origins.get(table)
        cell = origin and origin.locate(row, key)
        return f"cell {cell}" if cell else f"row {row + 1}"

    def raise_problems(self) -> None:
        if self.problems:
            tables = [None, *Table]
            raise InputError(sorted(self.problems, key=lambda p: (tables.index(p.table), p.row or 0)))


def as_notice(message: str) -> Finding:
    return Finding(Severity.WARNING, Kind.INPUT, message)


def quoted(cell: Cell) -> str:
    text = as_text(cell)
    return f'"{text}"' if len(text) <= _LONGEST_QUOTE else f'"{text[:_LONGEST_QUOTE]}..."'
