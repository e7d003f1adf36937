"""Every policy and the planner's own plan, side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from mbt_planner.gui.flows.rivals import Rival, Rivals
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import button, column, holding, label, row
from mbt_planner.gui.state.document import Document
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


def _whole(amount: float) -> str:
    return show_money(amount, 0)


class _CompareTable(DocumentTable):
    def __init__(self, document: Document, rivals: Rivals) -> None:
        def lead(entry: Entry) -> float:
            return entry.assessment.totals.gain - document.figures.assessment.totals.gain

        figures = [
            number(tr("Gain"), lambda entry: entry.assessment.totals.gain, terms.GAIN, _whole),
            number(
                tr("Difference"),
                lead,
                tr("Its gain less this plan's."),
                lambda gap: show_money(gap, 0, signed=True),
            ),
            number(tr("Saving"), lambda entry: entry.assessment.totals.saving, terms.SAVING, _whole),
            number(tr("Lot cost"), lambda entry: entry.assessment.totals.rework_cost, terms.LOT_COST, _whole),
            number(
                tr("Holding"), lambda entry: entry.assessment.totals.holding_cost, terms.HOLDING_COST, _whole
            ),
            number(tr("Units"), lambda entry: entry.assessment.units, terms.UNITS),
            number(
                tr("Slack used"), lambda entry: entry.assessment.slack_used, terms.SLACK_USED, "{:.0%}".format
            ),
            number(tr("Stock left"), lambda entry: entry.assessment.stock_left, terms.STOCK_LEFT),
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


class ComparePane(QWidget):
    rival_shown = Signal(object)
    """With the plan whose differences the Gantt should show, or None."""
    adopt_requested = Signal(object)

    def __init__(self, document: Document, rivals: Rivals) -> None:
        super().__init__()
        self._document, self._rivals = document, rivals
        self.table = _CompareTable(document, rivals)
        self.remark = label(wrap=True)
        self.adopt = button(tr("Adopt"), self._adopt)
        self.adopt.setToolTip(tr("Take the selected plan in place of this one. Undo goes back."))
        footer = row(self.remark, self.adopt, margins=(8, 3))
        footer.setStretch(0, 1)
        self.setLayout(column(self.table, holding(footer), spacing=0))
        rivals.changed.connect(self.table.refresh)
        self.table.records.modelReset.connect(self._show_choice)
        self.table.selectionModel().selectionChanged.connect(self._show_choice)

    def showEvent(self, event: QShowEvent) -> None:
        self._rivals.set_wanted(True)
        self._show_choice()

    def hideEvent(self, event: QHideEvent) -> None:
        self._rivals.set_wanted(False)
        self.rival_shown.emit(None)

    @property
    def _rival(self) -> Rival | None:
        return next((entry.rival for entry in self.table.picked), None)

    def _adopt(self) -> None:
        if rival := self._rival:
            self.table.chosen_title = ""
            self.adopt_requested.emit(rival.plan)

    def _show_choice(self) -> None:
        if not self._document.is_open or not self.isVisible():
            return
        rival, remarks = self._rival, [self._worth_of_overrides()]
        if rival is None:
            remarks.append(tr("Select a plan to see on the Gantt where it differs."))
        else:
            difference = differences(self._document.plan, rival.plan)
            added, dropped = counted(len(difference.only_theirs), "lot"), len(difference.only_ours)
            remarks.insert(
                0,
                tr("The selected plan adds {added} (dotted) and drops {dropped:,} (struck out).").format(
                    added=added, dropped=dropped
                ),
            )
        self.remark.setText(" ".join(filter(None, remarks)))
        self.adopt.setEnabled(rival is not None)
        self.rival_shown.emit(rival and rival.plan)

    def _worth_of_overrides(self) -> str:
        policy = self._document.plan.policy or ""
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
