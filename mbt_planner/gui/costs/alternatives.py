"""What else could run in a window, or in what is left of it, and why the other products cannot."""

from collections.abc import Callable, Iterator

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QWidget

from mbt_planner.gui.costs.candidate_card import CandidateCard
from mbt_planner.gui.costs.pool import Pool
from mbt_planner.gui.costs.reasons import why_not_the_highest
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import STRETCH, column, label, row, show_text
from mbt_planner.language import tr
from mbt_planner.model.clock import show_time
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.candidates import Candidate
from mbt_planner.model.weighing.explanation import Decision, Explanation
from mbt_planner.model.weighing.openings import Opening
from mbt_planner.model.wording import some_of


class Alternatives(QWidget):
    _plan: Plan

    def __init__(self, use: Callable[[Opening, Candidate], None]) -> None:
        super().__init__()
        self._explanation: Explanation | None = None
        self._decisions: list[Decision] = []
        self.stretches = QComboBox()
        self.stretches.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.stretches.setAccessibleName(tr("Part of the window"))
        self.stretches.currentIndexChanged.connect(self._show_decision)
        self.why_not = label(look="aside", wrap=True)

        def use_here(candidate: Candidate) -> None:
            use(self._decisions[self.stretches.currentIndex()].options.opening, candidate)

        self.candidates = Pool(lambda: CandidateCard(use_here), spacing=6)
        self._no_candidate = label(tr("No product can start here."), "muted")
        self._obstacles_heading = label(tr("Not possible here"), "heading")
        self.obstacles = label(wrap=True)
        heading = row(label(tr("Candidates"), "heading", tip=terms.CANDIDATE), STRETCH, self.stretches)
        possible = (heading, self.why_not, self.candidates.layout, self._no_candidate)
        self.setLayout(column(*possible, self._obstacles_heading, self.obstacles, spacing=6))

    def show_window(self, plan: Plan, explanation: Explanation) -> None:
        old, window = self._explanation, explanation.window
        is_same_window = old is not None and (old.window.oven, old.window.start) == (
            window.oven,
            window.start,
        )
        self._plan, self._explanation = plan, explanation
        # A sliver that is left after the last lot is no decision worth offering.
        shortest = min((product.burn_in for product in plan.problem.plant.eligible(window.oven)), default=0)
        first, rest = explanation.decisions[:1], explanation.decisions[1:]
        self._decisions = [*first, *(d for d in rest if d.options.opening.length >= shortest)]
        with QSignalBlocker(self.stretches):
            kept = self.stretches.currentText() if is_same_window else ""
            self.stretches.clear()
            self.stretches.addItems([_stretch_title(decision) for decision in self._decisions])
            self.stretches.setCurrentIndex(max(0, self.stretches.findText(kept)))
        self.stretches.setVisible(len(self._decisions) > 1)
        self._show_decision()

    def _show_decision(self) -> None:
        decision = self._decisions[self.stretches.currentIndex()] if self._decisions else None
        candidates = sorted(decision.options.candidates, key=lambda c: -c.index) if decision else []
        longest = max((max(c.saving, c.holding + c.rework_cost) for c in candidates), default=0)
        chosen = decision.chosen if decision else None
        for card, candidate in zip(self.candidates.take(len(candidates)), candidates, strict=True):
            card.show_candidate(candidate, is_chosen=candidate is chosen, longest=longest)
        self._no_candidate.setVisible(not candidates)
        show_text(self.why_not, why_not_the_highest(self._plan, decision) if decision else "")
        reasons = list(self._obstacles(decision))
        show_text(self.obstacles, "\n".join(reasons))
        self._obstacles_heading.setVisible(bool(reasons))

    def _obstacles(self, decision: Decision | None) -> Iterator[str]:
        if decision:
            yield from (f"{product}: {why}" for product, why in decision.options.obstacles.items())
        if self._explanation and (products := self._explanation.not_in_group):
            group = self._plan.problem.plant.ovens[self._explanation.window.oven]
            yield tr("{products}: not run in group {group}").format(
                products=some_of(products, 60), group=group
            )


def _stretch_title(decision: Decision) -> str:
    opening = decision.options.opening
    is_whole = (opening.start, opening.end) == (opening.window.start, opening.window.end)
    return tr("The whole window") if is_whole else tr("From {time}").format(time=show_time(opening.start))
