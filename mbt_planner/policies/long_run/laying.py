"""Turns the market's values into lots, stage by stage, within the plan's rules and its forecast stock."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

from mbt_planner.model.clock import Minute
from mbt_planner.model.ledger import Ledger
from mbt_planner.model.lots import Lot
from mbt_planner.model.openings import Opening
from mbt_planner.policies.long_run.accounts import Account, Quote
from mbt_planner.policies.long_run.futures import Futures
from mbt_planner.policies.long_run.market import Market
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.long_run.stages import Stage, make_stage
from mbt_planner.policies.long_run.timing import Timing

_MOST_MIXES_TRIED = 12


class Layer:
    def __init__(self, outlook: Outlook, futures: Mapping[str, Futures], market: Market) -> None:
        self._outlook, self._futures, self._market = outlook, futures, market
        self._ledger = Ledger(outlook.fixed)
        self._accounts = {name: Account(outlook, b, futures[name]) for name, b in market.bidders.items()}
        self._last_lot: dict[tuple[str, Minute], Lot] = {}
        """By oven and the end of an opening."""

    def lay(self, stage: Stage) -> Iterator[Lot]:
        """Takes the market's stages in their order."""
        self._ledger.advance(stage.start)
        turns = {p.name: turn for p, turn in zip(stage.products, self._market.turns[stage], strict=True)}
        while rest := self._rest_of(stage):
            for product in rest.products:
                self._accounts[product.name].open(turns[product.name], stage.start)
            lots = self._best_lots(rest)
            if not lots:
                return
            sizes = {product.name: size for product, size in zip(rest.products, rest.sizes, strict=True)}
            for lot in lots:
                self._ledger.reserve(lot)
                self._accounts[lot.product].enter(lot.start, sizes[lot.product], lot.quantity)
                self._last_lot[lot.oven, stage.opening.end] = lot
                yield lot

    def _rest_of(self, stage: Stage) -> Stage | None:
        last = self._last_lot.get((stage.opening.oven, stage.opening.end))
        if last is None:
            return stage
        rest: Opening = stage.opening.after(self._outlook.fixed.problem, last)
        return make_stage(
            self._outlook, self._futures, replace(rest, start=max(rest.start, stage.start)), stage.end
        )

    def _best_lots(self, stage: Stage) -> list[Lot]:
        @cache
        def quote(index: int, starts: tuple[Minute, ...]) -> Quote:
            name = stage.products[index].name
            available = [self._ledger.available(name, start) for start in starts]
            return self._accounts[name].quote(stage.sizes[index], starts, available)

        @cache
        def hope(index: int, lots: int) -> float:
            """With the whole stage to itself, and every lot as late as can be."""
            product, size = stage.products[index], stage.sizes[index]
            starts = tuple(stage.end - product.burn_in * (lots - n) for n in range(lots))
            if any(
                self._ledger.available(product.name, t) < n * size.min_lot for n, t in enumerate(starts, 1)
            ):
                return float("-inf")
            sooner = product.holding_per_minute * lots * size.max_lot * (starts[0] - stage.start)
            return quote(index, starts).gain + sooner

        timing = Timing(self._outlook, self._futures, self._ledger, stage)
        hopes = {mix: sum(hope(i, lots) for i, lots in enumerate(mix) if lots) for mix in stage.mixes}
        best_gain, best, tried = 0.0, list[Lot](), 0
        for mix in sorted(hopes, key=hopes.__getitem__, reverse=True):
            if hopes[mix] <= best_gain or tried >= _MOST_MIXES_TRIED:
                break
            for runs in stage.mixes[mix]:
                indices = [index for index, lots in runs for _ in range(lots)]
                for starts in timing.options([stage.products[index] for index in indices]):
                    own = {
                        i: tuple(t for j, t in zip(indices, starts, strict=True) if j == i) for i, _ in runs
                    }
                    gain = sum(quote(*entry).gain for entry in own.items())
                    if gain > best_gain:
                        best_gain = gain
                        best = [
                            Lot(stage.opening.oven, stage.products[index].name, quantity, start)
                            for index, times in own.items()
                            for start, quantity in zip(times, quote(index, times).quantities, strict=True)
                        ]
            tried += bool(best)
        return best
