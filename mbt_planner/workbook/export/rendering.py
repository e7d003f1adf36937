"""From pages to the bytes of an .xlsx workbook, fit to read, filter and print."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import cache
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.model.wording import text_width
from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import SaveError
from mbt_planner.workbook.escapes import escape
from mbt_planner.workbook.export.pages import Page, PageRow, Style, Styled
from mbt_planner.workbook.export.spooling import StoppableBuffer, cleaning_up, close_whole

_MOST_ROWS = 2**20
_ROWS_PER_CHECKPOINT = 100
_WIDEST_TITLE, _WIDEST_VALUE, _WIDEST_PROSE = 17, 45, 90
_HEADER_HEIGHT = 32  # two lines, so that the filter buttons lie below the titles
_LINE_HEIGHT, _TALLEST_ROW = 16, 409
_A4 = 9
_PORTRAIT_WIDTH = 95

_TYPEFACE = "Calibri"  # English
_HEADER_FONT = Font(_TYPEFACE, 11, bold=True, color="FFFFFFFF")
_HEADER_FILL = PatternFill("solid", "FF24405C")
_TITLE_FONT = Font(_TYPEFACE, 14, bold=True, color="FF24405C")
_STANDS_OUT = PatternFill("solid", "FFFFE9C7")


def render(pages: Iterable[Page], opens_at: str, watcher: Watcher) -> bytes:
    """Raises `OSError` if the system's temporary folder cannot take the rows."""
    book, content = Workbook(write_only=True), StoppableBuffer(watcher)
    with cleaning_up(book):
        for page in pages:
            sheet: Any = book.create_sheet(page.caption)
            sheet.sheet_view.tabSelected = page.name == opens_at
            _SheetWriter(sheet, page, watcher).write()
            close_whole(sheet)
        book.active = book.sheetnames.index(caption(opens_at))
        book.save(content)
    return content.getvalue()


