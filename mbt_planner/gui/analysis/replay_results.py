"""What each policy would have earned: a sentence, a table, and gain and stock over time."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QComboBox, QWidget

from mbt_planner.analysis.curves import gain_over_time, lead_over_time, stock_over_time
from mbt_planner.analysis.replay import Replay
from mbt_planner.gui.analysis.figure_table import FigureTable
from mbt_planner.gui.analysis.time_chart import TimeChart, colour_of
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import STRETCH, column, label, offer_names, row, show_text
from mbt_planner.gui.tables.records import Field, number
from mbt_planner.language import tr
from mbt_planner.model.assessment import Assessment
from mbt_planner.model.problem import Problem
from mbt_planner.model.wording import show_money
from mbt_planner.policies import PAPER, POLICIES

_CALLED_OFF = tr("Planned lots that did not run: too few rejects came, or they no longer kept the rules.")


@dataclass(frozen=True)
class Result:
    policy: str
    replay: Replay
    assessment: Assessment

    @property
    def gain(self) -> float:
        return self.assessment.totals.gain


class ReplayResults(QWidget):
    """The result of the paper's rule must come first."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.results: dict[str, Result] = {}
        self.headline, self.warnings = label(look="title", wrap=True), label(look="caution", wrap=True)
        self.table = FigureTable(self._fields(), len(POLICIES), lambda result: colour_of(result.policy))
        self.gain, self.stock = TimeChart(problem.horizon), TimeChart(problem.horizon)
        self.measure, self.product = QComboBox(), QComboBox()
        self.measure.setAccessibleName(tr("Gain shown"))
        self.measure.addItems([tr("in all"), tr("over the paper's rule")])
        self.product.setAccessibleName(tr("Product shown"))
        offer_names(self.product, tr("all products"), problem.plant.products)
        self.measure.currentIndexChanged.connect(self._refresh)
        self.product.currentIndexChanged.connect(self._refresh)
        layout = column(
            self.headline,
            self.warnings,
            self.table,
            row(label(tr("Gain so far"), "strong", tip=terms.GAIN), self.measure, STRETCH),
            self.gain,
            row(label(tr("Rejects waiting"), "strong"), self.product, STRETCH),
            self.stock,
            spacing=6,
        )
        layout.setStretchFactor(self.gain, 3)
        layout.setStretchFactor(self.stock, 2)
        self.setLayout(layout)
        self._refresh()

    def clear(self) -> None:
        self.results = {}
        self._refresh()

    def add(self, result: Result) -> None:
        self.results[result.policy] = result
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() is QEvent.Type.PaletteChange and self.layout():
            self._refresh()

    def _fields(self) -> list[Field]:
        return [
            Field(tr("Policy"), lambda result: f"━ {POLICIES[result.policy].title}"),
            number(tr("Gain"), lambda result: result.gain, terms.GAIN, lambda gain: show_money(gain, 0)),
            number(tr("Lead"), self._lead, tr("Its gain over that of the paper's rule."), str),
            number(tr("Lots run"), lambda result: len(result.replay.plan.current_lots)),
            number(
                tr("Cut short"),
                lambda result: result.replay.cut_short,
                tr("Lots that ran with less than planned."),
            ),
            number(tr("Called off"), lambda result: result.replay.called_off, _CALLED_OFF),
            number(tr("Units"), lambda result: result.assessment.units, terms.UNITS),
            number(tr("Stock left"), lambda result: result.assessment.stock_left, terms.STOCK_LEFT),
        ]

    def _lead(self, result: Result) -> str:
        baseline = self.results[PAPER].gain
        if result.policy == PAPER or baseline <= 0:
            return ""
        return f"{show_money(100 * (result.gain / baseline - 1), 1)}%"

    def _refresh(self) -> None:
        ranked = sorted(self.results.values(), key=lambda result: -result.gain)
        self.table.records.show(ranked)
        self.headline.setText(self._sentence(ranked[0]) if ranked else "")
        warnings = dict.fromkeys(warning for result in ranked for warning in result.replay.warnings)
        show_text(self.warnings, "\n".join(warnings))
        plans = {result.policy: result.replay.plan for result in reversed(ranked)}  # the winner's line on top
        if self.measure.currentIndex():
            self.gain.draw({policy: lead_over_time(plan, plans[PAPER]) for policy, plan in plans.items()})
        else:
            self.gain.draw({policy: gain_over_time(plan) for policy, plan in plans.items()})
        self.stock.draw(
            {policy: stock_over_time(plan, self.product.currentData()) for policy, plan in plans.items()}
        )

    def _sentence(self, winner: Result) -> str:
        policy, gain = POLICIES[winner.policy].title, show_money(winner.gain, 0)
        lead = winner.gain - self.results[PAPER].gain
        if lead < 0.5:
            return tr("{policy} would have gained {gain}.").format(policy=policy, gain=gain)
        return tr("{policy} would have gained {gain}: that is {lead} more than the paper's rule.").format(
            policy=policy, gain=gain, lead=show_money(lead, 0)
        )
