"""Slots: places where a lot could start. A plan is a set of slots too, since its quantities follow."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Self

import numpy as np

from mbt_planner.model.lots import Lot
from mbt_planner.policies.arrays import Floats, Ints, Mask, distinct, paired, run_starts, unpaired
from mbt_planner.policies.optimiser.lanes import Lanes


class Slots:
    """A set of (lane, start) pairs in that order, with a column for each of their properties."""

    def __init__(self, lanes: Lanes, keys: Ints) -> None:
        self.lanes, self.keys = lanes, keys
        self.lane, self.start = unpaired(keys)

    @classmethod
    def of_keys(cls, lanes: Lanes, keys: Ints) -> Self:
        return cls(lanes, distinct(keys))

    @classmethod
    def of_lots(cls, lanes: Lanes, lots: Iterable[Lot]) -> Self:
        """Leaves out the lots that lie in no lane."""
        ovens = lanes.fixed.problem.plant.oven_rank
        rows = {name: row for row, name in enumerate(lanes.product_names)}
        lane_oven = np.array([ovens[opening.oven] for opening in lanes.openings], np.int64)[lanes.opening]
        lane_kind = lane_oven * len(rows) + lanes.product
        order = np.argsort(lane_kind, kind="stable")
        wanted = [(ovens[lot.oven] * len(rows) + rows[lot.product], lot.start - lanes.origin) for lot in lots]
        kind, start = np.array(wanted, np.int64).reshape(-1, 2).T
        place = np.searchsorted(paired(lane_kind, lanes.earliest)[order], paired(kind, start), "right") - 1
        lane, kind, start = order[place[place >= 0]], kind[place >= 0], start[place >= 0]
        inside = (lane_kind[lane] == kind) & (start <= lanes.latest[lane])
        return cls.of_keys(lanes, paired(lane, start)[inside])

    def to_lots(self, quantities: Ints) -> list[Lot]:
        lanes = self.lanes
        columns = self.opening.tolist(), self.product.tolist(), quantities.tolist(), self.start.tolist()
        return [
            Lot(lanes.openings[opening].oven, lanes.product_names[product], quantity, lanes.origin + start)
            for opening, product, quantity, start in zip(*columns, strict=True)
        ]

    def __len__(self) -> int:
        return len(self.keys)

    def __getitem__(self, chosen: Mask | Ints | slice) -> Self:
        return type(self)(self.lanes, np.sort(self.keys[chosen]))

    def __or__(self, other: Self) -> Self:
        return self.of_keys(self.lanes, np.concatenate([self.keys, other.keys]))

    def __sub__(self, other: Self) -> Self:
        return self[~self.among(other)]

    def among(self, other: Self) -> Mask:
        return np.searchsorted(other.keys, self.keys) < np.searchsorted(other.keys, self.keys, "right")

    def first_from(self, lane: Ints, minute: Ints) -> Ints:
        """The index of each lane's first slot at or after a minute, or `len(self)` if it has none."""
        index = np.searchsorted(self.keys, paired(lane, minute))
        return np.where(np.append(self.lane, -2)[index] == lane, index, len(self))

    def with_boards(self) -> Iterator[tuple[int, Ints]]:
        """As `by_product`, for the products that have Board sets."""
        if boards := self.lanes.resources.boards:
            yield from ((product, mine) for product, mine in self.by_product.items() if product in boards)

    @cached_property
    def by_product(self) -> dict[int, Ints]:
        """The indices of each product's slots."""
        order = np.argsort(self.product, kind="stable")
        firsts = np.flatnonzero(run_starts(self.product[order]))
        return dict(zip(self.product[order[firsts]].tolist(), np.split(order, firsts)[1:], strict=True))

    @cached_property
    def followers(self) -> Ints:
        """Row k: the first slot that can follow each in the k-th lane of its opening, as `first_from`."""
        lanes = self.lanes
        ready = self.end + lanes.setup_to[:, self.lane]
        return self.first_from(lanes.siblings[:, self.lane], ready)

    @cached_property
    def opening(self) -> Ints:
        return self.lanes.opening[self.lane]

    @cached_property
    def product(self) -> Ints:
        return self.lanes.product[self.lane]

    @cached_property
    def end(self) -> Ints:
        return self.start + self.lanes.burn_in[self.lane]

    @cached_property
    def boards_back(self) -> Ints:
        return self.end + self.lanes.resources.turnaround

    @cached_property
    def can_be_first(self) -> Mask:
        return self.start >= self.lanes.first_start[self.lane]

    @cached_property
    def can_be_last(self) -> Mask:
        return self.start <= self.lanes.last_start[self.lane]

    @cached_property
    def stock(self) -> Ints:
        """The most that all new lots of the product may have drawn by the slot's start."""
        return self.lanes.resources.stock_at(self.product, self.start)

    @cached_property
    def min_lot(self) -> Ints:
        return self.lanes.min_lot[self.lane]

    @cached_property
    def max_lot(self) -> Ints:
        return np.minimum(self.lanes.max_lot[self.lane], self.stock)

    @cached_property
    def unit_gain(self) -> Floats:
        """It never rises with the start, which is what lets lots be filled and started early."""
        lanes = self.lanes
        return lanes.saving[self.lane] + lanes.holding[self.lane] * (lanes.plan_length - self.start)

    @cached_property
    def first_need(self) -> Ints:
        """The first need that a lot here is in time for, or -1."""
        return self.lanes.needs.first_served(self.product, self.end)

    @cached_property
    def lot_cost(self) -> Floats:
        return self.lanes.lot_cost[self.lane]
