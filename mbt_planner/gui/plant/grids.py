"""The shapes in which plant data is edited: rows, a list of settings, and a matrix of setups."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from mbt_planner.gui.state.draft import Draft
from mbt_planner.language import tr
from mbt_planner.model.plant import Plant
from mbt_planner.workbook import LAYOUTS, SETTINGS, Column, InputProblem, Kind, Row, Table, as_text
from mbt_planner.workbook.assumed import marked_keys, with_marks
from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.cells import Cell

Texts: TypeAlias = Mapping[tuple[int, int], str]
"""By row and column."""


@dataclass(frozen=True)
class Place:
    """What one cell of a grid stands for."""

    text: str
    column: Column | None
    """None for a cell that cannot be edited."""
    blank_means: str = ""
    row: int | None = None
    """Its index in the table."""
    key: str = ""

    def is_in(self, problem: InputProblem) -> bool:
        return self.row is not None and problem.row == self.row and problem.column in (self.key, None)


class RowGrid:
    """One blank row at the end takes new entries."""

    can_grow = True

    def __init__(self, draft: Draft, table: Table) -> None:
        self.draft, self.table = draft, table
        self.help = LAYOUTS[table].help
        self.columns = LAYOUTS[table].columns
        self.rows = draft.rows(table)
        self.column_titles = [column.caption for column in self.columns]
        self.row_titles = [*map(str, range(1, len(self.rows) + 1)), "+"]

    def place(self, row: int, column: int) -> Place:
        definition = self.columns[column]
        if row >= len(self.rows):
            return Place("", definition)
        text = _shown(definition, self.rows[row].get(definition.key))
        return Place(text, definition, definition.default, row, definition.key)

    def is_assumed(self, place: Place) -> bool:
        return place.row is not None and place.key in marked_keys(self.table, self.rows[place.row])

    def confirm(self, places: Iterable[Place]) -> None:
        rows = list(self.rows)
        for place in places:
            if place.row is not None:
                rows[place.row] = self._confirmed(rows[place.row], place.key)
        self.draft.edit(self.table, rows)

    def enter(self, texts: Texts) -> None:
        rows: list[Row] = [dict(row) for row in self.rows]
        for (row, column), text in texts.items():
            rows += [{} for _ in range(len(rows), row + 1)]
            if text != self.place(row, column).text:  # text that was only shown may have been rounded
                key = self.columns[column].key
                rows[row] = self._confirmed({**rows[row], key: text}, key)
        self.draft.edit(self.table, [row for row in rows if any(as_text(cell) for cell in row.values())])

    def _confirmed(self, row: Row, key: str) -> Row:
        return with_marks(self.table, row, {*marked_keys(self.table, row)} - {key})


class SettingsGrid(RowGrid):
    can_grow = False

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft, Table.SETTINGS)
        self.column_titles = [tr("Setting"), tr("Value"), tr("Meaning")]
        self.row_titles = [""] * len(SETTINGS)

    def place(self, row: int, column: int) -> Place:
        setting = SETTINGS[row]
        if column != 1:
            return Place(setting.help if column else setting.caption, None)
        return Place(_shown(setting, self.rows[row].get("value")), setting, setting.default, row, "value")


class SetupGrid(RowGrid):
    """From the row's product to the column's, for one group or for every group."""

    can_grow = False

    def __init__(self, draft: Draft, plant: Plant, group: str | None) -> None:
        super().__init__(draft, Table.SETUPS)
        self.help = tr(
            "Minutes to change from the row's product to the column's. Grey figures apply by default."
        )
        self._plant, self._group = plant, group
        self._minutes = next(column for column in self.columns if column.kind is Kind.MINUTES)
        self.row_titles = self.column_titles = [
            name for name in plant.products if group is None or (group, name) in plant.capacities
        ]
        self._listed = {
            (row["before"], row["after"]): index
            for index, row in enumerate(self.rows)
            if row.get("group") == group
        }

    def place(self, row: int, column: int) -> Place:
        before, after, settings = self.row_titles[row], self.column_titles[column], self._plant.settings
        default = settings.same_product_setup if before == after else settings.default_setup
        if self._group is not None:
            default = self._plant.setups.get((None, before, after), default)
        index = self._listed.get((before, after))
        text = "" if index is None else as_text(self.rows[index].get("minutes"))
        return Place(text, self._minutes, str(default), index, "minutes")

    def enter(self, texts: Texts) -> None:
        rows = dict(enumerate(self.rows))
        for (row, column), text in texts.items():
            before, after = self.row_titles[row], self.column_titles[column]
            index = self._listed.get((before, after), len(self.rows) + row * len(self.row_titles) + column)
            rows[index] = {"group": self._group, "before": before, "after": after, "minutes": text}
        self.draft.edit(self.table, [row for row in rows.values() if as_text(row.get("minutes")).strip()])


def _shown(column: Column, cell: Cell) -> str:
    """Tables hold yes and no in English."""
    return caption(as_text(cell)) if column.kind is Kind.YES_NO else as_text(cell)


def without_headers(grid: RowGrid, cells: Sequence[Sequence[str]], column: int) -> Sequence[Sequence[str]]:
    """People copy a table with its headers."""
    titles = grid.column_titles[column:]
    if len(cells) > 1 and list(cells[0][1:]) == titles and [row[0] for row in cells[1:]] == grid.row_titles:
        return [row[1:] for row in cells[1:]]
    return cells[1:] if len(cells) > 1 and list(cells[0]) == titles[: len(cells[0])] else cells
