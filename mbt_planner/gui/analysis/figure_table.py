"""A small table of results that shows all its rows, and can be copied to Excel."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView

from mbt_planner.gui.clipboard import copy_cells
from mbt_planner.gui.tables.records import Field, Records
from mbt_planner.gui.tables.table import make_striped
from mbt_planner.language import tr


class FigureTable(QTableView):
    def __init__(
        self, fields: Sequence[Field], rows: int, colour: Callable[[Any], QColor | None] = lambda _: None
    ) -> None:
        super().__init__()
        self.records = Records(self, fields, colour, edit=lambda *_: None)
        self.setModel(self.records)
        make_striped(self)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setToolTip(tr("Ctrl+C copies the table"))
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.ensurePolished()
        self.setFixedHeight(
            header.sizeHint().height() + rows * self.verticalHeader().defaultSectionSize() + 4
        )

    def cells(self) -> list[list[str]]:
        records = self.records
        rows = ([records.text(r, c) for c in range(records.columnCount())] for r in range(records.rowCount()))
        return [[field.title for field in records.fields], *rows]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            copy_cells(self.cells())
        else:
            super().keyPressEvent(event)
