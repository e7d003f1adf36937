"""Works out, in the background, what each policy would do in place of the open plan."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from mbt_planner import policies
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.language import tr
from mbt_planner.model.assessment import Assessment, assess
from mbt_planner.model.editing.comparison import without_overrides
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem


@dataclass(frozen=True)
class Rival:
    policy: str
    keeps_overrides: bool
    plan: Plan
    assessment: Assessment


class Rivals(QObject):
    changed = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.window)
        self._desk = desk
        self.found: dict[tuple[str, bool], Rival] = {}
        """By policy, and whether the planner's pins and kept-free stretches are kept."""
        self._is_wanted = False
        self._problem: Problem | None = None
        self._overrides: tuple[Hashable, Hashable] = ((), ())
        self._timer = QTimer(self, singleShot=True, interval=150)
        self._timer.timeout.connect(self._work)
        desk.document.changed.connect(self._forget_outdated)
        desk.jobs.changed.connect(self._yield_to_planning)

    @property
    def has_overrides(self) -> bool:
        plan = self._desk.document.plan
        return bool(plan.kept_free) or any(lot.pinned and not plan.has_started(lot) for lot in plan.lots)

    def set_wanted(self, is_wanted: bool) -> None:
        self._is_wanted = is_wanted
        self._restart()

    def _forget_outdated(self) -> None:
        plan = self._desk.document.plan
        started = tuple(filter(plan.has_started, plan.lots))
        overrides = (started, (tuple(filter(plan.is_fixed, plan.lots)), plan.kept_free))
        if plan.problem is not self._problem or started != self._overrides[0]:
            self.found = {}
        elif overrides != self._overrides:
            self.found = {key: rival for key, rival in self.found.items() if not rival.keeps_overrides}
        else:
            return
        self._problem, self._overrides = plan.problem, overrides
        self._restart()
        self.changed.emit()

    def _restart(self) -> None:
        self._desk.jobs.discard(Lane.COMPARE)
        self._timer.start()

    def _yield_to_planning(self) -> None:
        if self._desk.jobs.in_lane(Lane.MAIN) and self._desk.jobs.in_lane(Lane.COMPARE):
            self._restart()

    def _missing(self) -> Iterator[tuple[str, bool]]:
        for policy in sorted(policies.POLICIES, key=lambda name: policies.POLICIES[name].searches):
            for keeps_overrides in (True, False) if self.has_overrides else (False,):
                if (policy, keeps_overrides) not in self.found:
                    yield policy, keeps_overrides

    def _work(self) -> None:
        if not self._is_wanted or not self._desk.document.is_open:
            return
        if self._desk.jobs.in_lane(Lane.MAIN):
            self._timer.start()
            return
        plan, wanted, has_overrides = self._desk.document.plan, list(self._missing()), self.has_overrides

        def work(job: Job) -> None:
            for policy, keeps_overrides in wanted:
                job.watcher.checkpoint(tr("Comparing"))
                is_in_hand = plan.policy == policy and plan.upper_bound is not None
                if is_in_hand and keeps_overrides == has_overrides:
                    result = plan  # a search's own result, untouched
                else:
                    result = policies.plan(
                        plan if keeps_overrides else without_overrides(plan), policy, job.watcher
                    )
                job.send(self._receive, Rival(policy, keeps_overrides, result, assess(result)))

        if wanted:
            self._desk.jobs.start(tr("Comparing"), work, lambda _: None, lane=Lane.COMPARE)

    def _receive(self, rival: Rival) -> None:
        self.found[rival.policy, rival.keeps_overrides] = rival
        self.changed.emit()
