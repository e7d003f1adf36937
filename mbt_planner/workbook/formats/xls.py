"""Reads .xls, the workbook of Excel 97 to 2003, through xlrd."""

from collections.abc import Iterator
from functools import partial
from io import StringIO
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc, CompDocError

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import EPOCH_1900, EPOCH_1904, Cell, Line, Sheet, is_blank
from mbt_planner.workbook.formats.decoding import decode
from mbt_planner.workbook.formats.limits import cut_short, needs_password
from mbt_planner.workbook.formats.serials import formatted_number, time_format
from mbt_planner.workbook.formats.stored import (
    ERROR_CODES,
    Merge,
    error_cell,
    with_merges,
)

_FIRST_CUSTOM_FORMAT = 164
_STREAM = 2
_EXCEL_97 = 80
_SHARES_WITH_ROOT = "== 4"
"""How xlrd's complaint ends when the root entry claims the workbook's sectors too, as PHPExcel writes it."""


def read_xls(content: bytes, watcher: Watcher) -> list[Sheet]:
    watcher.checkpoint(tr("Reading the workbook"))
    _refuse_loops(content)
    try:
        book = _open(content)
    except CompDocError as error:
        if not str(error).endswith(_SHARES_WITH_ROOT):
            raise
        book = _open(content, ignore_workbook_corruption=True)
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise needs_password() from None
        raise
    return _Book(book).sheets()


def _open(content: bytes, **options: bool) -> xlrd.Book:
    return xlrd.open_workbook(
        file_contents=content, logfile=StringIO(), formatting_info=True, ragged_rows=True, **options
    )


def _refuse_loops(content: bytes) -> None:
    """xlrd follows a small workbook's chain of sectors for ever if damage has closed it into a ring."""
    file = CompDoc(content, logfile=StringIO())
    for stream in file.dirlist:
        if stream.etype == _STREAM and 0 < stream.tot_size < file.min_size_std_stream:
            sector, seen = stream.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise cut_short()
                seen.add(sector)
                sector = file.SSAT[sector]


class _Book:
    def __init__(self, book: xlrd.Book) -> None:
        self._book = book
        self._epoch = EPOCH_1904 if book.datemode else EPOCH_1900
        codes = {n: f.format_str for n, f in book.format_map.items() if n >= _FIRST_CUSTOM_FORMAT}
        self._time_formats = [time_format(s.format_key, codes.get(s.format_key)) for s in book.xf_list]

    def sheets(self) -> list[Sheet]:
        return [
            Sheet(self._text(sheet.name), partial(self._lines, sheet), self._epoch)
            for sheet in self._book.sheets()
        ]

    def _lines(self, sheet: Any) -> Iterator[Line]:  # noqa: ANN401
        merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        return with_merges(self._filled(sheet), merges)

    def _filled(self, sheet: Any) -> Iterator[Line]:  # noqa: ANN401
        for row in range(sheet.nrows):
            stored = enumerate(sheet.row_values(row))
            cells = {at: self._cell(sheet.cell(row, at)) for at, value in stored if not is_blank(value)}
            if cells:
                yield Line(row + 1, cells, row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden))

    def _text(self, text: str) -> str:
        """An Excel 95 file may name no code page, and xlrd then takes Korean for Latin-1."""
        is_guessed = self._book.biff_version < _EXCEL_97 and self._book.codepage is None
        return decode(text.encode("latin-1")) if is_guessed else text

    def _cell(self, cell: Any) -> Cell:  # noqa: ANN401
        match cell.ctype:
            case xlrd.XL_CELL_TEXT:
                return self._text(cell.value)
            case xlrd.XL_CELL_BOOLEAN:
                return bool(cell.value)
            case xlrd.XL_CELL_ERROR:
                return error_cell(ERROR_CODES.get(cell.value, "#ERROR"))
        return formatted_number(float(cell.value), self._time_formats[cell.xf_index], self._epoch)
