"""What a policy would really have earned: plan each morning, run the day's lots, and price what ran."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import TypeAlias

from mbt_planner import policies
from mbt_planner.analysis.mornings import Mornings
from mbt_planner.analysis.shop_floor import ShopFloor
from mbt_planner.model.clock import DAY, Minute, show_span, show_time
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Order
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.model.wording import counted, some_of
from mbt_planner.policies.long_run.routine import Routine

DEFAULT_SECONDS = 2.0

Planner: TypeAlias = Callable[[Plan, Routine, Watcher], Plan]


class NothingCountedError(ValueError):
    """There are no real rejects to replay."""


@dataclass(frozen=True)
class Terms:
    """In minutes."""

    every: int = DAY
    look_ahead: int | None = None
    """None: the whole schedule."""


@dataclass(frozen=True)
class Replay:
    plan: Plan
    """The lots that ran, on the counted rejects."""
    cut_short: int
    """Lots that ran with less than was planned."""
    called_off: int
    warnings: tuple[str, ...]


def by_policy(policy: str, seconds: float = DEFAULT_SECONDS) -> Planner:
    def planner(morning: Plan, routine: Routine, watcher: Watcher) -> Plan:
        return policies.plan(morning, policy, watcher, seconds=seconds)

    return planner


def replay(past: Plan, planner: Planner, terms: Terms, watcher: Watcher = UNWATCHED) -> Replay:
    """Of the past's own rework, only the pins and the lots that started before it are kept."""
    warnings = [*_about_counts(past.problem), *_about_own_lots(past)]
    start, end = past.problem.horizon.start, past.problem.horizon.end
    mornings, floor = Mornings(past), ShopFloor(past)
    routine = Routine(terms.every, closes=end, next_only=True)
    policy = None
    for now in range(start, end, terms.every):
        watcher.checkpoint("Replaying", (now - start) / (end - start))
        morning = mornings.at(now, min(end, now + (terms.look_ahead or end - now)), floor.ran)
        if policy is None or _has_room_before(morning, now + terms.every):
            morning = planner(morning, routine, Watcher(watcher.stop))
            policy = morning.policy
        if morning.notice:
            warnings.append(f"{show_time(now)}: {morning.notice}")
        for lot in morning.current_lots:
            if lot.start < now + terms.every:
                floor.run(lot)
    watcher.checkpoint("Replaying", 1.0)  # a search that is stopped returns a plan, and not its best
    ran = replace(past.with_lots([*past.earlier_lots, *floor.ran]), policy=policy)
    return Replay(ran, floor.cut_short, floor.called_off, tuple(warnings))


def require_counts(problem: Problem) -> None:
    if not any(order.rejects is not None for order in _ending_in(problem)):
        raise NothingCountedError(
            f"Schedule has no Rejects for any order that ends {show_span(problem.horizon.start, problem.horizon.end)}. "
            "A replay needs a past schedule: add a Rejects column with each order's counted Bin0 + Bin2."
        )


def _ending_in(problem: Problem) -> Iterator[Order]:
    for block in chain(*problem.blocks.values()):
        if isinstance(block.source, Order) and problem.horizon.start < block.end <= problem.horizon.end:
            yield block.source


def _about_counts(problem: Problem) -> Iterator[str]:
    require_counts(problem)
    uncounted = [order for order in _ending_in(problem) if order.rejects is None]
    if uncounted:
        names = some_of([order.lot or f"{order.oven} at {show_time(order.start)}" for order in uncounted])
        yield f"Rejects is blank for {counted(len(uncounted), 'order')}, so the forecast stands in: {names}."


def _about_own_lots(past: Plan) -> Iterator[str]:
    if unpinned := sum(not lot.pinned for lot in past.current_lots):
        yield f"The replay plans afresh, without the {counted(unpinned, 'unpinned lot')} in Rework."


def _has_room_before(morning: Plan, moment: Minute) -> bool:
    """If not, no policy could start a lot by then, and a search would be wasted."""
    plant = morning.problem.plant
    return any(
        product.burn_in <= window.length
        for window in morning.slack.windows
        if window.start < moment
        for product in plant.eligible(window.oven)
    )
