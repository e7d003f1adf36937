"""Collects what there is to say about the input, each remark with its place."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from mbt_planner.language import tr
from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.cells import Cell, is_blank
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.errors import InputError, InputProblem, Question
from mbt_planner.workbook.values import TYPED, Notation, as_text

_LONGEST_QUOTE = 60
_MOST_ALIKE = 10
_NAME_KEYS = ("oven", "product", "before", "after")


@dataclass(frozen=True)
class Origin:
    """The sheet that a table came from."""

    file: str
    sheet: str
    locate: Callable[[int, str], str | None]
    """The address of the cell behind a row index and a column key, if there is one."""
    lacking: frozenset[str] = frozenset()
    """The keys of required columns that it does not have, which has been said once already."""
    notation: Notation = TYPED

    def __str__(self) -> str:
        return (
            tr("{file}, sheet {sheet}").format(file=self.file, sheet=self.sheet) if self.sheet else self.file
        )


@dataclass
class Remarks:
    origins: dict[Table, Origin] = field(default_factory=dict)
    problems: list[InputProblem] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)

    def refuse(
        self,
        table: Table,
        row: int,
        key: str,
        cell: Cell,
        wrong: str,
        remedy: str,
        question: Question | None = None,
    ) -> None:
        origin = self.origins.get(table)
        file, sheet, at = (origin.file, origin.sheet, origin.locate(row, key)) if origin else (None,) * 3
        value = None if is_blank(cell) else as_text(cell)
        self.problems.append(
            InputProblem(wrong, remedy, file, sheet or None, at, value, table, row, key, question)
        )

    def refuse_table(self, table: Table, wrong: str, remedy: str) -> None:
        origin = self.origins.get(table)
        file, sheet = (origin.file, origin.sheet) if origin else (None, None)
        self.problems.append(InputProblem(wrong, remedy, file, sheet or None, table=table))

    def notice(self, message: str) -> None:
        self.notices.append(as_notice(message))

    def where(self, table: Table, row: int, key: str) -> str:
        origin = self.origins.get(table)
        cell = origin and origin.locate(row, key)
        return tr("cell {cell}").format(cell=cell) if cell else tr("row {number}").format(number=row + 1)

    def raise_problems(self) -> None:
        if self.problems:
            ranks = {table: rank for rank, table in enumerate([None, *Table])}
            problems = _without_repetition(self.problems)
            raise InputError(sorted(problems, key=lambda p: (ranks[p.table], -1 if p.row is None else p.row)))


def as_notice(message: str) -> Finding:
    return Finding(Severity.WARNING, Kind.INPUT, message)


def quoted(cell: Cell) -> str:
    text = as_text(cell)
    return f'"{text}"' if len(text) <= _LONGEST_QUOTE else f'"{text[:_LONGEST_QUOTE]}..."'


def _without_repetition(problems: Iterable[InputProblem]) -> Iterator[InputProblem]:
    """A fault that runs down a whole column would bury the others, so it is said once, with its cells."""
    alike: dict[object, list[InputProblem]] = {}
    for problem in problems:
        alike.setdefault(_fault(problem), []).append(problem)
    for first, *others in alike.values():
        if len(others) >= _MOST_ALIKE or (others and first.question is Question.DATES):
            cells = some_of([other.cell or "" for other in others], _MOST_ALIKE)
            also = tr("The same goes for {number:,} more cells: {cells}.").format(
                number=len(others), cells=cells
            )
            if len(others) == 1:
                also = tr("The same goes for 1 more cell: {cells}.").format(cells=cells)
            yield replace(first, remedy=f"{first.remedy} {also}")
        else:
            yield from (first, *others)


def _fault(problem: InputProblem) -> object:
    if problem.cell is None or problem.row is None:
        return id(problem)
    name = problem.value if problem.column in _NAME_KEYS else None
    return problem.table, problem.column, problem.wrong.rpartition('"')[2], problem.remedy, name
