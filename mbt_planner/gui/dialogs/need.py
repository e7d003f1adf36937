"""Can rework give me so many good units by then, and what would it displace?"""

from PySide6.QtCore import QLocale, Qt, QTimer
from PySide6.QtWidgets import QComboBox, QDialog, QDoubleSpinBox, QFormLayout, QPlainTextEdit

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import accept_or_cancel
from mbt_planner.gui.dialogs.minute_edit import MinuteEdit
from mbt_planner.gui.dialogs.units_edit import UnitsEdit
from mbt_planner.gui.figures import warm_up
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.gui.widgets import column, label, set_look
from mbt_planner.model.advice import Answer, answer_need
from mbt_planner.model.clock import DAY, show_span, show_time
from mbt_planner.model.schedule import Need
from mbt_planner.model.wording import show_money


class NeedDialog(QDialog):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.window)
        self._jobs, self._plan = desk.jobs, desk.document.editable
        self.answer: Answer | None = None
        self.setWindowTitle("Ask for good units")
        problem = self._plan.problem
        self.product, self.quantity = QComboBox(), UnitsEdit(None)
        self.product.addItems(list(problem.plant.products))
        self.product.setCurrentText(desk.document.selection.product or "")
        self.by, self.extra = (
            MinuteEdit(min(problem.horizon.start + DAY, problem.horizon.end)),
            QDoubleSpinBox(),
        )
        self.extra.setLocale(QLocale.c())
        self.extra.setRange(0, 1e9)
        self.verdict, self.details = label(wrap=True), QPlainTextEdit()
        self.details.setReadOnly(True)
        self.details.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        buttons = accept_or_cancel(self, "Adopt")
        self._adopt = buttons.buttons()[0]
        form = QFormLayout()
        fields = {"&Product": self.product, "&Good units": self.quantity, "&By": self.by}
        for title, field in {**fields, "&Extra saving each": self.extra}.items():
            form.addRow(title, field)
        self.setLayout(column(form, self.verdict, self.details, buttons, margins=(16, 14)))
        self.resize(560, 400)

        self._typing = QTimer(self, singleShot=True, interval=200)
        self._typing.timeout.connect(self._ask)
        for changed in (
            self.product.currentIndexChanged,
            self.quantity.textChanged,
            self.by.dateTimeChanged,
            self.extra.valueChanged,
        ):
            changed.connect(self._forget)
        self.finished.connect(self._stop)
        self._forget()

    def _stop(self) -> None:
        self._typing.stop()
        self._jobs.discard(Lane.QUESTION)

    def _forget(self) -> None:
        self._stop()
        self.answer = None
        self._adopt.setEnabled(False)
        self.details.clear()
        self.verdict.setText(
            "Looking for room…" if self.quantity.units else "How many good units are needed?"
        )
        set_look(self.verdict, "muted")
        if self.quantity.units:
            self._typing.start()

    def _ask(self) -> None:
        need = Need(self.product.currentText(), self.quantity.units or 0, self.by.minute, self.extra.value())

        def work(job: Job) -> Answer:
            answer = answer_need(self._plan, need, job.watcher)
            warm_up(answer.swap.plan)
            return answer

        self._jobs.start("Looking for room", work, self._show, lane=Lane.QUESTION)

    def _show(self, answer: Answer) -> None:
        self.answer, cover, problem = answer, answer.cover, self._plan.problem
        there = f"by {show_time(problem.end_of(cover.shares[-1][0]))}" if cover.shares else "in time"
        found = f"{cover.whole_units:,} good {cover.need.product} {there}"
        self.verdict.setText(f"Yes: {found}." if cover.is_met else f"Only {found}, because {answer.blocker}.")
        set_look(self.verdict, "good" if cover.is_met else "caution")
        change = answer.swap.gain_change
        bare, in_all = (show_money(amount, signed=True) for amount in (change - answer.extra, change))
        lines = [f"Change in gain: {bare} without the extra saving, and {in_all} with it."]
        lines += ["", "It comes from these lots, which are then pinned:"] if cover.shares else []
        lines += (
            f"  {lot.name}: {lot.quantity:,} on {lot.oven}, {show_span(lot.start, problem.end_of(lot))}"
            for lot, _ in cover.shares
        )
        lines += ["", "It displaces:" if answer.swap.losses else "It displaces nothing."]
        self.details.setPlainText("\n".join([*lines, *(f"  {loss}" for loss in answer.swap.losses)]))
        self._adopt.setEnabled(True)
