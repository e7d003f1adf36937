"""The `best` policy as its caller sees it: a plan at once, better ones as they come, and a prompt stop."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import replace
from math import inf
from time import monotonic

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.needs import extra_saving
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_lots, price_plan
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.handover import BrokenRuleError, hand_over
from mbt_planner.policies.optimiser.standing import ROUNDING, Result, Standing
from mbt_planner.policies.rules import PAPER, RULES, fill_by_rule
from mbt_planner.policies.salvage import salvage

BEST = "best"

_SECONDS_BY_SIZE = {500: 3.0, 2_000: 10.0, 20_000: 30.0, inf: 300.0}
_POLL_SECONDS = 0.03
_SECONDS_BETWEEN_PLANS = 0.3
_LEAST_GAP = 0.01
"""A gain that is not proven best stays this far under its bound, so that it never reads as proven."""


def default_seconds(plan: Plan) -> float:
    size = max(len(plan.problem.orders), 5 * len(plan.slack.usable))
    return next(seconds for most, seconds in _SECONDS_BY_SIZE.items() if size <= most)


def plan_best(
    current: Plan, watcher: Watcher, seconds: float | None, improved: Callable[[Plan], None]
) -> Plan:
    deadline = Deadline(default_seconds(current) if seconds is None else seconds)
    fixed = current.only_fixed()
    standing = Standing(_first_result(current, fixed, watcher))
    audience = _Audience(current, standing.result, improved)

    pool = ThreadPoolExecutor(1, "search")
    job = pool.submit(_search, current, fixed, standing, deadline)
    try:
        while not (job.done() or deadline.has_passed() or watcher.stop()):
            watcher.progress(tr("Searching for a better plan"), deadline.share_used)
            audience.show_if_due(standing.result)
            wait([job], _POLL_SECONDS)
        failure = job.exception() if job.done() else None
        if failure is None or isinstance(failure, StoppedError):
            return _as_plan(current, standing.result)
    except BrokenRuleError as error:
        failure = error
    finally:
        deadline.cancel()
        pool.shutdown(wait=False)  # HiGHS may take a moment to notice, and nothing waits on it
    apology = tr(
        "The optimiser failed. This plan is valid and earns as much as any rule's, but may not be the best."
    )
    notice = f"{apology} {type(failure).__name__}: {failure}"
    return replace(_as_plan(current, replace(audience.shown, bound=inf)), notice=notice)


def _first_result(current: Plan, fixed: Plan, watcher: Watcher) -> Result:
    """The best of the plans that need no search. Of equal ones, the first wins."""

    def gain(lots: list[Lot]) -> float:
        return price_lots(fixed.problem, lots).gain + extra_saving(fixed.problem, [*fixed.lots, *lots])

    results = (Result(lots.copy, gain(lots)) for lots in _quick_plans(current, fixed, watcher))
    best = next(results)
    with suppress(StoppedError):
        for result in results:
            if result.gain > best.gain + ROUNDING:
                best = result
    return best


def _quick_plans(current: Plan, fixed: Plan, watcher: Watcher) -> Iterator[list[Lot]]:
    if kept := salvage(current):
        yield kept
        as_pins = fixed.with_lots([*fixed.lots, *(replace(lot, pinned=True) for lot in kept)])
        yield kept + fill_by_rule(as_pins, RULES[PAPER], watcher)
    for preference in RULES.values():
        yield fill_by_rule(fixed, preference, watcher)


def _search(current: Plan, fixed: Plan, standing: Standing, deadline: Deadline) -> None:
    deadline.check()
    # Imported late: the rules do without NumPy and HiGHS, and a missing library is one more way to fail.
    from mbt_planner.policies.optimiser.search import search

    search(fixed, [lot for lot in current.lots if not current.is_fixed(lot)], standing, deadline)


def _as_plan(named_after: Plan, result: Result) -> Plan:
    plan = hand_over(named_after, result.lots(), BEST)
    if result.bound == inf:
        return plan
    gap = 0.0 if result.is_proven else max(result.bound - result.gain, _LEAST_GAP)
    return replace(plan, upper_bound=price_plan(plan).gain + gap)


class _Audience:
    """Hands on results as checked plans, each named after the one before, and seldom enough to watch."""

    def __init__(self, current: Plan, first: Result, improved: Callable[[Plan], None]) -> None:
        self._plan, self._improved = current, improved
        self._show(first)

    def show_if_due(self, result: Result) -> None:
        is_better = result.gain > self.shown.gain + ROUNDING
        is_tighter = result.bound - result.gain < 0.9 * (self.shown.bound - self.shown.gain)
        if (is_better or is_tighter) and monotonic() >= self._due:
            self._show(result)

    def _show(self, result: Result) -> None:
        began = monotonic()
        self._plan, self.shown = _as_plan(self._plan, result), result
        # Checking a large plan holds Python's lock, which the search and the window need too.
        self._due = monotonic() + max(_SECONDS_BETWEEN_PLANS, 20 * (monotonic() - began))
        self._improved(self._plan)
