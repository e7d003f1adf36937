"""The limits that tie openings together, as running totals that must stay within their room.

A product has a series for the units drawn; one for its number of lots, which follows from Min lot but
makes the relaxation much tighter; one for the board sets held; and one for good units owed to its needs.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from mbt_planner.policies.arrays import (
    Floats,
    Ints,
    Mask,
    distinct,
    paired,
    run_starts,
    running_sum,
    sum_by,
    unpaired,
)
from mbt_planner.policies.optimiser.slots import Slots

_LOT_SIZES_COUNTED = 3
_ROUGH_CHECKS_PER_LOT = 6


@dataclass(frozen=True)
class Tally:
    opens: Mask
    """By row: whether it begins a series. Any other row's total includes the row before."""
    room: Floats
    counts_lots: Mask
    row: Ints
    """By entry, as are the rest: what the lot in a slot adds to a row."""
    slot: Ints
    per_lot: Floats
    per_unit: Floats

    @classmethod
    def of(cls, slots: Slots, *, rough: bool = False) -> Self:
        """A rough tally checks less often. It has fewer rows, and still admits every valid plan."""
        sizes = _lot_sizes(slots)
        parts = [_owed(slots), _units(slots, sizes[0], rough), *_lots(slots, sizes), *_boards(slots, rough)]
        offsets = np.cumsum([0, *(len(part.room) for part in parts[:-1])])
        parts = [replace(part, row=part.row + offset) for part, offset in zip(parts, offsets, strict=True)]
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))

    @property
    def _series(self) -> Ints:
        return self.opens.astype(np.int64).cumsum()

    def lot_totals(self, running: Mask) -> Floats:
        """Each row's total with lots in the `running` slots, their units aside."""
        return running_sum(self._series, sum_by(self.row, self.per_lot * running[self.slot], len(self.room)))

    def onward(self, prices: Floats) -> Floats:
        """What an entry in each row pays, since it also counts in the later rows of its series."""
        return running_sum(self._series[::-1], prices[::-1])[::-1]

    def charges(self, prices: Floats, slot_count: int) -> tuple[Floats, Floats]:
        """What each slot pays per lot and per unit, when each row's room has a price."""
        from_here_on = self.onward(prices)[self.row]
        return (
            sum_by(self.slot, from_here_on * self.per_lot, slot_count),
            sum_by(self.slot, from_here_on * self.per_unit, slot_count),
        )


def _part(
    opens: Mask,
    room: ArrayLike,
    row: Ints,
    slot: Ints,
    *,
    per_lot: ArrayLike = 0,
    per_unit: ArrayLike = 0,
    counts_lots: bool = False,
) -> Tally:
    amounts = (np.full(len(slot), amount, np.float64) for amount in (per_lot, per_unit))
    return Tally(opens, np.asarray(room, np.float64), np.full(len(opens), counts_lots), row, slot, *amounts)


def _owed(slots: Slots) -> Tally:
    """Row k is need k's. Serving the need adds to it, and a lot's good units take away."""
    needs, slot = slots.lanes.needs, np.flatnonzero(slots.first_need >= 0)
    row = slots.first_need[slot]
    # Even a huge lot gives only what is wanted, so that a sliver of it cannot meet a whole need.
    is_plenty = slots.min_lot[slot] * needs.rework_yield[row] >= needs.still_wanted[row]
    per_lot, per_unit = -needs.still_wanted[row] * is_plenty, -needs.rework_yield[row] * ~is_plenty
    return _part(run_starts(needs.product), needs.from_pins, row, slot, per_lot=per_lot, per_unit=per_unit)


def _lot_sizes(slots: Slots) -> Ints:
    """Row k: each product's k-th smallest Min lot, or 0."""
    product, size = unpaired(distinct(paired(slots.product, slots.min_lot)))
    rank = np.arange(len(product)) - np.searchsorted(product, product)
    sizes = np.zeros((rank.max(initial=0) + 1, len(slots.lanes.product_names)), np.int64)
    sizes[rank, product] = size
    return sizes[:_LOT_SIZES_COUNTED]


def _units(slots: Slots, smallest_lot: Ints, rough: bool) -> Tally:
    """Counted in smallest lots, which keeps the solver's numbers near one."""
    opens, product, room, row = _rising(slots.product, slots.stock)
    if rough:
        first = run_starts(paired(product, room * _ROUGH_CHECKS_PER_LOT // smallest_lot[product]))
        last = np.roll(first, -1)
        opens, product, room, row = opens[first], product[last], room[last], np.cumsum(first)[row] - 1
    per_unit = 1 / smallest_lot[slots.product]
    return _part(opens, room / smallest_lot[product], row, np.arange(len(slots)), per_unit=per_unit)


def _lots(slots: Slots, sizes: Ints) -> Iterator[Tally]:
    """A lot of at least k times some size counts k, and the stock holds that size only so many times."""
    for of_product in sizes:
        size = of_product[slots.product]
        slot = np.flatnonzero((size > 0) & (slots.min_lot >= size))
        opens, _, room, row = _rising(slots.product[slot], slots.stock[slot] // size[slot])
        yield _part(opens, room, row, slot, per_lot=slots.min_lot[slot] // size[slot], counts_lots=True)


def _rising(product: Ints, room: Ints) -> tuple[Mask, Ints, Ints, Ints]:
    """Where room never falls, a row for each of its levels is enough. Ends with each entry's row."""
    keys = paired(product, room)
    rows = distinct(keys)
    products, levels = unpaired(rows)
    return run_starts(products), products, levels, np.searchsorted(rows, keys)


def _boards(slots: Slots, rough: bool) -> Iterator[Tally]:
    for product, slot in slots.with_boards():
        boards = slots.lanes.resources.boards[product]
        taken, returned = slots.start[slot], slots.boards_back[slot]
        step = max(1, (returned - taken)[0] // _ROUGH_CHECKS_PER_LOT) if rough else 1
        # Boards can only run short as a lot or an order takes a set, and if enough slots reach that moment.
        checks = distinct(np.append(-(-taken // step) * step, boards.falls))
        checks = checks[boards.less(taken, returned).at(checks) < 0]
        first, after = np.searchsorted(checks, taken), np.searchsorted(checks, returned)
        takes = first < after
        returns = takes & (after < len(checks))
        row, slot = np.append(first[takes], after[returns]), np.append(slot[takes], slot[returns])
        signs = np.repeat([1, -1], [takes.sum(), returns.sum()])
        yield _part(np.arange(len(checks)) == 0, boards.at(checks), row, slot, per_lot=signs)
