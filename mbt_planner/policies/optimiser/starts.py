"""Every start that a best plan may need.

Moving a lot a minute earlier never loses money. So in some best plan each lot is held up by something:
a setup, an arrival of stock, a board set, or a stretch kept free.
"""

import numpy as np

from mbt_planner.policies.optimiser.arrays import Ints, Mask, distinct, paired, spread, unpaired
from mbt_planner.policies.optimiser.lanes import NO_LANE, Lanes
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.standing import Deadline

MOST_ARCS = 30_000_000
"""Slots times the lanes of an opening. Memory and the time to price them grow with it."""


def needed_starts(lanes: Lanes, deadline: Deadline) -> Slots | None:
    """None if there are too many."""
    sizes = lanes.latest - lanes.earliest + 1
    cell_of_minute_zero = np.cumsum(sizes) - sizes - lanes.earliest
    seen = np.zeros(sizes.sum(), np.bool_)
    found, room = [], MOST_ARCS // len(lanes.siblings)
    keys = np.concatenate([_first_starts(lanes), _after_waits(lanes)])
    while True:
        deadline.check()
        lane, start = unpaired(keys)
        inside = (lanes.earliest[lane] <= start) & (start <= lanes.latest[lane])
        cells = cell_of_minute_zero[lane[inside]] + start[inside]
        fresh = Slots.of_keys(lanes, keys[inside][~seen[cells]])
        seen[cells] = True
        fresh = fresh[is_allowed(fresh)]
        found.append(fresh.keys)
        room -= len(fresh)
        if room < 0:
            return None
        if not fresh:
            return Slots.of_keys(lanes, np.concatenate(found))
        keys = np.concatenate([_after_setups(fresh), _after_boards(fresh)])


def spaced_starts(lanes: Lanes) -> Slots:
    """Evenly spaced starts, for when the needed ones are too many. They give plans but no bound."""
    spans = lanes.latest - lanes.earliest
    step = 1 + int(spans.sum()) * len(lanes.siblings) * 10 // MOST_ARCS
    lane, steps = spread(np.zeros_like(spans), spans // step + 1)
    grid = paired(lane, lanes.earliest[lane] + steps * step)
    slots = Slots.of_keys(lanes, grid)
    return slots[is_allowed(slots)]


def is_allowed(slots: Slots) -> Mask:
    """Whether each lot stays out of the stretches kept free, and would find boards if it ran alone."""
    lanes = slots.lanes
    allowed = np.ones(len(slots), np.bool_)
    for product, boards in lanes.resources.boards.items():
        mine = np.flatnonzero(slots.product == product)
        allowed[mine] = boards.is_positive(slots.start[mine], slots.end[mine] + lanes.resources.turnaround)
    lane, since, until = lanes.kept_free
    first = np.searchsorted(slots.keys, paired(lane, since - lanes.burn_in[lane]), "right")
    _, barred = spread(first, (np.searchsorted(slots.keys, paired(lane, until)) - first).clip(0))
    allowed[barred] = False
    return allowed


def _first_starts(lanes: Lanes) -> Ints:
    return paired(np.arange(len(lanes)), lanes.first_start)


def _after_waits(lanes: Lanes) -> Ints:
    resources = lanes.resources
    limits = [*enumerate(resources.stock), *resources.boards.items()]
    rises = np.concatenate([paired(product, steps.rises) for product, steps in limits])
    lane, _, until = lanes.kept_free
    return np.concatenate([_in_every_lane(lanes, rises), paired(lane, until)])


def _after_setups(slots: Slots) -> Ints:
    siblings = slots.lanes.siblings[:, slots.lane]
    ready = slots.end + slots.lanes.setup_to[:, slots.lane]
    return paired(siblings[siblings != NO_LANE], ready[siblings != NO_LANE])


def _after_boards(slots: Slots) -> Ints:
    resources = slots.lanes.resources
    returned = paired(slots.product, slots.end + resources.turnaround)
    return _in_every_lane(slots.lanes, returned[np.isin(slots.product, list(resources.boards))])


def _in_every_lane(lanes: Lanes, moments: Ints) -> Ints:
    """Turns (product, minute) pairs into a slot in each lane of that product that is open then."""
    moments = distinct(moments)
    first = np.searchsorted(moments, paired(lanes.product, lanes.earliest))
    after = np.searchsorted(moments, paired(lanes.product, lanes.latest), "right")
    lane, index = spread(first, after - first)
    return paired(lane, unpaired(moments[index])[1])
