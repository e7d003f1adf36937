"""A replayed plan over time, as step curves."""

from collections.abc import Iterable
from itertools import accumulate, chain
from typing import NamedTuple

from mbt_planner.model.clock import DAY, Minute
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_in_plan


class Curve(NamedTuple):
    times: list[Minute]
    """From the plan's start to its end."""
    levels: list[float]
    """From each of `times` until the next."""


def gain_over_time(plan: Plan) -> Curve:
    """A lot's gain counts from its Start."""
    return _running_total(plan, _gains(plan, 1))


def lead_over_time(plan: Plan, rival: Plan) -> Curve:
    """Day by day: lots that start a few minutes apart would otherwise show as spikes."""
    start = plan.problem.horizon.start
    gains = chain(_gains(plan, 1), _gains(rival, -1))
    return _running_total(plan, ((time - (time - start) % DAY, gain) for time, gain in gains))


def stock_over_time(plan: Plan, product: str | None = None) -> Curve:
    """The rejects that wait, ready or not: of one product, or of all."""
    arrived = (
        (arrival.held_from, arrival.quantity)
        for name, supply in plan.problem.supply.items()
        if product in (None, name)
        for arrival in supply.arrivals
    )
    drawn = ((lot.start, -lot.quantity) for lot in plan.current_lots if product in (None, lot.product))
    return _running_total(plan, chain(arrived, drawn))


def _gains(plan: Plan, sign: int) -> Iterable[tuple[Minute, float]]:
    return ((lot.start, sign * price_in_plan(plan, [lot]).gain) for lot in plan.current_lots)


def _running_total(plan: Plan, changes: Iterable[tuple[Minute, float]]) -> Curve:
    net = dict.fromkeys((plan.problem.horizon.start, plan.problem.horizon.end), 0.0)
    for time, change in changes:
        net[time] = net.get(time, 0) + change
    times = sorted(net)
    return Curve(times, list(accumulate(net[time] for time in times)))
