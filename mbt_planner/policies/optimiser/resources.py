"""The stock and board sets that orders and fixed lots leave for new lots.

Here and in the rest of the optimiser, a product is its row in Products and time runs from the plan's start.
"""

from collections import defaultdict
from dataclasses import dataclass
from typing import Self

import numpy as np

from mbt_planner.model.boards import BoardUse
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Capacity
from mbt_planner.model.stock import Supply
from mbt_planner.policies.arrays import Ints, Mask, distinct, paired, run_starts


@dataclass(frozen=True)
class Steps:
    """A step function: `levels[i]` holds from `times[i]` on. The first time is 0."""

    times: Ints
    levels: Ints

    @classmethod
    def through(cls, times: Ints, levels: Ints) -> Self:
        changes = run_starts(levels)
        return cls(times[changes], levels[changes])

    def at(self, minutes: Ints) -> Ints:
        return self.levels[np.searchsorted(self.times, minutes, "right") - 1]

    def less(self, since: Ints, until: Ints) -> Self:
        """One lower through each stretch."""
        times = distinct(np.concatenate([self.times, since, until]))
        begun, ended = (np.searchsorted(np.sort(minutes), times, "right") for minutes in (since, until))
        return type(self)(times, self.at(times) - begun + ended)

    def is_positive(self, since: Ints, until: Ints) -> Mask:
        """Whether it stays above zero through each stretch."""
        zeros = np.append(0, np.cumsum(self.levels <= 0))
        first, after = np.searchsorted(self.times, since, "right") - 1, np.searchsorted(self.times, until)
        return zeros[first] >= zeros[after]

    @property
    def rises(self) -> Ints:
        return self.times[1:][np.diff(self.levels) > 0]

    @property
    def falls(self) -> Ints:
        return self.times[1:][np.diff(self.levels) < 0]


class Resources:
    def __init__(self, fixed: Plan) -> None:
        problem = fixed.problem
        origin, names = problem.horizon.start, list(problem.plant.products)
        pins: dict[str, list[Lot]] = defaultdict(list)
        for pin in fixed.current_lots:
            pins[pin.product].append(pin)
        capacities: dict[str, list[Capacity]] = defaultdict(list)
        for (_, name), capacity in problem.plant.capacities.items():
            capacities[name].append(capacity)
        self.stock = [
            _in_whole_lots(_spare_stock(problem.supply[name], pins[name], origin), capacities[name])
            for name in names
        ]
        """By product: the most that new lots may have drawn in all. It never falls."""
        self.boards = {
            names.index(name): _spare_boards(use, origin)
            for name, use in problem.boards_with(fixed.lots).items()
        }
        """By product that has Board sets: how many new lots may hold one."""
        self.turnaround = problem.plant.settings.board_turnaround
        nothing = np.empty(0, np.int64)
        self._stock_keys = np.concatenate([nothing, *(paired(p, s.times) for p, s in enumerate(self.stock))])
        self._stock_levels = np.concatenate([nothing, *(steps.levels for steps in self.stock)])

    def stock_at(self, products: Ints, minutes: Ints) -> Ints:
        return self._stock_levels[np.searchsorted(self._stock_keys, paired(products, minutes), "right") - 1]


def _spare_stock(supply: Supply, pins: list[Lot], origin: int) -> Steps:
    changes = [(origin, 0), *((a.ready, a.quantity) for a in supply.arrivals)]
    changes += ((pin.start, -pin.quantity) for pin in pins)
    minutes, units = np.array(changes, np.int64).T
    times, step = np.unique(minutes - origin, return_inverse=True)
    balance = np.cumsum(np.bincount(step, units)).astype(np.int64)
    # Units that a later pin needs are not spare now.
    return Steps.through(times, np.minimum.accumulate(balance[::-1])[::-1].clip(0))


def _in_whole_lots(stock: Steps, capacities: list[Capacity]) -> Steps:
    """Stock that is too much for some number of lots, and too little for one more, is of no use yet."""
    least = min((capacity.min_lot for capacity in capacities), default=1)
    most = max((capacity.max_lot for capacity in capacities), default=0)
    return Steps.through(stock.times, np.minimum(stock.levels, stock.levels // least * most))


def _spare_boards(use: BoardUse, origin: int) -> Steps:
    held = {0: 0} | {max(0, time - origin): batches for time, batches in use.steps()}
    times, batches = np.array(list(held.items()), np.int64).T
    return Steps.through(times, (use.sets - batches).clip(0))
