"""A move without HiGHS: plan one product afresh, then each product that it has pushed out of an oven."""

import numpy as np

from mbt_planner.model.clock import DAY
from mbt_planner.policies.arrays import Floats, Mask, best_of_each, distinct, paired
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.drafts import Draft, finds_room, fits_together
from mbt_planner.policies.optimiser.lot_sizing import size_lots
from mbt_planner.policies.optimiser.prices import Appraisal
from mbt_planner.policies.optimiser.slots import Slots

_ROUNDS_TO_SETTLE_CLASHES = 4
_MOST_STAGES = 600
_BUILDING_TOLL = 0.7


def reshuffle(appraisal: Appraisal, draft: Draft, rng: np.random.Generator) -> Draft:
    product = int(rng.choice(list(appraisal.slots.by_product)))
    others = draft.slots[draft.slots.product != product]
    boldness = rng.choice([0, 0.2, 0.5, 1])
    firm = others[rng.random(len(others)) >= boldness]
    mine = _replan(appraisal, product, firm, draft.slots, toll_share=rng.random() if boldness else 0)
    nearby = others[np.isin(others.opening, mine.opening)] - firm
    pushed_out = nearby[~finds_room(nearby, mine)]
    slots = (others - pushed_out) | mine
    for rival in rng.permutation(distinct(pushed_out.product)).tolist():
        others = slots[slots.product != rival]
        slots = others | _replan(appraisal, rival, others, slots, toll_share=0)
    return Draft.of(slots) or draft


def rebuild(appraisal: Appraisal, draft: Draft, deadline: Deadline) -> Draft:
    """A new plan, the most valuable product first. Tolls keep each out of the others' way."""
    slots, built = appraisal.slots, draft.slots[draft.slots.first_need >= 0]
    for product in sorted(slots.by_product, key=lambda p: -slots.unit_gain[slots.by_product[p][0]]):
        deadline.check()
        others = built[built.product != product]
        built = others | _replan(appraisal, product, others, built, _BUILDING_TOLL)
    return Draft.of(built) or draft


def _replan(appraisal: Appraisal, product: int, others: Slots, present: Slots, toll_share: float) -> Slots:
    """The product's lots in the room that `others` leave. Its `present` slots are among those weighed."""
    indices = appraisal.slots.by_product[product]
    slots, tolls = appraisal.slots[indices], toll_share * appraisal.toll[indices]
    # Lot sizing cannot weigh needs, so it is paid to keep the lots that may be serving one.
    if needs := slots.lanes.needs:
        tolls -= needs.worth * (slots.among(present) & (slots.first_need >= 0))
    is_open, settled = finds_room(slots, others), slots[:0]
    for _ in range(_ROUNDS_TO_SETTLE_CLASHES):
        slots, tolls = slots[is_open], tolls[is_open]
        if not slots:
            break
        shortlist = _shortlist(slots, tolls) | slots.among(present) | slots.among(settled)
        chosen = size_lots(slots[shortlist], tolls[shortlist])
        beside = others[np.isin(others.opening, chosen.opening)]
        if fits_together(chosen | beside):
            return chosen
        settled = _without_clashes(chosen, beside)
        is_open = finds_room(slots, others | settled) | slots.among(settled)
    return settled


def _shortlist(slots: Slots, tolls: Floats) -> Mask:
    """Of the slots with the same day, stock and Max lot, only the one that earns most."""
    alike = paired(slots.start // DAY * (slots.max_lot.max() + 1) + slots.max_lot, slots.stock)
    best = best_of_each(alike, slots.max_lot * slots.unit_gain - tolls)
    shortlist = np.zeros(len(slots), np.bool_)
    shortlist[best[:: 1 + len(best) // _MOST_STAGES]] = True
    return shortlist


def _without_clashes(chosen: Slots, beside: Slots) -> Slots:
    """Of lots that are in each other's way, the earlier stays."""
    kept = chosen[:0]
    for index in np.argsort(chosen.start, kind="stable").tolist():
        more = kept | chosen[index : index + 1]
        if fits_together(more | beside):
            kept = more
    return kept
