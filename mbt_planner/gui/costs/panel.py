"""The cost panel."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QComboBox, QFrame, QScrollArea

from mbt_planner.gui.costs.amounts import Amounts
from mbt_planner.gui.costs.candidate_card import CandidateCard
from mbt_planner.gui.costs.pool import Pool
from mbt_planner.gui.costs.reasons import why_not_the_highest
from mbt_planner.gui.costs.time_bar import TimeBar, in_words
from mbt_planner.gui.descriptions import (
    contents,
    describe_block,
    describe_lot,
    describe_stretch,
    lot_remarks,
    lot_state,
    neighbours,
)
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import STRETCH, column, holding, label, row, set_look, show_text
from mbt_planner.gui.state.document import Document
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, show_clock, show_duration, show_span, show_time
from mbt_planner.model.weighing.candidates import Candidate
from mbt_planner.model.weighing.explanation import Decision, Explanation, explain
from mbt_planner.model.windows import Window
from mbt_planner.model.wording import some_of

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
        self._explanation: Explanation | None = None
        self._decisions: list[Decision] = []
        self.title, self.summary = label(look="title", wrap=True), label(look="muted", wrap=True)
        self._time_bar, self.time = (
            TimeBar(),
            label(look="muted", wrap=True, tip=f"{terms.SETUP}\n{terms.GUARD}"),
        )
        self.planned = Pool(lambda: label(wrap=True), spacing=3)
        self.price = Amounts(
            {
                tr("Saving"): terms.SAVING,
                tr("Lot cost"): terms.LOT_COST,
                tr("Holding avoided"): terms.HOLDING_AVOIDED,
                tr("Gain"): terms.GAIN,
            }
        )
        self.stretches = QComboBox()
        self.stretches.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.stretches.setAccessibleName(tr("Part of the window"))
        self.why_not = label(look="aside", wrap=True)
        self.candidates = Pool(lambda: CandidateCard(self._use), spacing=6)
        self._no_candidate = label(tr("No product can start here."), "muted")
        self._obstacles_heading = label(tr("Not possible here"), "heading")
        self.obstacles = label(wrap=True)
        self._lay_out()
        self.stretches.currentIndexChanged.connect(self._show_decision)
        document.changed.connect(self._refresh)
        document.selection_changed.connect(self._refresh)

    def _lay_out(self) -> None:
        self._details = holding(
            column(
                self._time_bar,
                self.time,
                label(tr("Planned"), "heading"),
                self.planned.layout,
                self.price,
                row(label(tr("Candidates"), "heading", tip=terms.CANDIDATE), STRETCH, self.stretches),
                self.why_not,
                self.candidates.layout,
                self._no_candidate,
                self._obstacles_heading,
                self.obstacles,
                spacing=6,
            )
        )
        parts = column(self.title, self.summary, self._details, STRETCH, spacing=4, margins=(12, 10))
        self.setWidget(holding(parts, "surface"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(tr("Cost panel"))
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 48)

    def _refresh(self) -> None:
        plan, selection = self._document.plan, self._document.selection
        window, lots = selection.window_in(plan), selection.lots_in(plan)
        self._details.setVisible(window is not None)
        if window:
            self._show_window(window)
            return
        block = selection.block_in(plan)
        text = (
            describe_lot(self._document.figures, lots[0])
            if lots
            else block and describe_block(self._document.figures, block)
        )
        title, _, rest = (text or _HINT).partition("\n")
        self.title.setText(title)
        self.summary.setText(rest)
        self._explanation = None

    def _show_window(self, window: Window) -> None:
        figures, old = self._document.figures, self._explanation
        (explanation,) = explain(figures.plan, [window])
        self._explanation = explanation
        self.title.setText(
            tr("{oven} · {length} of slack").format(oven=window.oven, length=show_duration(window.length))
        )
        before, after = neighbours(window)
        sequence = tr("{before} → slack → {after}").format(before=before, after=after)
        self.summary.setText(f"{show_span(window.start, window.end)}\n{sequence}")
        self._time_bar.show_segments(figures.segments(window))
        self.time.setText(in_words(figures.segments(window)))
        self._show_planned(explanation)

        # A sliver that is left after the last lot is no decision worth offering.
        shortest = min(
            (product.burn_in for product in figures.plan.problem.plant.eligible(window.oven)), default=0
        )
        first, rest = explanation.decisions[:1], explanation.decisions[1:]
        self._decisions = [*first, *(d for d in rest if d.options.opening.length >= shortest)]
        is_same_window = old is not None and (old.window.oven, old.window.start) == (
            window.oven,
            window.start,
        )
        with QSignalBlocker(self.stretches):
            kept = self.stretches.currentText() if is_same_window else ""
            self.stretches.clear()
            self.stretches.addItems([_stretch_title(decision) for decision in self._decisions])
            self.stretches.setCurrentIndex(max(0, self.stretches.findText(kept)))
        self.stretches.setVisible(len(self._decisions) > 1)
        self._show_decision()

    def _show_planned(self, explanation: Explanation) -> None:
        figures, window = self._document.figures, explanation.window
        lines = []
        for lot in explanation.lots:
            end = figures.plan.problem.end_of(lot)
            is_one_day = window.start // DAY == (window.end - 1) // DAY
            times = f"{show_clock(lot.start)}–{show_clock(end)}" if is_one_day else show_time(lot.start)
            facts = [contents(lot), times, lot.name, lot_state(figures.plan, lot)]
            is_selected = lot.name in self._document.selection.lots
            lines.append((" · ".join(filter(None, facts)), "accent" if is_selected else ""))
            if is_selected or lot.name in figures.broken:
                lines += (
                    (remark, "error" if lot.name in figures.broken else "muted")
                    for remark in lot_remarks(figures, lot)
                )
        lines += ((describe_stretch(stretch), "caution") for stretch in figures.plan.kept_free_in(window))
        if not window.known_free:
            lines.append((tr("Nobody has said that the oven is free here, so no policy uses it."), "caution"))
        lines = lines or [(tr("Nothing."), "muted")]
        for line, (text, look) in zip(self.planned.take(len(lines)), lines, strict=True):
            line.setText(text)
            set_look(line, look)
        price = explanation.price
        self.price.setVisible(bool(explanation.lots))
        self.price.show_amounts(price.saving, price.rework_cost, price.holding_avoided, price.gain)

    def _show_decision(self) -> None:
        plan, explanation = self._document.plan, self._explanation
        decision = self._decisions[self.stretches.currentIndex()] if self._decisions else None
        candidates = sorted(decision.options.candidates, key=lambda c: -c.index) if decision else []
        longest = max((max(c.saving, c.holding + c.rework_cost) for c in candidates), default=0)
        for card, candidate in zip(self.candidates.take(len(candidates)), candidates, strict=True):
            card.show_candidate(
                candidate, is_chosen=bool(decision and candidate is decision.chosen), longest=longest
            )
        self._no_candidate.setVisible(not candidates)
        show_text(self.why_not, why_not_the_highest(plan, decision) if decision else "")

        reasons = [f"{name}: {why}" for name, why in decision.options.obstacles.items()] if decision else []
        if explanation and explanation.not_in_group:
            group = plan.problem.plant.ovens[explanation.window.oven]
            reasons.append(
                tr("{products}: not run in group {group}").format(
                    products=some_of(explanation.not_in_group, 60), group=group
                )
            )
        show_text(self.obstacles, "\n".join(reasons))
        self._obstacles_heading.setVisible(bool(reasons))

    def _use(self, candidate: Candidate) -> None:
        self.use_requested.emit(self._decisions[self.stretches.currentIndex()].options.opening, candidate)


def _stretch_title(decision: Decision) -> str:
    opening = decision.options.opening
    is_whole = (opening.start, opening.end) == (opening.window.start, opening.window.end)
    return tr("The whole window") if is_whole else tr("From {time}").format(time=show_time(opening.start))
