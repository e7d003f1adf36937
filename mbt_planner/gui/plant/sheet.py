"""A grid that behaves like a sheet in Excel: type, Enter, Delete, copy and paste."""

import csv

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from mbt_planner.gui.clipboard import copy_cells, pasted_cells
from mbt_planner.gui.look.widgets import set_look
from mbt_planner.gui.plant.grid_model import ASSUMED_SIGN, GridModel
from mbt_planner.gui.plant.grids import RowGrid, without_headers
from mbt_planner.gui.tables.records import ROOT, Index
from mbt_planner.gui.tables.table import make_compact
from mbt_planner.gui.typed import complaint_about
from mbt_planner.language import tr
from mbt_planner.model.plant import Plant
from mbt_planner.workbook import Kind


class Sheet(QTableView):
    complained = Signal(str)
    """What is wrong with the text being typed, or nothing."""
    refused = Signal(str)

    plant: Plant

    def __init__(self) -> None:
        super().__init__()
        self.cells = GridModel(self)
        self.setModel(self.cells)
        self.setItemDelegate(_CheckedTyping(self))
        make_compact(self)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setResizeContentsPrecision(12)
        self.setAccessibleName(tr("Plant data"))

    def show_grid(self, grid: RowGrid, plant: Plant, *, is_same_table: bool) -> None:
        """The same table changes in place, so that the cursor and the scroll bars stay where they are."""
        self.plant, model = plant, self.cells
        old, new = model.rowCount(), len(grid.row_titles)
        if not is_same_table or len(grid.column_titles) != model.columnCount():
            model.beginResetModel()
            model.grid = grid
            model.endResetModel()
            self.verticalHeader().setVisible(any(grid.row_titles))
            self._fit_columns()
        elif new > old:
            model.beginInsertRows(ROOT, old, new - 1)
            model.grid = grid
            model.endInsertRows()
        elif new < old:
            model.beginRemoveRows(ROOT, new, old - 1)
            model.grid = grid
            model.endRemoveRows()
        model.grid = grid
        for part in (self, self.horizontalHeader(), self.verticalHeader()):
            part.viewport().update()

    def clear_selected(self, *, whole_rows: bool = False) -> None:
        """A row with nothing left in it is deleted."""
        cells = {(index.row(), index.column()) for index in self.selectedIndexes()}
        if whole_rows:
            cells = {(row, column) for row, _ in cells for column in range(self.cells.columnCount())}
        self._enter(dict.fromkeys(cells, ""))

    def confirm_selected(self) -> None:
        grid, places = self.cells.grid, map(self.cells.place, self.selectedIndexes())
        if grid and (assumed := [place for place in places if grid.is_assumed(place)]):
            grid.confirm(assumed)
        else:
            self.refused.emit(
                tr("Select the figures to confirm: those marked {sign}.").format(sign=ASSUMED_SIGN)
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.clear_selected()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        self.complained.emit("")
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint is QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def _fit_columns(self) -> None:
        grid, width_of = self.cells.grid, self.fontMetrics().horizontalAdvance
        for column, title in enumerate(grid.column_titles if grid else ()):
            places = [grid.place(row, column) for row in range(min(14, self.cells.rowCount())) if grid]
            is_time = places[0].column is not None and places[0].column.kind is Kind.TIME
            texts = [
                title,
                "0" * (16 if is_time else 7),
                *(place.text or place.blank_means for place in places),
            ]
            self.setColumnWidth(column, max(map(width_of, texts)) + 22)

    def _copy(self) -> None:
        if indexes := self.selectedIndexes():
            rows, columns = sorted({at.row() for at in indexes}), sorted({at.column() for at in indexes})
            copy_cells([self.cells.place(self.cells.index(r, c)).text for c in columns] for r in rows)

    def _paste(self) -> None:
        grid, indexes = self.cells.grid, self.selectedIndexes()
        if grid is None or not indexes:
            return
        top, left = min(index.row() for index in indexes), min(index.column() for index in indexes)
        try:
            cells = without_headers(grid, pasted_cells(), left)
        except csv.Error:
            self.refused.emit(tr("The copied cells have a stray quotation mark. Nothing was pasted."))
            return
        texts = {(top + r, left + c): text for r, row in enumerate(cells) for c, text in enumerate(row)}
        if len(texts) == 1:
            texts = {(index.row(), index.column()): cells[0][0] for index in indexes}
        rows = float("inf") if grid.can_grow else len(grid.row_titles)
        if any(text and (r >= rows or c >= len(grid.column_titles)) for (r, c), text in texts.items()):
            refusal = tr("The copied cells, {rows} by {columns}, do not fit there. Nothing was pasted.")
            self.refused.emit(refusal.format(rows=len(cells), columns=max(map(len, cells))))
        else:
            self._enter(
                {at: text for at, text in texts.items() if at[0] < rows and at[1] < len(grid.column_titles)}
            )

    def _enter(self, texts: dict[tuple[int, int], str]) -> None:
        grid = self.cells.grid
        if grid and (editable := {at: text for at, text in texts.items() if grid.place(*at).column}):
            grid.enter(editable)


class _CheckedTyping(QStyledItemDelegate):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet)
        self._sheet = sheet

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor, column = QLineEdit(parent), self._sheet.cells.place(index).column

        def check(text: str) -> None:
            complaint = complaint_about(column, text, self._sheet.plant) if column else ""
            set_look(editor, "error" if complaint else "")
            self._sheet.complained.emit(complaint)

        editor.textEdited.connect(check)
        return editor
