"""One product's best lots over the whole plan, by dynamic programming on the units drawn so far.

Units are rounded to a grid, towards safety. So the answer is valid for stock and nearly the best,
and it takes milliseconds where HiGHS takes seconds.
"""

import numpy as np

from mbt_planner.policies.arrays import Floats
from mbt_planner.policies.optimiser.slots import Slots

_STEPS_PER_LOT = 120
_MOST_STEPS = 4000


def size_lots(slots: Slots, tolls: Floats) -> Slots:
    """Chooses among one product's slots as if none were in another's way. A lot also pays its slot's toll."""
    grain = max(1.0, slots.max_lot.max() / _STEPS_PER_LOT, slots.stock.max() / _MOST_STEPS)
    order = np.argsort(slots.start, kind="stable")
    least = np.ceil(slots.min_lot / grain - 1e-9).astype(np.int64)
    most = np.maximum(least, np.round(slots.max_lot / grain).astype(np.int64))
    stock = (slots.stock / grain + 1e-9).astype(np.int64)
    columns = least, most, stock, slots.unit_gain * grain, slots.lot_cost + tolls
    stages = list(zip(*(column[order].tolist() for column in columns), strict=True))

    # best[i, d]: the greatest gain from the first i slots that draws exactly d steps of the grid.
    drawn = np.arange(stock.max() + 1, dtype=np.float64)
    best = np.full((len(slots) + 1, len(drawn)), -np.inf)
    best[0, 0] = 0
    for stage, (low, high, ready, step_gain, cost) in enumerate(stages):
        before, after = best[stage, : ready + 1], best[stage + 1, : ready + 1]
        after[:] = before
        if low <= ready:
            ramp = drawn[: ready + 1] * step_gain
            with_lot = _trailing_max(before[:-low] - ramp[:-low], high - low + 1) + ramp[low:] - cost
            np.maximum(before[low:], with_lot, out=after[low:])

    chosen, stage, total = [], len(slots), int(best[-1].argmax())
    while total:
        stage = int(best[: stage + 1, total].argmax()) - 1
        chosen.append(order[stage])
        low, high, _, step_gain, _ = stages[stage]
        earlier = np.arange(max(0, total - high), total - low + 1)
        total = int(earlier[(best[stage, earlier] - earlier * step_gain).argmax()])
    return slots[np.array(chosen, np.int64)]


def _trailing_max(values: Floats, width: int) -> Floats:
    """The greatest of each value and the `width` - 1 before it. Overwrites `values`."""
    covered = 1
    while covered < width:
        step = min(covered, width - covered)
        values[step:] = np.maximum(values[step:], values[:-step])
        covered += step
    return values
