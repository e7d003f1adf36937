"""Reads .xlsb, Excel's binary workbook, as Microsoft's specification [MS-XLSB] describes it.

The libraries for it read an error cell as a blank or as text, which would change a plan without a word.
"""

from collections.abc import Iterator
from functools import cache, cached_property, partial
from struct import pack, unpack, unpack_from

from mbt_planner.workbook.cells import EPOCH_1900, EPOCH_1904, Cell, Line, Sheet, is_blank
from mbt_planner.workbook.formats.limits import MOST_COLUMNS, check_rows, cut_short
from mbt_planner.workbook.formats.package import Package
from mbt_planner.workbook.formats.serials import TimeFormat, formatted_number, time_format
from mbt_planner.workbook.formats.stored import (
    ERROR_CODES,
    Merge,
    error_cell,
    with_merges,
)
from mbt_planner.workbook.formats.xlsb_records import VALUES, Record, records, with_columns

_HIDDEN_ROW = 0x10


def read_xlsb(package: Package) -> list[Sheet]:
    return _Book(package).sheets()


class _Book:
    def __init__(self, package: Package) -> None:
        self._package, part = package, package.main_part()
        self._links, self._records = package.links(part), list(records(package, part))
        self._parts = {link.kind: link.part for link in self._links.values()}
        is_1904 = any(data[0] & 1 for kind, data in self._records if kind == Record.PROPERTIES)
        self._epoch = EPOCH_1904 if is_1904 else EPOCH_1900
        self._merges = cache(self._survey)

    def sheets(self) -> list[Sheet]:
        sheets = []
        for data in (data for kind, data in self._records if kind == Record.SHEET):
            link_id = _string(data, 8)
            link, name = self._links[link_id], _string(data, 12 + 2 * len(link_id))
            if link.kind == "worksheet":
                sheets.append(Sheet(name, partial(self._lines, link.part), self._epoch))
        return sheets

    def _records_of(self, kind: str) -> Iterator[tuple[int, bytes]]:
        return records(self._package, self._parts[kind]) if kind in self._parts else iter(())

    @cached_property
    def _strings(self) -> list[str]:
        return [_string(data, 1) for kind, data in self._records_of("sharedStrings") if kind == Record.STRING]

    @cached_property
    def _time_formats(self) -> dict[int, TimeFormat | None]:
        codes: dict[int, str] = {}
        numbers: list[int] = []
        for kind, data in self._records_of("styles"):
            if kind == Record.NUMBER_FORMAT:
                codes[unpack_from("<H", data)[0]] = _string(data, 2)
            elif kind == Record.CELL_STYLES:  # the styles before it are named ones, not those of cells
                numbers.clear()
            elif kind == Record.STYLE:
                numbers += unpack_from("<H", data, 2)
        return {style: time_format(number, codes.get(number)) for style, number in enumerate(numbers)}

    def _lines(self, part: str) -> Iterator[Line]:
        return with_merges(self._filled(part), self._merges(part))

    def _survey(self, part: str) -> list[Merge]:
        """Finds the merged ranges, which come last, and counts the rows on the way."""
        merges, filled_rows, is_counted, kind = [], 0, False, None
        for kind, data in records(self._package, part, skims=True):
            if kind == Record.FILLED_ROW or (kind in VALUES and not is_counted):
                filled_rows, is_counted = filled_rows + 1, True
                check_rows(filled_rows)
            elif kind == Record.MERGE:
                top, bottom, left, right = unpack_from("<4I", data)
                merges.append(Merge(top + 1, bottom + 1, left, right))
            elif kind == Record.ROW:
                is_counted = False
        if kind != Record.END_OF_SHEET:
            raise cut_short()
        return merges

    def _filled(self, part: str) -> Iterator[Line]:
        cells: dict[int, Cell] = {}
        line = Line(0, cells)
        for kind, data in with_columns(records(self._package, part)):
            if kind in (Record.ROW, Record.END_OF_SHEET) and cells:
                yield line
                cells = {}
            if kind == Record.ROW:
                line = Line(unpack_from("<I", data)[0] + 1, cells, bool(data[11] & _HIDDEN_ROW))
            elif kind in VALUES and not is_blank(cell := self._cell(kind, data)):
                column = unpack_from("<I", data)[0]
                if column >= MOST_COLUMNS:
                    raise cut_short()
                cells[column] = cell

    def _cell(self, kind: int, data: bytes) -> Cell:
        match kind:
            case Record.ERROR | Record.FORMULA_ERROR:
                return error_cell(ERROR_CODES.get(data[8], "#ERROR"))
            case Record.BOOLEAN | Record.FORMULA_BOOLEAN:
                return bool(data[8])
            case Record.TEXT | Record.FORMULA_TEXT:
                return _string(data, 8)
            case Record.RICH_TEXT:
                return _string(data, 9)
            case Record.SHARED_TEXT:
                return self._strings[int.from_bytes(data[8:12], "little")]
        number = _short_number(data) if kind == Record.SHORT_NUMBER else unpack_from("<d", data, 8)[0]
        return formatted_number(
            number, self._time_formats.get(int.from_bytes(data[4:7], "little")), self._epoch
        )


def _string(data: bytes, at: int) -> str:
    (length,) = unpack_from("<I", data, at)
    return data[at + 4 : at + 4 + 2 * length].decode("utf-16-le", "replace")


def _short_number(data: bytes) -> float:
    """Thirty bits of an integer or of a float, and two flags: which of them, and whether in hundredths."""
    (bits,) = unpack_from("<i", data, 8)
    number = bits >> 2 if bits & 2 else unpack("<d", pack("<ii", 0, bits & ~3))[0]
    return number / 100 if bits & 1 else float(number)
