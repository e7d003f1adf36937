"""Which table a sheet holds, and where its columns are."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from mbt_planner.workbook.captions import spellings
from mbt_planner.workbook.cells import Line
from mbt_planner.workbook.columns import Column, Table
from mbt_planner.workbook.hints import Choice, Hints
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.schema import DEFAULTS_USED, LAYOUTS
from mbt_planner.workbook.values import as_text

_BY_SHEET_NAME = {title_key(name): table for table in Table for name in spellings(table)}
_FROM = LAYOUTS[Table.SETUPS].by_header["from"]


@dataclass(frozen=True)
class Header:
    """One line of a sheet, taken as the header of one table."""

    table: Table
    line: Line
    known: Mapping[int, Column]
    """Each column of the table that it has, by position."""
    is_told: bool = False
    """The planner has said what each of its columns means."""

    @property
    def positions(self) -> dict[str, int]:
        return {column.key: position for position, column in reversed([*self.known.items()])}

    @property
    def unknown(self) -> list[int]:
        others = ((at, cell) for at, cell in self.line.cells.items() if at not in self.known)
        return [at for at, cell in others if cell not in spellings(DEFAULTS_USED)]

    @property
    def is_matrix(self) -> bool:
        """Setups with From down the side and a product over each other column."""
        keys = self.positions.keys()
        return self.table is Table.SETUPS and keys - {"group"} == {"before"} and bool(self.unknown)

    @property
    def missing(self) -> list[Column]:
        if self.is_matrix:
            return []
        layout, keys = LAYOUTS[self.table], set(self.positions)
        if layout.stand_ins and keys.issuperset(column.key for column in layout.stand_ins):
            keys.add("max_lot")
        return [c for c in layout.columns if (c.required or layout.entries) and c.key not in keys]

    def title(self, position: int) -> str:
        return as_text(self.line.cells.get(position)).strip()


def table_named(sheet_name: str) -> Table | None:
    return _BY_SHEET_NAME.get(title_key(sheet_name))


def as_header(table: Table, line: Line, hints: Hints) -> Header:
    by_header = LAYOUTS[table].by_header
    keys = {position: title_key(as_text(cell)) for position, cell in line.cells.items()}
    told = {
        title_key(header): by_header[title_key(title)]
        for title, header in hints.columns
        if title_key(title) in by_header and title_key(header) in keys.values()
    }
    usual = (
        {key: column for key, column in by_header.items() if column not in told.values()}
        if told
        else by_header
    )
    columns = ((position, told.get(key) or usual.get(key)) for position, key in keys.items())
    return Header(table, line, {position: column for position, column in columns if column})


def as_chosen(choice: Choice, line: Line) -> Header:
    columns = {column.key: column for column in LAYOUTS[choice.table].readable}
    known = sorted((at, key) for key, at in choice.positions.items() if key in columns)
    return Header(choice.table, line, {position: columns[key] for position, key in known}, is_told=True)


def find_header(table: Table, lines: Sequence[Line], hints: Hints) -> Header:
    """The line most like the table's header. Titles may come before it."""
    header = _likeliest(as_header(table, line, hints) for line in lines)
    if table is Table.SETUPS and not header.positions.keys() - {"group"}:
        return _matrix_with_blank_corner(lines) or header
    return header


def recognise(lines: Sequence[Line], hints: Hints) -> Header:
    """The likeliest header in a sheet whose name says nothing. It may lack columns."""
    return _likeliest(filter(_is_distinctive, (as_header(t, line, hints) for line in lines for t in Table)))


def _likeliest(headers: Iterable[Header]) -> Header:
    return max(headers, key=lambda header: (len(header.positions), not header.missing))


def _is_distinctive(header: Header) -> bool:
    """Some tables look too like others, or like any list, to be taken on their headers alone."""
    if header.table is Table.REWORK:
        return "pinned" in header.positions
    if header.is_matrix:
        return any(slash in header.title(header.positions["before"]) for slash in "\\/")
    return header.table not in (Table.KEPT_FREE, Table.DRAWN, Table.MARKER)


def _matrix_with_blank_corner(lines: Sequence[Line]) -> Header | None:
    for line, below in pairwise(lines):
        if min(line.cells) - 1 == min(below.cells):
            return Header(Table.SETUPS, line, {min(below.cells): _FROM})
    return None
