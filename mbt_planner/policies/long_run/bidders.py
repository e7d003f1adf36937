"""One product alone: what its stock is worth at each stage, if it pays for the oven time that it takes.

This is a dynamic programme over the stages that the product fits. Its state is the stock, in whole steps.
"""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from mbt_planner.model.plant import Capacity, Product
from mbt_planner.policies.arrays import Floats, Ints
from mbt_planner.policies.long_run.futures import SAMPLES, Futures
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.long_run.stages import Stage

_STEPS_PER_LOT = 20
_MOST_STEPS = 400
_LOTS_IN_RESERVE = 6
_TYPICAL_RENTS = 8
_SHARE_OF_A_GUESS = 0.9
"""Of a guessed lot's gain. Many guessed windows make one seem certain, but they may all fail together."""


@dataclass
class Bid:
    """A product's turn at a stage. The tables have a row for each number of lots that it may run."""

    stage: Stage
    size: Capacity
    arrivals: Ints
    """By sample: the steps that have come in since the product's turn before."""
    rents: Floats
    """By lots and sample: what the other products lose by making room."""
    offers: Floats = field(init=False)
    """By lots and stock: what running up to that many gains over keeping the stock."""
    left: Ints = field(init=False)
    """By lots and stock: the stock that then remains."""
    worth: Floats = field(init=False)
    """By stock: all that the product will gain from this stage on, less rents."""

    @cached_property
    def arrival_chances(self) -> Floats:
        return np.bincount(self.arrivals) / SAMPLES

    def typical_rents(self) -> Floats:
        """The samples, from cheap to dear, averaged in a few groups: nearly as good, and much faster."""
        ordered = self.rents.take(self.rents.sum(axis=0).argsort(), axis=1)
        sums: Floats = ordered.reshape(len(ordered), _TYPICAL_RENTS, -1).sum(axis=2)
        return sums * (_TYPICAL_RENTS / SAMPLES)


class Bidder:
    def __init__(self, outlook: Outlook, product: Product, futures: Futures, stages: list[Stage]) -> None:
        """`stages` are those that the product fits, in order."""
        self._outlook, self.product, self._futures = outlook, product, futures
        sizes = [stage.sizes[product.name] for stage in stages]
        self._times = np.maximum.accumulate([stage.draws_at(product) for stage in stages])
        totals = futures.by(self._times)[:, 1:]

        # Stock beyond the grid counts for nothing: so much only piles up when it will never all be reworked.
        longest_wait = np.diff(totals.mean(axis=1), prepend=totals[0].mean()).max()
        reserve = _LOTS_IN_RESERVE * max(size.max_lot for size in sizes) + totals[-1].mean() / 10
        top = min(totals[-1].max(), totals[0].max() + longest_wait + reserve)
        self._step = max(min(size.max_lot for size in sizes) / _STEPS_PER_LOT, top / _MOST_STEPS)
        self._stocks = np.arange(int(top / self._step) + 2)
        steps = (totals / self._step).round().astype(np.int64)
        arrivals = np.diff(steps, axis=0, prepend=0).clip(max=self.most)
        self.bids = [
            Bid(stage, size, came, np.zeros((1 + stage.most_lots(product.name), SAMPLES)))
            for stage, size, came in zip(stages, sizes, arrivals, strict=True)
        ]
        self._draws = {size: self._ways_to_draw(size) for size in set(sizes)}

    @property
    def most(self) -> int:
        return len(self._stocks) - 1

    def revalue(self) -> None:
        """Works back from the last stage, at the present rents."""
        kept = np.zeros(len(self._stocks))
        for bid in reversed(self.bids):
            self._make_offers(bid, kept)
            rents = bid.typical_rents()
            surplus = (bid.offers[:, None, :] - rents[:, :, None]).max(axis=0)
            bid.worth = kept + surplus.sum(axis=0) * (bid.stage.chance / _TYPICAL_RENTS)
            beyond_grid = bid.worth.take(np.arange(self.most + len(bid.arrival_chances)), mode="clip")
            kept = np.correlate(beyond_grid, bid.arrival_chances)

    def worth_from(self, turn: int, drawn: Floats) -> Floats:
        """What the turns from `turn` on will gain, in each future, after earlier lots have `drawn`."""
        if turn == len(self.bids):
            return np.zeros_like(drawn)
        stock = self._futures.by(self._times[turn]) - drawn
        # Below zero, a lot that waited has taken units from a later stage that begins before it.
        overdrawn = stock.clip(max=0) * self._outlook.unit_gain(self.product, self._times[turn])
        worth: Floats = np.interp(stock / self._step, self._stocks, self.bids[turn].worth) + overdrawn
        return worth

    def unit_worth_after_plan(self, drawn: int) -> float:
        """Averaged over one more lot's worth of units, and counted as the plan counts its gain."""
        turn = sum(not bid.stage.is_guess for bid in self.bids)
        lot = self.bids[-1].size.max_lot
        more, as_is = self.worth_from(turn, np.array([[drawn - lot], [drawn]], np.float64)).mean(axis=1)
        held_after_plan = self.product.holding_per_minute * (self._outlook.end - self._outlook.plan_end)
        return max(0.0, float(more - as_is) / lot - held_after_plan)

    def _make_offers(self, bid: Bid, kept: Floats) -> None:
        units, remaining, barred = self._draws[bid.size]
        gains = units * self._outlook.unit_gain(self.product, bid.stage.start) - self.product.lot_cost
        gains = gains * (_SHARE_OF_A_GUESS if bid.stage.is_guess else 1) + barred
        values, left = [kept], [self._stocks]
        for _ in bid.rents[1:]:
            with_one_more = values[-1][remaining] + gains
            choice = with_one_more.argmax(axis=0), self._stocks
            value = with_one_more[choice]
            left.append(np.where(value > kept, left[-1][remaining[choice]], self._stocks))
            values.append(np.maximum(value, kept))
        bid.offers, bid.left = np.array(values) - kept, np.array(left)

    def _ways_to_draw(self, size: Capacity) -> tuple[Floats, Ints, Floats]:
        """A row for each size of lot: its units, what it leaves of each stock, and -inf where it cannot."""
        least, most = (max(1, round(units / self._step)) for units in (size.min_lot, size.max_lot))
        steps = np.unique(np.linspace(least, most, 6).round().astype(np.int64))[:, None]
        remaining = self._stocks - steps
        return steps * self._step, remaining.clip(0), np.where(remaining < 0, -np.inf, 0)
