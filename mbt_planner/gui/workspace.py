"""The views of an open plan, laid out and connected to the edits that they ask for."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QMenu, QSplitter, QTabWidget, QWidget

from mbt_planner.gui.commands.actions import Commands, Tab
from mbt_planner.gui.commands.effects import Effects
from mbt_planner.gui.costs.panel import CostPanel
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.floor.tab import FloorTab
from mbt_planner.gui.flows.bundle import Flows
from mbt_planner.gui.flows.rivals import Rivals
from mbt_planner.gui.gantt.gantt import Gantt
from mbt_planner.gui.gantt.pane import GanttPane
from mbt_planner.gui.look.widgets import column
from mbt_planner.gui.plant.editor import PlantEditor
from mbt_planner.gui.tables.compare import ComparePane
from mbt_planner.gui.tables.findings import FindingsTable
from mbt_planner.gui.tables.lots import LotsTable
from mbt_planner.gui.tables.stock import StockTable
from mbt_planner.gui.tables.windows import WindowsTable
from mbt_planner.model.clock import DAY, WEEK
from mbt_planner.workbook import Table

_NARROWEST = 560  # pixels; with the cost panel it fits a 1920 screen at 200%
_ROOM_TO_WORK = 250  # pixels, for the tabs that need more than a few rows


class Workspace(QWidget):
    def __init__(self, desk: Desk, flows: Flows, do: Commands) -> None:
        super().__init__()
        document = self._document = desk.document
        self._preferences = desk.preferences
        self._borrowed = 0
        self._do = do
        self.gantt = gantt = Gantt(self, document, desk.now)
        self.pane = GanttPane(gantt, do.zooms)
        self.costs = CostPanel(document)
        self.lots, self.windows = LotsTable(document), WindowsTable(document)
        self.stock, self.findings = StockTable(document), FindingsTable(document)
        self.compare, self.plant = ComparePane(document, Rivals(desk)), PlantEditor(desk, flows.draft)
        self.floor = FloorTab(desk, do, flows.floor)
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setDrawBase(False)
        pages = (self.lots, self.windows, self.stock, self.findings, self.compare, self.plant, self.floor)
        for page, title in zip(pages, Tab, strict=True):
            page.setAccessibleName(title)
            self.tabs.addTab(page, title)
        self._rows = _splitter(Qt.Orientation.Vertical, self.pane, self.tabs, [500, 146])
        self._rows.setMinimumWidth(_NARROWEST)
        columns = _splitter(Qt.Orientation.Horizontal, self._rows, self.costs, [980, 386])
        self._splitters = {"rows": self._rows, "columns": columns, "stock": self.pane.splitter}
        for key, splitter in self._splitters.items():
            splitter.restoreState(self._preferences.layout(key))
        self.setLayout(column(columns))

        flows.hands.watch(lambda: self.pane.mouse.is_pressed, [gantt.view.viewport(), self.costs])
        for plot in (gantt.view, self.pane.stock_chart.plot):
            plot.setAcceptDrops(False)  # so that a dropped file reaches the window
        for holder in (gantt.view, self.lots, self.windows):
            holder.addActions([*do.on_selection, do.select_all])
        for table in (self.lots, self.windows):
            table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

        document.opened.connect(gantt.view.setFocus)
        gantt.menu_requested.connect(self._show_menu)
        gantt.dropped.connect(flows.editing.move)
        gantt.activated.connect(flows.editing.open_at)
        self.costs.use_requested.connect(flows.editing.use)
        self.lots.typed.connect(flows.editing.type_into)
        self.compare.rival_shown.connect(gantt.compare_with)
        self.compare.adopt_requested.connect(flows.editing.adopt)
        self.tabs.currentChanged.connect(self._make_room)
        document.changed.connect(self._count_findings)

    @property
    def effects(self) -> Effects:
        """What the commands that only change the view do."""
        do, gantt = self._do, self.gantt
        return {
            do.zoom_in: partial(gantt.view.zoom, 1.5),
            do.zoom_out: partial(gantt.view.zoom, 1 / 1.5),
            do.fit_day: partial(gantt.fit, DAY),
            do.fit_week: partial(gantt.fit, WEEK),
            do.fit_all: gantt.fit,
            do.next_part: self.focus_next_part,
            **{action: partial(self.show_tab, tab) for tab, action in do.tabs.items()},
        }

    def show_tab(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(list(Tab).index(tab))
        self._parts()[-1].setFocus()

    def show_setups(self) -> None:
        self.plant.show_table(Table.SETUPS)
        self.show_tab(Tab.PLANT)

    def show_assumed(self) -> None:
        self.plant.show_assumed()
        self.show_tab(Tab.PLANT)

    def focus_next_part(self) -> None:
        focused = QApplication.focusWidget()
        owners = [self.pane, self.costs, self.tabs]
        here = next((i for i, owner in enumerate(owners) if focused and owner.isAncestorOf(focused)), -1)
        self._parts()[(here + 1) % len(owners)].setFocus()

    def store_layout(self) -> None:
        self.tabs.setCurrentIndex(0)
        for key, splitter in self._splitters.items():
            self._preferences.store(key, splitter.saveState())

    def _show_menu(self, where: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self._do.on_selection)
        menu.popup(where)

    def _parts(self) -> list[QWidget]:
        page = self.tabs.currentWidget()
        return [self.gantt.view, self.costs, self.plant.sheet if page is self.plant else page]

    def _make_room(self) -> None:
        """Borrows it from the Gantt, and gives it back."""
        above, below = self._rows.sizes()
        needs_room = self.tabs.currentWidget() in (self.compare, self.plant, self.floor)
        wanted = max(0, _ROOM_TO_WORK - below + self._borrowed) if needs_room else 0
        self._rows.setSizes([above - wanted + self._borrowed, below + wanted - self._borrowed])
        self._borrowed += self._rows.sizes()[1] - below

    def _count_findings(self) -> None:
        count = len(self._document.figures.assessment.findings)
        title = f"{Tab.FINDINGS} ({count:,})" if count else Tab.FINDINGS
        self.tabs.setTabText(self.tabs.indexOf(self.findings), title)


def _splitter(direction: Qt.Orientation, first: QWidget, second: QWidget, sizes: list[int]) -> QSplitter:
    """The first part takes whatever room the window gains."""
    splitter = QSplitter(direction)
    splitter.setHandleWidth(1)
    splitter.setChildrenCollapsible(False)
    splitter.addWidget(first)
    splitter.addWidget(second)
    splitter.setStretchFactor(0, 1)
    splitter.setSizes(sizes)
    return splitter
