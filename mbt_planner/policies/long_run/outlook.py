"""The time ahead: the plan itself, and after it a guess that the recent schedule repeats."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from math import exp2

from mbt_planner.model.blocks import Run
from mbt_planner.model.boards import BoardUse
from mbt_planner.model.clock import DAY, Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Product
from mbt_planner.model.windows import Horizon, Slack, Window
from mbt_planner.policies.long_run.routine import Routine

_LONGEST_GUESS = 7 * DAY
_TRUST_IN_SCHEDULE = 0.9
_FIRST_TRUST = 0.6
_TRUST_HALVES_IN = 3 * DAY
_LONGEST_MEMORY = 14 * DAY


@dataclass(frozen=True)
class Outlook:
    fixed: Plan
    routine: Routine

    @cached_property
    def start(self) -> Minute:
        return self.fixed.problem.horizon.start

    @cached_property
    def plan_end(self) -> Minute:
        return self.fixed.problem.horizon.end

    @cached_property
    def end(self) -> Minute:
        """Stock that is left then is worth nothing."""
        latest = self.plan_end + _LONGEST_GUESS
        return latest if self.routine.closes is None else max(self.plan_end, min(self.routine.closes, latest))

    @cached_property
    def boards(self) -> Mapping[str, BoardUse]:
        """As the orders and the fixed lots hold them."""
        return self.fixed.problem.boards_with(self.fixed.lots)

    def unit_gain(self, product: Product, start: Minute) -> float:
        return product.unit_saving * product.rework_yield + product.holding_per_minute * (self.end - start)

    def last_planned_by(self, minute: Minute) -> Minute:
        return minute - (minute - self.start) % self.routine.every

    def after_setup(self, free: Minute, setup: int, not_before: Minute = 0) -> Minute:
        """The first start that the plan of its own day would still allow: there, setups begin afresh."""
        start = max(free + setup, not_before)
        return max(start, self.last_planned_by(start) + setup) if setup < self.routine.every else start

    def blocked_until(
        self, oven: str, product: Product, start: Minute, boards: BoardUse | None
    ) -> Minute | None:
        """When to try again, if a lot at `start` would run into a stretch kept free or find no boards."""
        if stretch := self.fixed.stretch_barring(Lot(oven, product.name, 0, start)):
            return stretch.end
        shortage = boards.shortage(start, start + product.burn_in) if boards else None
        return shortage[1] if shortage else None

    def trust_at(self, start: Minute) -> float:
        """The chance that a window comes. A lot missed costs more than a lot run early, so it errs low."""
        beyond = start - self.plan_end
        if beyond >= 0:
            return _FIRST_TRUST * exp2(-beyond / _TRUST_HALVES_IN)
        return 1.0 if start < self.start + self.routine.every else _TRUST_IN_SCHEDULE

    def guessed_windows(self) -> Iterator[tuple[Window, int]]:
        """Windows that have been seen, each with the minutes after which it is taken to come again."""
        if self.end > self.plan_end:
            problem = self.fixed.problem
            seen = Horizon(self._seen_since, self.plan_end, False, problem.horizon.end_is_stated)
            for window in Slack(problem.plant, problem.blocks, seen).usable:
                yield from ((window, later) for later in self._repeats(window.end))

    def guessed_orders(self) -> Iterator[tuple[Run, int]]:
        """Likewise for orders."""
        for run in self.fixed.problem.runs:
            if self._seen_since < run.block.end <= self.plan_end:
                yield from ((run, later) for later in self._repeats(run.block.end))

    def _repeats(self, moment: Minute) -> range:
        period = max(self.plan_end - self._seen_since, DAY)
        return range(period, self.end - moment + 1, period)

    @cached_property
    def _seen_since(self) -> Minute:
        """A schedule's past thins out towards its beginning, so it counts from when most ovens are listed."""
        firsts = sorted(blocks[0].start for blocks in self.fixed.problem.blocks.values() if blocks)
        listed = firsts[len(firsts) * 3 // 4] if firsts else self.start
        return max(min(listed, self.start), self.plan_end - _LONGEST_MEMORY)
