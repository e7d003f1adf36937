"""Rejects: when they arrive, and when they are ready for rework."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import floor, inf
from operator import attrgetter

from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import Minute
from mbt_planner.model.plant import Plant
from mbt_planner.model.schedule import Order, StockEntry
from mbt_planner.model.windows import Horizon


@dataclass(frozen=True, slots=True)
class Arrival:
    quantity: int
    held_from: Minute
    """When its holding cost starts to run."""
    ready: Minute
    source: StockEntry | Order

    @property
    def is_forecast(self) -> bool:
        return isinstance(self.source, Order) and self.source.rejects is None


class Supply:
    """One product's arrivals, oldest first."""

    def __init__(self, arrivals: Sequence[Arrival]) -> None:
        self.arrivals = arrivals
        self._times = [arrival.ready for arrival in arrivals]
        self._totals = [0, *accumulate(arrival.quantity for arrival in arrivals)]
        self._forecast = [0, *accumulate(a.quantity * a.is_forecast for a in arrivals)]

    @property
    def total(self) -> int:
        return self._totals[-1]

    def ready_by(self, minute: Minute) -> int:
        return self._totals[bisect_right(self._times, minute)]

    def forecast_among(self, units: int) -> int:
        """How many of the oldest `units` are only a forecast."""
        whole = bisect_right(self._totals, units) - 1
        is_part_forecast = whole < len(self.arrivals) and self.arrivals[whole].is_forecast
        return self._forecast[whole] + (units - self._totals[whole]) * is_part_forecast

    def time_of(self, units: int) -> Minute | None:
        """When `units` (one or more) have become ready in all, if ever."""
        index = bisect_left(self._totals, units)
        return self._times[index - 1] if index < len(self._totals) else None


def rejects_of(plant: Plant, order: Order) -> int:
    """As counted, or else forecast."""
    if order.rejects is not None:
        return order.rejects
    forecast = order.quantity * plant.products[order.product].rework_rate
    return floor(round(forecast, 6))  # rounded first: 100 * 0.29 is 28.999… in floating point


def gather_supply(
    plant: Plant, stock: Iterable[StockEntry], blocks: Iterable[Block], horizon: Horizon
) -> dict[str, Supply]:
    arrivals: dict[str, list[Arrival]] = {product: [] for product in plant.products}
    for entry in sorted(stock, key=lambda entry: -inf if entry.since is None else entry.since):
        arrivals[entry.product].append(Arrival(entry.quantity, horizon.start, horizon.start, entry))
    lead = plant.settings.lead
    for block in sorted(blocks, key=attrgetter("end", "row")):
        order = block.source
        if isinstance(order, Order) and horizon.start < block.end <= horizon.end:
            arrivals[order.product].append(
                Arrival(rejects_of(plant, order), block.end, block.end + lead, order)
            )
    return {
        product: Supply([a for a in of_product if a.quantity]) for product, of_product in arrivals.items()
    }
