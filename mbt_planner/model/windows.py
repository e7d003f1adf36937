"""The ovens' slack: the stretches of the plan that no block covers."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from operator import attrgetter

from mbt_planner.model.blocks import Block, ended_last
from mbt_planner.model.clock import Minute
from mbt_planner.model.plant import Plant


@dataclass(frozen=True, slots=True)
class Horizon:
    start: Minute
    end: Minute
    start_is_stated: bool
    end_is_stated: bool


@dataclass(frozen=True, slots=True, eq=False)
class Window:
    """Compared by identity: a `Slack` makes each of its windows once."""

    oven: str
    start: Minute
    end: Minute
    predecessor: Block | None
    next_order: Block | None
    spare: int
    """Minutes from this window's end to the next order's Start, downtime not counted."""
    at_edge: bool
    """It lies before the oven's first block or after its last."""
    known_free: bool
    """False at an edge that no stated Plan start or end vouches for. No policy plans there."""

    @property
    def length(self) -> int:
        return self.end - self.start

    @property
    def product_before(self) -> str | None:
        return self.predecessor.product if self.predecessor else None

    def setup_out(self, plant: Plant, product: str | None) -> int:
        """The setup that the next order needs when `product` runs last in this window."""
        if self.next_order is None or self.next_order.product is None:
            return 0
        return plant.setup(self.oven, product, self.next_order.product)

    def latest_end(self, plant: Plant, product: str, *, with_guard: bool = True) -> Minute:
        """When the window's last lot must have ended (rule 5)."""
        if self.next_order is None:
            return self.end
        owed = self.setup_out(plant, product) + (plant.settings.guard if with_guard else 0)
        return self.end - max(0, owed - self.spare)


class Slack:
    """Every oven's blocks and the windows between them."""

    def __init__(self, plant: Plant, blocks: Mapping[str, Sequence[Block]], horizon: Horizon) -> None:
        self._plant = plant
        self.blocks = blocks
        self.by_oven = {oven: tuple(_cut(oven, of_oven, horizon)) for oven, of_oven in blocks.items()}
        """By start. Includes the edges that are not known to be free."""

    def for_plant(self, plant: Plant) -> "Slack":
        """The same windows. Which of them are usable depends on the plant."""
        twin = copy(self)
        twin._plant = plant
        vars(twin).pop("usable", None)
        return twin

    @cached_property
    def windows(self) -> tuple[Window, ...]:
        """By oven, then start. Most are bare changeovers."""
        return tuple(window for window in chain(*self.by_oven.values()) if window.known_free)

    @cached_property
    def usable(self) -> tuple[Window, ...]:
        """The windows in which some eligible product would fit, stock aside."""
        plant = self._plant
        shortest = {oven: min((p.burn_in for p in plant.eligible(oven)), default=0) for oven in plant.ovens}
        return tuple(w for w in self.windows if w.length >= shortest[w.oven] and self._fits_something(w))

    def at(self, oven: str, minute: Minute) -> Window | None:
        windows = self.by_oven[oven]
        index = bisect_right(windows, minute, key=attrgetter("start")) - 1
        return windows[index] if index >= 0 and minute < windows[index].end else None

    def _fits_something(self, window: Window) -> bool:
        plant = self._plant
        return any(
            window.start + plant.setup(window.oven, window.product_before, product.name) + product.burn_in
            <= window.latest_end(plant, product.name)
            for product in plant.eligible(window.oven)
        )


def _cut(oven: str, blocks: Sequence[Block], horizon: Horizon) -> Iterator[Window]:
    last: Block | None = None
    for index, block in enumerate([*blocks, None]):
        start = horizon.start if last is None else max(last.end, horizon.start)
        end = horizon.end if block is None else min(block.start, horizon.end)
        if start < end:
            start_is_known = last is not None or horizon.start_is_stated
            known = start_is_known and (block is not None or horizon.end_is_stated)
            next_order, spare = _way_to_next_order(blocks, index, end)
            yield Window(oven, start, end, last, next_order, spare, last is None or block is None, known)
        if block is not None:
            last = ended_last(last, block)


def _way_to_next_order(blocks: Sequence[Block], first: int, since: Minute) -> tuple[Block | None, int]:
    spare = 0
    for index in range(first, len(blocks)):
        block = blocks[index]
        spare += max(0, block.start - since)
        if block.is_order:
            return block, spare
        since = max(since, block.end)
    return None, 0
