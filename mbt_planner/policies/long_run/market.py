"""Products bid for the stages, and each learns what its lots would cost the others.

A round values every product's stock at the present rents. Then it plays the sampled futures through, giving
each stage to the mix with the best offers, and moves the rents towards what it saw.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from mbt_planner.model.lots import Lot
from mbt_planner.policies.arrays import Ints
from mbt_planner.policies.long_run.bidders import Bidder
from mbt_planner.policies.long_run.futures import SAMPLES, Futures
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.long_run.stages import Stage


class Market:
    def __init__(self, outlook: Outlook, futures: Mapping[str, Futures], stages: list[Stage]) -> None:
        self.stages = stages
        fitted: dict[str, list[Stage]] = defaultdict(list)
        self.turns: dict[Stage, dict[str, int]] = {}
        """For each of a stage's products, which of its bids is for this stage."""
        for stage in stages:
            self.turns[stage] = {name: len(fitted[name]) for name in stage.sizes}
            for name in stage.sizes:
                fitted[name].append(stage)
        products = outlook.fixed.problem.plant.products
        self.bidders = {name: Bidder(outlook, products[name], futures[name], fitted[name]) for name in fitted}
        self._mixes = {stage: _fullest_mixes(stage) for stage in stages}
        random = np.random.default_rng(0)
        self._comes = {stage: random.permutation(SAMPLES) < stage.chance * SAMPLES for stage in stages}
        self._revalue()
        self._rounds = 0

    def trade(self) -> None:
        self._rounds += 1
        stocks = {name: np.zeros(SAMPLES, np.int64) for name in self.bidders}
        for stage in self.stages:
            self._auction(stage, stocks)
        self._revalue()

    def worth_after(self, lots: Iterable[Lot]) -> dict[str, float]:
        """By product: what a unit that `lots` leave in stock should earn after the plan's end."""
        drawn: Counter[str] = Counter()
        for lot in lots:
            drawn[lot.product] += lot.quantity
        return {name: bidder.unit_worth_after_plan(drawn[name]) for name, bidder in self.bidders.items()}

    def _revalue(self) -> None:
        for bidder in self.bidders.values():
            bidder.revalue()

    def _auction(self, stage: Stage, stocks: dict[str, Ints]) -> None:
        names, mixes = stage.sizes, self._mixes[stage]
        bids = [self.bidders[name].bids[turn] for name, turn in self.turns[stage].items()]
        offers = []
        for name, bid, lots in zip(names, bids, mixes.T, strict=True):
            stocks[name] = np.minimum(stocks[name] + bid.arrivals, self.bidders[name].most)
            offers.append(bid.offers[lots[:, None], stocks[name]])
        totals = np.add.reduce(offers)
        winner = totals.argmax(axis=0)
        for name, bid, lots, own in zip(names, bids, mixes.T, offers, strict=True):
            stocks[name] = bid.left[lots[winner] * self._comes[stage], stocks[name]]
            others = totals - own
            beside = np.array([others[lots >= least].max(axis=0) for least in range(len(bid.rents))])
            # The mean over the rounds: the latest alone would swing between too high and too low.
            bid.rents += (beside[0] - beside - bid.rents) / self._rounds


def _fullest_mixes(stage: Stage) -> Ints:
    """Those with no room for another lot. A product need not use all the lots that a mix gives it."""

    def has_room(mix: tuple[int, ...]) -> bool:
        return any((*mix[:i], lots + 1, *mix[i + 1 :]) in stage.mixes for i, lots in enumerate(mix))

    return np.array([mix for mix in stage.mixes if not has_room(mix)], np.int64)
