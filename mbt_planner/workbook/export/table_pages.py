"""The tables of a plan as sheets, in the form that the reader takes back."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from mbt_planner.model.plant import PRODUCT_DEFAULTS
from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.columns import ASSUMED, Column, Kind, Layout, Row, Table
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
_DEFAULTED: Mapping[Table, Collection[str]] = {
    Table.SETTINGS: {"value"},
    Table.SCHEDULE: {"end"},
    Table.PRODUCTS: PRODUCT_DEFAULTS,
    Table.CAPACITY: {"min_lot"},
}
"""The columns in which a blank stands for a figure that nobody gave."""


def table_page(table: Table, rows: Iterable[Row], length: int | None = None, *, marked: bool = True) -> Page:
    """When `marked`, last columns say which figures are assumed, and what the blanks were taken as."""
    rows = list(rows) if LAYOUTS[table].may_be_assumed else rows
    has_marks = marked and LAYOUTS[table].may_be_assumed and any(ASSUMED.key in row for row in rows)
    headings = table_headings(table, has_marks=has_marks, has_defaults=marked)
    page_rows = _page_rows(table, rows, has_marks, marked and table in _DEFAULTED)
    at = len(LAYOUTS[table].columns)
    return Page(table, headings, page_rows, length, stands_out=lambda row: has_marks and row[at] is not None)


def table_headings(table: Table, *, has_marks: bool, has_defaults: bool = True) -> Sequence[Heading]:
    headings = [(column.title, _STYLES.get(column.kind, Style.NAME)) for column in LAYOUTS[table].columns]
    if has_marks and LAYOUTS[table].may_be_assumed:
        headings.append((ASSUMED.title, Style.NAME))
    if has_defaults and table in _DEFAULTED:
        headings.append((DEFAULTS_USED, Style.PROSE))
    return headings if table is Table.MARKER else [(caption(title), style) for title, style in headings]


def _page_rows(table: Table, rows: Iterable[Row], has_marks: bool, has_defaults: bool) -> Iterator[PageRow]:
    layout = LAYOUTS[table]
    defaulted = [column for column in layout.columns if column.key in _DEFAULTED.get(table, ())]
    for row in rows:
        entry = layout.entry(row["setting"]) if layout.entries else None
        cells = [*(_entry_cells(entry, row) if entry else _cells(layout, row))]
        if has_marks:
            cells.append(_mark(row))
        if has_defaults:
            blanks = [entry or column for column in defaulted if row[column.key] is None]
            cells.append("; ".join(f"{column.caption}: {column.default}" for column in blanks) or None)
        yield cells


def _cells(layout: Layout, row: Row) -> PageRow:
    return [_worded(column, row[column.key]) for column in layout.columns]


def _entry_cells(entry: Column, row: Row) -> PageRow:
    style = Style.TIME if entry.kind is Kind.TIME else Style.NUMBER
    return [entry.caption, Styled(_worded(entry, row["value"]), style)]


def _worded(column: Column, cell: Cell) -> Cell:
    """Only the format's own words are translated, never a name or a note."""
    return caption(cell) if isinstance(cell, str) and column.kind in (Kind.YES_NO, Kind.STATUS) else cell


def _mark(row: Row) -> Cell:
    titles = row.get(ASSUMED.key)
    return ", ".join(map(caption, titles.split(", "))) if isinstance(titles, str) else None
