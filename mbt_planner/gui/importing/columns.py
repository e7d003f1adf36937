"""A few rows of a sheet, with a choice of meaning over each column."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QComboBox, QTableWidget, QTableWidgetItem

from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import tooltip
from mbt_planner.gui.tables.table import make_compact
from mbt_planner.language import tr
from mbt_planner.workbook import LAYOUTS, Table, as_text
from mbt_planner.workbook.cells import Line, column_letters
from mbt_planner.workbook.columns import ASSUMED

_ROWS_ABOVE, _ROWS_BELOW = 2, 11
_MOST_COLUMNS = 200
_LONGEST_TEXT = 200
_WIDEST = 24  # characters


class ColumnChooser(QTableWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.meanings: dict[int, QComboBox] = {}
        """By position in the sheet."""
        make_compact(self)
        self.setAccessibleName(tr("Preview"))
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)

    @property
    def positions(self) -> dict[str, int]:
        return {box.currentData(): position for position, box in self.meanings.items() if box.currentData()}

    def show_sheet(
        self, lines: Sequence[Line], header: Line, table: Table, chosen: Mapping[str, int]
    ) -> None:
        at = lines.index(header)
        lines = lines[max(at - _ROWS_ABOVE, 0) : at + 1 + _ROWS_BELOW]
        filled = {position for line in lines for position in line.cells}
        positions = sorted({*sorted(filled)[:_MOST_COLUMNS], *chosen.values()})
        self.setRowCount(0)
        self.setRowCount(len(lines) + 1)
        self.setColumnCount(len(positions))
        self.setHorizontalHeaderLabels([column_letters(position) for position in positions])
        self.setVerticalHeaderLabels([tr("Read as"), *(str(line.number) for line in lines)])
        self.meanings = {position: self._meaning(table, header, position, chosen) for position in positions}
        for column, (position, box) in enumerate(self.meanings.items()):
            self.setCellWidget(0, column, box)
            texts = [as_text(line.shown(position))[:_LONGEST_TEXT] for line in lines]
            for row, (line, text) in enumerate(zip(lines, texts, strict=True), 1):
                self.setItem(row, column, self._item(text, line.number - header.number))
            widest = max(self.fontMetrics().horizontalAdvance(text[:_WIDEST]) for text in texts)
            self.setColumnWidth(column, max(widest + 26, box.minimumSizeHint().width()))
            self.setRowHeight(0, box.sizeHint().height() + 4)
        self._shade()

    def _meaning(self, table: Table, header: Line, position: int, chosen: Mapping[str, int]) -> QComboBox:
        box = QComboBox()
        box.setAccessibleName(
            tr("Meaning of {column}").format(
                column=as_text(header.cells.get(position)) or column_letters(position)
            )
        )
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(6)
        box.addItem("–")
        for column in LAYOUTS[table].readable:
            if column is not ASSUMED or column.key in chosen:
                box.addItem(column.caption, column.key)
                box.setItemData(box.count() - 1, tooltip(column.help), Qt.ItemDataRole.ToolTipRole)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        key = next((key for key, at in chosen.items() if at == position), None)
        box.setCurrentIndex(box.findData(key) if key else 0)
        box.currentIndexChanged.connect(partial(self._take, box))
        return box

    def _item(self, text: str, rows_below_header: int) -> QTableWidgetItem:
        item = QTableWidgetItem(text)
        item.setToolTip(tooltip(text))
        font = item.font()
        font.setBold(rows_below_header == 0)
        font.setItalic(rows_below_header < 0)
        item.setFont(font)
        return item

    def _take(self, box: QComboBox, index: int) -> None:
        """A meaning belongs to one column, so choosing it here takes it from any other."""
        for other in self.meanings.values():
            if other is not box and other.currentIndex() == index:
                with QSignalBlocker(other):
                    other.setCurrentIndex(0)
        self._shade()
        self.changed.emit()

    def _shade(self) -> None:
        for column, box in enumerate(self.meanings.values()):
            for row in range(1, self.rowCount()):
                if item := self.item(row, column):
                    item.setForeground(theme().text if box.currentData() else theme().hatch)
