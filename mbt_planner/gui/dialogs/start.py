"""The morning's one question: when the plan starts, and what has happened since the last one."""

from dataclasses import dataclass

from PySide6.QtWidgets import QCheckBox

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.due_lots import DueLots
from mbt_planner.gui.dialogs.form import Form
from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.gui.look.widgets import STRETCH, label, row, show_text
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, WEEK, Minute, show_time
from mbt_planner.model.days.next_day import is_overtaken, stranded_lots
from mbt_planner.model.plan import Plan
from mbt_planner.model.wording import counted, some_of
from mbt_planner.workbook.checking.span import MOST_DAYS


@dataclass(frozen=True)
class Start:
    counted_at: Minute
    """When the stock was counted, or the time to carry it to."""
    start: Minute
    continues: bool
    recounted: bool
    """The file's stock replaces the last plan's."""
    not_run: frozenset[str]


class StartDialog(Form):
    def __init__(self, desk: Desk, name: str, new: Plan, has_stock: bool, old: Plan | None) -> None:
        super().__init__(desk.window, tr("Open {file}").format(file=name), tr("Plan"))
        self._new, self._old, self._now, self._has_stock = new, old, desk.now(), has_stock
        self._seen_at = self._when_seen_before(desk)
        self.counted_at = TimeField(self._likeliest_start())
        self.counted_at.setAccessibleName(tr("Stock counted at") if has_stock else tr("Plan starts at"))
        self.continues = QCheckBox()
        if old:
            pins = counted(sum(lot.pinned and not old.has_started(lot) for lot in old.lots), "pin")
            title = tr("&Continue the plan of {time} ({pins})")
            self.continues.setText(title.format(time=show_time(old.problem.horizon.start), pins=pins))
            self.continues.setChecked(self.counted_at.value < old.problem.horizon.end + WEEK)
        else:
            self.continues.hide()
        title = tr("Start the plan &now, {time}, so that nothing is planned in the past")
        self.from_now = QCheckBox(title.format(time=show_time(self._now)))
        self.from_now.setChecked(True)
        self._meaning = label(look="muted", wrap=True)
        self.due, self.problem = DueLots(), label(look="error", wrap=True)

        question = tr("When was the stock counted?") if has_stock else tr("When does the plan start?")
        when = (label(question, "title"), row(self.counted_at, STRETCH), self._meaning)
        since = (self.continues, self.from_now, self.due.caption, self.due)
        self.lay_out(*when, *since, self.problem, STRETCH, width=500)
        for changed in (self.continues.toggled, self.counted_at.changed, self.from_now.toggled):
            changed.connect(self._refresh)
        self._refresh()

    @property
    def answer(self) -> Start:
        counted_at, continues, recounted = self.counted_at.value, self.continues.isChecked(), self._has_stock
        if continues and self._old:
            old_start = self._old.problem.horizon.start
            # Lots may have drawn on such a count since, and the planner may have corrected it.
            if counted_at < old_start or counted_at == old_start == self._seen_at:
                counted_at, recounted = old_start, False
        moves = self.from_now.isChecked() and is_overtaken(self._new, counted_at, self._now)
        return Start(counted_at, self._now if moves else counted_at, continues, recounted, self.due.not_run)

    def _when_seen_before(self, desk: Desk) -> Minute | None:
        """A workbook that is reloaded, or used again the next day, may still hold the old count."""
        problem = self._new.problem
        seen_at = desk.preferences.time_of_count(problem.stock) if self._has_stock and self._old else None
        is_said_to_be_new = problem.stated_start not in (None, seen_at)
        return None if is_said_to_be_new else seen_at

    def _likeliest_start(self) -> Minute:
        horizon = self._new.problem.horizon
        if horizon.start_is_stated or not horizon.start - DAY <= self._now < horizon.end:
            start = horizon.start
        else:
            start = self._now if self._seen_at is None else self._seen_at
        return max(start, self._old.problem.horizon.start) if self._old and not self._has_stock else start

    def _refresh(self) -> None:
        answer = self.answer
        old = self._old if answer.continues else None
        self._meaning.setText(self._what_becomes_of_the_stock(answer))
        self.from_now.setHidden(not is_overtaken(self._new, answer.counted_at, self._now))
        self.due.show_lots(old, answer.start, self._new.problem)
        refusal = self._refusal(answer)
        self.accept_button.setEnabled(not refusal)
        show_text(self.problem, refusal or (self._what_is_dropped(old, answer.start) if old else ""))

    def _what_becomes_of_the_stock(self, answer: Start) -> str:
        if answer.recounted:
            return tr("The rejects of orders that had ended by then are taken to be in the count.")
        if self._has_stock:
            return tr("That count is not newer than the last plan, whose stock is carried forward instead.")
        if answer.continues:
            return tr(
                "The file has no Stock, so the last plan's is carried forward and marked as an estimate."
            )
        return tr("The file has no Stock, so the plan starts with none. You can enter it under Plant data.")

    def _what_is_dropped(self, old: Plan, start: Minute) -> str:
        names = [lot.name for lot in stranded_lots(old, self._new.problem.plant, start)]
        dropped = tr("The file lacks the oven or the product of {lots}, which will be dropped.")
        return dropped.format(lots=some_of(names)) if names else ""

    def _refusal(self, answer: Start) -> str:
        end = self._new.problem.horizon.end
        if end - MOST_DAYS * DAY <= answer.counted_at < end:
            return ""
        return tr("The plan ends on {time}. Choose a time in the year before that.").format(
            time=show_time(end)
        )
