"""Stages: the stretches of slack in the order in which they are decided, and the mixes that fit each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from typing import TypeAlias

from mbt_planner.model.clock import DAY, Minute
from mbt_planner.model.openings import Opening, by_oven, openings_around, whole
from mbt_planner.model.plant import Capacity, Product
from mbt_planner.policies.long_run.futures import Futures
from mbt_planner.policies.long_run.outlook import Outlook

Runs: TypeAlias = tuple[tuple[int, int], ...]
"""In running order: an index into a stage's products, and how many of its lots run back to back."""

_CHANCE_OF_A_GUESS = 0.7
_MOST_SEQUENCES = 400
_LONGEST_STAGE = 2 * DAY


@dataclass(frozen=True, eq=False)
class Stage:
    opening: Opening
    start: Minute
    end: Minute
    """A long opening is several stages, so that stock can arrive between them."""
    products: tuple[Product, ...]
    sizes: tuple[Capacity, ...]
    mixes: Mapping[tuple[int, ...], list[Runs]]
    """For each count of lots by product that fits, the orders in which it does."""
    is_guess: bool = False
    """It lies after the plan's end, and its opening is the one that it repeats."""

    @property
    def chance(self) -> float:
        return _CHANCE_OF_A_GUESS if self.is_guess else 1.0

    @property
    def draws_at(self) -> Minute:
        """One moment that stands for the starts of all its lots."""
        return self.start + (self.end - self.start) // 3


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


def _stages_of(
    outlook: Outlook, futures: Mapping[str, Futures], opening: Opening, later: int = 0
) -> Iterator[Stage]:
    eligible = outlook.fixed.problem.plant.eligible(opening.oven)
    longest = max((p.burn_in for p in eligible if p.burn_in <= opening.length), default=0)
    pieces = -(-opening.length // max(_LONGEST_STAGE, 3 * longest))
    for start, end in pairwise(opening.start + opening.length * n // pieces for n in range(pieces + 1)):
        if stage := make_stage(outlook, futures, replace(opening, start=start), end, later):
            yield stage


def make_stage(
    outlook: Outlook, futures: Mapping[str, Futures], opening: Opening, end: Minute, later: int = 0
) -> Stage | None:
    """For the opening up to `end`, moved by `later`. None if no lot can run there."""
    plant, oven = outlook.fixed.problem.plant, opening.oven
    products, sizes, most_lots = [], [], []
    for product in plant.eligible(oven):
        if opening.start + product.burn_in <= end:
            size = plant.capacities[plant.ovens[oven], product.name]
            if lots := int(futures[product.name].by(end + later - product.burn_in).max() // size.min_lot):
                products.append(product)
                sizes.append(size)
                most_lots.append(lots)

    def extended(runs: Runs, free: Minute) -> Iterator[tuple[Runs, Minute]]:
        for index, product in enumerate(products):
            if all(index != used for used, _ in runs):
                before, done = products[runs[-1][0]].name if runs else opening.product_before, free
                for lots in range(1, most_lots[index] + 1):
                    done = (
                        outlook.after_setup(done, plant.setup(oven, before, product.name)) + product.burn_in
                    )
                    if done > end + later:
                        break
                    before = product.name
                    yield (*runs, (index, lots)), done

    latest_ends = [opening.latest_end(plant, product.name) + later for product in products]
    mixes: dict[tuple[int, ...], list[Runs]] = {}
    sequences = list(extended((), opening.start + later))
    while sequences:
        for runs, done in sequences:
            if done <= latest_ends[runs[-1][0]]:
                counts = dict(runs)
                mixes.setdefault(tuple(counts.get(i, 0) for i in range(len(products))), []).append(runs)
        longer = (sequence for shorter in sequences for sequence in extended(*shorter))
        sequences = list(islice(longer, _MOST_SEQUENCES + 1))
        if len(sequences) > _MOST_SEQUENCES:
            break
    if not mixes:
        return None
    return Stage(opening, opening.start + later, end + later, tuple(products), tuple(sizes), mixes, later > 0)
