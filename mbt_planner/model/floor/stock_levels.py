"""Each product's ready stock over the plan."""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate

from mbt_planner.model.clock import Minute
from mbt_planner.model.plan import Plan


@dataclass(frozen=True)
class StockLevel:
    product: str
    times: list[Minute]
    ready: list[int]
    """From each of `times` until the next. Below zero where a lot is starved."""
    opening: int
    counted: int
    forecast: int
    reworked: int
    min_lot: int | None
    """The smallest Min lot of any group, or None if no group runs the product."""

    @property
    def left(self) -> int:
        return self.opening + self.counted + self.forecast - self.reworked


def stock_level(plan: Plan, product: str) -> StockLevel:
    problem = plan.problem
    start = problem.horizon.start
    changes: Counter[Minute] = Counter({start: 0})
    opening = counted = forecast = reworked = 0
    for arrival in problem.supply[product].arrivals:
        changes[arrival.ready] += arrival.quantity
        if arrival.held_from == start:
            opening += arrival.quantity
        elif arrival.is_forecast:
            forecast += arrival.quantity
        else:
            counted += arrival.quantity
    for lot in plan.current_lots:
        if lot.product == product:
            changes[lot.start] -= lot.quantity
            reworked += lot.quantity
    times = sorted(changes)
    ready = list(accumulate(changes[time] for time in times))
    min_lots = (size.min_lot for (_, name), size in problem.plant.capacities.items() if name == product)
    return StockLevel(
        product, times, ready, opening, counted, forecast, reworked, min(min_lots, default=None)
    )
