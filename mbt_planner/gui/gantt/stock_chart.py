"""Ready stock over time, on the Gantt's time axis."""

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QWidget

from mbt_planner.gui.gantt.gantt import Gantt
from mbt_planner.gui.gantt.legend import Swatch
from mbt_planner.gui.gantt.viewport import quiet_plot
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import STRETCH, column, holding, label, row, show_text
from mbt_planner.language import tr
from mbt_planner.model.floor.stock_levels import StockLevel, stock_level

_MOST_PRODUCTS = 4
_MOST_STEPS_IN_BOLD = 100


def _pen(index: int, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    colours = theme()
    colour: QColor = (colours.rework, colours.caution, colours.legal, colours.rival)[index]
    pen = QPen(colour, 2 if style is Qt.PenStyle.SolidLine else 1, style)
    pen.setCosmetic(True)
    return pen


def _round_up(units: int) -> int:
    """To two significant digits."""
    step: int = 10 ** max(0, len(str(units)) - 2)
    return -(-units // step) * step


class _Line:
    """One product's curve, its Min lot, and its key."""

    def __init__(self, plot: pg.PlotWidget, index: int) -> None:
        self._index = index
        self.curve = pg.PlotCurveItem()
        self.min_lot = pg.InfiniteLine(angle=0)
        self.name = label()
        self.key = holding(row(Swatch(self._paint_key), self.name, spacing=4))
        plot.addItem(self.curve)
        plot.addItem(self.min_lot)

    def show(self, level: StockLevel | None, start: int, end: int) -> None:
        self.key.setVisible(level is not None)
        self.curve.setVisible(level is not None)
        self.min_lot.setVisible(level is not None and level.min_lot is not None)
        if level:
            self.name.setText(level.product)
            edges = [min(time, end) - start for time in (*level.times, end)]
            pen = _pen(self._index)
            pen.setWidth(1 if len(edges) > _MOST_STEPS_IN_BOLD else 2)  # Qt draws wide lines slowly
            self.curve.setData(edges, level.ready, stepMode="center", pen=pen, skipFiniteCheck=True)
            self.min_lot.setPen(_pen(self._index, Qt.PenStyle.DashLine))
            self.min_lot.setValue(level.min_lot or 0)

    def _paint_key(self, painter: QPainter, bar: QRectF) -> None:
        painter.fillRect(QRectF(0, bar.center().y() - 1, bar.width(), 3), _pen(self._index).color())


class StockChart(QWidget):
    """Shows the selected or filtered product, or else those with the most stock."""

    def __init__(self, gantt: Gantt, right_margin: int) -> None:
        super().__init__()
        self._gantt, self._document = gantt, gantt.document
        self.plot = pg.PlotWidget()
        quiet_plot(self.plot)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setMinimumHeight(54)
        self.plot.getAxis("left").setStyle(tickLength=3)
        self._lines = [_Line(self.plot, index) for index in range(_MOST_PRODUCTS)]
        self._rest = label(look="muted")
        self.levels: list[StockLevel] = []
        keys = row(
            label(tr("Ready stock"), "strong", tip=terms.READY),
            *(line.key for line in self._lines),
            label(tr("dashed: Min lot"), "muted", tip=terms.MIN_LOT),
            STRETCH,
            self._rest,
            spacing=14,
            margins=(8, 2),
        )
        below = row(self.plot, spacing=0)
        below.addSpacing(right_margin)
        self.setLayout(column(holding(keys), below, spacing=0))
        self._document.changed.connect(self.refresh)
        self._document.selection_changed.connect(self.refresh)
        gantt.view.moved.connect(self._keep_step)

    def refresh(self) -> None:
        plan, colours = self._document.plan, theme()
        supply, horizon = plan.problem.supply, plan.problem.horizon
        chosen = self._document.selection.product or self._gantt.filter.product
        products = (
            [chosen] if chosen and chosen in supply else sorted(supply, key=lambda name: -supply[name].total)
        )
        self.levels = [stock_level(plan, product) for product in products[:_MOST_PRODUCTS]]
        for index, line in enumerate(self._lines):
            line.show(self.levels[index] if index < len(self.levels) else None, horizon.start, horizon.end)
        of_many = tr("most stock, of {number} products").format(number=len(supply))
        show_text(self._rest, of_many if len(products) > _MOST_PRODUCTS else "")
        values = [0, 1, *(value for level in self.levels for value in (*level.ready, level.min_lot or 0))]
        lowest, highest = min(values), _round_up(max(values))
        self.plot.setYRange(lowest, highest, padding=0.18)
        self.plot.setBackground(colours.surface)
        axis = self.plot.getAxis("left")
        axis.setWidth(self._gantt.header_width)
        axis.setTicks([[(units, f"{units:,}") for units in (0, highest)], []])
        axis.setPen(colours.line)
        axis.setTextPen(colours.muted)
        self._keep_step()

    def _keep_step(self) -> None:
        """Explicitly, since pyqtgraph's linked axes drift apart."""
        self.plot.setXRange(*self._gantt.view.box.viewRange()[0], padding=0)
