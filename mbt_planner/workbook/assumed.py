"""The Assumed column, which names the figures of its row that nobody has confirmed yet."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from mbt_planner.model.plant import Assumption, Figure, Plant
from mbt_planner.workbook.captions import spellings
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.columns import ASSUMED, Row, Table
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values import as_text

FIGURES: Mapping[Table, Mapping[str, Figure]] = {
    Table.PRODUCTS: {"burn_in": Figure.BURN_IN, "unit_saving": Figure.UNIT_SAVING},
    Table.OVENS: {"group": Figure.GROUP},
    Table.CAPACITY: {"min_lot": Figure.MIN_LOT, "max_lot": Figure.MAX_LOT},
    Table.SETUPS: {"minutes": Figure.SETUP},
    Table.SETTINGS: {"value": Figure.USUAL_SETUP},
}
"""What may be assumed, by column key."""


def marked_keys(table: Table, row: Row) -> list[str]:
    """A mark that names no column, such as yes, stands for all the figures of its row."""
    text = title_key(as_text(row.get(ASSUMED.key)))
    if text in ("", *spellings("no")) or table not in FIGURES:
        return []
    columns = [column for column in LAYOUTS[table].columns if column.key in FIGURES[table]]
    named = [c.key for c in columns if any(title_key(title) in text for title in spellings(c.title))]
    return named or [*FIGURES[table]]


def with_marks(table: Table, row: Row, keys: Collection[str]) -> dict[str, Cell]:
    """The row with just these of its columns marked."""
    marked = {key: cell for key, cell in row.items() if key != ASSUMED.key}
    if titles := [column.title for column in LAYOUTS[table].columns if column.key in keys]:
        marked[ASSUMED.key] = ", ".join(titles)
    return marked


def assumptions_in(table: Table, record: Mapping[str, Any]) -> Iterator[Assumption]:
    for key in marked_keys(table, record):
        if key in record:
            yield Assumption(FIGURES[table][key], _subject(table, record))


def assumed_keys(plant: Plant, table: Table, record: Mapping[str, Any]) -> list[str]:
    figures = FIGURES.get(table, {}) if plant.assumed else {}
    return [key for key, f in figures.items() if Assumption(f, _subject(table, record)) in plant.assumed]


def _subject(table: Table, record: Mapping[str, Any]) -> tuple[str | None, ...]:
    return tuple(map(record.get, LAYOUTS[table].identity))
