"""Every start that a best plan may need.

Moving a lot a minute earlier never loses money. So in some best plan each lot is held up by something:
a setup, an arrival of stock, a board set, or a stretch kept free.
"""

import numpy as np

from mbt_planner.policies.arrays import Ints, Mask, distinct, paired, spread, unpaired
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.lanes import NO_LANE, Lanes
from mbt_planner.policies.optimiser.slots import Slots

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
    for product, mine in slots.with_boards():
        allowed[mine] = lanes.resources.boards[product].is_positive(
            slots.start[mine], slots.boards_back[mine]
        )
    lane, since, until = lanes.kept_free
    first = np.searchsorted(slots.keys, paired(lane, since - lanes.burn_in[lane]), "right")
    _, barred = spread(first, (np.searchsorted(slots.keys, paired(lane, until)) - first).clip(0))
    allowed[barred] = False
    return allowed


def _first_starts(lanes: Lanes) -> Ints:
    return paired(np.arange(len(lanes)), lanes.first_start)


def _after_waits(lanes: Lanes) -> Ints:
    resources = lanes.resources
    rises = np.concatenate(
        [paired(product, stock.rises) for product, stock in enumerate(resources.stock)]
        + [_awaited(lanes, product, boards.rises) for product, boards in resources.boards.items()]
    )
    lane, _, until = lanes.kept_free
    return np.concatenate([_in_every_lane(lanes, rises), paired(lane, until)])


def _after_setups(slots: Slots) -> Ints:
    siblings = slots.lanes.siblings[:, slots.lane]
    ready = slots.end + slots.lanes.setup_to[:, slots.lane]
    return paired(siblings[siblings != NO_LANE], ready[siblings != NO_LANE])


def _after_boards(slots: Slots) -> Ints:
    lanes = slots.lanes
    moments = [_awaited(lanes, product, slots.boards_back[mine]) for product, mine in slots.with_boards()]
    return _in_every_lane(lanes, np.concatenate([np.empty(0, np.int64), *moments]))


def _awaited(lanes: Lanes, product: int, returns: Ints) -> Ints:
    """The returns of a board set that a lot might wait for, since others could hold every spare one."""
    resources, mine = lanes.resources, lanes.product == product
    if not mine.any():
        return returns[:0]
    spare = resources.boards[product].at(returns - 1)
    burn_in = lanes.burn_in[mine][0]
    hold = burn_in + resources.turnaround
    opened = np.searchsorted(np.sort(lanes.earliest[mine]), returns)
    closed = np.searchsorted(np.sort(lanes.latest[mine]) + hold, returns)
    by_ovens = (opened - closed) * -(-hold // burn_in)
    by_stock = resources.stock[product].at(returns) // lanes.min_lot[mine].min() - 1
    return paired(product, returns[np.minimum(by_ovens, by_stock) >= spare])


def _in_every_lane(lanes: Lanes, moments: Ints) -> Ints:
    """Turns (product, minute) pairs into a slot in each lane of that product that is open then."""
    moments = distinct(moments)
    first = np.searchsorted(moments, paired(lanes.product, lanes.earliest))
    after = np.searchsorted(moments, paired(lanes.product, lanes.latest), "right")
    lane, index = spread(first, after - first)
    return paired(lane, unpaired(moments[index])[1])
