"""Shows a grid to Qt, with its defaults, assumed figures and problems marked."""

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import tooltip
from mbt_planner.gui.plant.grids import Place, RowGrid
from mbt_planner.gui.tables.records import ROOT, Index
from mbt_planner.language import tr
from mbt_planner.workbook import InputProblem

ASSUMED_SIGN = "≈"
_CONFIRM_IT = tr("Assumed from the schedule. Type the real figure, or confirm this one.")
_Role = Qt.ItemDataRole
_MARKING = (_Role.ForegroundRole, _Role.BackgroundRole, _Role.ToolTipRole)
_ROLES = (_Role.DisplayRole, _Role.EditRole, *_MARKING)


class GridModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.grid: RowGrid | None = None

    def place(self, index: Index) -> Place:
        assert self.grid is not None
        return self.grid.place(index.row(), index.column())

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.grid.row_titles) if self.grid and not parent.isValid() else 0

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.grid.column_titles) if self.grid else 0

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if index.isValid() and self.place(index).column else flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if self.grid is None:
            return None
        is_column = orientation is Qt.Orientation.Horizontal
        if role == _Role.ToolTipRole and is_column and (column := self.grid.place(0, section).column):
            return tooltip(column.help)
        titles = self.grid.column_titles if is_column else self.grid.row_titles
        return titles[section] if role == _Role.DisplayRole and section < len(titles) else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        if role not in _ROLES or self.grid is None:  # Qt asks for many roles, and a place is costly
            return None
        place = self.place(index)
        is_assumed = self.grid.is_assumed(place)
        if role == _Role.DisplayRole:
            return f"{ASSUMED_SIGN} {place.text}" if is_assumed else place.text or place.blank_means
        if role == _Role.EditRole:
            return place.text
        colours = theme()
        if problem := self._problem_at(place):
            marks = colours.error, colours.error_wash, tooltip(f"{problem.wrong} {problem.remedy}")
        elif is_assumed:
            marks = colours.caution, colours.caution_wash, tooltip(_CONFIRM_IT)
        else:
            return colours.hatch if role == _Role.ForegroundRole and not place.text else None
        return marks[_MARKING.index(role)]

    def setData(self, index: Index, value: object, role: int = _Role.EditRole) -> bool:
        if self.grid and value != self.place(index).text:
            self.grid.enter({(index.row(), index.column()): str(value)})
        return True

    def _problem_at(self, place: Place) -> InputProblem | None:
        assert self.grid is not None
        return next(
            (p for p in self.grid.draft.problems if p.table is self.grid.table and place.is_in(p)), None
        )
