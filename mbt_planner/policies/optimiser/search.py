"""The search, from the first plan to the proof."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.climb import Climb
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.homing import Homes
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.mip import Choice
from mbt_planner.policies.optimiser.prices import Appraisal, appraise, stock_bound
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.solver import SolverError
from mbt_planner.policies.optimiser.standing import Standing
from mbt_planner.policies.optimiser.starts import needed_starts, spaced_starts

_WORKERS = 2
_SLOTS_TO_PROVE_AT_ONCE = 400
_MOST_SLOTS_TO_PROVE = 15_000


def search(fixed: Plan, unpinned: Sequence[Lot], standing: Standing, deadline: Deadline) -> None:
    """Improves `standing` until it is proven or nothing is left to try. Raises StoppedError at `deadline`."""
    lanes = Lanes(fixed, deadline)
    first = Draft.of(Slots.of_lots(lanes, standing.result.lots()))
    if first is None:
        raise SolverError(tr("the first plan does not fit the optimiser's model"))
    homes = Homes(Slots.of_lots(lanes, unpinned), deadline)
    first = homes.bring_back(first)
    standing.offer(first.lots, first.gain, wins_tie=True)
    standing.limit(stock_bound(lanes))
    if standing.is_proven():
        return

    needed = needed_starts(lanes, deadline)
    slots = (spaced_starts(lanes) if needed is None else needed) | first.slots
    # Among fewer starts than are needed, a bound would hold for those starts only.
    bounded = (lambda _: None) if needed is None else standing.limit
    if not slots:
        bounded(first.gain)
        return
    appraisal = appraise(slots, first, deadline, bounded)
    if standing.is_proven() or not appraisal.slots:
        return

    pool = ThreadPoolExecutor(_WORKERS, "search")
    try:
        climb = Climb(appraisal, first, homes, standing, deadline, pool)
        climb.serve_needs()
        climb.leap()
        if len(_contenders(appraisal, climb.draft)) > _SLOTS_TO_PROVE_AT_ONCE:
            climb.briefly(standing.is_proven)
        contenders = _contenders(appraisal, climb.draft)
        if standing.is_proven() or needed is None or len(contenders) > _MOST_SLOTS_TO_PROVE:
            climb.until(standing.is_proven)
            return
        proof = pool.submit(_prove, climb.draft, contenders, homes, standing, deadline)
        climb.until(proof.done)
        # The climb may have found an equal plan, but only the proof's is the same on every run.
        best = proof.result()
        standing.offer(best.lots, best.gain, wins_tie=True)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _contenders(appraisal: Appraisal, draft: Draft) -> Slots:
    """The slots that a plan as good as `draft` could use."""
    return appraisal.slots[appraisal.loss <= appraisal.bound - draft.gain + 0.01] | draft.slots


def _prove(draft: Draft, contenders: Slots, homes: Homes, standing: Standing, deadline: Deadline) -> Draft:
    best = Choice(draft, contenders).solve(
        deadline,
        found=lambda better: standing.offer(better.lots, better.gain),
        bounded=lambda bound: standing.limit(max(bound, draft.gain)),
    )
    return homes.bring_back(best) if best.beats(draft) else draft
