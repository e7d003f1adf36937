"""The morning's one question: when the plan starts, and what has happened since the last one."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QListWidget, QListWidgetItem, QWidget

from mbt_planner.gui.descriptions import contents
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import accept_or_cancel
from mbt_planner.gui.dialogs.minute_edit import MinuteEdit
from mbt_planner.gui.look.widgets import STRETCH, column, label, row, show_text
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, WEEK, Minute, show_time
from mbt_planner.model.days.next_day import clash_in, is_overtaken, lots_due, stranded_lots
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.wording import counted, some_of


@dataclass(frozen=True)
class Start:
    counted_at: Minute
    """When the stock was counted, or the time to carry it to."""
    start: Minute
    continues: bool
    recounted: bool
    """The file's stock replaces the last plan's."""
    not_run: frozenset[str]


class DueLots(QListWidget):
    """The lots that should have started by some time, each ticked unless the planner says that it did not."""

    def __init__(self) -> None:
        super().__init__()
        self.caption = label(tr("These lots were due to start by then. Untick any that did not."), wrap=True)
        self.setMaximumHeight(130)

    @property
    def not_run(self) -> frozenset[str]:
        items = map(self.item, range(self.count()))
        return frozenset(
            i.data(Qt.ItemDataRole.UserRole) for i in items if i.checkState() is Qt.CheckState.Unchecked
        )

    def show_lots(self, plan: Plan | None, start: Minute, schedule: Problem) -> None:
        ticks = {
            i.data(Qt.ItemDataRole.UserRole): i.checkState() for i in map(self.item, range(self.count()))
        }
        self.clear()
        for lot in lots_due(plan, start) if plan else ():
            clash = clash_in(schedule, plan, lot) if plan and not plan.has_started(lot) else None
            facts = [lot.name, contents(lot), lot.oven, show_time(lot.start)]
            item = QListWidgetItem(
                " · ".join([*facts, tr("clashes with {other}").format(other=clash)] if clash else facts)
            )
            # After a late order it may only have started late, and to take it as run is then the safer guess.
            cannot_have_run = clash is not None and lot.start <= clash.start < start
            item.setData(Qt.ItemDataRole.UserRole, lot.name)
            item.setCheckState(
                ticks.get(lot.name, Qt.CheckState.Unchecked if cannot_have_run else Qt.CheckState.Checked)
            )
            self.insertItem(0 if clash else self.count(), item)
        self.setHidden(not self.count())
        self.caption.setHidden(not self.count())


class StartDialog(QDialog):
    def __init__(self, desk: Desk, name: str, new: Plan, has_stock: bool, old: Plan | None) -> None:
        super().__init__(desk.window)
        now, horizon = desk.now(), new.problem.horizon
        self._new, self._old, self._now, self._has_stock = new, old, now, has_stock
        self.setWindowTitle(tr("Open {file}").format(file=name))
        # A workbook that is reloaded, or used again the next day, may still hold the old count.
        self._seen_at = desk.preferences.time_of_count(new.problem.stock) if has_stock and old else None
        if old and horizon.start_is_stated and horizon.start != self._seen_at:
            self._seen_at = None  # the file says itself that it is a new count
        if horizon.start_is_stated or not horizon.start - DAY <= now < horizon.end:
            offered = horizon.start
        else:
            offered = now if self._seen_at is None else self._seen_at
        self.continues = QCheckBox()
        self.continues.setVisible(old is not None)
        if old:
            offered = offered if has_stock else max(offered, old.problem.horizon.start)
            pins = sum(lot.pinned and not old.has_started(lot) for lot in old.lots)
            self.continues.setText(
                tr("&Continue the plan of {time} ({pins})").format(
                    time=show_time(old.problem.horizon.start), pins=counted(pins, "pin")
                )
            )
            self.continues.setChecked(offered < old.problem.horizon.end + WEEK)
        self.counted_at = MinuteEdit(offered)
        self.counted_at.setAccessibleName(tr("Stock counted at") if has_stock else tr("Plan starts at"))
        self._meaning = label(look="muted", wrap=True)
        self.from_now = QCheckBox(
            tr("Start the plan &now, {time}, so that nothing is planned in the past").format(
                time=show_time(now)
            )
        )
        self.from_now.setChecked(True)
        self.due, self.problem = DueLots(), label(look="error", wrap=True)
        buttons = accept_or_cancel(self, tr("Plan"))
        self._accept = buttons.buttons()[0]
        question = label(
            tr("When was the stock counted?") if has_stock else tr("When does the plan start?"), "title"
        )
        parts = (question, row(self.counted_at, STRETCH), self._meaning, self.continues, self.from_now)
        self.setLayout(
            column(*parts, self.due.caption, self.due, self.problem, STRETCH, buttons, margins=(16, 14))
        )
        self.setMinimumWidth(500)
        for changed in (self.continues.toggled, self.counted_at.dateTimeChanged, self.from_now.toggled):
            changed.connect(self._refresh)
        self._refresh()

    @property
    def answer(self) -> Start:
        counted_at, continues, recounted = self.counted_at.minute, self.continues.isChecked(), self._has_stock
        if continues and self._old:
            old_start = self._old.problem.horizon.start
            # Lots may have drawn on such a count since, and the planner may have corrected it.
            if counted_at < old_start or counted_at == old_start == self._seen_at:
                counted_at, recounted = old_start, False
        moves = self.from_now.isChecked() and is_overtaken(self._new, counted_at, self._now)
        return Start(counted_at, self._now if moves else counted_at, continues, recounted, self.due.not_run)

    def _refresh(self) -> None:
        answer = self.answer
        old = self._old if answer.continues else None
        if answer.recounted:
            meaning = tr("The rejects of orders that had ended by then are taken to be in the count.")
        elif self._has_stock:
            meaning = tr(
                "That count is not newer than the last plan, whose stock is carried forward instead."
            )
        elif old:
            meaning = tr(
                "The file has no Stock, so the last plan's is carried forward and marked as an estimate."
            )
        else:
            meaning = tr(
                "The file has no Stock, so the plan starts with none. You can enter it under Plant data."
            )
        self._meaning.setText(meaning)
        self.from_now.setHidden(not is_overtaken(self._new, answer.counted_at, self._now))
        self.due.show_lots(old, answer.start, self._new.problem)
        refusal = self._refusal(answer)
        self._accept.setEnabled(not refusal)
        stranded = (
            [lot.name for lot in stranded_lots(old, self._new.problem.plant, answer.start)] if old else []
        )
        dropped = tr("The file lacks the oven or the product of {lots}, which will be dropped.").format(
            lots=some_of(stranded)
        )
        show_text(self.problem, refusal or (dropped if stranded else ""))

    def _refusal(self, answer: Start) -> str:
        end = self._new.problem.horizon.end
        if not end - 366 * DAY <= answer.counted_at < end:
            return tr("The plan ends on {time}. Choose a time in the year before that.").format(
                time=show_time(end)
            )
        return ""


class AdvanceDialog(QDialog):
    def __init__(self, parent: QWidget, plan: Plan, now: Minute) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Re-plan"))
        self.from_now = QCheckBox(tr("Move the plan's start to &now, {time}").format(time=show_time(now)))
        self.from_now.setChecked(True)
        self.due = DueLots()
        self.due.show_lots(plan, now, plan.problem)
        self.from_now.toggled.connect(self.due.setEnabled)
        began = tr("It began on {time}, so lots may be planned in the past.").format(
            time=show_time(plan.problem.horizon.start)
        )
        parts = (self.from_now, label(began, "muted", wrap=True), self.due.caption, self.due)
        self.setLayout(column(*parts, STRETCH, accept_or_cancel(self, tr("Re-plan")), margins=(16, 14)))
        self.setMinimumWidth(480)
