"""The plan in one line: its gain, how good that is, and whether the orders are safe."""

from math import ceil

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame

from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import STRETCH, button, label, row, set_look, show_text
from mbt_planner.gui.state.document import Document
from mbt_planner.language import tr
from mbt_planner.model.assessment import Orders, is_proven_best
from mbt_planner.model.findings import Kind
from mbt_planner.model.plant import Figure
from mbt_planner.model.pricing import HALF_A_CENT
from mbt_planner.model.wording import counted, show_money

_ASSUMED_PRICES = tr(
    "Until each product's Unit saving is entered or confirmed, no money shown is the plant's own."
)


class Header(QFrame):
    findings_requested = Signal()
    setups_requested = Signal()
    assumed_requested = Signal()

    def __init__(self, document: Document, planning: Planning) -> None:
        super().__init__()
        self._document, self._planning = document, planning
        self.setProperty("look", "strip")
        self.gain = label(look="headline", tip=terms.GAIN)
        self.standing = label(look="muted", tip=f"{terms.PAPER}\n{terms.BOUND}")
        self.units, self.slack_used = label(tip=terms.UNITS), label(tip=terms.SLACK_USED)
        self.orders = label(tip=terms.ORDERS)
        self.errors = button("", self.findings_requested.emit, "danger")
        self.enter_setups = button(tr("Enter setups"), self.setups_requested.emit, "link")
        self.prices = label(tr("on assumed prices"), "caution", tip=_ASSUMED_PRICES)
        self.review = button(tr("Review assumptions"), self.assumed_requested.emit, "link")
        parts = (self.gain, self.prices, self.standing, STRETCH, self.units, self.slack_used, self.orders)
        self.setLayout(row(*parts, self.enter_setups, self.review, self.errors, spacing=18, margins=(12, 3)))
        document.changed.connect(self._refresh)
        planning.baseline_changed.connect(self._refresh)

    def _refresh(self) -> None:
        assessment = self._document.figures.assessment
        self.gain.setText(tr("Gain {amount}").format(amount=show_money(assessment.totals.gain, 0)))
        show_text(self.standing, ", ".join(filter(None, [self._against_paper(), self._against_bound()])))
        self.units.setText(counted(assessment.units, "unit"))
        self.slack_used.setText(tr("slack used {share:.0%}").format(share=assessment.slack_used))
        self.orders.setText(assessment.orders)
        set_look(self.orders, "good" if assessment.orders is Orders.SAFE else "error")
        self.enter_setups.setVisible(
            any(finding.kind is Kind.UNKNOWN_SETUP for finding in assessment.findings)
        )
        plant = self._document.plan.problem.plant
        self.prices.setVisible(plant.assumes(Figure.UNIT_SAVING))
        self.review.setVisible(bool(plant.assumed))
        self.errors.setText(counted(len(assessment.errors), "error"))
        self.errors.setVisible(bool(assessment.errors))

    def _against_paper(self) -> str:
        gain, baseline = self._document.figures.assessment.totals.gain, self._planning.baseline
        if baseline is None:
            return ""
        if abs(gain - baseline) < HALF_A_CENT:
            return tr("as the paper's rule")
        if baseline <= 0 or abs(gain / baseline - 1) < 0.001:
            return tr("{amount} on the paper's rule").format(amount=show_money(gain - baseline, signed=True))
        lead = 100 * (gain / baseline - 1)
        return tr("{percent}% on the paper's rule").format(
            percent=show_money(lead, 1 if abs(lead) < 10 else 0, signed=True)
        )

    def _against_bound(self) -> str:
        plan, totals = self._document.plan, self._document.figures.assessment.totals
        if is_proven_best(plan, totals):
            return tr("proven best")
        if plan.upper_bound is None or plan.upper_bound <= 0:
            return ""
        return tr("within {percent:.1f}% of the bound").format(
            percent=ceil(1000 * (1 - totals.gain / plan.upper_bound)) / 10
        )
