"""Reads the tables of a web page, which plant systems write under the name .xls."""

import re
from dataclasses import dataclass, field, replace
from email import message_from_bytes
from functools import partial
from html.parser import HTMLParser

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Cell, Line, Sheet
from mbt_planner.workbook.formats.decoding import decode
from mbt_planner.workbook.formats.limits import MOST_COLUMNS, check_rows, cut_short
from mbt_planner.workbook.formats.stored import Merge, text_cell, with_merges

_CHUNK = 2**16
_TOP = 6  # the lines among which a header is expected
_CHARSET = re.compile(rb"""charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_HIDDEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)
_FIGURE = re.compile(r"[\d\s.,:/-]+")
_HEADINGS = ("h1", "h2", "h3", "h4")


def read_web_page(content: bytes, watcher: Watcher) -> list[Sheet]:
    return _read([content], watcher)


def read_web_archive(content: bytes, watcher: Watcher) -> list[Sheet]:
    """Excel calls it a Single File Web Page."""
    parts = (part for part in message_from_bytes(content).walk() if part.get_content_type() == "text/html")
    return _read(
        [page for part in parts if isinstance(page := part.get_payload(decode=True), bytes)], watcher
    )


def _read(pages: list[bytes], watcher: Watcher) -> list[Sheet]:
    parser = _Parser()
    for page in pages:
        check_rows(page.count(b"<tr") + page.count(b"<TR"))
        declared = _CHARSET.search(page, 0, _CHUNK)
        text = decode(page, declared[1].decode() if declared else None)
        for start in range(0, len(text), _CHUNK):
            watcher.checkpoint(tr("Reading the page"), start / len(text))
            parser.feed(text[start : start + _CHUNK])
    if parser.open_tables:
        raise cut_short()
    return [
        Sheet(table.heading or f"Table {number}", partial(with_merges, table.lines, table.merges))  # English
        for number, table in enumerate(parser.tables, 1)
    ]


@dataclass
class _Table:
    heading: str
    lines: list[Line] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    width: int = 0
    height: int = 0
    text: list[str] | None = None
    """The pieces of the cell that is being read."""
    _cells: dict[int, Cell] = field(default_factory=dict)
    _is_hidden: bool = False
    _column: int = 0
    _next_column: int = 0
    _covered_to: dict[int, int] = field(default_factory=dict)
    """For each column, the last row that a cell from above reaches."""

    def begin_row(self, *, is_hidden: bool) -> None:
        self.end_row()
        self.height, self._next_column, self._is_hidden = self.height + 1, 0, is_hidden

    def end_row(self) -> None:
        self.end_cell()
        if self._cells:
            self.lines.append(Line(max(self.height, 1), self._cells, self._is_hidden))
            self._cells = {}

    def begin_cell(self, rows: int, columns: int) -> None:
        self.end_cell()
        column = self._next_column
        while self._covered_to.get(column, -1) >= self.height:
            column += 1
        if rows * columns > 1:
            self.merges.append(Merge(self.height, self.height + rows - 1, column, column + columns - 1))
        if rows > 1:
            self._covered_to |= dict.fromkeys(range(column, column + columns), self.height + rows - 1)
        self._column, self._next_column, self.text = column, column + columns, []
        self.width = max(self.width, self._next_column)
        if self.width > MOST_COLUMNS:
            raise cut_short()

    def end_cell(self) -> None:
        if self.text and (text := " ".join("".join(self.text).split())):
            self._cells[self._column] = text_cell(text)
        self.text = None

    def goes_on_in(self, other: "_Table") -> bool:
        """A report may give its header, and each of its pages, a table of their own."""
        rows = [line.cells for line in other.lines[:_TOP] if len(line.cells) > 1]
        if other.width != self.width or not rows:
            return False
        has_no_header = all(any(_FIGURE.fullmatch(str(cell)) for cell in row.values()) for row in rows)
        return has_no_header or any(rows[0] == line.cells for line in self.lines[:_TOP])

    def extend(self, other: "_Table") -> None:
        self.lines += (replace(line, number=line.number + self.height) for line in other.lines)
        self.merges += (
            m._replace(top=m.top + self.height, bottom=m.bottom + self.height) for m in other.merges
        )
        self.height += other.height


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.open_tables: list[_Table] = []
        self._heading, self._is_in_heading = "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag == "table":
            self.open_tables.append(_Table(self._heading.rpartition(":")[2].strip()))
            self._heading = ""
        elif not self.open_tables:
            if tag in _HEADINGS:
                self._heading, self._is_in_heading = "", True
        elif tag == "tr":
            self.open_tables[-1].begin_row(is_hidden=bool(_HIDDEN.search(attributes.get("style", ""))))
        elif tag in ("td", "th"):
            self.open_tables[-1].begin_cell(_span(attributes, "rowspan"), _span(attributes, "colspan"))
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in _HEADINGS:
            self._is_in_heading = False
        elif tag in ("td", "th") and self.open_tables:
            self.open_tables[-1].end_cell()
        elif tag == "table" and self.open_tables:
            self._close(self.open_tables.pop())

    def handle_data(self, data: str) -> None:
        if self.lasttag in ("script", "style"):
            self.lasttag = ""
        elif self.open_tables and (text := self.open_tables[-1].text) is not None:
            text.append(data)
        elif self._is_in_heading:
            self._heading += data

    def _close(self, table: _Table) -> None:
        table.end_row()
        if table.lines and (earlier := next((t for t in self.tables[:-4:-1] if t.goes_on_in(table)), None)):
            earlier.extend(table)
        elif table.lines:
            self.tables.append(table)


def _span(attributes: dict[str, str], name: str) -> int:
    text = attributes.get(name, "").strip()
    return max(int(text), 1) if text.isdecimal() else 1
