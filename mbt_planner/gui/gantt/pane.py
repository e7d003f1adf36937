"""The Gantt with what goes round it: filters, zoom buttons, scroll bars, the stock chart and the legend."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QSignalBlocker, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QScrollBar, QSplitter, QToolButton, QWidget

from mbt_planner.gui.gantt.gantt import Gantt
from mbt_planner.gui.gantt.keys import Keys
from mbt_planner.gui.gantt.mouse import Mouse
from mbt_planner.gui.gantt.rows import RowFilter
from mbt_planner.gui.gantt.stock_chart import StockChart
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import STRETCH, column, holding, offer_names, row
from mbt_planner.language import tr


class GanttPane(QWidget):
    def __init__(self, gantt: Gantt, zooms: Sequence[QAction]) -> None:
        super().__init__()
        self._gantt, self._view = gantt, gantt.view
        self.mouse = Mouse(gantt)
        Keys(gantt, self.mouse)
        self.groups, self.products = QComboBox(), QComboBox()
        self.groups.setAccessibleName(tr("Group filter"))
        self.products.setAccessibleName(tr("Product filter"))
        self.with_slack = QCheckBox(tr("Only ovens with slack"))
        self.across, self.down = QScrollBar(Qt.Orientation.Horizontal), QScrollBar(Qt.Orientation.Vertical)
        self.stock_chart = StockChart(gantt, self.down.sizeHint().width())
        self.splitter = QSplitter(Qt.Orientation.Vertical)
        self._lay_out(zooms)

        self.groups.currentIndexChanged.connect(self._apply_filter)
        self.products.currentIndexChanged.connect(self._apply_filter)
        self.with_slack.toggled.connect(self._apply_filter)
        self.across.valueChanged.connect(self._scroll_across)
        self.down.valueChanged.connect(self._view.scroll_to)
        self._view.moved.connect(self._follow_view)
        gantt.filter_lifted.connect(self._lift_filter)
        gantt.document.changed.connect(self._offer_choices)
        self._view.setBackground(theme().surface)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._view.setBackground(theme().surface)
            if self._gantt.document.is_open:
                self.stock_chart.refresh()

    def _lay_out(self, zooms: Sequence[QAction]) -> None:
        buttons = [QToolButton() for _ in zooms]
        for zoom_button, action in zip(buttons, zooms, strict=True):
            zoom_button.setDefaultAction(action)
        for choices in (self.groups, self.products):
            choices.setMinimumContentsLength(11)
            choices.setMinimumWidth(70)
            choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        controls = row(
            self.groups, self.products, self.with_slack, STRETCH, *buttons, spacing=6, margins=(8, 2)
        )
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self._view, 0, 0)
        grid.addWidget(self.down, 0, 1)
        grid.addWidget(self.across, 1, 0)
        self._view.setMinimumHeight(110)
        self.splitter.setHandleWidth(1)
        self.splitter.addWidget(holding(grid, "surface"))
        self.splitter.addWidget(holding(column(self.stock_chart), "surface"))
        self.splitter.setCollapsible(0, False)
        self.splitter.setStretchFactor(0, 1)
        self.splitter.setSizes([400, 90])
        layout = column(holding(controls, "strip"), self.splitter, spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _offer_choices(self) -> None:
        plant = self._gantt.document.plan.problem.plant
        offer_names(self.groups, tr("All groups"), dict.fromkeys(plant.ovens.values()))
        offer_names(self.products, tr("All products"), plant.products)
        self._apply_filter()

    def _apply_filter(self) -> None:
        shown = RowFilter(self.groups.currentData(), self.products.currentData(), self.with_slack.isChecked())
        if shown != self._gantt.filter:
            self._gantt.set_filter(shown)
            self.stock_chart.refresh()

    def _lift_filter(self) -> None:
        self.groups.setCurrentIndex(0)
        self.products.setCurrentIndex(0)
        self.with_slack.setChecked(False)

    def _scroll_across(self, minutes: int) -> None:
        start, end = self._view.span
        first = self._view.limits[0] + minutes
        self._view.show_span(first, first + end - start)

    def _follow_view(self) -> None:
        (start, end), (first, last) = self._view.span, self._view.limits
        for bar, position, page, whole in (
            (self.across, start - first, end - start, last - first),
            (self.down, self._view.top, self._view.box.height(), self._view.rows_height),
        ):
            with QSignalBlocker(bar):
                bar.setRange(0, max(0, round(whole - page)))
                bar.setPageStep(round(page))
                bar.setSingleStep(max(1, round(page / 12)))
                bar.setValue(round(position))
