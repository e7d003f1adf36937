"""Which slots to hand to HiGHS next: a few promising ones, of products that compete for the same ovens."""

from collections.abc import Iterator

import numpy as np

from mbt_planner.model.clock import DAY
from mbt_planner.policies.arrays import Floats, Ints, distinct, running_sum
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.prices import Appraisal
from mbt_planner.policies.optimiser.slots import Slots

_LARGEST_CORE = 600
_STEPS_TO_FIND_RIVALS = 40


class Neighbourhoods:
    def __init__(self, appraisal: Appraisal) -> None:
        self._slots = slots = appraisal.slots
        self._used = max(1, int(appraisal.is_used.sum()))
        self._by_promise = np.argsort(_demerit(appraisal), kind="stable")
        self._rank = np.empty(len(slots), np.int64)
        self._rank[self._by_promise] = np.arange(len(slots))

    def core(self) -> Slots | None:
        """The most promising slots of the whole plan, or None if one MIP could not take enough of them."""
        if 1.5 * self._used > _LARGEST_CORE:
            return None
        return self._slots[self._by_promise[: min(int(3.5 * self._used), _LARGEST_CORE)]]

    def for_needs(self, size: int) -> Iterator[Slots]:
        """For each need in turn, the most promising slots that are in time for it."""
        slots, needs = self._slots, self._slots.lanes.needs
        for product, by in zip(needs.product.tolist(), needs.by.tolist(), strict=True):
            if (mine := slots.by_product.get(product)) is not None:
                in_time = mine[slots.end[mine] <= by]
                if len(in_time):
                    yield slots[in_time[np.argsort(self._rank[in_time])[:size]]]

    def pick(self, draft: Draft, rng: np.random.Generator, size: int) -> Slots:
        """Draws a moment, a reach in time, and how far down the ranking to look."""
        slots = self._slots
        depth = self._used * (len(slots) / self._used) ** rng.random()
        reach = max(DAY, slots.lanes.plan_length * rng.choice([1, 0.3, 0.1]))
        seed = self._by_promise[rng.integers(self._used)]
        now, product = slots.start[seed], int(slots.product[seed])
        pool, products = np.empty(0, np.int64), set()
        for _ in range(_STEPS_TO_FIND_RIVALS):
            if product not in products:
                products.add(product)
                mine = slots.by_product[product]
                pool = np.append(
                    pool, mine[(self._rank[mine] < depth) & (abs(slots.start[mine] - now) <= reach)]
                )
            if len(pool) >= size and len(products) > 1:
                break
            product = int(rng.choice(self._rivals(draft, slots.opening[rng.choice(pool)], depth)))
        return slots[pool[np.argsort(abs(slots.start[pool] - now), kind="stable")[:size]]]

    def _rivals(self, draft: Draft, opening: int, depth: float) -> Ints:
        """The products that run in the opening, or well might."""
        there = slice(*np.searchsorted(self._slots.opening, [opening, opening + 1]))
        hopeful = self._slots.product[there][self._rank[there] < depth]
        return distinct(np.append(hopeful, draft.slots.product[draft.slots.opening == opening]))


def _demerit(appraisal: Appraisal) -> Floats:
    """A slot's loss, made worse by each better slot in its lane so that no lane crowds out the rest."""
    slots, loss = appraisal.slots, appraisal.loss
    place_in_lane = np.empty(len(slots))
    place_in_lane[np.lexsort((loss, slots.lane))] = running_sum(slots.lane, np.ones(len(slots)))
    small_loss = 0.01 * np.median(slots.max_lot * slots.unit_gain)
    return np.where(appraisal.is_used, -np.inf, (loss + small_loss) * np.sqrt(place_in_lane))
