"""A step curve for each policy over the replayed weeks."""

from collections.abc import Mapping

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen
from PySide6.QtWidgets import QWidget

from mbt_planner.analysis.curves import Curve
from mbt_planner.gui.gantt.ticks import every, step_for
from mbt_planner.gui.gantt.viewport import quiet_plot
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import column
from mbt_planner.model.clock import DAY, show_day
from mbt_planner.model.windows import Horizon
from mbt_planner.model.wording import show_money

_MOST_DATES = 10


def colour_of(policy: str) -> QColor:
    colours = theme()
    by_policy = {
        "long-run": colours.rework,
        "best": colours.rival,
        "stock-first": colours.caution,
        "value-first": colours.legal,
    }
    return by_policy.get(policy, colours.muted)


def _pen(policy: str) -> QPen:
    """The habits are dashed: they often run the same lots as the rule, and would hide its line."""
    dashes = {"stock-first": Qt.PenStyle.DashLine, "value-first": Qt.PenStyle.DotLine}
    pen = QPen(colour_of(policy), 2, dashes.get(policy, Qt.PenStyle.SolidLine))
    pen.setCosmetic(True)
    return pen


class TimeChart(QWidget):
    def __init__(self, horizon: Horizon) -> None:
        super().__init__()
        self._start = horizon.start
        self.plot = pg.PlotWidget()
        quiet_plot(self.plot)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setMinimumHeight(110)
        self.plot.showAxis("bottom")
        self.plot.setXRange(0, horizon.end - horizon.start, padding=0.01)
        step = step_for(_MOST_DATES / (horizon.end - horizon.start), 1, shortest=DAY)
        days = [(day - horizon.start, show_day(day)) for day in every(step, horizon.start, horizon.end)]
        self.plot.getAxis("bottom").setTicks([days, []])
        amounts = self.plot.getAxis("left")
        amounts.setWidth(self.fontMetrics().horizontalAdvance("−000,000,000"))
        amounts.setStyle(maxTickLevel=1, maxTextLevel=1)
        amounts.tickStrings = lambda values, *_: [show_money(value, 0) for value in values]
        self.setLayout(column(self.plot))

    def draw(self, curves: Mapping[str, Curve]) -> None:
        """By policy."""
        self.plot.clear()
        for policy, curve in curves.items():
            edges = [time - self._start for time in curve.times]
            self.plot.addItem(pg.PlotCurveItem(edges, curve.levels[:-1], stepMode="center", pen=_pen(policy)))
        levels = [0, 10, *(level for curve in curves.values() for level in curve.levels)]
        self.plot.setYRange(min(levels), max(levels), padding=0.07)
        self.plot.setBackground(theme().surface)
        for axis in map(self.plot.getAxis, ("left", "bottom")):
            axis.setPen(theme().line)
            axis.setTextPen(theme().muted)
