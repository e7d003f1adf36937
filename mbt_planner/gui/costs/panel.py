"""The cost panel."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QScrollArea

from mbt_planner.gui.costs.alternatives import Alternatives
from mbt_planner.gui.costs.planned import PlannedLots
from mbt_planner.gui.costs.time_bar import TimeBar, in_words
from mbt_planner.gui.descriptions import (
    describe_block,
    describe_lot,
    neighbours,
)
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import STRETCH, column, holding, label
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.figures import Figures
from mbt_planner.language import tr
from mbt_planner.model.clock import show_duration, show_span
from mbt_planner.model.weighing.explanation import explain
from mbt_planner.model.windows import Window

_HINT = tr(
    "What is a window worth?\n"
    "Click a window or a rework lot on the Gantt to see what it is worth, what else could run there, "
    "and why the other products cannot.\n\n"
    "Drag a lot to move it. Double-click a window to add a lot, or a lot to change it."
)


class CostPanel(QScrollArea):
    use_requested = Signal(object, object)
    """With the opening and the candidate."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.title, self.summary = label(look="title", wrap=True), label(look="muted", wrap=True)
        self._time_bar = TimeBar()
        self.time = label(look="muted", wrap=True, tip=f"{terms.SETUP}\n{terms.GUARD}")
        self.planned, self.alternatives = PlannedLots(), Alternatives(self.use_requested.emit)
        self._details = holding(column(self._time_bar, self.time, self.planned, self.alternatives, spacing=6))
        parts = column(self.title, self.summary, self._details, STRETCH, spacing=4, margins=(12, 10))
        self.setWidget(holding(parts, "surface"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(tr("Cost panel"))
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 48)
        document.changed.connect(self._refresh)
        document.selection_changed.connect(self._refresh)

    def _refresh(self) -> None:
        figures, selection = self._document.figures, self._document.selection
        window = selection.window_in(figures.plan)
        self._details.setVisible(window is not None)
        if window:
            self._show_window(figures, window)
        elif lots := selection.lots_in(figures.plan):
            self._show_words(describe_lot(figures, lots[0]))
        elif block := selection.block_in(figures.plan):
            self._show_words(describe_block(figures, block))
        else:
            self._show_words(_HINT)

    def _show_words(self, text: str) -> None:
        title, _, rest = text.partition("\n")
        self.title.setText(title)
        self.summary.setText(rest)

    def _show_window(self, figures: Figures, window: Window) -> None:
        before, after = neighbours(window)
        sequence = tr("{before} → slack → {after}").format(before=before, after=after)
        length = show_duration(window.length)
        self.title.setText(tr("{oven} · {length} of slack").format(oven=window.oven, length=length))
        self.summary.setText(f"{show_span(window.start, window.end)}\n{sequence}")
        self._time_bar.show_segments(figures.segments(window))
        self.time.setText(in_words(figures.segments(window)))
        (explanation,) = explain(figures.plan, [window])
        self.planned.show_window(figures, explanation, self._document.selection.lots)
        self.alternatives.show_window(figures.plan, explanation)
