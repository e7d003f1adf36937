"""Reads Excel's XML Spreadsheet 2003, which plant systems write under the name .xls."""

from collections.abc import Iterator
from datetime import datetime
from functools import partial
from io import StringIO
from xml.etree.ElementTree import Element, iterparse

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import EPOCH_1900, Cell, Line, Sheet, is_blank
from mbt_planner.workbook.formats.decoding import decode
from mbt_planner.workbook.formats.limits import check_rows
from mbt_planner.workbook.formats.stored import UNCALCULATED, Merge, error_cell, number_cell, with_merges

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_DAY_OF_BARE_TIMES = datetime(1899, 12, 31)


def read_xml_2003(content: bytes, watcher: Watcher) -> list[Sheet]:
    check_rows(content.count(b"</Row>"))
    sheets, number = [], 0
    lines: list[Line] = []
    merges: list[Merge] = []
    for _, element in iterparse(StringIO(decode(content).lstrip())):
        if element.tag == f"{_SS}Row":
            watcher.checkpoint(tr("Reading the workbook"))
            number = int(element.get(f"{_SS}Index", number + 1))
            if cells := dict(_cells(element, number, merges)):
                lines.append(Line(number, cells, element.get(f"{_SS}Hidden") == "1"))
            number += int(element.get(f"{_SS}Span", 0))
            element.clear()
        elif element.tag == f"{_SS}Worksheet":
            sheets.append(
                Sheet(element.get(f"{_SS}Name", ""), partial(with_merges, lines, merges), EPOCH_1900)
            )
            lines, merges, number = [], [], 0
    return sheets


def _cells(row: Element, number: int, merges: list[Merge]) -> Iterator[tuple[int, Cell]]:
    column = 0
    for element in row.findall(f"{_SS}Cell"):
        column = max(int(element.get(f"{_SS}Index", 0)) - 1, column)
        down, across = (max(int(element.get(f"{_SS}Merge{way}", 0)), 0) for way in ("Down", "Across"))
        if down or across:
            merges.append(Merge(number, number + down, column, column + across))
        if not is_blank(cell := _cell(element)):
            yield column, cell
        column += across + 1


def _cell(element: Element) -> Cell:
    data = element.find(f"{_SS}Data")
    if data is None:
        return UNCALCULATED if f"{_SS}Formula" in element.attrib else None
    text = "".join(data.itertext())
    match text and data.get(f"{_SS}Type"):
        case "Number":
            return number_cell(float(text))
        case "Boolean":
            return text == "1"
        case "Error":
            return error_cell(text)
        case "DateTime":
            moment = datetime.fromisoformat(text)
            return moment - _DAY_OF_BARE_TIMES if moment.year <= 1900 else moment
    return text
