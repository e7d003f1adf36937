"""What the planner has said about files that do not explain themselves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from mbt_planner.language import tr
from mbt_planner.workbook.cells import Line
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values import as_text
from mbt_planner.workbook.values.dates import DateOrder

Headings = tuple[tuple[int, str], ...]


@dataclass(frozen=True)
class Choice:
    """How to read any sheet that has these headings."""

    headings: Headings
    table: Table
    positions: Mapping[str, int]
    """By column key."""
    sheet: str = ""
    """Which to take if several sheets have them."""
    dates: DateOrder | None = None


@dataclass(frozen=True)
class Hints:
    columns: Sequence[tuple[str, str]] = ()
    """Each is one of our column titles, and the header that stands for it."""
    dates: DateOrder | None = None
    assume: bool = False
    """Infer the plant data that is missing from the schedule."""
    choices: Sequence[Choice] = ()
    """From the import dialog. A later one wins."""

    def __post_init__(self) -> None:
        for title, _ in self.columns:
            if not any(title_key(title) in layout.by_header for layout in LAYOUTS.values()):
                titles = ", ".join(column.title for column in LAYOUTS[Table.SCHEDULE].columns)
                message = tr("{title!r} is not a column of any table. Those of Schedule are {titles}.")
                raise ValueError(message.format(title=title, titles=titles))


NO_HINTS = Hints()


def headings_of(line: Line) -> Headings:
    """What makes tomorrow's file the same layout as today's."""
    return tuple((position, title_key(as_text(cell))) for position, cell in sorted(line.cells.items()))
