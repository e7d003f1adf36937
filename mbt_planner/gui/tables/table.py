"""What the tables share: they follow the document, and their selection is the Gantt's."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QApplication, QHeaderView, QTableView

from mbt_planner.gui.clipboard import copy_cells
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.records import Field, Records

_Command = QItemSelectionModel.SelectionFlag
_WIDEST_NAME = 220  # pixels


def make_compact(view: QTableView) -> None:
    view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 7)
    view.horizontalHeader().setHighlightSections(False)
    view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    view.setWordWrap(False)


def make_striped(view: QTableView) -> None:
    """For a list of records, as against a sheet of cells."""
    make_compact(view)
    view.verticalHeader().hide()
    view.setShowGrid(False)
    view.setAlternatingRowColors(True)
    view.setTabKeyNavigation(False)


class DocumentTable(QTableView):
    """A subclass says which records it shows, and how they map to the selection."""

    def __init__(self, document: Document, fields: Sequence[Field]) -> None:
        super().__init__()
        self.document = document
        self.records = Records(self, fields, self.colour_of, self.change)
        self._is_stale = False
        self._is_following = False
        self._column = 0
        self.setModel(self.records)
        make_striped(self)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        for index, field in enumerate(fields):
            width = max(metrics.horizontalAdvance("0" * field.width), metrics.horizontalAdvance(field.title))
            header.resizeSection(index, width + 20)
        header.setStretchLastSection(not fields[-1].is_number)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.records.modelReset.connect(self._follow_selection)
        self.selectionModel().selectionChanged.connect(self._share_selection)
        self.clicked.connect(self._share_selection)
        document.opened.connect(self._fit_names)
        document.changed.connect(self.refresh)
        document.selection_changed.connect(self._follow_selection)

    def list_records(self) -> Sequence[Any]:
        raise NotImplementedError

    def selection_of(self, records: Sequence[Any]) -> Selection | None:
        """What picking `records` selects. None leaves the selection as it is."""
        raise NotImplementedError

    def selected_among(self, records: Sequence[Any]) -> list[int]:
        """The rows that the document's selection lights."""
        raise NotImplementedError

    def colour_of(self, record: Any) -> QColor | None:  # noqa: ANN401
        return None

    def change(self, record: Any, field: Field, text: str) -> None:  # noqa: ANN401
        raise NotImplementedError

    @property
    def picked(self) -> list[Any]:
        return [self.records.rows[row] for row in self._picked_rows()]

    def refresh(self) -> None:
        """A hidden table catches up when it is shown."""
        self._is_stale = not self.isVisible()
        if not self._is_stale:
            scrolled = self.verticalScrollBar().value()
            self._column = max(0, self.currentIndex().column())
            had_focus = self.isAncestorOf(QApplication.focusWidget() or self.window())
            self.records.show(self.list_records())
            if had_focus:  # the reset closes a cell's editor, and the focus would go with it
                self.setFocus()
            self.verticalScrollBar().setValue(scrolled)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._is_stale:
            self.refresh()
        self._follow_selection()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            columns = range(self.records.columnCount())
            copy_cells([self.records.text(row, column) for column in columns] for row in self._picked_rows())
        else:
            super().keyPressEvent(event)

    def _fit_names(self) -> None:
        plant, width_of = self.document.plan.problem.plant, self.fontMetrics().horizontalAdvance
        for index, field in enumerate(self.records.fields):
            if field.names:
                widest = max(map(width_of, [field.title, *field.names(plant)]))
                self.setColumnWidth(index, min(widest, _WIDEST_NAME) + 28)

    def _picked_rows(self) -> list[int]:
        selection = self.selectionModel().selection()
        ranges = map(selection.at, range(selection.count()))
        return sorted({row for part in ranges for row in range(part.top(), part.bottom() + 1)})

    def _share_selection(self) -> None:
        if not self._is_following and self.picked and (selection := self.selection_of(self.picked)):
            self._is_following = True
            self.document.select(selection, reveal=True)
            self._is_following = False

    def _follow_selection(self) -> None:
        if self._is_following or self._is_stale or not self.isVisible() or not self.document.is_open:
            return
        rows, lit = self.selected_among(self.records.rows), QItemSelection()
        for row in rows:
            lit.select(self.records.index(row, 0), self.records.index(row, self.records.columnCount() - 1))
        self._is_following = True
        if rows:
            self.selectionModel().setCurrentIndex(
                self.records.index(rows[0], self._column), _Command.NoUpdate
            )
        self.selectionModel().select(lit, _Command.ClearAndSelect)
        self._is_following = False
