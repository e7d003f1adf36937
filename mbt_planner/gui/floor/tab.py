"""The Shop floor tab."""

from PySide6.QtWidgets import QListWidget, QStackedWidget, QWidget

from mbt_planner.gui.commands.actions import Commands
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.floor.ageing import AgeingPage
from mbt_planner.gui.floor.needs import NeedsPage
from mbt_planner.gui.floor.results import ResultsPage
from mbt_planner.gui.floor.sources import SourcesPage
from mbt_planner.gui.floor.work_list import WorkListPage
from mbt_planner.gui.flows.floor import FloorWork
from mbt_planner.gui.look.widgets import row
from mbt_planner.language import tr

_TITLES = (tr("Work list"), tr("Sources"), tr("Results"), tr("Ageing"), tr("Needs"))


class FloorTab(QWidget):
    def __init__(self, desk: Desk, do: Commands, work: FloorWork) -> None:
        super().__init__()
        document = desk.document
        self.work_list, self.sources = WorkListPage(document, do.print, do.pdf), SourcesPage(document)
        self.results = ResultsPage(desk, do.record, work.offer_measured)
        self.ageing, self.needs = AgeingPage(document, work.take), NeedsPage(document, do.ask, work.drop_need)
        self._titles, pages = QListWidget(), QStackedWidget()
        for page in (self.work_list, self.sources, self.results, self.ageing, self.needs):
            pages.addWidget(page)
        self._titles.setProperty("look", "side")
        self._titles.setAccessibleName(tr("Pages"))
        self._titles.addItems(_TITLES)
        self._titles.setCurrentRow(0)
        self._titles.setFixedWidth(max(map(self.fontMetrics().horizontalAdvance, _TITLES)) + 34)
        self._titles.currentRowChanged.connect(pages.setCurrentIndex)
        self.setLayout(row(self._titles, pages, spacing=0))
        self.setFocusProxy(self._titles)

    def show_page(self, title: str) -> None:
        self._titles.setCurrentRow(_TITLES.index(title))
