"""Reads .ods, the workbook of LibreOffice.

The libraries for it spell out every repeated empty cell, or read an error as a blank.
"""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial
from xml.etree.ElementTree import Element, XMLPullParser

from mbt_planner.language import tr
from mbt_planner.workbook.cells import EPOCH_1900, Cell, Line, Sheet, is_blank
from mbt_planner.workbook.formats.limits import MOST_COLUMNS, MOST_ROWS, check_rows, cut_short
from mbt_planner.workbook.formats.package import Package
from mbt_planner.workbook.formats.stored import (
    UNCALCULATED,
    Merge,
    error_cell,
    number_cell,
    text_cell,
    with_merges,
)

_PART = "content.xml"
_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_SHORTEST_ROW = 80
_MOST_SPACES = 1000


def read_ods(package: Package) -> list[Sheet]:
    if package.size(_PART) > MOST_ROWS * _SHORTEST_ROW:
        _check_length(package)
    sheets, epoch, table = [], EPOCH_1900, _Table()
    for element in _elements(package):
        if element.tag == f"{_TABLE}table-row":
            table.add(element)
            element.clear()
        elif element.tag == f"{_TABLE}table":
            lines = partial(with_merges, table.lines, table.merges)
            sheets.append(Sheet(element.get(f"{_TABLE}name", ""), lines, epoch))
            table = _Table()
        elif element.tag == f"{_TABLE}null-date":
            epoch = datetime.fromisoformat(element.get(f"{_TABLE}date-value", "1899-12-30"))
    return sheets


def _check_length(package: Package) -> None:
    filled = 0
    for block in package.blocks(_PART, b"table-row", tr("Counting the rows")):
        filled += sum(b"value-type" in row for row in block.split(b":table-row>"))
        check_rows(filled)
        if b":table>" in block:
            filled = 0


def _elements(package: Package) -> Iterator[Element]:
    parser: XMLPullParser[Element] = XMLPullParser()
    for chunk in package.chunks(_PART, tr("Reading the workbook")):
        parser.feed(chunk)
        yield from (element for *_, element in parser.read_events() if isinstance(element, Element))
    parser.close()


class _Table:
    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.merges: list[Merge] = []
        self._number = 1

    def add(self, row: Element) -> None:
        repeats = _count(row, "rows-repeated")
        if cells := dict(self._cells(row)):
            check_rows(len(self.lines) + repeats)
            is_hidden = row.get(f"{_TABLE}visibility", "visible") != "visible"
            self.lines += (Line(self._number + copy, cells, is_hidden) for copy in range(repeats))
        self._number += repeats

    def _cells(self, row: Element) -> Iterator[tuple[int, Cell]]:
        column = 0
        for element in row:
            repeats = _count(element, "columns-repeated")
            if not is_blank(cell := _cell(element)):
                if column + repeats > MOST_COLUMNS:
                    raise cut_short()
                yield from ((column + copy, cell) for copy in range(repeats))
                height, width = _count(element, "rows-spanned"), _count(element, "columns-spanned")
                if height * width > 1:
                    self.merges.append(
                        Merge(self._number, self._number + height - 1, column, column + width - 1)
                    )
            column += repeats


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _cell(element: Element) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    if element.get(_CALC_TYPE) == "error":
        return error_cell(_paragraphs(element))
    match kind:
        case "float" | "percentage" | "currency":
            return number_cell(float(element.attrib[f"{_OFFICE}value"]))
        case "date":
            return datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"])
        case "time":
            return _duration(element.attrib[f"{_OFFICE}time-value"])
        case "boolean":
            return element.get(f"{_OFFICE}boolean-value") == "true"
    text = element.get(f"{_OFFICE}string-value") or _paragraphs(element)
    if f"{_TABLE}formula" not in element.attrib:
        return text
    return text_cell(text) if kind or len(element) else UNCALCULATED


def _duration(text: str) -> timedelta:
    match = _DURATION.fullmatch(text)
    if match is None:
        raise cut_short()
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    return timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if match[1] else 1)


def _paragraphs(cell: Element) -> str:
    """Only the cell's own: a comment on it has paragraphs too."""
    return "\n".join(map(_text, cell.findall(f"{_TEXT}p")))


def _text(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag] * min(int(element.get(f"{_TEXT}c", 1)), _MOST_SPACES)
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
