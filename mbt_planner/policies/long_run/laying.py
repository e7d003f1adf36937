"""Turns the market's values into lots, stage by stage, within the plan's rules and its forecast stock."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import inf

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.policies.long_run.accounts import Account, Quote
from mbt_planner.policies.long_run.futures import Futures
from mbt_planner.policies.long_run.market import Market
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.long_run.stages import Runs, Stage, make_stage
from mbt_planner.policies.long_run.timing import Timing

_MOST_MIXES_TRIED = 12


class Layer:
    def __init__(self, outlook: Outlook, futures: Mapping[str, Futures], market: Market) -> None:
        self._outlook, self._futures, self._market = outlook, futures, market
        self._products = outlook.fixed.problem.plant.products
        self._ledger = Ledger(outlook.fixed)
        self._accounts = {name: Account(outlook, b, futures[name]) for name, b in market.bidders.items()}
        self._last_lot: dict[tuple[str, Minute], Lot] = {}
        """By the oven and end of an opening."""
        self._quotes: dict[tuple[str, tuple[Minute, ...]], Quote] = {}

    def lay(self, stage: Stage) -> Iterator[Lot]:
        """Takes the market's stages in their order."""
        self._ledger.advance(stage.start)
        for name, turn in self._market.turns[stage].items():
            self._accounts[name].open(turn, stage.start)
        while (rest := self._rest_of(stage)) and (lots := self._best_lots(rest)):
            for lot in lots:
                self._ledger.reserve(lot)
                self._accounts[lot.product].enter(lot.start, rest.sizes[lot.product], lot.quantity)
            self._last_lot[stage.opening.oven, stage.opening.end] = max(lots, key=lambda lot: lot.start)
            yield from lots

    def _rest_of(self, stage: Stage) -> Stage | None:
        last = self._last_lot.get((stage.opening.oven, stage.opening.end))
        if last is None:
            return stage
        after = stage.opening.after(self._outlook.fixed.problem, last)
        opening = replace(after, start=max(after.start, stage.start))
        return make_stage(
            self._outlook, {name: self._futures[name] for name in stage.sizes}, opening, stage.end
        )

    def _best_lots(self, stage: Stage) -> list[Lot]:
        """Tries the mixes from the most hopeful down, until none can beat the best so far."""
        self._quotes.clear()
        hopes = {
            mix: sum(self._hope(stage, name, lots) for name, lots in sequences[0])
            for mix, sequences in stage.mixes.items()
        }
        best_gain, best, tried = 0.0, list[Lot](), 0
        for mix in sorted(hopes, key=hopes.__getitem__, reverse=True):
            if hopes[mix] <= best_gain or tried == _MOST_MIXES_TRIED:
                break
            for gain, lots in (way for runs in stage.mixes[mix] for way in self._ways(stage, runs)):
                if gain > best_gain:
                    best_gain, best = gain, lots
            tried += bool(best)
        return best

    def _hope(self, stage: Stage, name: str, lots: int) -> float:
        """Their gain with the stock of the latest starts, and the holding cost of the earliest."""
        product, size = self._products[name], stage.sizes[name]
        starts = tuple(stage.end - product.burn_in * (lots - n) for n in range(lots))
        if any(self._ledger.available(name, start) < n * size.min_lot for n, start in enumerate(starts, 1)):
            return -inf
        sooner = product.holding_per_minute * lots * size.max_lot * (starts[0] - stage.start)
        return self._quote(stage, name, starts).gain + sooner

    def _ways(self, stage: Stage, runs: Runs) -> Iterator[tuple[float, list[Lot]]]:
        sequence = [self._products[name] for name, lots in runs for _ in range(lots)]
        for timing in Timing(self._outlook, self._futures, self._ledger, stage).options(sequence):
            starts: dict[str, list[Minute]] = defaultdict(list)
            for product, start in zip(sequence, timing, strict=True):
                starts[product.name].append(start)
            quotes = {name: self._quote(stage, name, tuple(times)) for name, times in starts.items()}
            lots = [
                Lot(stage.opening.oven, name, quantity, start)
                for name, quote in quotes.items()
                for start, quantity in zip(starts[name], quote.quantities, strict=True)
            ]
            yield sum(quote.gain for quote in quotes.values()), lots

    def _quote(self, stage: Stage, name: str, starts: tuple[Minute, ...]) -> Quote:
        if (name, starts) not in self._quotes:
            available = [self._ledger.available(name, start) for start in starts]
            self._quotes[name, starts] = self._accounts[name].quote(stage.sizes[name], starts, available)
        return self._quotes[name, starts]