class _SheetWriter:
    def __init__(self, sheet: Any, page: Page, watcher: Watcher) -> None:  # noqa: ANN401
        self._sheet, self._page, self._watcher = sheet, page, watcher
        self._styles = [style for _, style in page.headings]
        self._top = len(page.preface) + 2 if page.preface else 1
        # A row is written as soon as it is appended, so the next can use the same styled cells.
        self._styled = cache(self._new_cell)

    def write(self) -> None:
        """The widths come first in the file, so the rows are gathered before any is written."""
        page = self._page
        rows = list(
            self._watched(page.rows, tr("Laying out {sheet}").format(sheet=page.caption), page.length)
        )
        if self._top + len(rows) > _MOST_ROWS:
            raise SaveError(
                tr("{sheet} has more rows than a workbook holds. Plan a shorter period.").format(
                    sheet=page.caption
                )
            )
        self._fit_to_paper(self._widths(rows))
        if page.preface:
            self._write_preface(page.preface)
        else:
            self._make_a_list(len(rows))
        self._sheet.append([self._heading(title, style) for title, style in page.headings])
        step = tr("Writing {sheet}").format(sheet=page.caption)
        for number, row in enumerate(self._watched(rows, step, len(rows)), self._top + 1):
            self._make_room(number, row)
            self._sheet.append(self._cells(row, page.stands_out(row)))

    def _watched(self, rows: Iterable[PageRow], step: str, length: int | None) -> Iterator[PageRow]:
        for index, row in enumerate(rows):
            if index % _ROWS_PER_CHECKPOINT == 0:
                self._watcher.checkpoint(step, index / length if length else None)
            yield row

    def _make_a_list(self, length: int) -> None:
        sheet, extent = self._sheet, f"A1:{get_column_letter(len(self._styles))}{length + 1}"
        sheet.row_dimensions[1].height = _HEADER_HEIGHT
        sheet.freeze_panes, sheet.auto_filter.ref = "A2", extent
        sheet.calculate_dimension = lambda: extent  # a write-only sheet would not state its size

    def _make_room(self, number: int, row: PageRow) -> None:
        """LibreOffice does not heighten a row for text that wraps, and would cut its ending off."""
        prose = (_width(cell, style) for _, cell, style in self._entries(row) if style is Style.PROSE)
        if (lines := ceil(max(prose, default=0) / _WIDEST_PROSE)) > 1:
            self._sheet.row_dimensions[number].height = min(lines * _LINE_HEIGHT, _TALLEST_ROW)

    def _write_preface(self, preface: Sequence[PageRow]) -> None:
        self._sheet.sheet_view.showGridLines = False
        title = _filled(WriteOnlyCell(self._sheet), str(preface[0][0]))
        title.font = _TITLE_FONT
        self._sheet.append([title])
        for row in (*preface[1:], ()):
            figures = _without_closing_words(row)
            words = [Styled(text, Style.NAME) for text in row[len(figures) :] if isinstance(text, str)]
            self._sheet.append(self._cells([*figures, *words], stands_out=False))

    def _heading(self, title: str, style: Style) -> object:
        cell = _filled(WriteOnlyCell(self._sheet), title)
        cell.font, cell.fill, cell.alignment = _HEADER_FONT, _HEADER_FILL, _alignment(style, wraps=True)
        return cell

    def _cells(self, row: PageRow, stands_out: bool) -> list[object]:
        return [
            _filled(self._styled(column, style, stands_out), cell) if cell is not None or stands_out else None
            for column, cell, style in self._entries(row)
        ]

    def _entries(self, row: PageRow) -> Iterator[tuple[int, Cell, Style]]:
        for column, entry in enumerate(row):
            yield (column, *entry) if isinstance(entry, Styled) else (column, entry, self._styles[column])

    def _new_cell(self, column: int, style: Style, stands_out: bool) -> object:
        cell = WriteOnlyCell(self._sheet)
        _apply(style, cell)
        if stands_out:
            cell.fill = _STANDS_OUT
        return cell

    def _widths(self, rows: Sequence[PageRow]) -> list[int]:
        page = self._page
        widths = [min(_width(title, Style.NAME), _WIDEST_TITLE) for title, _ in page.headings]
        rows = [*map(_without_closing_words, page.preface[1:]), *rows]
        for row in self._watched(rows, tr("Measuring {sheet}").format(sheet=page.caption), len(rows)):
            for column, cell, style in self._entries(row):
                widths[column] = max(widths[column], _width(cell, style))
        return widths

    def _fit_to_paper(self, widths: Sequence[int]) -> None:
        sheet, total = self._sheet, 0
        for number, (style, needed) in enumerate(zip(self._styles, widths, strict=True), 1):
            least = len(Style.TIME.value) if style is Style.TIME else 0  # or a date typed in later is ####
            column = sheet.column_dimensions[get_column_letter(number)]
            column.width = (
                min(max(needed, least), _WIDEST_PROSE if style is Style.PROSE else _WIDEST_VALUE) + 4
            )
            _apply(style, column)
            total += column.width
        sheet.page_setup.orientation = "landscape" if total > _PORTRAIT_WIDTH else "portrait"
        sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = _A4, 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.print_title_rows = f"{self._top}:{self._top}"
        sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&F, &A", tr("Page &P of &N")


def _filled(target: Any, cell: Cell) -> Any:  # noqa: ANN401
    if isinstance(cell, str):
        target.value = escape(cell)
        target.data_type = "s"  # or =1+1 would be a formula, and #N/A an error
    else:
        target.value = cell
    return target


def _apply(style: Style, target: Any) -> None:  # noqa: ANN401
    target.number_format = style.value or Style.NUMBER.value
    target.alignment = _alignment(style, wraps=style is Style.PROSE)


def _alignment(style: Style, *, wraps: bool) -> Alignment:
    if style in (Style.NAME, Style.PROSE):
        return Alignment("left", "top", wrap_text=wraps, indent=1)  # clear of the figures to its left
    return Alignment("right", "top", wrap_text=wraps)


def _without_closing_words(row: PageRow) -> PageRow:
    """In a preface they spill to the right, and widen nothing."""
    return row[:-1] if row and isinstance(row[-1], str) else row


def _width(cell: Cell, style: Style) -> int:
    """In characters."""
    if isinstance(cell, str):
        return text_width(cell)
    if isinstance(cell, int | float):
        return len(f"{cell:,.2f}" if style is Style.MONEY else f"{cell:,.10g}")
    return len(Style.TIME.value) if isinstance(cell, datetime) else 0
