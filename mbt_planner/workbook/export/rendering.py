"""From pages to the bytes of an .xlsx workbook, fit to read, filter and print."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from functools import cache
from io import BytesIO
from tempfile import TemporaryDirectory
from typing import Any
from unicodedata import east_asian_width

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.errors import SaveError
from mbt_planner.workbook.export.pages import Page, PageRow, Style, Styled

_MOST_ROWS = 2**20
_ROWS_PER_CHECKPOINT = 250
_WIDEST_TITLE, _WIDEST_VALUE, _WIDEST_PROSE = 17, 45, 90
_HEADER_HEIGHT = 32  # two lines, so that the filter buttons lie below the titles
_A4 = 9
_PORTRAIT_WIDTH = 95

_HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#24405C", "text_wrap": True}
_TITLE = {"bold": True, "font_size": 14, "font_color": "#24405C"}
_STANDS_OUT = {"bg_color": "#FFE9C7"}


def render(pages: Iterable[Page], opens_at: str, watcher: Watcher) -> bytes:
    """Raises `OSError` if the system's temporary folder cannot take the rows."""
    content = _StoppableBuffer(watcher)
    with TemporaryDirectory(prefix="mbt-planner-", ignore_cleanup_errors=True) as spool:
        book = Workbook(content, {"constant_memory": True, "tmpdir": spool})
        try:
            formats = _Formats(book)
            for page in pages:
                _SheetWriter(book.add_worksheet(page.name), page, formats).write(watcher)
            book.get_worksheet_by_name(opens_at).activate()
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in book.worksheets():  # Windows cannot delete a spool file that is still open
                with suppress(OSError):
                    sheet.row_data_fh.close()
    return content.getvalue()


class _StoppableBuffer(BytesIO):
    """Lets Stop through while the sheets are being zipped."""

    def __init__(self, watcher: Watcher) -> None:
        super().__init__()
        self._watcher: Watcher | None = watcher

    def write(self, data: Any, /) -> int:  # noqa: ANN401
        # It stops only once, because the abandoned archive still writes its ending.
        watcher, self._watcher = self._watcher, None
        if watcher:
            watcher.checkpoint("Packing the workbook")
        self._watcher = watcher
        return super().write(data)

    def close(self) -> None:
        """Stays open for the same reason."""


class _Formats:
    def __init__(self, book: Workbook) -> None:
        self._book = book
        self.title = book.add_format(_TITLE)
        self.body = cache(self._body)
        self.header = cache(self._header)

    def _body(self, style: Style, stands_out: bool) -> object:
        looks = {"num_format": style.value or "General", "text_wrap": style is Style.PROSE}
        return self._book.add_format({**looks, **_alignment(style), **(_STANDS_OUT if stands_out else {})})

    def _header(self, style: Style) -> object:
        return self._book.add_format({**_HEADER, **_alignment(style)})


def _alignment(style: Style) -> dict[str, object]:
    if style in (Style.NAME, Style.PROSE):
        return {"align": "left", "valign": "top", "indent": 1}  # clear of the figures to its left
    return {"align": "right", "valign": "top"}


class _SheetWriter:
    def __init__(self, sheet: Any, page: Page, formats: _Formats) -> None:  # noqa: ANN401
        self._sheet, self._page, self._formats = sheet, page, formats
        self._styles = [style for _, style in page.headings]
        self._widths = [min(_width(title), _WIDEST_TITLE) for title, _ in page.headings]

    def write(self, watcher: Watcher) -> None:
        page, sheet = self._page, self._sheet
        top = last = self._write_preface(page.preface)
        if not page.preface:
            sheet.set_row(top, _HEADER_HEIGHT)
        for column, (title, style) in enumerate(page.headings):
            sheet.write_string(top, column, title, self._formats.header(style))
        for index, row in enumerate(page.rows):
            if index % _ROWS_PER_CHECKPOINT == 0:
                watcher.checkpoint(f"Writing {page.name}", index / page.length if page.length else None)
            last += 1
            if last == _MOST_ROWS:
                raise SaveError(f"{page.name} has more rows than a workbook holds. Plan a shorter period.")
            self._write_row(last, row, page.stands_out(row))
        if not page.preface:
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, last, len(page.headings) - 1)
        self._fit_to_paper(top)

    def _write_preface(self, preface: Sequence[PageRow]) -> int:
        """Returns the row for the headings."""
        if not preface:
            return 0
        self._sheet.hide_gridlines(2)
        self._sheet.write_string(0, 0, preface[0][0], self._formats.title)
        for number, row in enumerate(preface[1:], 1):
            if row and isinstance(row[-1], str):  # words at the end spill to the right, and widen nothing
                self._sheet.write_string(number, len(row) - 1, row[-1], self._formats.body(Style.NAME, False))
                row = row[:-1]
            self._write_row(number, row, stands_out=False)
        return len(preface) + 1

    def _write_row(self, number: int, row: PageRow, stands_out: bool) -> None:
        for column, entry in enumerate(row):
            cell, style = entry if isinstance(entry, Styled) else (entry, self._styles[column])
            if cell is not None or stands_out:
                width = self._write_cell(number, column, cell, style, self._formats.body(style, stands_out))
                if width > self._widths[column]:
                    self._widths[column] = width

    def _write_cell(self, row: int, column: int, cell: Cell, style: Style, looks: object) -> int:
        """Returns its width in characters."""
        if isinstance(cell, str) and cell:
            # Never `write`, which would make a formula of =1+1. Half a surrogate pair cannot be saved.
            self._sheet.write_string(row, column, cell.encode(errors="replace").decode(), looks)
            return _width(cell)
        if isinstance(cell, datetime):
            self._sheet.write_datetime(row, column, cell, looks)
            return len(Style.TIME.value)
        if isinstance(cell, int | float):
            self._sheet.write_number(row, column, cell, looks)
            return len(f"{cell:,.2f}" if style is Style.MONEY else f"{cell:,.10g}")
        self._sheet.write_blank(row, column, None, looks)
        return 0

    def _fit_to_paper(self, header_row: int) -> None:
        sheet, total = self._sheet, 0
        for column, (style, needed) in enumerate(zip(self._styles, self._widths, strict=True)):
            least = len(Style.TIME.value) if style is Style.TIME else 0  # or a date typed in later is ####
            width = min(max(needed, least), _WIDEST_PROSE if style is Style.PROSE else _WIDEST_VALUE) + 4
            sheet.set_column(column, column, width, self._formats.body(style, False))
            total += width
        if total > _PORTRAIT_WIDTH:
            sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(header_row)
        sheet.set_footer("&L&F, &A&RPage &P of &N")


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(2 if east_asian_width(c) in "WF" else 1 for c in text)
