"""Which table a sheet holds, and where its columns are."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from mbt_planner.workbook.cells import Cell, Line, is_blank
from mbt_planner.workbook.columns import Column, Table
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.schema import DEFAULTS_USED, LAYOUTS

_BY_SHEET_NAME = {
    title_key(name): table for table, layout in LAYOUTS.items() for name in (table, *layout.synonyms)
}


@dataclass(frozen=True)
class Header:
    """One line of a sheet, taken as the header of one table."""

    table: Table
    number: int
    cells: Sequence[Cell]
    known: Sequence[tuple[int, Column]]
    """Each column of the table that it has, with its position."""

    @property
    def positions(self) -> dict[str, int]:
        return {column.key: position for position, column in reversed(self.known)}

    @property
    def unknown(self) -> list[int]:
        known = {position for position, _ in self.known}
        return [
            position
            for position, cell in enumerate(self.cells)
            if position not in known and not is_blank(cell) and cell != DEFAULTS_USED
        ]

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


def table_named(sheet_name: str) -> Table | None:
    return _BY_SHEET_NAME.get(title_key(sheet_name))


def find_header(table: Table, lines: Sequence[Line]) -> Header:
    """The line most like the table's header. Titles may come before it."""
    header = _likeliest(_as_header(table, line) for line in lines)
    if table is Table.SETUPS and not header.positions.keys() - {"group"}:
        return _matrix_with_blank_corner(lines[0]) or header
    return header


def recognise(lines: Sequence[Line]) -> Header | None:
    """The header of whichever table a sheet of some other name holds."""
    headers = (_as_header(table, line) for line in lines for table in Table)
    header = _likeliest(filter(_is_distinctive, headers))
    return None if header.missing else header


def _as_header(table: Table, line: Line) -> Header:
    number, cells = line
    columns = (LAYOUTS[table].by_header.get(title_key(cell)) for cell in cells)
    return Header(table, number, cells, [(at, column) for at, column in enumerate(columns) if column])


def _likeliest(headers: Iterable[Header]) -> Header:
    return max(headers, key=lambda header: (len(header.positions), not header.missing))


def _is_distinctive(header: Header) -> bool:
    """Some tables look too like others, or like any list, to be taken on their headers alone."""
    if header.table is Table.REWORK:
        return "pinned" in header.positions
    return header.table not in (Table.KEPT_FREE, Table.MARKER) and not header.is_matrix


def _matrix_with_blank_corner(line: Line) -> Header | None:
    number, cells = line
    corner = next(position for position, cell in enumerate(cells) if not is_blank(cell)) - 1
    if corner < 0:
        return None
    return Header(Table.SETUPS, number, cells, [(corner, LAYOUTS[Table.SETUPS].by_header["from"])])
