"""A sheet to be written, described without reference to any file format."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, TypeAlias

from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.cells import Cell


class Style(Enum):
    """Each value is the number format."""

    NAME = "@"  # so that 007, typed in later, stays 007
    PROSE = ""
    NUMBER = "General"  # English
    COUNT = "#,##0"
    MONEY = "#,##0.00"
    SHARE = "0.0#%"
    TIME = "yyyy-mm-dd hh:mm"  # English


class Styled(NamedTuple):
    """A cell that does not take its column's style."""

    cell: Cell
    style: Style


PageRow: TypeAlias = Sequence[Cell | Styled]
Heading: TypeAlias = tuple[str, Style]


@dataclass(frozen=True)
class Page:
    name: str
    """In English."""
    headings: Sequence[Heading]
    rows: Iterable[PageRow]
    length: int | None = None
    """How many rows, for the progress bar."""
    preface: Sequence[PageRow] = ()
    """A title and free lines above the table. A page that has them is not filtered or frozen."""
    stands_out: Callable[[PageRow], bool] = lambda row: False

    @property
    def caption(self) -> str:
        return caption(self.name)
