"""The free pieces of a window that are left around some lots."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Self

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Plant
from mbt_planner.model.problem import Problem
from mbt_planner.model.windows import Window


@dataclass(frozen=True, slots=True)
class Opening:
    window: Window
    start: Minute
    end: Minute
    product_before: str | None
    next_lot: Lot | None = None
    """The lot that closes it, if it stops short of the window's end."""

    @property
    def oven(self) -> str:
        return self.window.oven

    @property
    def length(self) -> int:
        return self.end - self.start

    def earliest_start(self, plant: Plant, product: str) -> Minute:
        return self.start + plant.setup(self.oven, self.product_before, product)

    def latest_end(self, plant: Plant, product: str) -> Minute:
        if self.next_lot is None:
            return self.window.latest_end(plant, product)
        return self.end - plant.setup(self.oven, product, self.next_lot.product)

    def after(self, problem: Problem, lot: Lot) -> Self:
        return replace(self, start=problem.end_of(lot), product_before=lot.product)


def whole(window: Window) -> Opening:
    return Opening(window, window.start, window.end, window.product_before)


def openings_around(problem: Problem, window: Window, lots: Iterable[Lot]) -> Iterator[Opening]:
    """`lots` are on the window's oven, by start. They may lie anywhere, as a broken pin does."""
    rest = whole(window)
    for lot in lots:
        if lot.start >= window.end:
            break
        if problem.end_of(lot) > rest.start:
            if lot.start > rest.start:
                yield replace(rest, end=lot.start, next_lot=lot)
            rest = rest.after(problem, lot)
    if rest.length > 0:
        yield rest
