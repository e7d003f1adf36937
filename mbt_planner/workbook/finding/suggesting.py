"""Suggests what unknown headers mean. A suggestion is only ever shown; it is read once someone accepts it."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from mbt_planner.workbook.cells import EPOCH_1900, Cell, Line
from mbt_planner.workbook.columns import Column, Kind, Table
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.finding.headers import Header, as_header
from mbt_planner.workbook.hints import Hints
from mbt_planner.workbook.names import name_key
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values import NUMBER_PARSERS, Notation, parse

_CLUES = {  # by column key, the strongest first
    "start": r"start|시작|begin|track ?in|투입|착수|\bfrom\b|\bin\b",
    "end": r"\bend|finish|종료|complet|완료|track ?out|\bstop|\bto\b|\bout\b",
    "due": r"\bdue|납기|deadline",
    "rejects": r"reject|불량|fail|scrap|\bng\b",
    "quantity": r"qty completed|quantity completed|lot qty|lot size|input qty|input size"
    r"|qty|quantity|수량|units|pcs|count",
    "oven": r"oven|설비|호기|장비|chamber|eqp|equip|resource|machine|work ?cent|station|tool|\bline",
    "product": r"product|제품|품목|device|\bpart|item|material|article|model|모델|sku|\bprod",
    "lot": r"\blot|로트|batch|\bcase|\bjob|order",
    "group": r"group|설비군|family|type",
    "burn_in": r"burn|번인|hours|duration",
    "unit_saving": r"saving|원가|unit cost|price|value",
    "max_lot": r"\bmax|최대|capacity",
    "min_lot": r"\bmin|최소",
    "minutes": r"setup|준비|change|minutes",
}
_WORD_BREAK = re.compile(r"_|(?<=[a-z])(?=[A-Z])")
_SAMPLE = 100


def suggestions(header: Header, lines: Sequence[Line]) -> dict[str, int]:
    """A position for each column that the header lacks and some unknown header hints at, by column key."""
    below = list(islice((line for line in lines if line.number > header.line.number), _SAMPLE))
    free = {at: name_key(_WORD_BREAK.sub(" ", header.title(at))) for at in header.unknown}
    columns = {column.key: column for column in LAYOUTS[header.table].columns}
    found = {}
    for key, clues in _CLUES.items():
        column = columns.get(key) or (columns.get("name") if key == "product" else None)
        if column is None or column.key in header.positions:
            continue
        hinted = (at for clue in clues.split("|") for at, words in free.items() if re.search(clue, words))
        position = next((at for at in hinted if _suits(column, [line.shown(at) for line in below])), None)
        if position is not None:
            found[column.key] = position
            del free[position]
    return found


def likeliest_schedule(lines: Sequence[Line], hints: Hints) -> Header:
    """The line that would make the best header of a Schedule, counting suggestions."""

    def promise(header: Header) -> tuple[int, int]:
        texts = sum(isinstance(cell, str) for cell in header.line.cells.values())
        return len(header.positions) + len(suggestions(header, lines)), texts

    return max((as_header(Table.SCHEDULE, line, hints) for line in lines), key=promise)


def could_be_completed(header: Header, lines: Sequence[Line]) -> bool:
    return {column.key for column in header.missing} <= suggestions(header, lines).keys()


def _suits(column: Column, cells: Sequence[Cell]) -> bool:
    filled = [cell for cell in cells if cell is not None]
    if column.kind is Kind.TIME:  # even a time that will be refused, so that the refusal can say why
        return any(_is_read(Kind.TIME, cell) or re.search(r"\d[-./:]\d", str(cell)) for cell in filled)
    if column.kind in NUMBER_PARSERS:
        is_unused = bool(filled) and all(cell in (0, "0") for cell in filled)
        return not is_unused and 2 * sum(_is_read(column.kind, cell) for cell in filled) >= len(filled)
    return bool(filled)


def _is_read(kind: Kind, cell: Cell) -> bool:
    with suppress(UnreadableError):
        parse(kind, cell, Notation(EPOCH_1900, decimal_mark=","))
        return True
    return False
