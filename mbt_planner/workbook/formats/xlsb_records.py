"""The records of which each part of an .xlsb consists."""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum

from mbt_planner.workbook.formats.limits import cut_short
from mbt_planner.workbook.formats.package import Package


class Record(IntEnum):
    FILLED_ROW = -1
    """Not in the file: it stands for a row and its first cells, when they are skimmed."""
    ROW = 0
    BLANK = 1
    SHORT_NUMBER = 2
    ERROR = 3
    BOOLEAN = 4
    NUMBER = 5
    TEXT = 6
    SHARED_TEXT = 7
    FORMULA_TEXT = 8
    FORMULA_NUMBER = 9
    FORMULA_BOOLEAN = 10
    FORMULA_ERROR = 11
    STRING = 19
    NUMBER_FORMAT = 44
    STYLE = 47
    RICH_TEXT = 62
    END_OF_SHEET = 130
    PROPERTIES = 153
    SHEET = 156
    MERGE = 176
    CELL_STYLES = 617


VALUES = frozenset({*range(Record.SHORT_NUMBER, Record.FORMULA_ERROR + 1), Record.RICH_TEXT})
_WITHOUT_COLUMN = {Record.BLANK + 11 + index: Record.BLANK + index for index in range(7)}
"""Short forms of the first seven kinds of cell, which some libraries write for the next column."""
_SIZED = b"(?:%b)" % b"|".join(re.escape(bytes([size])) + b".{%d}" % size for size in range(8, 128))
_FILLED_ROW = re.compile(rb"\x00%b(?:\x01%b)*+[\x02-\x0b]%b(?:[\x01-\x0b]%b)*+" % ((_SIZED,) * 4), re.DOTALL)


def records(package: Package, part: str, *, skims: bool = False) -> Iterator[tuple[int, bytes]]:
    """Each record begins with its kind and its size, seven bits to a byte."""
    rest = b""
    for chunk in package.chunks(part):
        data, start = rest + chunk, 0
        try:
            while True:
                while skims and (row := _FILLED_ROW.match(data, start)):  # far faster than record by record
                    start = row.end()
                    yield Record.FILLED_ROW, b""
                kind, at = _seven_bit_number(data, start)
                size, at = _seven_bit_number(data, at)
                if at + size > len(data):
                    break
                start = at + size
                yield kind, data[at:start]
        except IndexError:  # the chunk ends inside a record's heading
            pass
        rest = data[start:]
    if rest:
        raise cut_short()


def with_columns(stored: Iterable[tuple[int, bytes]]) -> Iterator[tuple[int, bytes]]:
    """A sheet's records, with every cell in its long form."""
    column = -1
    for kind, data in stored:
        if kind in _WITHOUT_COLUMN:
            kind, data = _WITHOUT_COLUMN[kind], (column + 1).to_bytes(4, "little") + data
        if kind == Record.ROW:
            column = -1
        elif kind == Record.BLANK or kind in VALUES:
            column = int.from_bytes(data[:4], "little")
        yield kind, data


def _seven_bit_number(data: bytes, at: int) -> tuple[int, int]:
    """The number, and where it ends."""
    if data[at] < 0x80:
        return data[at], at + 1
    number = 0
    for place, byte in enumerate(data[at + offset] for offset in range(3)):
        number |= (byte & 0x7F) << 7 * place
        if byte < 0x80:
            return number, at + place + 1
    raise cut_short()
