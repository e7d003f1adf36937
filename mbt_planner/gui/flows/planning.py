"""Runs a policy, and shows each better plan without moving anything under the planner's hand."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from mbt_planner import policies
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.advance import AdvanceDialog
from mbt_planner.gui.hands import Hands
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.gui.state.figures import warm_up
from mbt_planner.language import tr
from mbt_planner.model.days.next_day import advance, is_overtaken
from mbt_planner.model.editing.comparison import without_overrides
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.problem import Problem

PLANNING = tr("Planning")
"""The title of its job."""
_FIRST_POLICY = policies.LONG_RUN  # it earns most when the plan is redone each morning
_ASK_AGAIN_AFTER = 60  # minutes


@dataclass
class _Run:
    """One press of Re-plan. However often its plan improves, it is one undo step."""

    job: Job
    shown: Plan
    has_step: bool
    waiting: Plan | None = None
    has_shown: bool = False
    is_over: bool = False


class Planning(QObject):
    finished = Signal()
    baseline_changed = Signal()

    def __init__(self, desk: Desk, hands: Hands) -> None:
        super().__init__(desk.window)
        self._desk, self._document, self._hands = desk, desk.document, hands
        self.policy = self._preferred_policy()
        self.baseline: float | None = None
        """The gain of the paper's rule, left alone, on the open problem."""
        self._baseline_problem: Problem | None = None
        self._run: _Run | None = None
        self._declined_at: int | None = None
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._show_waiting)
        self._document.changed.connect(self._follow_document)

    @property
    def is_running(self) -> bool:
        return self._run is not None and not self._run.job.is_discarded

    def choose(self, policy: str) -> None:
        self.policy = policy
        self._desk.preferences.store("policy", policy)
        if self._document.is_open:
            self.replan()

    def replan(self) -> None:
        plan, now = self._document.editable, self._desk.now()
        has_just_declined = self._declined_at is not None and now - self._declined_at < _ASK_AGAIN_AFTER
        if is_overtaken(plan, plan.problem.horizon.start, now) and not has_just_declined:
            dialog = AdvanceDialog(self._desk.window, plan, now)
            if not dialog.is_accepted():
                return
            if dialog.from_now.isChecked():
                self._start(partial(advance, plan, now, dialog.due.not_run), has_step=False)
                return
            self._declined_at = now
        self._start(lambda: plan, has_step=False)

    def plan_what_was_opened(self) -> None:
        """Part of the step that opened it."""
        self._declined_at, self.policy = None, self._preferred_policy()
        plan = self._document.editable
        self._start(lambda: plan, has_step=True)

    def abandon(self) -> None:
        if self._run:
            self._run.job.discard()
        self._run = None
        self._timer.stop()

    def _preferred_policy(self) -> str:
        chosen = self._desk.preferences.text("policy")
        return chosen if chosen in policies.POLICIES else _FIRST_POLICY

    def _start(self, prepare: Callable[[], Plan], *, has_step: bool) -> None:
        policy = self.policy

        def work(job: Job) -> Plan:
            plan, show = warm_up(prepare()), partial(job.send, self._offer)
            if has_step and (stand_in := policies.POLICIES[policy].stand_in):  # a new file is never left bare
                show(policies.plan(plan, stand_in, job.watcher))
            return policies.plan(plan, policy, job.watcher, improved=show)

        self.abandon()
        self._run = _Run(self._desk.jobs.start(PLANNING, work, self._finish), self._document.plan, has_step)
        self._timer.start()

    def _finish(self, plan: Plan) -> None:
        if self._run:
            self._run.is_over = True
            self._offer(plan)

    def _offer(self, plan: Plan) -> None:
        if self._run:
            self._run.waiting = plan
            self._show_waiting()

    def _show_waiting(self) -> None:
        run = self._run
        is_alive = run and not run.job.is_discarded and (run.waiting or self._desk.jobs.is_running(run.job))
        if not (run and is_alive):
            self.abandon()  # superseded, stopped before its first plan, or failed
            return
        if run.waiting is None or self._hands.are_holding() or (run.has_shown and self._hands.are_aiming()):
            return
        run.shown, run.waiting, run.has_shown = run.waiting, None, True
        if run.has_step:
            self._document.refine(run.shown)
        else:
            run.has_step = True
            self._document.apply(tr("Re-plan"), run.shown)
        if run.is_over:
            self._run = None
            self._timer.stop()
            self._desk.jobs.changed.emit()
            self.finished.emit()

    def _follow_document(self) -> None:
        plan = self._document.plan
        if self._run and plan is not self._run.shown:
            self.abandon()
            self._desk.say(tr("Planning stopped, so as to keep your change. Re-plan goes on from here."))
        if plan.policy and self._run is None:
            self.policy = plan.policy  # after Undo or Adopt, the box must name the policy of what is shown
        if plan.problem is not self._baseline_problem:
            self._baseline_problem, self.baseline = plan.problem, None

            def work(job: Job) -> float:
                return price_plan(policies.plan(without_overrides(plan), policies.PAPER, job.watcher)).gain

            self._desk.jobs.start(
                tr("Pricing the paper's rule"), work, self._set_baseline, lane=Lane.BASELINE
            )

    def _set_baseline(self, gain: float) -> None:
        self.baseline = gain
        self.baseline_changed.emit()
