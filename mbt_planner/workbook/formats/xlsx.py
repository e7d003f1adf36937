"""Reads .xlsx and .xlsm through openpyxl, and makes up for what its fast mode leaves out."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import iterparse

from openpyxl.cell.read_only import EMPTY_CELL
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.workbook.cells import Cell, Line, Sheet, Unreadable, is_blank
from mbt_planner.workbook.errors import RefusalError
from mbt_planner.workbook.values.numbers import significant

_MOST_UNZIPPED = 2**30
_ROWS_PER_CHECKPOINT = 500
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]+\d+:[A-Z]+\d+)["']""")
_UNCALCULATED = Unreadable("", "is a formula with no saved value", "Open the file in Excel and save it.")
_MERGED_AWAY = Unreadable("", "is merged with the cell above", "Unmerge the cells and fill in each.")

# It warns of Excel features that it would lose in saving, and it never saves here.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


def read_xlsx(content: bytes, watcher: Watcher) -> list[Sheet]:
    with _refusing_damage():
        book = _Book(content, watcher, data_only=True)
        sheets = [
            Sheet(_unescape(sheet.title), partial(book.lines, sheet.title), book.wb.epoch, sheet.max_column)
            for sheet in book.wb.worksheets
        ]
    if not sheets:
        raise RefusalError("No sheets were found in it.", "Save it as a plain Excel Workbook (.xlsx).")
    return sheets


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (StoppedError, RefusalError, MemoryError):
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl fail in many ways
        if isinstance(error.__cause__, StoppedError):
            raise error.__cause__ from None
        raise RefusalError(
            "It is not an .xlsx workbook, or it is cut short or damaged.",
            "Copy it again, or open it in Excel and save it as .xlsx.",
        ) from error


class _StoppableBytes(BytesIO):
    """Lets Stop through while openpyxl is in a loop of its own."""

    def __init__(self, content: bytes, watcher: Watcher) -> None:
        super().__init__(content)
        self._watcher = watcher

    def read(self, size: int | None = -1, /) -> bytes:
        if self._watcher.stop():
            raise StoppedError
        return super().read(size)


class _Book(ExcelReader):
    def __init__(self, content: bytes, watcher: Watcher, *, data_only: bool) -> None:
        super().__init__(_StoppableBytes(content, watcher), True, data_only=data_only, keep_links=False)
        self._content, self._watcher = content, watcher
        if sum(member.file_size for member in self.archive.infolist()) > _MOST_UNZIPPED:
            raise RefusalError("It unzips to more than 1 GB.", "Export a shorter period.")
        self.read()
        self._parts = {sheet.name: relation.target for sheet, relation in self.parser.find_sheets()}

    def read_strings(self) -> None:
        """openpyxl's own drops every "x005F_", after which an escape cannot be told from text."""
        item, run, text = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("si", "r", "t"))
        strings: list[str] = []
        if part := self.package.find(SHARED_STRINGS):  # type: ignore[no-untyped-call]
            with self.archive.open(part.PartName[1:]) as source:
                for _, node in iterparse(source):
                    if node.tag == item:
                        strings.append("".join(n.findtext(text, "") for n in [node, *node.findall(run)]))
                        node.clear()
        self.shared_strings = strings

    def lines(self, title: str) -> Iterator[Line]:
        with _refusing_damage():
            has_formulas, merged = self._scan(title)
            formulas: set[tuple[int, int]] | None = None
            for number, row in self._rows(title):
                cells = [None if cell is EMPTY_CELL else _value(cell) for cell in row]
                # A formula that came to "" is typed as text, so only these can be uncalculated.
                if has_formulas and (suspects := [cell for cell in row if _has_no_value(cell)]):
                    formulas = self._formulas(title) if formulas is None else formulas
                    for cell in suspects:
                        if (number, cell.column) in formulas:
                            cells[cell.column - 1] = _UNCALCULATED
                if not all(map(is_blank, cells)):
                    for column in merged.get(number, ()):
                        cells += [None] * (column - len(cells))
                        if cells[column - 1] is None:
                            cells[column - 1] = _MERGED_AWAY
                    yield number, cells

    def _rows(self, title: str) -> Iterator[tuple[int, Any]]:
        sheet: Any = self.wb[title]
        height = sheet.max_row
        sheet.reset_dimensions()  # some programs state a wrong size
        for number, row in enumerate(sheet.iter_rows(), 1):
            if number % _ROWS_PER_CHECKPOINT == 1:
                self._watcher.checkpoint(f"Reading {title}", min(number / height, 1) if height else None)
            if row:
                yield number, row

    def _scan(self, title: str) -> tuple[bool, dict[int, list[int]]]:
        """Whether the sheet has formulas, and each row's columns that are merged into the row above."""
        has_formulas, ranges, tail = False, set(), b""
        with self.archive.open(self._parts[title]) as source:
            while chunk := source.read(2**18):
                text = tail + chunk
                has_formulas = has_formulas or bool(_FORMULA.search(text))
                ranges.update(_MERGED.findall(text))
                tail = text[-64:]
        merged: dict[int, list[int]] = {}
        for reference in ranges:
            column, top, _, bottom = (bound or 0 for bound in range_boundaries(reference.decode()))
            for number in range(top + 1, bottom + 1):
                merged.setdefault(number, []).append(column)
        return has_formulas, merged

    def _formulas(self, title: str) -> set[tuple[int, int]]:
        rows = _Book(self._content, self._watcher, data_only=False)._rows(title)
        return {(number, cell.column) for number, row in rows for cell in row if cell.data_type == "f"}


def _has_no_value(cell: Any) -> bool:  # noqa: ANN401
    return cell is not EMPTY_CELL and cell.value is None and cell.data_type == "n"


def _value(cell: Any) -> Cell:  # noqa: ANN401
    value: Cell = cell.value
    if cell.data_type == "e":
        return Unreadable(str(value), "is an error value", "Repair the formula, or type the value.")
    if isinstance(value, str):
        return _unescape(value)
    return significant(value) if isinstance(value, float) else value


def _unescape(text: str) -> str:
    """XML cannot hold control characters, so a workbook writes them as _x0007_."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
