"""The Gantt: shows the document through a viewport, and says what the planner asks of it."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QRectF, Qt, QTimer, Signal

from mbt_planner.gui.gantt.blocks import BlockCache
from mbt_planner.gui.gantt.drag import Drag
from mbt_planner.gui.gantt.frame import Frame
from mbt_planner.gui.gantt.rows import RowFilter, Rows
from mbt_planner.gui.gantt.scene import Scene
from mbt_planner.gui.gantt.viewport import Viewport
from mbt_planner.gui.state.document import Document
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, Minute
from mbt_planner.model.editing.comparison import Difference, differences
from mbt_planner.model.plan import Plan

_FIRST_SPAN = 3 * DAY
_HEADER_WIDTHS = (72, 220)


class Gantt(QObject):
    dropped = Signal(object)
    """With the `Proposal` that was on show, even a refused one."""
    activated = Signal(object)
    """A double click, with its `Hit`."""
    menu_requested = Signal(object)
    """With the place on the screen."""
    filter_lifted = Signal()

    def __init__(self, parent: QObject, document: Document, now: Callable[[], Minute]) -> None:
        super().__init__(parent)
        self.document, self._now = document, now
        self.filter = RowFilter()
        self.drag: Drag | None = None
        self.lasso: QRectF | None = None
        self.header_width = _HEADER_WIDTHS[0]
        self._folded: set[str] = set()
        self._rows: Rows | None = None
        self._blocks: BlockCache | None = None
        self._rival: Plan | None = None
        self._difference: Difference | None = None
        self.view = Viewport(self.scene)
        self.view.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.view.setAccessibleName(tr("Gantt"))
        self.view.box.sigResized.connect(self._lay_out)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._refresh)
        document.selection_changed.connect(self.view.redraw)
        document.reveal_requested.connect(self.reveal_selection)
        now_line = QTimer(self, interval=30_000)
        now_line.timeout.connect(self.view.redraw)
        now_line.start()

    @property
    def frame(self) -> Frame:
        assert self._rows is not None, "there is no Gantt before a plan is open"
        box = self.view.box
        return Frame(*self.view.span, self.view.top, max(1, box.width()), box.height(), self._rows)

    def scene(self) -> Scene | None:
        if self._rows is None:
            return None
        if self._blocks is None or self._blocks.problem is not self.document.plan.problem:
            self._blocks = BlockCache(self.document.plan.problem)
        figures, selection, product = self.document.figures, self.document.selection, self.filter.product
        return Scene(
            self.frame,
            figures,
            self._blocks,
            selection,
            self._now(),
            product,
            self._difference,
            self.drag,
            self.lasso,
        )

    def set_filter(self, shown: RowFilter) -> None:
        self.filter = shown
        self._lay_out()

    def toggle_group(self, group: str) -> None:
        self._folded ^= {group}
        self._lay_out()

    def compare_with(self, rival: Plan | None) -> None:
        plan = self.document.plan
        self._rival = rival if rival and rival.problem is plan.problem else None
        self._difference = differences(plan, self._rival) if self._rival else None
        self.view.redraw()

    def fit(self, minutes: int | None = None) -> None:
        """From the left edge, or round the selection if that would leave it out. None fits the whole plan."""
        start, end = self.view.span
        selection = self.document.selection
        if minutes is None:
            self.view.show_span(*self.view.limits)
            return
        if selection.oven and start + minutes * 0.8 < selection.minute < end:
            start = selection.minute - minutes / 4
        self.view.show_span(start, start + minutes)

    def reveal_selection(self) -> None:
        selection, plan = self.document.selection, self.document.plan
        if selection.oven is None:
            return
        if not self.filter.admits(self.document.figures, selection.oven):
            self.filter_lifted.emit()
        self._folded.discard(plan.problem.plant.ovens[selection.oven])
        self._lay_out()
        frame, lots = self.frame, selection.lots_in(plan)
        row = frame.rows.by_oven[selection.oven]
        if not frame.top <= row.top <= frame.top + frame.height - row.height:
            self.view.scroll_to(row.top - frame.height / 3)
        length = frame.end - frame.start
        end = min(
            plan.problem.end_of(lots[0]) if lots else selection.minute + length / 8,
            selection.minute + length / 2,
        )
        if selection.minute < frame.start or end > frame.end:
            self.view.show_span(selection.minute - length / 4, selection.minute + length * 3 / 4)

    def _start_afresh(self) -> None:
        problem = self.document.plan.problem
        self.view.horizon = problem.horizon
        first, last = self.view.limits
        fits = problem.horizon.end - problem.horizon.start <= _FIRST_SPAN
        start = first if fits else max(first, problem.horizon.start - _FIRST_SPAN / 40)
        self.view.show_span(start, last if fits else start + _FIRST_SPAN)

    def _refresh(self) -> None:
        plan = self.document.plan
        if plan.problem.horizon != self.view.horizon:
            self._start_afresh()
        longest = sorted(plan.problem.plant.ovens, key=len)[-5:]
        widest = max(map(self.view.fontMetrics().horizontalAdvance, longest), default=0)
        self.header_width = min(max(widest + 26, _HEADER_WIDTHS[0]), _HEADER_WIDTHS[1])
        self.view.getAxis("left").setWidth(self.header_width)
        self.compare_with(self._rival)
        self._lay_out()

    def _lay_out(self) -> None:
        if self.document.is_open:
            self._rows = Rows(self.document.figures, self.filter, self._folded, int(self.view.box.height()))
            self.view.rows_height = self._rows.height
            self.view.scroll_to(self.view.top)
