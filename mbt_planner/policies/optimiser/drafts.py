"""A draft: slots that make a valid plan, with the best quantities for them."""

from dataclasses import dataclass
from math import fsum
from typing import Self

import numpy as np

from mbt_planner.model.lots import Lot
from mbt_planner.policies.optimiser.arrays import Ints, distinct, run_starts, running_min, running_sum
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.standing import ROUNDING


@dataclass(frozen=True)
class Draft:
    slots: Slots
    quantities: Ints
    gain: float

    @classmethod
    def of(cls, slots: Slots) -> Self | None:
        """None if lots in these slots would break a rule."""
        quantities = _fill(slots)
        if quantities is None or not _fits_ovens(slots) or not _finds_boards(slots):
            return None
        return cls(slots, quantities, fsum((quantities * slots.unit_gain - slots.lot_cost).tolist()))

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


def _fits_ovens(slots: Slots) -> bool:
    lanes, order = slots.lanes, np.lexsort((slots.start, slots.opening))
    is_first = run_starts(slots.opening[order])
    before, after = order[:-1][~is_first[1:]], order[1:][~is_first[1:]]
    setups = lanes.setup_to[slots.lane[after] - lanes.siblings[0, slots.lane[after]], slots.lane[before]]
    return bool(
        slots.can_be_first[order[is_first]].all()
        and slots.can_be_last[order[np.roll(is_first, -1)]].all()
        and (slots.end[before] + setups <= slots.start[after]).all()
    )


def _finds_boards(slots: Slots) -> bool:
    resources = slots.lanes.resources
    for product in resources.boards.keys() & distinct(slots.product).tolist():
        boards, mine = resources.boards[product], slots.product == product
        taken, returned = np.sort(slots.start[mine]), np.sort(slots.end[mine]) + resources.turnaround
        checks = np.append(taken, boards.falls)
        held = np.searchsorted(taken, checks, "right") - np.searchsorted(returned, checks, "right")
        if (held > boards.at(checks)).any():
            return False
    return True
