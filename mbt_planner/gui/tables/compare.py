"""Every policy and the planner's own plan, side by side."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QHideEvent, QShowEvent

from mbt_planner.gui.flows.rivals import Rival, Rivals
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import button
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.tables.page import TablePage
from mbt_planner.gui.tables.records import Field, number
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.assessment import Assessment
from mbt_planner.model.editing.comparison import differences
from mbt_planner.model.wording import counted, show_money
from mbt_planner.policies import POLICIES


@dataclass(frozen=True)
class Entry:
    title: str
    assessment: Assessment
    rival: Rival | None = None


_whole = partial(show_money, decimals=0)


class _CompareTable(DocumentTable):
    def __init__(self, document: Document, rivals: Rivals) -> None:
        def lead(entry: Entry) -> float:
            return entry.assessment.totals.gain - document.figures.assessment.totals.gain

        def figure(title: str, name: str, meaning: str, show: Callable[[float], str] = _whole) -> Field:
            return number(title, attrgetter(f"assessment.{name}"), meaning, show)

        figures = [
            figure(tr("Gain"), "totals.gain", terms.GAIN),
            number(tr("Difference"), lead, tr("Its gain less this plan's."), partial(_whole, signed=True)),
            figure(tr("Saving"), "totals.saving", terms.SAVING),
            figure(tr("Lot cost"), "totals.rework_cost", terms.LOT_COST),
            figure(tr("Holding"), "totals.holding_cost", terms.HOLDING_COST),
            figure(tr("Units"), "units", terms.UNITS),
            figure(tr("Slack used"), "slack_used", terms.SLACK_USED, "{:.0%}".format),
            figure(tr("Stock left"), "stock_left", terms.STOCK_LEFT),
        ]
        title = Field(tr("Plan"), lambda entry: entry.title, width=27)
        super().__init__(document, [title, *(replace(field, width=9) for field in figures)])
        self._rivals = rivals
        self.chosen_title = ""

    def list_records(self) -> Sequence[Entry]:
        entries = [Entry(tr("This plan"), self.document.figures.assessment)]
        titles = (
            {True: tr("{policy}, with your overrides"), False: tr("{policy}, left alone")}
            if self._rivals.has_overrides
            else {False: "{policy}"}
        )
        for keeps_overrides, title in titles.items():
            for name, policy in POLICIES.items():
                if rival := self._rivals.found.get((name, keeps_overrides)):
                    entries.append(Entry(title.format(policy=policy.title), rival.assessment, rival))
        return entries

    def selection_of(self, records: Sequence[Entry]) -> None:
        self.chosen_title = records[0].title

    def selected_among(self, records: Sequence[Entry]) -> list[int]:
        return [row for row, entry in enumerate(records) if entry.title == self.chosen_title]

    def colour_of(self, record: Entry) -> QColor | None:
        return None if record.rival else theme().rework


class ComparePane(TablePage):
    rival_shown = Signal(object)
    """With the plan whose differences the Gantt should show, or None."""
    adopt_requested = Signal(object)

    def __init__(self, document: Document, rivals: Rivals) -> None:
        self._rivals, self._plans = rivals, _CompareTable(document, rivals)
        self.adopt = button(tr("Adopt"), self._adopt)
        self.adopt.setToolTip(tr("Take the selected plan in place of this one. Undo goes back."))
        super().__init__(self._plans, self.adopt)
        rivals.changed.connect(self.table.refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._rivals.set_wanted(True)
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._rivals.set_wanted(False)
        self.rival_shown.emit(None)

    @property
    def _rival(self) -> Rival | None:
        return next((entry.rival for entry in self.table.picked), None)

    def _adopt(self) -> None:
        if rival := self._rival:
            self._plans.chosen_title = ""
            self.adopt_requested.emit(rival.plan)

    def show_footer(self) -> None:
        rival, worth = self._rival, self._worth_of_overrides()
        if rival is None:
            remarks = [worth, tr("Select a plan to see on the Gantt where it differs.")]
        else:
            difference = differences(self.document.plan, rival.plan)
            added, dropped = counted(len(difference.only_theirs), "lot"), len(difference.only_ours)
            differs = tr("The selected plan adds {added} (dotted) and drops {dropped:,} (struck out).")
            remarks = [differs.format(added=added, dropped=dropped), worth]
        self.remark.setText(" ".join(filter(None, remarks)))
        self.adopt.setEnabled(rival is not None)
        self.rival_shown.emit(rival and rival.plan)

    def _worth_of_overrides(self) -> str:
        policy = self.document.plan.policy or ""
        kept, alone = (self._rivals.found.get((policy, keeps)) for keeps in (True, False))
        if not (self._rivals.has_overrides and kept and alone):
            return ""
        worth = kept.assessment.totals.gain - alone.assessment.totals.gain
        if not round(worth):
            remark = tr("Under {policy}, your pins and kept-free stretches cost nothing.")
        elif worth > 0:
            remark = tr("Under {policy}, your pins and kept-free stretches earn {amount}.")
        else:
            remark = tr("Under {policy}, your pins and kept-free stretches cost {amount}.")
        return remark.format(policy=POLICIES[policy].title, amount=_whole(abs(worth)))
