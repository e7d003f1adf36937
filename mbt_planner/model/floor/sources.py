"""Traceability: units are drawn oldest first, and once only."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import StockEntry
from mbt_planner.model.stock import Arrival


@dataclass(frozen=True, slots=True)
class Draw:
    arrival: Arrival
    quantity: int


@dataclass(frozen=True, slots=True)
class Flow:
    """Some rejects of one source lot, and what became of them."""

    product: str
    source: str
    since: Minute | None
    basis: str
    """How the units are known, in words."""
    quantity: int
    lot: Lot | None
    """None: still in stock at the plan's end."""
    ready: Minute | None = None


def trace_sources(plan: Plan) -> dict[str, list[Draw]]:
    """By lot name. A starved lot gets only what is ready at its Start."""
    return _draw_all(plan)[0]


def trace_flows(plan: Plan) -> list[Flow]:
    """Every unit, once: those of lots that ran before the plan, of the plan's own lots, and those left."""
    flows = [
        Flow(lot.product, draw.source, draw.since, tr("drawn before the plan"), draw.quantity, lot)
        for draw in plan.problem.drawn
        if (lot := plan.by_name.get(draw.lot)) and lot.start < plan.problem.horizon.start
    ]
    drawn, queues = _draw_all(plan)
    flows += (_flow(draw, plan.by_name[name]) for name, draws in drawn.items() for draw in draws)
    flows += (_flow(draw, None) for queue in queues for draw in queue.rest())
    return flows


def sources_of(plan: Plan, lot: Lot) -> list[Draw]:
    """As in `trace_sources`, for one lot."""
    queue = _Queue(plan.problem.supply[lot.product].arrivals)
    for other in plan.current_lots:
        if other.product == lot.product:
            draws = list(queue.draw(other.quantity, other.start))
            if other.name == lot.name:
                return draws
    return []


def forecast_units(plan: Plan) -> dict[str, int]:
    """For each lot, the forecast units among its sources. Far quicker than tracing them."""
    drawn: Counter[str] = Counter()
    units = {}
    for lot in plan.current_lots:
        supply, before = plan.problem.supply[lot.product], drawn[lot.product]
        drawn[lot.product] = min(before + lot.quantity, supply.ready_by(lot.start))
        units[lot.name] = supply.forecast_among(drawn[lot.product]) - supply.forecast_among(before)
    return units


def _flow(draw: Draw, lot: Lot | None) -> Flow:
    arrival, source = draw.arrival, draw.arrival.source
    if isinstance(source, StockEntry):
        basis = tr("stock, estimated") if source.estimated else tr("stock")
        return Flow(source.product, source.lot, source.since, basis, draw.quantity, lot, arrival.ready)
    basis = tr("forecast rejects") if arrival.is_forecast else tr("counted rejects")
    return Flow(source.product, source.lot, arrival.held_from, basis, draw.quantity, lot, arrival.ready)


def _draw_all(plan: Plan) -> tuple[dict[str, list[Draw]], Iterable["_Queue"]]:
    queues = {product: _Queue(supply.arrivals) for product, supply in plan.problem.supply.items()}
    drawn = {lot.name: list(queues[lot.product].draw(lot.quantity, lot.start)) for lot in plan.current_lots}
    return drawn, queues.values()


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

    def rest(self) -> Iterator[Draw]:
        if self._oldest is not None:
            yield Draw(self._oldest, self._oldest.quantity - self._taken)
            yield from (Draw(arrival, arrival.quantity) for arrival in self._arrivals)
