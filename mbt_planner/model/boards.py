"""Who holds a product's board sets, and when (rule 7)."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import Self

from mbt_planner.language import tr
from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import Minute, show_span
from mbt_planner.model.plant import Plant


class BoardUse:
    """How many batches hold a board set of one product, as a step function of time."""

    def __init__(self, sets: int, turnaround: int, batches: Iterable[tuple[Minute, Minute]] = ()) -> None:
        self.sets = sets
        self._turnaround = turnaround
        changes: Counter[Minute] = Counter()
        for start, end in batches:
            changes[start] += 1
            changes[end + turnaround] -= 1
        self._times = sorted(changes)
        self._held = [0, *accumulate(changes[time] for time in self._times)]
        """`_held[i]` applies up to `_times[i]`."""

    def copy(self) -> Self:
        twin = type(self)(self.sets, self._turnaround)
        twin._times, twin._held = self._times.copy(), self._held.copy()
        return twin

    def add(self, start: Minute, end: Minute, batches: int = 1) -> None:
        first, last = self._step_at(start), self._step_at(end + self._turnaround)
        for index in range(first + 1, last + 1):
            self._held[index] += batches

    def remove(self, start: Minute, end: Minute) -> None:
        self.add(start, end, -1)

    def steps(self) -> list[tuple[Minute, int]]:
        """From each time on, how many batches hold a set."""
        return list(zip(self._times, self._held[1:], strict=True))

    def shortage(self, start: Minute, end: Minute) -> tuple[Minute, Minute] | None:
        """The first stretch in which one more batch, from `start` to `end`, would find no set."""
        return next(self.shortages(start, end), None)

    def shortages(self, start: Minute, end: Minute) -> Iterator[tuple[Minute, Minute]]:
        if not self.sets:
            yield start, end + self._turnaround
            return
        index = bisect_right(self._times, start)
        last = bisect_left(self._times, end + self._turnaround)
        while index <= last:
            first = index
            while self._held[index] >= self.sets:
                index += 1
            if index > first:
                yield max(start, self._times[first - 1]), self._times[index - 1]
            index += 1

    def _step_at(self, time: Minute) -> int:
        index = bisect_left(self._times, time)
        if index == len(self._times) or self._times[index] != time:
            self._times.insert(index, time)
            self._held.insert(index, self._held[index])
        return index


def boards_held_by_orders(plant: Plant, blocks: Mapping[str, Sequence[Block]]) -> dict[str, BoardUse]:
    """For each product that has Board sets."""
    batches: dict[str | None, set[tuple[str, Minute, Minute]]] = {
        product.name: set() for product in plant.products.values() if product.board_sets is not None
    }
    for oven, of_oven in blocks.items():
        for block in of_oven:
            if block.product in batches:
                batches[block.product].add((oven, block.start, block.end))
    return {
        name: BoardUse(
            product.board_sets, plant.settings.board_turnaround, [batch[1:] for batch in batches[name]]
        )
        for name, product in plant.products.items()
        if product.board_sets is not None
    }


def describe_shortage(sets: int, since: Minute, until: Minute) -> str:
    if not sets:
        return tr("there are no board sets")
    if sets == 1:
        return tr("the only board set is in use {span}").format(span=show_span(since, until))
    return tr("all {sets} board sets are in use {span}").format(sets=sets, span=show_span(since, until))
