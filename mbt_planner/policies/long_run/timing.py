"""When the lots of a sequence start: as soon as they can, or as late as more stock makes worthwhile."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from mbt_planner.model.clock import Minute
from mbt_planner.model.plant import Product
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.policies.long_run.futures import Futures
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.long_run.stages import Stage


@dataclass(frozen=True)
class Timing:
    outlook: Outlook
    futures: Mapping[str, Futures]
    ledger: Ledger
    stage: Stage

    def options(self, sequence: Sequence[Product]) -> list[list[Minute]]:
        """Each keeps the rules with Min lot in every lot. There is none if the sequence cannot."""
        supplied = self._when_supplied(sequence)
        early = None if supplied is None else self._lay(sequence, supplied)
        if early is None:
            return []
        waits = [max(pair) for pair in zip(early, self._last_useful_waits(sequence), strict=True)]
        late = None if waits == early else self._lay(sequence, waits)
        return [early] if late is None else [early, late]

    def _when_supplied(self, sequence: Sequence[Product]) -> list[Minute] | None:
        wanted: Counter[str] = Counter()
        moments = []
        for product in sequence:
            wanted[product.name] += self.stage.sizes[product.name].min_lot
            moment = self.ledger.enough_at(product.name, wanted[product.name])
            if moment is None:
                return None
            moments.append(moment)
        return moments

    def _last_useful_waits(self, sequence: Sequence[Product]) -> list[Minute]:
        """For each lot, the last arrival that it could wait for without pushing the others out."""
        plant, opening = self.outlook.fixed.problem.plant, self.stage.opening
        befores = [opening.product_before, *(product.name for product in sequence[:-1])]
        end, waits = self._latest_end(sequence[-1]), []
        for product, before in zip(reversed(sequence), reversed(befores), strict=True):
            start, setup = end - product.burn_in, plant.setup(opening.oven, before, product.name)
            if self.outlook.after_setup(start - setup, setup) > start:
                start = self.outlook.last_planned_by(start) - 1
            waits.append(self.futures[product.name].last_arrival_by(start))
            end = start - setup
        return waits[::-1]

    def _lay(self, sequence: Sequence[Product], not_before: Sequence[Minute]) -> list[Minute] | None:
        plant, opening = self.outlook.fixed.problem.plant, self.stage.opening
        boards = {p.name: self.ledger.boards[p.name].copy() for p in sequence if p.board_sets is not None}
        oven, free, before, starts = opening.oven, opening.start, opening.product_before, []
        for product, moment in zip(sequence, not_before, strict=True):
            setup, use = plant.setup(oven, before, product.name), boards.get(product.name)
            start = self.outlook.after_setup(free, setup, moment)
            while start < self.stage.end and (until := self.outlook.blocked_until(oven, product, start, use)):
                start = self.outlook.after_setup(free, setup, until)
            free, before = start + product.burn_in, product.name
            starts.append(start)
            if use:
                use.add(start, free)
        return starts if free <= self._latest_end(sequence[-1]) else None

    def _latest_end(self, last: Product) -> Minute:
        return min(self.stage.end, self.stage.opening.latest_end(self.outlook.fixed.problem.plant, last.name))
