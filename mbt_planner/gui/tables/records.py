"""A sortable table of records. Each row holds its record, so sorting can never misdirect an edit."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import inf
from operator import attrgetter
from typing import Any, TypeAlias

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from mbt_planner.gui.look.widgets import tooltip
from mbt_planner.model.clock import show_time
from mbt_planner.model.plant import Plant

Index: TypeAlias = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SELECTABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _SELECTABLE | Qt.ItemFlag.ItemIsEditable
_TOOLTIP_FROM = 30  # characters; longer text may be cut short in its cell


@dataclass(frozen=True)
class Field:
    title: str
    value: Callable[[Any], Any]
    """From a record. Rows sort by it."""
    show: Callable[[Any], str] = str
    width: int = 10
    """In digits."""
    is_number: bool = False
    meaning: str = ""
    typed: Callable[[Any], str] | None = None
    """The value as the planner would type it. None for a field that cannot be edited."""
    key: str = ""
    names: Callable[[Plant], Iterable[str]] | None = None
    """The names that it may show, which then set its width."""


OVENS, PRODUCTS = attrgetter("ovens"), attrgetter("products")


def number(
    title: str, value: Callable[[Any], Any], meaning: str = "", show: Callable[[Any], str] = "{:,}".format
) -> Field:
    return Field(title, value, show, 11, is_number=True, meaning=meaning)


def optional(title: str, value: Callable[[Any], Any], show: Callable[[Any], str] = "{:,}".format) -> Field:
    """A number that may be None. It then shows as a blank and sorts first."""
    return number(title, _lowest_for_none(value), show=lambda found: "" if found == -inf else show(found))


def moment(
    title: str, value: Callable[[Any], int | None], meaning: str = "", show: Callable[[int], str] = show_time
) -> Field:
    return Field(
        title,
        _lowest_for_none(value),
        lambda found: "" if found == -inf else show(found),
        15,
        meaning=meaning,
    )


def _lowest_for_none(value: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda record: -inf if (found := value(record)) is None else found


class Records(QAbstractTableModel):
    def __init__(
        self,
        parent: QObject,
        fields: Sequence[Field],
        colour: Callable[[Any], QColor | None],
        edit: Callable[[Any, Field, str], None],
    ) -> None:
        super().__init__(parent)
        self.fields, self._colour, self._edit = fields, colour, edit
        self.rows: list[Any] = []
        self._unsorted: Sequence[Any] = ()
        self._sorted_by: tuple[int, Qt.SortOrder] = (-1, Qt.SortOrder.AscendingOrder)

    def show(self, records: Sequence[Any]) -> None:
        self.beginResetModel()
        self._unsorted, self.rows = records, list(records)
        column, order = self._sorted_by
        if column >= 0:
            self.rows.sort(key=self.fields[column].value, reverse=order is Qt.SortOrder.DescendingOrder)
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorted_by = column, order
        self.show(self._unsorted)

    def text(self, row: int, column: int) -> str:
        field = self.fields[column]
        return field.show(field.value(self.rows[row]))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.fields)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.fields[index.column()].typed else _SELECTABLE

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation is Qt.Orientation.Vertical:
            return None
        field = self.fields[section]
        answers: dict[int, object] = {
            _Role.DisplayRole: field.title,
            _Role.ToolTipRole: tooltip(field.meaning),
            _Role.TextAlignmentRole: _RIGHT if field.is_number else _LEFT,
        }
        return answers.get(role)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        field, record = self.fields[index.column()], self.rows[index.row()]
        if role == _Role.DisplayRole:
            return field.show(field.value(record))
        if role == _Role.TextAlignmentRole:
            return _RIGHT if field.is_number else _LEFT
        if role == _Role.ForegroundRole:
            return self._colour(record)
        if role == _Role.EditRole and field.typed:
            return field.typed(field.value(record))
        if role == _Role.ToolTipRole and len(text := field.show(field.value(record))) > _TOOLTIP_FROM:
            return tooltip(text)
        return None

    def setData(self, index: Index, value: object, role: int = _Role.EditRole) -> bool:
        if value != self.data(index, _Role.EditRole):
            self._edit(self.rows[index.row()], self.fields[index.column()], str(value))
        return True
