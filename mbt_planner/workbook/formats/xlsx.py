"""Reads .xlsx and .xlsm, strict or not.

The cells come straight from the XML. openpyxl cannot tell a formula that was never calculated from a blank,
and walks every empty row and column. calamine reads an error as a blank, and cannot take a stray cell.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, time
from functools import cache, cached_property, partial
from itertools import islice
from xml.etree.ElementTree import Element, XMLPullParser

from openpyxl.utils import column_index_from_string

from mbt_planner.language import tr
from mbt_planner.workbook.cells import EPOCH_1900, EPOCH_1904, Cell, Line, Sheet, Unreadable, is_blank
from mbt_planner.workbook.escapes import unescape
from mbt_planner.workbook.formats.limits import MOST_ROWS, check_rows, cut_short
from mbt_planner.workbook.formats.package import Package
from mbt_planner.workbook.formats.serials import TimeFormat, formatted_number, time_format
from mbt_planner.workbook.formats.stored import (
    UNCALCULATED,
    Merge,
    error_cell,
    with_merges,
)

_TRUE = ("1", "true")
_SHORTEST_ROW = len("<row><c><v>1</v></c></row>")
_CONTENT = re.compile(rb"</(?:\w+:)?(?:v|is|f)>|<(?:\w+:)?f ")
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_LAST_COLUMN = re.compile(rb"""dimension\s+ref=["']\w+:([A-Z]+)""")
_PLACEHOLDER = Unreadable(
    "0", tr("is a formula that Excel has not calculated yet"), tr("Open the file in Excel and save it.")
)


def read_xlsx(package: Package) -> list[Sheet]:
    return _Book(package).sheets()


@dataclass(frozen=True)
class _Outline:
    """What a quick pass over a sheet's bytes finds."""

    filled_blocks: list[int]
    merges: list[Merge]


class _Book:
    def __init__(self, package: Package) -> None:
        self._package, part = package, package.main_part()
        self._links, self._root = package.links(part), package.tree(part)
        self._parts = {link.kind: link.part for link in self._links.values()}
        self._namespace = self._root.tag.removesuffix("workbook")
        self._epoch = EPOCH_1904 if self._is_set("workbookPr", "date1904") else EPOCH_1900
        # A program that cannot calculate saves 0 for each formula, and asks Excel to do it on loading.
        self._may_hold_placeholders = self._is_set("calcPr", "fullCalcOnLoad")
        self._outline = cache(self._survey)

    def sheets(self) -> list[Sheet]:
        sheets = []
        for sheet in self._root.iterfind("{*}sheets/{*}sheet"):
            link_id = next(sheet.attrib[key] for key in sheet.attrib if key.endswith("}id"))
            if not link_id or self._links[link_id].kind != "worksheet":  # an old macro module has no link
                continue
            part = self._links[link_id].part
            if self._package.size(part) > MOST_ROWS * _SHORTEST_ROW:
                self._outline(part)  # refuses too many rows before anything is parsed
            name = unescape(sheet.attrib["name"])
            last = _LAST_COLUMN.search(next(self._package.chunks(part)))
            width = _column(last[1].decode()) + 1 if last else None
            sheets.append(Sheet(name, partial(self._lines, name, part), self._epoch, width))
        return sheets

    def _is_set(self, tag: str, flag: str) -> bool:
        return any(element.get(flag) in _TRUE for element in self._root.iterfind(f"{{*}}{tag}"))

    @cached_property
    def _strings(self) -> list[str]:
        part = self._parts.get("sharedStrings", "")
        chunks = self._package.chunks(part) if self._package.has(part) else ()
        return [self._text(item) for item in _elements(chunks, f"{self._namespace}si")]

    @cached_property
    def _time_formats(self) -> dict[str, TimeFormat | None]:
        """By style number."""
        if not self._package.has(self._parts.get("styles", "")):
            return {}
        styles = self._package.tree(self._parts["styles"])
        codes = {f.get("numFmtId"): f.get("formatCode") for f in styles.iterfind("{*}numFmts/{*}numFmt")}
        numbers = (style.get("numFmtId", "0") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(style): time_format(int(n), codes.get(n)) for style, n in enumerate(numbers)}

    def _survey(self, part: str) -> _Outline:
        filled_blocks, merges, rows, block = [], [], 0, b""
        for index, block in enumerate(self._package.blocks(part, b"row", tr("Counting the rows"))):
            if b"c>" in block and _CONTENT.search(block):
                filled_blocks.append(index)
                rows += sum(b"v>" in row or b"is>" in row for row in block.split(b"row>"))
                check_rows(rows)
            if b"mergeCell" in block:
                merges += [
                    Merge(int(top), int(bottom), _column(left.decode()), _column(right.decode()))
                    for left, top, right, bottom in _MERGE.findall(block)
                ]
        if b"worksheet" not in block[-200:]:
            raise cut_short()
        return _Outline(filled_blocks, merges)

    def _lines(self, name: str, part: str) -> Iterator[Line]:
        outline = self._outline(part)
        wanted = {0, *outline.filled_blocks}  # the first opens the sheet, and the rest are whole rows
        blocks = islice(
            enumerate(self._package.blocks(part, b"row", tr("Reading {sheet}").format(sheet=name))),
            max(wanted) + 1,
        )
        rows = _elements((block for index, block in blocks if index in wanted), f"{self._namespace}row")
        return with_merges(self._filled(rows), outline.merges)

    def _filled(self, rows: Iterable[Element]) -> Iterator[Line]:
        number = 0
        for row in rows:
            number, column, cells = int(row.get("r", number + 1)), -1, {}
            for element in row:
                reference = element.get("r")
                column = _column(reference.rstrip("0123456789")) if reference else column + 1
                if len(element) and not is_blank(cell := self._cell(element)):
                    cells[column] = cell
            if cells:
                yield Line(number, cells, row.get("hidden") in _TRUE)

    def _cell(self, element: Element) -> Cell:
        kind, value = element.get("t", "n"), element.findtext(f"{self._namespace}v")
        is_formula = element.find(f"{self._namespace}f") is not None
        if kind == "inlineStr":
            return "".join(map(self._text, element.findall(f"{self._namespace}is")))
        if not value:  # a formula that came to "" has an empty value, typed as text
            return UNCALCULATED if is_formula and (kind != "str" or value is None) else None
        match kind:
            case "s":
                return self._strings[int(value)]
            case "str":
                return unescape(value)
            case "e":
                return error_cell(value)
            case "b":
                return value in _TRUE
            case "d":
                return (
                    datetime.fromisoformat(value.rstrip("Z")) if "-" in value else time.fromisoformat(value)
                )
        if is_formula and self._may_hold_placeholders and float(value) == 0:
            return _PLACEHOLDER
        return formatted_number(float(value), self._time_formats.get(element.get("s", "0")), self._epoch)

    def _text(self, item: Element) -> str:
        """Its runs, without the phonetic guides that East Asian Excel keeps beside them."""
        runs = [item, *item.findall(f"{self._namespace}r")]
        return unescape("".join(run.findtext(f"{self._namespace}t", "") for run in runs))


def _elements(chunks: Iterable[bytes], tag: str) -> Iterator[Element]:
    parser: XMLPullParser[Element] = XMLPullParser()
    for chunk in chunks:
        parser.feed(chunk)
        for *_, element in parser.read_events():
            if isinstance(element, Element) and element.tag == tag:
                yield element
                element.clear()


def _column(letters: str) -> int:
    return column_index_from_string(letters) - 1
