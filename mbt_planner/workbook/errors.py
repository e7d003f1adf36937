"""How reading and saving fail. Every message says what is wrong and what to do about it."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from mbt_planner.language import tr
from mbt_planner.model.wording import counted
from mbt_planner.workbook.columns import Table


class Question(Enum):
    """What the planner could be asked, so that the file need not be changed."""

    COLUMNS = auto()
    DATES = auto()
    PLANT = auto()
    """Whether to assume the plant data that is missing."""


class UnreadableError(Exception):
    """Raised by code that knows what is wrong but not where. Its caller adds the place."""

    def __init__(self, wrong: str, remedy: str, question: Question | None = None) -> None:
        super().__init__(wrong, remedy)
        self.wrong, self.remedy, self.question = wrong, remedy, question

    def about(self, subject: str) -> str:
        """The whole sentence, when what is wrong is said of one value."""
        return tr("{subject} {wrong}.").format(subject=subject, wrong=self.wrong)


@dataclass(frozen=True, slots=True)
class InputProblem:
    wrong: str
    remedy: str
    file: str | None = None
    sheet: str | None = None
    cell: str | None = None
    """As Excel names it, such as D3."""
    value: str | None = None
    table: Table | None = None
    row: int | None = None
    """The index into the table's rows."""
    column: str | None = None
    """The column's key."""
    question: Question | None = None
    suggestion: tuple[str, str] | None = None
    """One of our column titles, and the header that may stand for it."""

    @property
    def place(self) -> str:
        if self.file:
            sheet = self.sheet and tr("sheet {sheet}").format(sheet=self.sheet)
            parts = [self.file, sheet, self.cell and tr("cell {cell}").format(cell=self.cell)]
        else:
            row = None if self.row is None else tr("row {number}").format(number=self.row + 1)
            parts = [self.table and self.table.caption, row]
        return ", ".join(filter(None, parts))

    def __str__(self) -> str:
        message = f"{self.wrong} {self.remedy}"
        return f"{self.place}: {message}" if self.place else message


class InputError(ValueError):
    """The input was refused, for all the reasons in `problems`."""

    def __init__(self, problems: Iterable[InputProblem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        heading = tr("The input has {problems}:").format(problems=counted(len(self.problems), "problem"))
        return "\n".join([heading, *(f"- {problem}" for problem in self.problems)])


class SaveError(Exception):
    """Nothing was written, and any old file is whole."""

    def __init__(self, message: str, *, can_retry: bool = False) -> None:
        super().__init__(message)
        self.can_retry = can_retry
        """False when only saving under another name can help."""
