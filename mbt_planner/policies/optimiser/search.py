"""The search from first plan to proof."""

from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count

import numpy as np

from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.mip import Choice
from mbt_planner.policies.optimiser.neighbourhoods import Neighbourhoods
from mbt_planner.policies.optimiser.prices import Appraisal, appraise
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.solver import SolverError
from mbt_planner.policies.optimiser.standing import Deadline, Standing
from mbt_planner.policies.optimiser.starts import is_allowed, needed_starts, spaced_starts

_QUICK = {
    "mip_max_nodes": 30,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
}
_IN_FLIGHT = 4
_MOST_SLOTS_TO_PROVE = 15_000


def search(fixed: Plan, unpinned: Sequence[Lot], standing: Standing, deadline: Deadline) -> None:
    """Improves `standing` until it is proven or nothing is left to try. Raises StoppedError at `deadline`."""
    lanes = Lanes(fixed, deadline)
    if not lanes:
        standing.limit(0.0)
        return
    draft = Draft.of(Slots.of_lots(lanes, standing.result.lots()))
    if draft is None:
        raise SolverError("the first plan does not fit the optimiser's model")
    standing.offer(draft.lots, draft.gain)
    homes = Slots.of_lots(lanes, unpinned)
    homes = homes[is_allowed(homes) & (homes.stock >= homes.min_lot)]
    needed = needed_starts(lanes, deadline)
    slots = (spaced_starts(lanes) if needed is None else needed) | draft.slots | homes
    if not slots:
        standing.limit(0.0)
        return
    appraisal = appraise(slots, draft, deadline, standing.limit if needed is not None else lambda _: None)
    with ThreadPoolExecutor(2, "search") as pool:
        try:
            _Search(appraisal, draft, homes, standing, deadline, pool).run(is_complete=needed is not None)
        finally:
            deadline.cancel()


class _Search:
    def __init__(
        self,
        appraisal: Appraisal,
        draft: Draft,
        homes: Slots,
        standing: Standing,
        deadline: Deadline,
        pool: ThreadPoolExecutor,
    ) -> None:
        self._appraisal, self._draft, self._homes = appraisal, draft, homes
        self._standing, self._deadline, self._pool = standing, deadline, pool
        self._neighbourhoods = Neighbourhoods(appraisal)
        self._seeds = count()

    def run(self, is_complete: bool) -> None:
        appraisal = self._appraisal
        used = appraisal.slots[appraisal.is_used]
        if 0 < len(used) < 400:
            self._adopt(self._choose(self._draft, used))
        self._improve(40, 10 + len(used) // 4, lambda: self._standing.result.is_proven)
        if self._standing.result.is_proven:
            return
        contenders = appraisal.slots[appraisal.loss <= appraisal.bound - self._draft.gain + 0.01]
        if is_complete and len(contenders) <= _MOST_SLOTS_TO_PROVE:
            proof = self._pool.submit(self._prove, self._draft, contenders)
            for size in (60, 100, 160, 250):
                self._improve(size, 20 + len(used), proof.done)
            best = proof.result()
            self._standing.offer(best.lots, best.gain, wins_tie=True)
        else:
            for size in (60, 100, 160, 250):
                self._improve(size, 20 + len(used), lambda: self._standing.result.is_proven)

    def _improve(self, size: int, patience: int, is_over: Callable[[], bool]) -> None:
        jobs: deque[tuple[Draft, Future[Draft]]] = deque()
        failures = 0
        while failures < patience and not is_over():
            while len(jobs) < _IN_FLIGHT:
                jobs.append((self._draft, self._pool.submit(self._try, self._draft, next(self._seeds), size)))
            before, job = jobs.popleft()
            after = job.result()
            failures += 1
            if after.beats(before) and self._adopt(self._draft.changed_as(before, after)):
                failures = 0
        for _, job in jobs:
            job.cancel()

    def _adopt(self, draft: Draft | None) -> bool:
        if draft is None or not draft.beats(self._draft):
            return False
        self._draft = draft
        self._standing.offer(draft.lots, draft.gain)
        return True

    def _try(self, draft: Draft, seed: int, size: int) -> Draft:
        rng = np.random.default_rng(seed)
        return self._choose(draft, self._neighbourhoods.pick(draft, rng, size, rng.random()))

    def _choose(self, draft: Draft, candidates: Slots) -> Draft:
        return Choice(draft, candidates).solve(self._deadline, _QUICK)

    def _prove(self, draft: Draft, contenders: Slots) -> Draft:
        standing = self._standing
        best = Choice(draft, contenders | draft.slots).solve(
            self._deadline,
            found=lambda better: standing.offer(better.lots, better.gain),
            bounded=lambda bound: standing.limit(max(bound, draft.gain)),
        )
        return best if best.beats(draft) else draft
