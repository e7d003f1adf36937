"""A table with a line of remarks and buttons under it."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from mbt_planner.gui.look.widgets import column, holding, label, row
from mbt_planner.gui.tables.table import DocumentTable


class TablePage(QWidget):
    def __init__(self, table: DocumentTable, *controls: QWidget) -> None:
        super().__init__()
        self.table, self.document = table, table.document
        self.remark = label(wrap=True)
        footer = row(self.remark, *controls, margins=(8, 3))
        footer.setStretch(0, 1)
        self.setLayout(column(table, holding(footer), spacing=0))
        self.setFocusProxy(table)
        table.records.modelReset.connect(self._follow)
        table.selectionModel().selectionChanged.connect(self._follow)

    def show_footer(self) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _follow(self) -> None:
        if self.isVisible() and self.document.is_open:
            self.show_footer()
