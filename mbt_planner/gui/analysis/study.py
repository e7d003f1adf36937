"""The paper's study in the window."""

from operator import itemgetter
from pathlib import Path

import pandas as pd
from PySide6.QtCore import QByteArray, Qt
from PySide6.QtSvgWidgets import QSvgWidget
from PySide6.QtWidgets import QDialog, QFileDialog, QTabWidget, QWidget

from mbt_planner.analysis.study.design import ASSUMPTIONS, EXPERIMENTS, Experiment
from mbt_planner.analysis.study.experiments import COMPARED, run_study
from mbt_planner.analysis.study.figures import Inks, draw_figure
from mbt_planner.analysis.study.files import save_study
from mbt_planner.analysis.study.readings import READINGS_EXPLAINED
from mbt_planner.analysis.study.tables import TextTable, experiment_tables, margins_table, measures, verdict
from mbt_planner.gui.analysis.figure_table import FigureTable
from mbt_planner.gui.analysis.running import RunBar
from mbt_planner.gui.analysis.time_chart import colour_of
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import STRETCH, button, column, holding, label, row, set_look
from mbt_planner.gui.tables.records import Field
from mbt_planner.language import tr
from mbt_planner.long_paths import reachable
from mbt_planner.workbook import SaveError

_ABOUT = tr("The experiments of Lee, Ko and Kim (2005), run again on synthetic schedules, with best added.")


class StudyWindow(QDialog):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.window)
        self.setWindowTitle(tr("The paper's study"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._runs: pd.DataFrame | None = None
        self.headline, self.saved = label(_ABOUT, "title", wrap=True), label(wrap=True)
        self.tabs = QTabWidget()
        assumed = (label(assumption, wrap=True) for assumption in ASSUMPTIONS)
        self.tabs.addTab(holding(column(*assumed, STRETCH, margins=(12, 12))), tr("Assumed"))
        self.bar = RunBar(desk.jobs, tr("Run"), self._run)
        self.save_button = button(tr("Save to a folder…"), self._choose_folder)
        self.save_button.hide()
        actions = row(self.saved, self.bar, self.save_button)
        actions.setStretchFactor(self.saved, 1)
        self.setLayout(column(self.headline, self.tabs, actions, margins=(14, 12)))
        self.resize(1100, 660)
        self.finished.connect(self.bar.abandon)
        self._run()

    def save_to(self, folder: Path) -> None:
        assert self._runs is not None
        try:
            save_study(self._runs, folder)
            message = tr("Saved the tables, figures and runs in {folder}.").format(folder=folder)
            look = "muted"
        except SaveError as error:
            message, look = str(error), "error"
        self.saved.setText(message)
        set_look(self.saved, look)

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Save the study")):
            self.save_to(reachable(folder))

    def _run(self) -> None:
        self.bar.start(tr("Running the study"), lambda job: run_study(job.watcher), self._show)

    def _show(self, runs: pd.DataFrame) -> None:
        self._runs = runs
        self.headline.setText(verdict(runs))
        for place, experiment in enumerate(EXPERIMENTS):
            title = tr("Table {table}, Figure {figure}").format(
                table=experiment.table, figure=experiment.figure
            )
            self.tabs.insertTab(place, _experiment_page(runs, experiment), title)
        margins = margins_table(runs)
        page = column(label(READINGS_EXPLAINED, wrap=True), _view(margins), STRETCH, margins=(12, 12))
        self.tabs.insertTab(len(EXPERIMENTS), holding(page), margins.title)
        self.tabs.setCurrentIndex(0)
        self.bar.hide()
        self.save_button.show()


def _experiment_page(runs: pd.DataFrame, experiment: Experiment) -> QWidget:
    colours = theme()
    policies = tuple(colour_of(policy).name() for policy in COMPARED)
    inks = Inks(colours.surface.name(), colours.text.name(), colours.line.name(), policies)
    figure = QSvgWidget()
    figure.load(QByteArray(draw_figure(experiment, measures(runs, experiment), inks).encode()))
    figure.renderer().setAspectRatioMode(Qt.AspectRatioMode.KeepAspectRatio)
    tables = QTabWidget()
    for table in experiment_tables(runs, experiment):
        tables.addTab(_view(table), table.title)
    page = column(figure, tables, margins=(8, 8))
    page.setStretchFactor(figure, 1)
    return holding(page, "surface")


def _view(table: TextTable) -> FigureTable:
    fields = [
        Field(title, itemgetter(place), is_number=place > 0) for place, title in enumerate(table.headings)
    ]
    view = FigureTable(fields, len(table.rows))
    view.records.show(table.rows)
    return view
