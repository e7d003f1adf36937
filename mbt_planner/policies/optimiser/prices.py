"""Prices on stock and boards, by column generation.

Charge every lot for the room it uses, let each opening take its best sequence alone, and add the price of
all the room there is. No plan gains more than that, whatever the prices, as long as none is negative.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from mbt_planner.policies.arrays import Floats, Ints, Mask, distinct, run_starts, sum_by
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.mip import add_totals
from mbt_planner.policies.optimiser.paths import Paths
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.solver import Programme, add_columns, run
from mbt_planner.policies.optimiser.standing import ROUNDING
from mbt_planner.policies.optimiser.tally import Tally

_CLOSE_ENOUGH = 0.002
_MOST_ROUNDS = 100
_PRIMAL_SIMPLEX = 4


@dataclass(frozen=True)
class Appraisal:
    """What the prices say about each slot."""

    slots: Slots
    bound: float
    """No plan in these slots gains more."""
    loss: Floats
    """No plan that uses the slot gains more than `bound` less this."""
    toll: Floats
    """What the opening gives up to make room for a lot in the slot."""
    is_used: Mask
    """Whether the best fractional plan uses the slot."""


def stock_bound(lanes: Lanes) -> float:
    """A quick bound: as if each unit ran in a full lot, as soon as it is ready and an oven is open to it."""
    bound = lanes.needs.worth
    for product in distinct(lanes.product).tolist():
        mine, stock = np.flatnonzero(lanes.product == product), lanes.resources.stock[product]
        mine = mine[np.argsort(lanes.latest[mine])]
        opens = np.append(np.minimum.accumulate(lanes.earliest[mine][::-1])[::-1], -1)
        next_open = opens[np.searchsorted(lanes.latest[mine], stock.times)]
        waited = lanes.plan_length - np.maximum(stock.times, next_open)
        in_full_lot = (lanes.saving[mine] - lanes.lot_cost[mine] / lanes.max_lot[mine]).max()
        margin = in_full_lot + lanes.holding[mine[0]] * waited
        bound += float((np.diff(stock.levels, prepend=0) * margin.clip(0))[next_open >= 0].sum())
    return bound


def appraise(slots: Slots, draft: Draft, deadline: Deadline, bounded: Callable[[float], None]) -> Appraisal:
    """`slots` include the draft's."""
    paths, tally, needs = Paths(slots), Tally.of(slots, rough=True), slots.lanes.needs
    market = _Market(slots, tally)
    market.offer(np.flatnonzero(slots.among(draft.slots)), draft.quantities)
    best: tuple[float, Floats, Floats] | None = None
    for _ in range(_MOST_ROUNDS):
        value, prices, rents = market.clear(deadline)
        per_lot, per_unit = tally.charges(prices, len(slots))
        margin = slots.unit_gain - per_unit
        quantities = np.where(margin > 0, slots.max_lot, slots.min_lot)
        worth = quantities * margin - slots.lot_cost - per_lot
        earnings, chosen = paths.best(worth)
        from_needs = needs.quantity @ (needs.extra_saving - tally.onward(prices)[: len(needs)]).clip(0)
        bound = float(earnings.sum() + prices @ tally.room + from_needs)
        if best is None or bound < best[0]:
            best = bound, worth, earnings
            bounded(bound)
        chosen = chosen[(earnings > rents + ROUNDING)[slots.opening[chosen]]]
        if best[0] - value <= _CLOSE_ENOUGH * (best[0] - draft.gain) or not len(chosen):
            break
        market.offer(chosen, quantities[chosen])
    assert best is not None
    bound, worth, earnings = best
    loss = earnings[slots.opening] - paths.through(worth)
    possible = np.isfinite(loss)
    toll = (loss + worth).clip(0)
    return Appraisal(slots[possible], bound, loss[possible], toll[possible], market.used()[possible])


class _Market:
    """The linear programme that mixes the sequences offered so far, at most one in all for each opening."""

    def __init__(self, slots: Slots, tally: Tally) -> None:
        self._slots, self._tally = slots, tally
        programme = Programme()
        _, self._total_rows = add_totals(programme, tally, slots.lanes.needs)
        self._opening_rows = programme.rows(len(slots.lanes.openings), high=1)
        self._highs = programme.load({"simplex_strategy": _PRIMAL_SIMPLEX})
        self._offers: list[tuple[Ints, Ints]] = []
        self._shares = np.empty(0)

    def offer(self, chosen: Ints, quantities: Ints) -> None:
        """Adds one sequence for each opening that has a chosen slot."""
        slots, tally = self._slots, self._tally
        is_first = run_starts(slots.opening[chosen])
        column, count = np.cumsum(is_first) - 1, int(is_first.sum())
        lot_in_slot = np.full(len(slots), -1)
        lot_in_slot[chosen] = np.arange(len(chosen))
        entries = np.flatnonzero(lot_in_slot[tally.slot] >= 0)
        lot = lot_in_slot[tally.slot[entries]]
        self._offers.append((chosen, self._highs.getNumCol() + column))
        add_columns(
            self._highs,
            sum_by(column, quantities * slots.unit_gain[chosen] - slots.lot_cost[chosen], count),
            np.append(
                self._total_rows[tally.row[entries]], self._opening_rows[slots.opening[chosen[is_first]]]
            ),
            np.append(column[lot], np.arange(count)),
            np.append(tally.per_lot[entries] + tally.per_unit[entries] * quantities[lot], np.ones(count)),
        )

    def clear(self, deadline: Deadline) -> tuple[float, Floats, Floats]:
        """The best mix's gain, the price of each row's room, and the rent of each opening."""
        run(self._highs, deadline)
        solution = self._highs.getSolution()
        self._shares = np.array(solution.col_value)
        duals = np.array(solution.row_dual)
        charges = duals[self._total_rows]
        prices = charges - np.where(np.roll(self._tally.opens, -1), 0, np.roll(charges, -1))
        return self._highs.getObjectiveValue(), prices.clip(0), duals[self._opening_rows]

    def used(self) -> Mask:
        used = np.zeros(len(self._slots), np.bool_)
        for chosen, column in self._offers:
            cleared = column < len(self._shares)
            used[chosen[cleared][self._shares[column[cleared]] > 1e-6]] = True
        return used
