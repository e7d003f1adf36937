"""Puts lots back where the planner last saw them, wherever that costs nothing."""

import numpy as np

from mbt_planner.policies.arrays import Ints, distinct, paired
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.mip import Choice
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.starts import is_allowed

_PRODUCTS_AT_A_TIME = 10
_OPTIONS = {"mip_max_nodes": 50}


class Homes:
    """The slots of the lots that the search replaces."""

    def __init__(self, slots: Slots, deadline: Deadline) -> None:
        self._slots = slots[is_allowed(slots)]
        self._deadline = deadline

    def bring_back(self, draft: Draft, since: Draft | None = None) -> Draft:
        """With `since`, it looks only at the products that have gained a slot since then."""
        empty, away = self._slots - draft.slots, draft.slots - self._slots
        if since:
            away = away[np.isin(away.product, (draft.slots - since.slots).product)]
        either = empty | away
        ties = either[np.isin(_earnings(either), np.intersect1d(_earnings(empty), _earnings(away)))]
        products = distinct(ties.product)
        for first in range(0, len(products), _PRODUCTS_AT_A_TIME):
            candidates = ties[np.isin(ties.product, products[first : first + _PRODUCTS_AT_A_TIME])]
            draft = Choice(draft, candidates, favoured=self._slots).solve(self._deadline, _OPTIONS)
        return draft


def _earnings(slots: Slots) -> Ints:
    """Equal for two slots of a product when a unit earns the same in both. Only then is a move free."""
    return paired(slots.product, np.where(slots.lanes.holding[slots.lane] > 0, slots.start, 0))
