"""Lanes: each is one product in one opening, with everything that does not depend on the start."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from mbt_planner.model.lots import by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Capacity, Product
from mbt_planner.model.weighing.openings import Opening, openings_around
from mbt_planner.policies.arrays import Ints
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.needs import Needs
from mbt_planner.policies.optimiser.resources import Resources

NO_LANE = -1


@dataclass(frozen=True, slots=True)
class _Lane:
    opening: int
    product: Product
    capacity: Capacity
    first_start: int
    last_start: int
    earliest: int
    latest: int


class Lanes:
    """Columns with one entry for each lane, by opening and then product."""

    def __init__(self, fixed: Plan, deadline: Deadline) -> None:
        self.fixed = fixed
        self.resources, self.needs = Resources(fixed), Needs(fixed)
        plant, horizon = fixed.problem.plant, fixed.problem.horizon
        self.origin, self.plan_length = horizon.start, horizon.end - horizon.start
        self.product_names = list(plant.products)
        self._product_row = {name: row for row, name in enumerate(plant.products)}
        self.openings: list[Opening] = []
        by_opening: list[list[_Lane]] = []
        for opening in _openings(fixed):
            deadline.check()
            if found := list(self._lanes_of(opening)):
                self.openings.append(opening)
                by_opening.append(found)
        lanes = [lane for of_opening in by_opening for lane in of_opening]

        self.opening = _ints([lane.opening for lane in lanes])
        self.product = _ints([self._product_row[lane.product.name] for lane in lanes])
        self.min_lot = _ints([lane.capacity.min_lot for lane in lanes])
        self.max_lot = _ints([lane.capacity.max_lot for lane in lanes])
        self.first_start = _ints([lane.first_start for lane in lanes])
        """The earliest start of a lot that is its opening's first."""
        self.last_start = _ints([lane.last_start for lane in lanes])
        """The latest start of a lot that is its opening's last."""
        self.earliest = _ints([lane.earliest for lane in lanes])
        self.latest = _ints([lane.latest for lane in lanes])
        """No lot starts outside `earliest` to `latest`, whatever runs beside it."""

        products = plant.products.values()
        self.burn_in = _ints([p.burn_in for p in products])[self.product]
        self.saving = np.array([p.unit_saving * p.rework_yield for p in products], np.float64)[self.product]
        self.holding = np.array([p.holding_per_minute for p in products], np.float64)[self.product]
        self.lot_cost = np.array([p.lot_cost for p in products], np.float64)[self.product]
        self.siblings, self.setup_to, self.setup_from = self._link(by_opening)
        """Row k: the k-th lane of the same opening or NO_LANE, and the setups to and from that lane."""
        self.kept_free = self._barred_stretches(lanes)
        """Three rows: a lane, and the start and end of a stretch that its lots must stay out of."""

    def __len__(self) -> int:
        return len(self.opening)

    def setup(self, before: Ints, after: Ints) -> Ints:
        """The minutes between lots in two lanes. It means nothing unless they share an opening."""
        sibling: Ints = after - self.siblings[0, after]
        return self.setup_to[sibling, before]

    def _lanes_of(self, opening: Opening) -> Iterator[_Lane]:
        plant = self.fixed.problem.plant
        eligible = plant.eligible(opening.oven)
        shortest = min(product.burn_in for product in eligible)
        for product in eligible:
            if product.burn_in > opening.length:
                continue
            name, capacity = product.name, plant.lot_size(opening.oven, product.name)
            stock = self.resources.stock[self._product_row[name]]
            if stock.levels[-1] < capacity.min_lot:
                continue
            first = opening.earliest_start(plant, name)
            last = opening.latest_end(plant, name) - product.burn_in
            # Setups may break the triangle inequality: a whole other lot can be quicker than a changeover.
            enough = self.origin + int(stock.times[stock.levels.searchsorted(capacity.min_lot)])
            earliest = max(min(first, opening.start + shortest), enough)
            latest = max(last, opening.end - shortest - product.burn_in)
            if earliest <= latest:
                times = (time - self.origin for time in (first, last, earliest, latest))
                yield _Lane(len(self.openings), product, capacity, *times)

    def _barred_stretches(self, lanes: list[_Lane]) -> Ints:
        barred = [
            (index, stretch.start - self.origin, stretch.end - self.origin)
            for index, lane in enumerate(lanes)
            for opening in [self.openings[lane.opening]]
            for stretch in self.fixed.kept_free_by_oven[opening.oven]
            if stretch.bars(lane.product.name, opening.start, opening.end)
        ]
        return np.array(barred, np.int64).reshape(-1, 3).T

    def _link(self, by_opening: list[list[_Lane]]) -> tuple[Ints, Ints, Ints]:
        plant = self.fixed.problem.plant
        an_oven_of = {group: oven for oven, group in plant.ovens.items()}

        @cache
        def setups(group: str, names: tuple[str, ...]) -> Ints:
            return np.array([[plant.setup(an_oven_of[group], a, b) for b in names] for a in names], np.int64)

        shape = max(map(len, by_opening), default=1), len(self)
        siblings = np.full(shape, NO_LANE, np.int64)
        setup_to, setup_from = np.zeros(shape, np.int64), np.zeros(shape, np.int64)
        first = 0
        for opening, lanes in zip(self.openings, by_opening, strict=True):
            block = np.s_[: len(lanes), first : first + len(lanes)]
            matrix = setups(plant.ovens[opening.oven], tuple(lane.product.name for lane in lanes))
            siblings[block] = np.arange(first, first + len(lanes))[:, None]
            setup_to[block], setup_from[block] = matrix.T, matrix
            first += len(lanes)
        return siblings, setup_to, setup_from


def _openings(fixed: Plan) -> Iterator[Opening]:
    """Of every window, not only the usable ones: two lots may fit where one alone does not."""
    problem, pins = fixed.problem, by_oven(fixed.current_lots)
    for oven, windows in fixed.slack.by_oven.items():
        shortest = min((product.burn_in for product in problem.plant.eligible(oven)), default=None)
        for window in windows:
            if shortest is not None and window.known_free and window.length >= shortest:
                yield from openings_around(problem, window, pins.get(oven, ()))


def _ints(values: Sequence[int]) -> Ints:
    return np.array(values, np.int64)
