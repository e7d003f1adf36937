"""Reads CSV, tab-separated text, and cells pasted from Excel."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from io import StringIO
from itertools import islice

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Cell, Line, Sheet
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.formats.decoding import decode
from mbt_planner.workbook.formats.limits import MOST_COLUMNS, MOST_ROWS, check_rows
from mbt_planner.workbook.formats.stored import text_cell
from mbt_planner.workbook.names import says_total

_DELIMITERS = "\t;,|"
_SAMPLE = 2**16
_CHUNK = 2**20
_STATED_DELIMITER = re.compile(r'"?sep=(.)"?[\t;,]*(?:\r\n?|\n)', re.IGNORECASE)
_FILLING = b'\t;,| "\x00'
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how an export keeps Excel from turning 007 into 7


def read_delimited(content: bytes, watcher: Watcher) -> list[Sheet]:
    _check_length(content, watcher)
    text = decode(content).lstrip("\ufeff").rstrip("\x1a")
    if stated := _STATED_DELIMITER.match(text):
        delimiter, text = stated[1], text[stated.end() :]
    else:
        delimiter = max(_DELIMITERS, key=partial(_regularity, text[:_SAMPLE].lstrip()))
    return [Sheet("", partial(_lines, _without_empty_ending(text, delimiter), delimiter))]


def split_rows(text: str, delimiter: str, *, skips_spaces: bool = False) -> Iterator[list[str]]:
    """Raises `csv.Error` for a quotation mark that is not closed."""
    quote = None if delimiter == "\t" and _quotes_are_text(text) else '"'
    return _split(text, delimiter, quote, skips_spaces)


def _split(text: str, delimiter: str, quote: str | None, skips_spaces: bool = False) -> Iterator[list[str]]:
    lines = StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, quotechar=quote, skipinitialspace=skips_spaces, strict=True)


def _quotes_are_text(text: str) -> bool:
    """Excel copies a rectangle, and quotes only a cell of several lines. So a ditto mark comes as it is."""
    if '"' not in text or len({len(row) for row in _split(text, "\t", None) if row}) > 1:
        return False
    try:
        rows = [row for row in _split(text, "\t", '"') if row]
    except csv.Error:
        return True
    return len({*map(len, rows)}) > 1 or any("\t" in field for row in rows for field in row)


def _check_length(content: bytes, watcher: Watcher) -> None:
    """Counts the lines that hold something, without decoding them."""
    if max(content.count(b"\n"), content.count(b"\r")) <= MOST_ROWS:
        return
    filled, unfinished = 0, b""
    for start in range(0, len(content), _CHUNK):
        watcher.checkpoint(tr("Counting the rows"), start / len(content))
        bare = unfinished + content[start : start + _CHUNK].translate(None, _FILLING)
        unfinished = bare[-1:].strip()
        filled += len(bare.split()) - bool(unfinished)
        check_rows(filled + bool(unfinished))


def _without_empty_ending(text: str, delimiter: str) -> str:
    """Excel writes a row of bare delimiters for each row that is only formatted."""
    end = text.find("\n", len(text.rstrip(f"{delimiter} \r\n")))
    return text if end < 0 else text[: end + 1]


def _regularity(sample: str, delimiter: str) -> tuple[int, int, int]:
    """The right delimiter splits the most rows, and splits them alike."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        rows = islice(csv.reader(StringIO(sample, newline=""), delimiter=delimiter), 200)
        widths.update(len(row) for row in rows if len(row) > 1)
    width, alike = widths.most_common(1)[0] if widths else (0, 0)
    return widths.total(), alike, width


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    number, last_two, has_quotes = 0, (0, 0), '"' in text
    row: list[str] = []
    try:
        for number, row in enumerate(split_rows(text, delimiter, skips_spaces=True), 1):
            if len(row) > MOST_COLUMNS:
                raise UnreadableError(
                    tr("Row {number:,} has more columns than a sheet holds.").format(number=number),
                    tr("Export it again."),
                )
            if has_quotes and _has_swallowed(row, delimiter, last_two[1]):
                raise _stray_quote(number)
            if cells := {column: _cell(field) for column, field in enumerate(row) if field.strip()}:
                last_two = last_two[1], len(row)
                yield Line(number, cells, fields=len(row))
    except csv.Error:
        raise _stray_quote(number + 1) from None
    if last_two[1] < last_two[0] and not text.endswith(("\n", "\r")) and _looks_cut(row, text, delimiter):
        raise UnreadableError(
            tr("It is cut short in the middle of row {number:,}.").format(number=number),
            tr("Copy or export it again."),
        )


def _cell(field: str) -> Cell:
    kept = field[0] == "=" and _KEPT_AS_TEXT.fullmatch(field)
    return kept[1] if kept else text_cell(field)


def _has_swallowed(row: list[str], delimiter: str, width_above: int) -> bool:
    """Two stray quotation marks make one field of the rows, or the cells, between them."""
    for field in row:
        if ("\n" in field or "\r" in field) and field.count(delimiter) >= max(len(row) - 1, 1):
            return True
    return delimiter == "\t" and len(row) < width_above and any("\t" in field for field in row)


def _looks_cut(last_row: list[str], text: str, delimiter: str) -> bool:
    """A short last row is whole if it is a footer, or if the other rows leave out their blank ends too."""
    is_footer = any(map(says_total, last_row)) or (len(last_row) == 1 and " " in last_row[0].strip())
    others = split_rows(text, delimiter, skips_spaces=True)
    return not is_footer and sum(len(row) == len(last_row) for row in others) == 1


def _stray_quote(number: int) -> UnreadableError:
    wrong = tr(
        "Row {number:,} has a stray quotation mark or an overlong cell, or the file is cut short."
    ).format(number=number)
    return UnreadableError(wrong, tr("Correct the row, or export the file again."))
