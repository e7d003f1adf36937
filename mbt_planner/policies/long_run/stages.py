"""Stages: the stretches of slack that are decided one by one, and the mixes of lots that fit each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from typing import TypeAlias

from mbt_planner.model.clock import DAY, Minute
from mbt_planner.model.lots import by_oven
from mbt_planner.model.plant import Capacity, Product
from mbt_planner.model.weighing.openings import Opening, openings_around, whole
from mbt_planner.policies.long_run.futures import Futures
from mbt_planner.policies.long_run.outlook import Outlook

Runs: TypeAlias = tuple[tuple[str, int], ...]
"""In running order: a product, and how many of its lots run back to back."""

_MOST_SEQUENCES = 400
"""With this many runs each. Past it, no mix has that many products."""
_LONGEST_STAGE = 2 * DAY


@dataclass(frozen=True, eq=False)
class Stage:
    opening: Opening
    start: Minute
    end: Minute
    """A long opening is several stages, so that stock can arrive between them."""
    sizes: Mapping[str, Capacity]
    """For each product that fits."""
    mixes: Mapping[tuple[int, ...], list[Runs]]
    """For each count of lots that fits, in the order of `sizes`: the sequences in which it does."""
    chance: float
    """That it comes at all."""

    @property
    def is_guess(self) -> bool:
        """It lies after the plan's end, and its opening is the one that it repeats."""
        return self.start > self.opening.start

    def draws_at(self, product: Product) -> Minute:
        """One moment that stands for the starts of the product's lots, which may wait for stock."""
        return (self.start + self.end - product.burn_in) // 2

    def most_lots(self, product: str) -> int:
        column = list(self.sizes).index(product)
        return max(mix[column] for mix in self.mixes)


def find_stages(outlook: Outlook, futures: Mapping[str, Futures]) -> Iterator[Stage]:
    """In no order."""
    fixed = outlook.fixed
    pins = by_oven(fixed.current_lots)
    for window in fixed.shown_windows:
        if window.known_free:
            for opening in openings_around(fixed.problem, window, pins.get(window.oven, ())):
                yield from _stages_of(outlook, futures, opening)
    for window, later in outlook.guessed_windows():
        yield from _stages_of(outlook, futures, whole(window), later)


def make_stage(
    outlook: Outlook, futures: Mapping[str, Futures], opening: Opening, end: Minute, later: int = 0
) -> Stage | None:
    """For the opening up to `end`, moved by `later`. None if no product of `futures` can run there."""
    plant, group = outlook.fixed.problem.plant, outlook.fixed.problem.plant.ovens[opening.oven]
    most_lots: dict[Product, int] = {}
    for product in plant.eligible(opening.oven):
        if product.name in futures and opening.start + product.burn_in <= end:
            stock = futures[product.name].by(end + later - product.burn_in).max()
            supplied = int(stock // plant.capacities[group, product.name].min_lot)
            most_lots[product] = min(supplied, _unblocked_lots(outlook, opening, end, product))
    sequences = [*_sequences(outlook, opening, end, later, most_lots)]
    fitting = {name for runs in sequences for name, _ in runs}
    sizes = {p.name: plant.capacities[group, p.name] for p in most_lots if p.name in fitting}
    mixes: dict[tuple[int, ...], list[Runs]] = {}
    for runs in sequences:
        counts = dict(runs)
        mixes.setdefault(tuple(counts.get(name, 0) for name in sizes), []).append(runs)
    start = opening.start + later
    return Stage(opening, start, end + later, sizes, mixes, outlook.trust_at(start)) if mixes else None


def _stages_of(
    outlook: Outlook, futures: Mapping[str, Futures], opening: Opening, later: int = 0
) -> Iterator[Stage]:
    eligible = outlook.fixed.problem.plant.eligible(opening.oven)
    longest = max((p.burn_in for p in eligible if p.burn_in <= opening.length), default=0)
    pieces = -(-opening.length // max(_LONGEST_STAGE, 3 * longest))
    for start, end in pairwise(opening.start + opening.length * n // pieces for n in range(pieces + 1)):
        if stage := make_stage(outlook, futures, replace(opening, start=start), end, later):
            yield stage


def _unblocked_lots(outlook: Outlook, opening: Opening, end: Minute, product: Product) -> int:
    """How many fit between the stretches kept free and the times without boards, setups aside."""
    lots, start, boards = 0, opening.start, outlook.boards.get(product.name)
    while start + product.burn_in <= end:
        until = outlook.blocked_until(opening.oven, product, start, boards)
        lots, start = (lots + 1, start + product.burn_in) if until is None else (lots, until)
    return lots


def _sequences(
    outlook: Outlook, opening: Opening, end: Minute, later: int, most_lots: Mapping[Product, int]
) -> Iterator[Runs]:
    """Those of one run, then those of two, and so on. No product has two runs."""
    plant = outlook.fixed.problem.plant

    def extended(runs: Runs, free: Minute) -> Iterator[tuple[Runs, Minute]]:
        for product, most in most_lots.items():
            if free + product.burn_in <= end + later and product.name not in dict(runs):
                before, done = runs[-1][0] if runs else opening.product_before, free
                for lots in range(1, most + 1):
                    setup = plant.setup(opening.oven, before, product.name)
                    before, done = product.name, outlook.after_setup(done, setup) + product.burn_in
                    if done > end + later:
                        break
                    yield (*runs, (product.name, lots)), done

    latest_ends = {product.name: opening.latest_end(plant, product.name) + later for product in most_lots}
    level = list(extended((), opening.start + later))
    while level:
        yield from (runs for runs, done in level if done <= latest_ends[runs[-1][0]])
        level = list(islice((longer for one in level for longer in extended(*one)), _MOST_SEQUENCES + 1))
        if len(level) > _MOST_SEQUENCES:
            return
