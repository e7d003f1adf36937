"""What one product's lots will bring in over the sampled futures, counting the stock that they leave."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

import numpy as np

from mbt_planner.model.clock import Minute
from mbt_planner.model.plant import Capacity
from mbt_planner.policies.arrays import Floats
from mbt_planner.policies.long_run.bidders import Bidder
from mbt_planner.policies.long_run.futures import FORECAST, SAMPLES, Futures
from mbt_planner.policies.long_run.outlook import Outlook

_FILLS = np.linspace(1, 0, 5)[:, None]
"""How far from Min lot to Max lot the lots of a stage are filled."""

_Draw = tuple[Minute, int, Floats]
"""A lot's start, its Min lot, and its planned quantity: one, or one for each fill."""


@dataclass(frozen=True)
class Quote:
    gain: float
    """Over running no lot of the product in this stage."""
    quantities: list[int]


class Account:
    def __init__(self, outlook: Outlook, bidder: Bidder, futures: Futures) -> None:
        self._outlook, self._bidder, self._futures = outlook, bidder, futures
        self._drawn = np.zeros((1, 1 + SAMPLES))
        self._pending: list[_Draw] = []
        """The lots laid so far that a new one may still come before."""
        self._next_turn, self._is_today, self._as_it_stands = 0, True, 0.0

    def open(self, turn: int, start: Minute) -> None:
        """Moves on to a stage. No later lot will start before `start`."""
        self._drawn = self._play([draw for draw in self._pending if draw[0] < start])[1]
        self._pending = [draw for draw in self._pending if draw[0] >= start]
        self._next_turn = turn + 1
        self._is_today = start < self._outlook.start + self._outlook.routine.every
        self._as_it_stands = self._values([])[0]

    def quote(self, size: Capacity, starts: Sequence[Minute], available: Sequence[int]) -> Quote:
        """The best quantities for lots at `starts`, which may draw `available` in all by each of them."""
        reserves = size.min_lot * np.arange(len(starts))
        rooms = np.minimum.accumulate((available - reserves)[::-1])[::-1] + reserves
        wanted = (size.min_lot + _FILLS * (size.max_lot - size.min_lot)).round()
        draws: list[_Draw] = []
        taken = np.zeros_like(wanted)
        for start, room in zip(starts, rooms, strict=True):
            draws.append((start, size.min_lot, np.minimum(wanted, room - taken)))
            taken = taken + draws[-1][2]
        values = self._values(draws)
        best = values.argmax()
        return Quote(values[best] - self._as_it_stands, [int(planned[best, 0]) for _, _, planned in draws])

    def enter(self, start: Minute, size: Capacity, quantity: int) -> None:
        self._pending.append((start, size.min_lot, np.full((1, 1), quantity, np.float64)))
        self._as_it_stands = self._values([])[0]

    def _values(self, draws: list[_Draw]) -> Floats:
        gains, drawn = self._play([*self._pending, *draws])
        values = gains + self._bidder.worth_from(self._next_turn, drawn)
        # A later day's lots will be planned again on counted stock, so they need no margin now.
        return values[:, 1:].mean(axis=1) if self._is_today else values[:, FORECAST]

    def _play(self, draws: list[_Draw]) -> tuple[Floats, Floats]:
        """A lot runs with what is ready, or not at all if that is under Min lot."""
        product, gains, drawn = self._bidder.product, np.zeros_like(self._drawn), self._drawn
        for start, least, planned in sorted(draws, key=itemgetter(0)):
            units = np.minimum(planned, self._futures.by(start) - drawn)
            runs = units >= least
            gains = gains + runs * (units * self._outlook.unit_gain(product, start) - product.lot_cost)
            drawn = drawn + runs * units
        return gains, drawn
