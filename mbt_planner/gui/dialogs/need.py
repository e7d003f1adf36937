"""Can rework give me so many good units by then, and what would it displace?"""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QComboBox, QPlainTextEdit

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.fields import money_field, units_field
from mbt_planner.gui.dialogs.form import Form, titled
from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.gui.look.widgets import label, set_look
from mbt_planner.gui.state.figures import warm_up
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, show_span, show_time
from mbt_planner.model.editing.advice import Answer, answer_need
from mbt_planner.model.schedule import Need
from mbt_planner.model.wording import show_money


class NeedDialog(Form):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.window, tr("Ask for good units"), tr("Adopt"))
        self._jobs, self._plan = desk.jobs, desk.document.editable
        self.answer: Answer | None = None
        problem = self._plan.problem
        self.product, self.quantity = QComboBox(), units_field(None)
        self.product.addItems(list(problem.plant.products))
        self.product.setCurrentText(desk.document.selection.product or "")
        self.by = TimeField(min(problem.horizon.start + DAY, problem.horizon.end))
        self.extra = money_field()
        self.verdict, self.details = label(wrap=True), QPlainTextEdit()
        self.details.setReadOnly(True)
        self.details.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        fields = {
            tr("&Product"): self.product,
            tr("&Good units"): self.quantity,
            tr("&By"): self.by,
            tr("&Extra saving each"): self.extra,
        }
        self.lay_out(titled(fields), self.verdict, self.details)
        self.resize(560, 400)

        self._typing = QTimer(self, singleShot=True, interval=200)
        self._typing.timeout.connect(self._ask)
        for changed in (
            self.product.currentIndexChanged,
            self.quantity.changed,
            self.by.changed,
            self.extra.changed,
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
        self.accept_button.setEnabled(False)
        self.details.clear()
        set_look(self.verdict, "muted")
        if self.unread:
            self.verdict.clear()
        elif self.quantity.value:
            self.verdict.setText(tr("Looking for room…"))
            self._typing.start()
        else:
            self.verdict.setText(tr("How many good units are needed?"))

    def _ask(self) -> None:
        need = Need(self.product.currentText(), self.quantity.value or 0, self.by.value, self.extra.value)

        def work(job: Job) -> Answer:
            answer = answer_need(self._plan, need, job.watcher)
            warm_up(answer.swap.plan)
            return answer

        self._jobs.start(tr("Looking for room"), work, self._show, lane=Lane.QUESTION)

    def _show(self, answer: Answer) -> None:
        self.answer, cover, problem = answer, answer.cover, self._plan.problem
        self.verdict.setText(self._verdict_on(answer))
        set_look(self.verdict, "good" if cover.is_met else "caution")
        change = answer.swap.gain_change
        bare, in_all = (show_money(amount, signed=True) for amount in (change - answer.extra, change))
        lines = [
            tr("Change in gain: {bare} without the extra saving, and {in_all} with it.").format(
                bare=bare, in_all=in_all
            )
        ]
        lines += ["", tr("It comes from these lots, which are then pinned:")] if cover.shares else []
        for lot, _ in cover.shares:
            span = show_span(lot.start, problem.end_of(lot))
            line = tr("{lot}: {units:,} on {oven}, {span}")
            lines.append("  " + line.format(lot=lot.name, units=lot.quantity, oven=lot.oven, span=span))
        lines += ["", tr("It displaces:") if answer.swap.losses else tr("It displaces nothing.")]
        self.details.setPlainText("\n".join([*lines, *(f"  {loss}" for loss in answer.swap.losses)]))
        self.accept_button.setEnabled(True)

    def _verdict_on(self, answer: Answer) -> str:
        cover = answer.cover
        units, product = cover.whole_units, cover.need.product
        if cover.there_at is not None:
            time = show_time(cover.there_at)
            found = tr("{units:,} good {product} by {time}").format(units=units, product=product, time=time)
        else:
            found = tr("{units:,} good {product} in time").format(units=units, product=product)
        if cover.is_met:
            return tr("Yes: {found}.").format(found=found)
        return tr("Only {found}, because {reason}.").format(found=found, reason=answer.blocker)
