"""Synthetic files that are past a limit, or that only look large. Each function writes one and returns it."""

import re
from zipfile import ZIP_DEFLATED, ZipFile

from mbt_planner.bundled import sample
from tests.workbook.formats import unzipped

_SHEET = "xl/worksheets/sheet2.xml"  # the day sample's Schedule
_PAST_THE_LIMIT = 1_000_001
_ROWS_AT_ONCE = 10_000


def clean(folder):
    return _day_with(folder / "clean.xlsx", [])


def stray_cell(folder):
    return _day_with(folder / "stray.xlsx", [b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'])


def formatted_rows(folder):
    row = '<row r="{0}" s="1" customFormat="1"/>'
    return _day_with(folder / "formatted.xlsx", _repeated(row, 1_000_000))


def formatted_cells(folder):
    row = '<row r="{0}">' + "".join(f'<c r="{column}{{0}}" s="1"/>' for column in "ABCDEFG") + "</row>"
    return _day_with(folder / "bordered.xlsx", _repeated(row, 1_000_000))


def too_many_rows(folder):
    row = '<row r="{0}">' + "".join(f'<c r="{column}{{0}}"><v>1</v></c>' for column in "ABCDEFG") + "</row>"
    return _day_with(folder / "rows.xlsx", _repeated(row, _PAST_THE_LIMIT))


def too_many_lines(folder):
    row = "L{0},MBT-01,DDR5,9600,2027-01-04 04:00\n"
    return _written(
        folder / "rows.csv", [b"Lot,Oven,Product,Quantity,Start\n", *_repeated(row, _PAST_THE_LIMIT)]
    )


def too_large(folder):
    with (folder / "large.csv").open("wb") as file:
        file.truncate(100 * 2**20 + 1)
    return folder / "large.csv"


def too_large_unzipped(folder):
    return _day_with(folder / "unzipped.xlsx", (b" " * 2**20 for _ in range(2**10)))


def too_long(folder):
    rows = (f"MBT-01,DDR5,9600,{year}-01-04 04:00,{year}-01-04 08:00\n".encode() for year in (2027, 2029))
    return _written(folder / "long.csv", [b"Oven,Product,Quantity,Start,End\n", *rows])


def _repeated(row, count):
    for first in range(0, count, _ROWS_AT_ONCE):
        numbers = range(first, min(first + _ROWS_AT_ONCE, count))
        yield "".join(row.format(1000 + number) for number in numbers).encode()


def _written(path, pieces):
    path.write_bytes(b"".join(pieces))
    return path


def _day_with(path, rows):
    parts = unzipped(sample("day").read_bytes())
    head, tail = re.split(b"(?=</sheetData>)", parts.pop(_SHEET))
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
        with archive.open(_SHEET, "w") as sheet:
            sheet.write(head)
            sheet.writelines(rows)
            sheet.write(tail)
    return path
