"""The plain values that lie between cells and a plan, and the terms in which they are described."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from functools import cached_property
from typing import TypeAlias

from mbt_planner.language import tr
from mbt_planner.workbook.captions import caption, spellings
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.names import title_key


class Table(StrEnum):
    """Each value is the English name of the table's sheet."""

    SETTINGS = "Settings"
    SCHEDULE = "Schedule"
    STOCK = "Stock"
    PRODUCTS = "Products"
    OVENS = "Ovens"
    CAPACITY = "Capacity"
    SETUPS = "Setups"
    DOWNTIME = "Downtime"
    REWORK = "Rework"
    KEPT_FREE = "Kept free"
    NEEDS = "Needs"
    DRAWN = "Drawn"
    MARKER = "MBT Planner"
    """Marks a workbook as this program's own, and holds the facts of a plan that no other table does."""

    @property
    def caption(self) -> str:
        """Its name in the language in use."""
        return caption(self.value)


Row: TypeAlias = Mapping[str, Cell]
"""By column key. Any value may be text, as someone typed it. A missing key is a blank."""

Tables: TypeAlias = Mapping[Table, Sequence[Row]]


class Kind(Enum):
    NAME = auto()
    """Defines an oven or a product."""
    OVEN = auto()
    PRODUCT = auto()
    GROUP = auto()
    LABEL = auto()
    """A lot's name, which nothing refers to."""
    TEXT = auto()
    COUNT = auto()
    POSITIVE_COUNT = auto()
    AMOUNT = auto()
    SHARE = auto()
    HOURS = auto()
    MINUTES = auto()
    TIME = auto()
    CLOCK = auto()
    """The time of day that goes with a date in another column."""
    TIMES_OF_DAY = auto()
    YES_NO = auto()
    STATUS = auto()
    ENTRY = auto()
    """The value of a setting, whose own definition gives its kind."""


@dataclass(frozen=True)
class Column:
    """A column of a table, or one of the settings."""

    key: str
    """The name of the model's field."""
    title: str
    """In English, as stored data and --column have it."""
    kind: Kind
    help: str
    required: bool = False
    default: str = ""
    """What a blank is taken as, in words."""
    synonyms: tuple[str, ...] = ()

    @property
    def caption(self) -> str:
        """Its title in the language in use."""
        return caption(self.title)


ASSUMED = Column("assumed", "Assumed", Kind.TEXT, tr("The row's figures that nobody has confirmed yet."))


def clock_of(column: Column) -> Column:
    return Column(
        f"{column.key}_clock", f"{column.title} time", Kind.CLOCK, tr("Its time of day, if that is apart.")
    )


def _by_title(columns: Sequence[Column]) -> dict[str, Column]:
    return {title_key(title): c for c in columns for title in (*spellings(c.title), *c.synonyms)}


@dataclass(frozen=True)
class Layout:
    help: str
    columns: tuple[Column, ...]
    required: bool = False
    identity: tuple[str, ...] = ()
    """The keys that say what a row is about. Two rows about the same thing must agree."""
    stand_ins: tuple[Column, ...] = ()
    """Columns that are read in place of another, and never written."""
    entries: tuple[Column, ...] = ()
    """For a table of names and values: the names that it may hold."""
    may_be_assumed: bool = False

    @cached_property
    def readable(self) -> tuple[Column, ...]:
        """Every column that a sheet may supply."""
        times = (column for column in self.columns if column.kind is Kind.TIME)
        marks = (ASSUMED,) if self.may_be_assumed else ()
        return (*self.columns, *self.stand_ins, *map(clock_of, times), *marks)

    @cached_property
    def by_header(self) -> Mapping[str, Column]:
        return _by_title([column for column in self.readable if column.kind is not Kind.CLOCK])

    @cached_property
    def by_entry(self) -> Mapping[str, Column]:
        return _by_title(self.entries)

    def entry(self, name: Cell) -> Column | None:
        return self.by_entry.get(title_key(name))
