"""An edit that the planner has not made yet, and what would come of it."""

from collections.abc import Sequence
from dataclasses import dataclass

from mbt_planner.gui.state.figures import Figures
from mbt_planner.language import tr
from mbt_planner.model.editing.edits import RefusedError, place_and_check
from mbt_planner.model.lots import Lot
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.wording import show_money, some_of


@dataclass(frozen=True)
class Proposal:
    lots: Sequence[Lot]
    gain_change: float = 0.0
    refusal: str = ""
    cautions: Sequence[str] = ()

    @property
    def look(self) -> str:
        return "error" if self.refusal else "caution" if self.cautions else "good"

    @property
    def verdict(self) -> str:
        gain = tr("Change in gain: {change}").format(change=show_money(self.gain_change, signed=True))
        return self.refusal or "\n".join([gain, *self.cautions])


def propose(figures: Figures, lots: Sequence[Lot]) -> Proposal:
    plan, known = figures.plan, figures.assessment.findings
    try:
        edited, findings = place_and_check(plan, lots, lambda: known)
    except RefusedError as refusal:
        return Proposal(lots, refusal=str(refusal))
    change = price_plan(edited).gain - figures.assessment.totals.gain
    touched = {lot.name for lot in lots} | (edited.by_name.keys() - plan.by_name.keys())
    cautions = [finding.message for finding in findings if finding.lot in touched][:2]
    if starved := [f.lot for f in findings if f.is_error and f.lot and f.lot not in figures.broken]:
        cautions.insert(0, tr("It leaves too little stock for {lots}.").format(lots=some_of(starved, 3)))
    return Proposal(lots, change, cautions=cautions)
