"""The Gantt's pyqtgraph plot: which stretch of time and which rows are in sight."""

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Signal
from PySide6.QtWidgets import QFrame

from mbt_planner.gui.gantt.chart import Chart
from mbt_planner.gui.gantt.headers import OvenHeader, TimeHeader
from mbt_planner.gui.gantt.scene import SceneSource
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.windows import Horizon

_SHORTEST_SPAN = HOUR


def quiet_plot(plot: pg.PlotWidget) -> None:
    """Switches off pyqtgraph's own mouse handling, menus and margins."""
    item = plot.getPlotItem()
    item.setMouseEnabled(False, False)
    item.setMenuEnabled(False)
    item.hideButtons()
    item.hideAxis("bottom")
    item.disableAutoRange()
    item.layout.setContentsMargins(0, 0, 0, 0)
    plot.setFrameShape(QFrame.Shape.NoFrame)


class Viewport(pg.PlotWidget):
    """Its x is minutes from the plan's start, and its y is pixels down the rows."""

    moved = Signal()

    def __init__(self, scene: SceneSource) -> None:
        super().__init__(axisItems={"top": TimeHeader("top", scene), "left": OvenHeader("left", scene)})
        quiet_plot(self)
        self.getAxis("top").setHeight(2 * self.fontMetrics().height() + 6)
        self.box = self.getViewBox()
        self.box.invertY()
        self.horizon = Horizon(0, DAY, True, True)
        self.rows_height = 0
        self._chart = Chart(self.box, scene)

    @property
    def span(self) -> tuple[float, float]:
        start, end = self.box.viewRange()[0]
        return self.horizon.start + start, self.horizon.start + end

    @property
    def top(self) -> int:
        return round(float(self.box.viewRange()[1][0]))

    @property
    def limits(self) -> tuple[float, float]:
        margin = min((self.horizon.end - self.horizon.start) / 40, DAY)
        return self.horizon.start - margin, self.horizon.end + margin

    def show_span(self, start: float, end: float) -> None:
        first, last = self.limits
        length = min(max(end - start, _SHORTEST_SPAN), last - first)
        start = min(max(start, first), last - length) - self.horizon.start
        self.box.setXRange(start, start + length, padding=0)
        self._announce()

    def scroll_to(self, top: float) -> None:
        top = round(max(0, min(top, self.rows_height - self.box.height())))
        self.box.setYRange(top, top + max(1, self.box.height()), padding=0)
        self._announce()

    def pan(self, right: float, down: float) -> None:
        """By pixels."""
        start, end = self.span
        minutes = right * (end - start) / self.box.width()
        if right:
            self.show_span(start + minutes, end + minutes)
        if down:
            self.scroll_to(self.top + down)

    def zoom(self, factor: float, at: float | None = None) -> None:
        """Keeps the minute `at` where it is on the screen."""
        (start, end), (first, last) = self.span, self.limits
        at = (start + end) / 2 if at is None else at
        stretch = min(max((end - start) / factor, _SHORTEST_SPAN), last - first) / (end - start)
        self.show_span(at - (at - start) * stretch, at + (end - at) * stretch)

    def to_chart(self, point: QPointF) -> QPointF:
        return point - QPointF(self.box.scenePos())

    def from_chart(self, point: QPointF) -> QPointF:
        return point + QPointF(self.box.scenePos())

    def redraw(self) -> None:
        self.viewport().update()

    def _announce(self) -> None:
        self.redraw()
        self.moved.emit()
