"""Which few hundred slots to try next."""

import numpy as np

from mbt_planner.policies.optimiser.arrays import Ints, run_starts, running_sum
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.prices import Appraisal
from mbt_planner.policies.optimiser.slots import Slots


class Neighbourhoods:
    def __init__(self, appraisal: Appraisal) -> None:
        self._slots = slots = appraisal.slots
        loss = appraisal.loss
        order = np.lexsort((loss, slots.lane))
        rank_in_lane = np.empty(len(slots))
        rank_in_lane[order] = running_sum(slots.lane, np.ones(len(slots)))
        typical = float(np.median(slots.max_lot * slots.unit_gain))
        demerit = np.where(appraisal.is_used, -1, (loss + 0.01 * typical) * np.sqrt(rank_in_lane))
        self._rank = np.argsort(np.argsort(demerit, kind="stable"))
        self._used = int(appraisal.is_used.sum())
        self._usable = int(np.isfinite(loss).sum())
        by_product = np.argsort(slots.product, kind="stable")
        firsts = np.flatnonzero(run_starts(slots.product[by_product]))
        self._of_product = dict(
            zip(slots.product[by_product][firsts].tolist(), np.split(by_product, firsts[1:]), strict=True)
        )
        self._by_rank = np.argsort(self._rank)

    def pick(self, draft: Draft, rng: np.random.Generator, size: int, breadth: float) -> Slots:
        slots = self._slots
        depth = int(max(1, self._used) * (self._usable / max(1, self._used)) ** breadth)
        seed = self._by_rank[rng.integers(max(1, self._used))]
        reach = slots.lanes.plan_length * rng.choice([1, 0.3, 0.1])
        reach = max(reach, 1000)
        now, product = slots.start[seed], int(slots.product[seed])
        chosen: dict[int, Ints] = {}
        pool = np.empty(0, np.int64)
        for _ in range(60):
            if product not in chosen:
                mine = self._of_product[product]
                chosen[product] = mine[(self._rank[mine] < depth) & (abs(slots.start[mine] - now) <= reach)]
                pool = np.append(pool, chosen[product])
            if len(pool) >= size and len(chosen) > 1:
                break
            opening = slots.opening[rng.choice(pool)]
            first, after = np.searchsorted(slots.opening, [opening, opening + 1])
            rivals = np.append(
                slots.product[first:after][self._rank[first:after] < depth],
                draft.slots.product[draft.slots.opening == opening],
            )
            product = int(rng.choice(np.unique(rivals)))
        return slots[pool[np.argsort(abs(slots.start[pool] - now), kind="stable")[:size]]]
