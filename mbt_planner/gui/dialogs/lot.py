"""Adds or changes one lot, and says as the planner types what would come of it."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from mbt_planner.gui.dialogs.fields import units_field
from mbt_planner.gui.dialogs.form import Form, titled
from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.gui.look.widgets import label, set_look
from mbt_planner.gui.state.figures import Figures
from mbt_planner.gui.state.proposals import Proposal, propose
from mbt_planner.language import tr
from mbt_planner.model.clock import show_time
from mbt_planner.model.editing.suggestions import suggest_lot
from mbt_planner.model.lots import Lot


class LotDialog(Form):
    proposal: Proposal

    def __init__(self, parent: QWidget, figures: Figures, lot: Lot) -> None:
        if lot.name:
            super().__init__(parent, tr("Change {lots}").format(lots=lot.name), tr("Change and pin"))
        else:
            super().__init__(parent, tr("Add a rework lot"), tr("Add and pin"))
        self._figures, self._lot = figures, lot
        plant = figures.plan.problem.plant
        self.oven, self.product = QComboBox(), QComboBox()
        self.oven.addItems(list(plant.ovens))
        self.oven.setCurrentText(lot.oven)
        eligible_first = dict.fromkeys([*(p.name for p in plant.eligible(lot.oven)), *plant.products])
        self.product.addItems(list(eligible_first))
        self.product.setCurrentText(lot.product)
        self.quantity = units_field(lot.quantity)
        self.start, self.note = TimeField(lot.start), QLineEdit(lot.note)
        self._facts, self.verdict = label(look="muted", wrap=True), label(wrap=True)
        self.verdict.setMinimumHeight(4 * self.fontMetrics().height())
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        fields = {
            tr("&Oven"): self.oven,
            tr("&Product"): self.product,
            tr("&Quantity"): self.quantity,
            tr("&Start"): self.start,
        }
        for field in fields.values():
            field.setEnabled(not (lot.name and figures.plan.has_started(lot)))
        self.lay_out(titled({**fields, tr("&Note"): self.note}), self._facts, self.verdict, width=400)
        (self.quantity if lot.name else self.product).setFocus()
        self.quantity.selectAll()

        self.product.currentIndexChanged.connect(self._suggest_for_product)
        for changed in (
            self.oven.currentIndexChanged,
            self.quantity.changed,
            self.start.changed,
            self.note.textChanged,
        ):
            changed.connect(self._judge)
        self._judge()

    def _suggest_for_product(self) -> None:
        """Another product has another setup and lot size, so the old figures would seldom fit."""
        plan = self._figures.plan
        rest = plan.with_lots(lot for lot in plan.lots if lot.name != self._lot.name)
        if lot := suggest_lot(rest, self.oven.currentText(), self.start.value, self.product.currentText()):
            self.quantity.setText(str(lot.quantity))
            self.start.set_minute(lot.start)
        self._judge()

    def _judge(self) -> None:
        if self.unread:
            self._facts.clear()
            self.verdict.clear()
            return
        lot = replace(
            self._lot,
            oven=self.oven.currentText(),
            product=self.product.currentText(),
            quantity=self.quantity.value or 0,
            start=self.start.value,
            note=self.note.text() if self.note.isModified() else self._lot.note,  # it may have line breaks
        )
        plan = self._figures.plan
        self.proposal = propose(self._figures, [lot])
        size = plan.problem.plant.capacity(lot.oven, lot.product)
        facts = [tr("Ends {time}.").format(time=show_time(plan.problem.end_of(lot)))]
        if size:
            facts.append(
                tr("A lot holds {least:,} to {most:,}.").format(least=size.min_lot, most=size.max_lot)
            )
        self._facts.setText(" ".join(facts))
        self.verdict.setText(self.proposal.verdict)
        set_look(self.verdict, self.proposal.look)
        self.accept_button.setEnabled(not self.proposal.refusal)
