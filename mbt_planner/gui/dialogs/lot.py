"""Adds or changes one lot, and says as the planner types what would come of it."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLineEdit, QWidget

from mbt_planner.gui.dialogs.messages import accept_or_cancel
from mbt_planner.gui.dialogs.minute_edit import MinuteEdit
from mbt_planner.gui.dialogs.units_edit import UnitsEdit
from mbt_planner.gui.look.widgets import column, label, set_look
from mbt_planner.gui.state.figures import Figures
from mbt_planner.gui.state.proposals import Proposal, propose
from mbt_planner.language import tr
from mbt_planner.model.clock import show_time
from mbt_planner.model.editing.suggestions import suggest_lot
from mbt_planner.model.lots import Lot


class LotDialog(QDialog):
    proposal: Proposal

    def __init__(self, parent: QWidget, figures: Figures, lot: Lot) -> None:
        super().__init__(parent)
        self._figures, self._lot = figures, lot
        plant = figures.plan.problem.plant
        self.setWindowTitle(tr("Change {lots}").format(lots=lot.name) if lot.name else tr("Add a rework lot"))
        self.oven, self.product = QComboBox(), QComboBox()
        self.oven.addItems(list(plant.ovens))
        self.oven.setCurrentText(lot.oven)
        self.product.addItems(
            list(dict.fromkeys([*(p.name for p in plant.eligible(lot.oven)), *plant.products]))
        )
        self.product.setCurrentText(lot.product)
        self.quantity = UnitsEdit(lot.quantity)
        self.start, self.note = MinuteEdit(lot.start), QLineEdit(lot.note)
        self._facts, self.verdict = label(look="muted", wrap=True), label(wrap=True)
        self.verdict.setMinimumHeight(4 * self.fontMetrics().height())
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        buttons = accept_or_cancel(self, tr("Change and pin") if lot.name else tr("Add and pin"))
        self._accept = buttons.buttons()[0]

        form = QFormLayout()
        fields = {
            tr("&Oven"): self.oven,
            tr("&Product"): self.product,
            tr("&Quantity"): self.quantity,
            tr("&Start"): self.start,
        }
        for title, field in fields.items():
            form.addRow(title, field)
            field.setEnabled(not (lot.name and figures.plan.has_started(lot)))
        form.addRow(tr("&Note"), self.note)
        self.setLayout(column(form, self._facts, self.verdict, buttons, margins=(16, 14)))
        self.setMinimumWidth(400)
        (self.quantity if lot.name else self.product).setFocus()
        self.quantity.selectAll()

        self.product.currentIndexChanged.connect(self._suggest_for_product)
        for changed in (
            self.oven.currentIndexChanged,
            self.quantity.textChanged,
            self.start.dateTimeChanged,
            self.note.textChanged,
        ):
            changed.connect(self._judge)
        self._judge()

    def _suggest_for_product(self) -> None:
        """Another product has another setup and lot size, so the old figures would seldom fit."""
        plan = self._figures.plan
        rest = plan.with_lots(lot for lot in plan.lots if lot.name != self._lot.name)
        if lot := suggest_lot(rest, self.oven.currentText(), self.start.minute, self.product.currentText()):
            self.quantity.setText(str(lot.quantity))
            self.start.set_minute(lot.start)
        self._judge()

    def _judge(self) -> None:
        lot = replace(
            self._lot,
            oven=self.oven.currentText(),
            product=self.product.currentText(),
            quantity=self.quantity.units or 0,
            start=self.start.minute,
            note=self._lot.note if not self.note.isModified() else self.note.text(),
        )
        plan = self._figures.plan
        self.proposal = propose(plan, self._figures.assessment.findings, [lot])
        size = plan.problem.plant.capacity(lot.oven, lot.product)
        facts = [tr("Ends {time}.").format(time=show_time(plan.problem.end_of(lot)))]
        if size:
            facts.append(
                tr("A lot holds {least:,} to {most:,}.").format(least=size.min_lot, most=size.max_lot)
            )
        self._facts.setText(" ".join(facts))
        self.verdict.setText(self.proposal.verdict)
        set_look(
            self.verdict,
            "error" if self.proposal.refusal else "caution" if self.proposal.cautions else "good",
        )
        self._accept.setEnabled(not self.proposal.refusal)
