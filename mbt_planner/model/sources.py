"""Which source lots make up each rework lot: units are drawn oldest first, and once only."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from mbt_planner.model.plan import Plan
from mbt_planner.model.stock import Arrival


@dataclass(frozen=True, slots=True)
class Draw:
    arrival: Arrival
    quantity: int


def trace_sources(plan: Plan) -> dict[str, list[Draw]]:
    """By lot name. A starved lot gets only what is ready at its Start."""
    queues = {product: _Queue(supply.arrivals) for product, supply in plan.problem.supply.items()}
    return {lot.name: list(queues[lot.product].draw(lot.quantity, lot.start)) for lot in plan.current_lots}


def forecast_units(draws: Iterable[Draw]) -> int:
    return sum(draw.quantity for draw in draws if draw.arrival.is_forecast)


class _Queue:
    def __init__(self, arrivals: Iterable[Arrival]) -> None:
        self._arrivals = iter(arrivals)
        self._oldest = next(self._arrivals, None)
        self._taken = 0

    def draw(self, units: int, minute: int) -> Iterator[Draw]:
        while units and self._oldest is not None and self._oldest.ready <= minute:
            quantity = min(units, self._oldest.quantity - self._taken)
            yield Draw(self._oldest, quantity)
            units -= quantity
            self._taken += quantity
            if self._taken == self._oldest.quantity:
                self._oldest, self._taken = next(self._arrivals, None), 0
