"""What a policy is told at each planning time of a replay. Nothing that lies in the future gets in."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from operator import attrgetter

from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.needs import needs_left
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import StockEntry
from mbt_planner.model.stock import Arrival, Supply, gather_supply
from mbt_planner.model.windows import Horizon


@dataclass(frozen=True, kw_only=True)
class _Morning(Problem):
    """A problem that begins in the middle of another, while some counted rejects still wait out the lead."""

    span: Horizon

    @cached_property
    def horizon(self) -> Horizon:
        return self.span

    @cached_property
    def supply(self) -> Mapping[str, Supply]:
        def after_lead(arrival: Arrival) -> Arrival:
            if isinstance(arrival.source, StockEntry) and arrival.source.since is not None:
                return replace(arrival, ready=arrival.source.since + self.plant.settings.lead)
            return arrival

        supply = gather_supply(self.plant, self.stock, chain(*self.blocks.values()), self.horizon)
        return {product: Supply([*map(after_lead, s.arrivals)]) for product, s in supply.items()}


class Mornings:
    def __init__(self, past: Plan) -> None:
        self._past = past
        runs = sorted(past.problem.runs, key=attrgetter("block.row"))
        self._orders = [(run.block, run.order, replace(run.order, rejects=None)) for run in runs]

    def at(self, now: Minute, until: Minute, ran: Sequence[Lot]) -> Plan:
        """The plan to fill from `now` to `until`, after the lots that `ran`."""
        past, problem = self._past, self._past.problem
        last_start = {oven: self._last_start_seen(blocks, until) for oven, blocks in problem.blocks.items()}
        morning = _Morning(
            problem.plant,
            orders=tuple(
                counted if block.end <= now else uncounted
                for block, counted, uncounted in self._orders
                if block.start <= last_start[counted.oven]
            ),
            downtime=problem.downtime,
            stock=tuple(self._stock(now, ran)),
            needs=tuple(need for need in needs_left(problem, ran) if need.by > now),
            stated_start=now,
            stated_end=until,
            span=replace(problem.horizon, start=now, end=until),
        )
        pins = (lot for lot in past.lots if lot.pinned and now <= lot.start < until)
        return Plan(morning, kept_free=past.kept_free).with_lots([*past.earlier_lots, *ran, *pins])

    def _last_start_seen(self, blocks: Sequence[Block], until: Minute) -> Minute:
        """Past the look-ahead, only what the rules need: an oven's next order, and who holds boards."""
        boards_matter_until = until + self._past.problem.plant.settings.board_turnaround
        next_order = next((b.start for b in blocks if b.is_order and b.start >= until), until)
        return max(next_order, boards_matter_until)

    def _stock(self, now: Minute, ran: Sequence[Lot]) -> Iterator[StockEntry]:
        drawn: Counter[str] = Counter()
        for lot in ran:
            drawn[lot.product] += lot.quantity
        for product, supply in self._past.problem.supply.items():
            yield StockEntry(product, supply.ready_by(now) - drawn[product])
            for arrival in supply.arrivals:
                if arrival.held_from <= now < arrival.ready:
                    yield StockEntry(product, arrival.quantity, since=arrival.held_from)
