"""A draft: slots that make a valid plan, with the best quantities for them."""

from dataclasses import dataclass
from math import fsum
from typing import Self

import numpy as np

from mbt_planner.model.lots import Lot
from mbt_planner.model.needs import extra_saving
from mbt_planner.policies.arrays import Ints, Mask, paired, run_starts, running_min, running_sum
from mbt_planner.policies.optimiser.resources import Steps
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.standing import ROUNDING


@dataclass(frozen=True)
class Draft:
    slots: Slots
    quantities: Ints
    gain: float
    """Of these lots, plus the extra saving of all needs, whichever lots serve them."""

    @classmethod
    def of(cls, slots: Slots) -> Self | None:
        """None if lots in these slots would break a rule."""
        quantities = _fill(slots)
        if quantities is None or not fits_together(slots):
            return None
        gain = fsum((quantities * slots.unit_gain - slots.lot_cost).tolist())
        if slots.lanes.needs:
            fixed, serves = slots.lanes.fixed, slots.first_need >= 0
            gain += extra_saving(fixed.problem, [*fixed.lots, *slots[serves].to_lots(quantities[serves])])
        return cls(slots, quantities, gain)

    def lots(self) -> list[Lot]:
        return self.slots.to_lots(self.quantities)

    def beats(self, other: Self) -> bool:
        return self.gain > other.gain + ROUNDING

    def changed_as(self, before: Self, after: Self) -> Self | None:
        """Repeats a change that was made to another draft."""
        return self.of((self.slots - (before.slots - after.slots)) | (after.slots - before.slots))


def _fill(slots: Slots) -> Ints | None:
    """An earlier unit earns at least as much as a later one, so each lot in turn takes all that it can."""
    order = np.lexsort((slots.start, slots.product))
    product, least = slots.product[order], slots.min_lot[order].astype(np.float64)
    spare = slots.stock[order] - running_sum(product, least)
    if (spare < 0).any():
        return None
    spare = running_min(-product[::-1], spare[::-1])[::-1]  # later lots keep their Min lot
    wanted = running_sum(product, np.where(slots.unit_gain >= 0, slots.max_lot, slots.min_lot)[order] - least)
    drawn = wanted + running_min(product, spare - wanted).clip(max=0)
    quantities = np.empty(len(slots), np.int64)
    quantities[order] = least + drawn - np.where(run_starts(product), 0, np.roll(drawn, 1))
    return quantities


def fits_together(slots: Slots) -> bool:
    """Whether lots in all these slots keep their setups and find boards."""
    order = np.lexsort((slots.start, slots.opening))
    is_first = run_starts(slots.opening[order])
    before, after = order[:-1][~is_first[1:]], order[1:][~is_first[1:]]
    setups = slots.lanes.setup(slots.lane[before], slots.lane[after])
    return bool(
        slots.can_be_first[order[is_first]].all()
        and slots.can_be_last[order[np.roll(is_first, -1)]].all()
        and (slots.end[before] + setups <= slots.start[after]).all()
        and all(_boards_left(slots, product).levels.min() >= 0 for product, _ in slots.with_boards())
    )


def finds_room(slots: Slots, others: Slots) -> Mask:
    """Whether a lot in each slot would have its oven and boards, if only `others` ran."""
    room = slots.can_be_first & slots.can_be_last
    if others:
        lanes, order = slots.lanes, np.lexsort((others.start, others.opening))
        place = np.searchsorted(
            paired(others.opening, others.start)[order], paired(slots.opening, slots.start)
        )
        before, after = order[place - 1], order[place % len(others)]
        follows = (place > 0) & (others.opening[before] == slots.opening)
        precedes = (place < len(others)) & (others.opening[after] == slots.opening)
        ready = others.end[before] + lanes.setup(others.lane[before], slots.lane)
        due = others.start[after] - lanes.setup(slots.lane, others.lane[after])
        room = np.where(follows, slots.start >= ready, slots.can_be_first)
        room &= np.where(precedes, slots.end <= due, slots.can_be_last)
    for product, mine in slots.with_boards():
        room[mine] &= _boards_left(others, product).is_positive(slots.start[mine], slots.boards_back[mine])
    return room


def _boards_left(slots: Slots, product: int) -> Steps:
    mine = slots.product == product
    return slots.lanes.resources.boards[product].less(slots.start[mine], slots.boards_back[mine])
