"""The choice among some slots as a mixed-integer programme: a path through each opening, within the tally."""

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from mbt_planner.policies.arrays import Floats, Ints, run_starts
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.needs import Needs
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.solver import Programme, money_unit, run
from mbt_planner.policies.optimiser.standing import ROUNDING
from mbt_planner.policies.optimiser.tally import Tally

_TIE_BREAK = 10 * ROUNDING
_OPTIONS = {
    "mip_rel_gap": 0.0,
    # These three cost time and find nothing that the starting plan has not got.
    "mip_heuristic_run_feasibility_jump": False,
    "mip_detect_symmetry": False,
    "mip_find_analytic_centre": False,
}
QUICK = {"mip_max_nodes": 1, "mip_heuristic_run_rins": False, "mip_heuristic_run_root_reduced_cost": False}
"""Cuts and one rounding of the fractional plan. A limit on work, unlike one on time, is repeatable."""


class Choice:
    """Re-plans the openings that have a candidate. Lots elsewhere stay, but may change in quantity."""

    def __init__(self, draft: Draft, candidates: Slots, favoured: Slots | None = None) -> None:
        self._draft = draft
        free = candidates | draft.slots[np.isin(draft.slots.opening, candidates.opening)]
        self._staying = draft.slots - free
        self._slots = slots = free | self._staying[np.isin(self._staying.product, free.product)]
        is_free = slots.among(free)

        full_gain = slots.max_lot * slots.unit_gain - slots.lot_cost
        self._unit = money_unit(full_gain)
        self._programme = programme = Programme(self._unit)
        if favoured:
            full_gain += _TIE_BREAK * self._unit * slots.among(favoured)
        self._runs = runs = programme.columns(len(slots), full_gain, low=~is_free, whole=True)
        # `short` is how far a lot is under its Max lot: 0 for full, 1 for its Min lot.
        give = slots.max_lot - slots.min_lot
        short = programme.columns(len(slots), -slots.unit_gain * give, high=give > 0)
        only_if_run = programme.rows(len(slots))
        programme.enter(only_if_run, short, 1)
        programme.enter(only_if_run, runs, -1)

        tally = Tally.of(slots)
        totals, total_rows = add_totals(programme, tally, slots.lanes.needs, whole=tally.counts_lots)
        rows, slot = total_rows[tally.row], tally.slot
        programme.enter(rows, runs[slot], tally.per_lot + tally.per_unit * slots.max_lot[slot])
        programme.enter(rows, short[slot], -tally.per_unit * give[slot])
        _add_paths(programme, free, runs[is_free])

        # With any whole number missing, HiGHS would complete the start by a MIP, and report that MIP's bound.
        running = slots.among(draft.slots)
        self._whole = np.append(runs, totals[tally.counts_lots]).astype(np.int32)
        self._start: Floats = np.append(running.astype(float), tally.lot_totals(running)[tally.counts_lots])

    def solve(
        self,
        deadline: Deadline,
        options: Mapping[str, bool | int | float | str] = {},
        *,
        found: Callable[[Draft], None] | None = None,
        bounded: Callable[[float], None] | None = None,
    ) -> Draft:
        """Never worse than the draft. A bound covers the plan only if no lot had to stay."""
        highs = self._programme.load({**_OPTIONS, "mip_abs_gap": ROUNDING / self._unit, **options})
        highs.setSolution(len(self._whole), self._whole, self._start)
        if found:
            highs.cbMipImprovingSolution += lambda event: found(self._read(event.data_out.mip_solution))
        if bounded:
            highs.cbMipInterrupt += lambda event: bounded(self._unit * event.data_out.mip_dual_bound)
        run(highs, deadline)
        if bounded:
            bounded(self._unit * highs.getInfo().mip_dual_bound)
        return self._read(highs.getSolution().col_value)

    def _read(self, values: ArrayLike) -> Draft:
        """The solver works to tolerances, so its answer is checked and filled again in whole numbers."""
        result = Draft.of(self._staying | self._slots[np.asarray(values)[self._runs] > 0.5])
        return self._draft if result is None or self._draft.beats(result) else result


def add_totals(
    programme: Programme, tally: Tally, needs: Needs, whole: ArrayLike = False
) -> tuple[Ints, Ints]:
    """Columns for the running totals and the needs, and rows that say: entries + total before = total."""
    low = np.where(np.arange(len(tally.room)) < len(needs), -np.inf, 0)
    totals = programme.columns(len(tally.room), low=low, high=tally.room, whole=whole)
    rows = programme.rows(len(tally.room), low=0)
    programme.enter(rows, totals, -1)
    programme.enter(rows[~tally.opens], totals[~tally.opens] - 1, 1)
    served = programme.columns(len(needs), needs.extra_saving, high=needs.quantity)
    programme.enter(rows[: len(needs)], served, 1)
    return totals, rows


def _add_paths(programme: Programme, slots: Slots, runs: Ints) -> None:
    """An oven flows from ready for a slot, through its lot, to done with it, where it may stop."""
    size = len(slots)
    ready = programme.rows(size, low=0)
    done = programme.rows(size, low=np.where(slots.can_be_last, -np.inf, 0))
    programme.enter(ready, runs, 1)
    programme.enter(done, runs, -1)

    def connect(tails: Ints, heads: Ints) -> None:
        arcs = programme.columns(len(tails))
        programme.enter(tails, arcs, 1)
        programme.enter(heads, arcs, -1)

    new_lane = run_starts(slots.lane)
    lanes = slots.lane[new_lane]
    entries = slots.first_from(lanes, slots.lanes.first_start[lanes])
    entries = entries[entries < size]
    new_opening = run_starts(slots.opening[entries])
    connect(programme.rows(new_opening.sum(), high=1)[np.cumsum(new_opening) - 1], ready[entries])

    later = np.flatnonzero(~new_lane)
    connect(ready[later - 1], ready[later])

    # Where neighbours in a lane have the same follower, the earlier one waits and shares the later one's arc.
    followers = slots.followers
    needs_arc = followers < size
    shares = needs_arc[:, later - 1] & (followers[:, later - 1] == followers[:, later])
    needs_arc[:, later - 1] &= ~shares
    later = later[shares.any(axis=0)]
    connect(done[later - 1], done[later])
    sibling, tails = np.nonzero(needs_arc)
    connect(done[tails], ready[followers[sibling, tails]])
