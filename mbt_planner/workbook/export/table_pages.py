"""The tables of a plan as sheets, in the form that the reader takes back."""

from collections.abc import Iterable, Iterator, Sequence

from mbt_planner.workbook.columns import Column, Kind, Layout, Row, Table
from mbt_planner.workbook.export.pages import Heading, Page, PageRow, Style, Styled
from mbt_planner.workbook.schema import DEFAULTS_USED, LAYOUTS

_STYLES = {
    Kind.TEXT: Style.PROSE,
    Kind.COUNT: Style.COUNT,
    Kind.POSITIVE_COUNT: Style.COUNT,
    Kind.AMOUNT: Style.NUMBER,
    Kind.SHARE: Style.SHARE,
    Kind.HOURS: Style.NUMBER,
    Kind.MINUTES: Style.NUMBER,
    Kind.TIME: Style.TIME,
    Kind.ENTRY: Style.NUMBER,
}
_ASSUMED = {
    Table.SETTINGS: {"value"},
    Table.SCHEDULE: {"end"},
    Table.PRODUCTS: {"rework_yield", "rework_rate", "lot_cost", "holding_per_day"},
    Table.CAPACITY: {"min_lot"},
}
"""The columns in which a blank stands for a figure that nobody gave."""


def table_page(table: Table, rows: Iterable[Row], length: int | None = None, *, marked: bool = True) -> Page:
    """When `marked`, a last column says what the blanks of each row were taken as."""
    marked = marked and table in _ASSUMED
    return Page(table, table_headings(table, marked=marked), _page_rows(table, rows, marked), length)


def table_headings(table: Table, *, marked: bool = True) -> Sequence[Heading]:
    headings = [(column.title, _STYLES.get(column.kind, Style.NAME)) for column in LAYOUTS[table].columns]
    return [*headings, (DEFAULTS_USED, Style.PROSE)] if marked and table in _ASSUMED else headings


def _page_rows(table: Table, rows: Iterable[Row], marked: bool) -> Iterator[PageRow]:
    layout = LAYOUTS[table]
    assumed = [column for column in layout.columns if column.key in _ASSUMED.get(table, ())]
    for row in rows:
        entry = layout.entry(row["setting"]) if layout.entries else None
        cells = _entry_cells(entry, row) if entry else _cells(layout, row)
        blanks = [entry or column for column in assumed if row[column.key] is None]
        yield [*cells, "; ".join(f"{c.title}: {c.default}" for c in blanks) or None] if marked else cells


def _cells(layout: Layout, row: Row) -> PageRow:
    return [row[column.key] for column in layout.columns]


def _entry_cells(entry: Column, row: Row) -> PageRow:
    return [entry.title, Styled(row["value"], Style.TIME if entry.kind is Kind.TIME else Style.NUMBER)]
