"""The Shop floor tab."""

from PySide6.QtWidgets import QStackedWidget, QWidget

from mbt_planner.gui.commands.actions import Commands
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.floor.ageing import AgeingPage
from mbt_planner.gui.floor.needs import NeedsPage
from mbt_planner.gui.floor.results import ResultsPage
from mbt_planner.gui.floor.sources import SourcesPage
from mbt_planner.gui.floor.work_list import WorkListPage
from mbt_planner.gui.flows.floor import FloorWork
from mbt_planner.gui.look.widgets import row, side_list
from mbt_planner.language import tr

_TITLES = (tr("Work list"), tr("Sources"), tr("Results"), tr("Ageing"), tr("Needs"))


class FloorTab(QWidget):
    def __init__(self, desk: Desk, do: Commands, work: FloorWork) -> None:
        super().__init__()
        document = desk.document
        self.work_list, self.sources = WorkListPage(document, do.print, do.pdf), SourcesPage(document)
        self.results = ResultsPage(desk, do.record, work.offer_measured)
        self.ageing, self.needs = AgeingPage(document, work.take), NeedsPage(document, do.ask, work.drop_need)
        self.titles, pages = side_list(_TITLES, tr("Pages")), QStackedWidget()
        for page in (self.work_list, self.sources, self.results, self.ageing, self.needs):
            pages.addWidget(page)
        self.titles.currentRowChanged.connect(pages.setCurrentIndex)
        self.setLayout(row(self.titles, pages, spacing=0))
        self.setFocusProxy(self.titles)
