"""Improves a draft by many small moves, on several threads and yet the same way on every run.

Moves are adopted in their order, and each starts from the draft as it stood a fixed number of moves before.
"""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor, Future
from itertools import count

import numpy as np

from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.homing import Homes
from mbt_planner.policies.optimiser.mip import QUICK, Choice
from mbt_planner.policies.optimiser.neighbourhoods import Neighbourhoods
from mbt_planner.policies.optimiser.prices import Appraisal
from mbt_planner.policies.optimiser.reshuffle import rebuild, reshuffle
from mbt_planner.policies.optimiser.standing import Standing

_MOVES_IN_FLIGHT = 6
_MOVES_PER_MIP = 3
_NEIGHBOURHOOD_SIZES = (60, 120, 240)


class Climb:
    def __init__(
        self,
        appraisal: Appraisal,
        draft: Draft,
        homes: Homes,
        standing: Standing,
        deadline: Deadline,
        pool: Executor,
    ) -> None:
        self.draft = draft
        self._appraisal, self._homes = appraisal, homes
        self._standing, self._deadline, self._pool = standing, deadline, pool
        self._neighbourhoods = Neighbourhoods(appraisal)
        self._move_numbers = count()

    def serve_needs(self) -> None:
        """At once, because a need may be worth more than all that random moves will find."""
        for candidates in self._neighbourhoods.for_needs(_NEIGHBOURHOOD_SIZES[0]):
            served = Choice(self.draft, candidates).solve(self._deadline, QUICK)
            if served.beats(self.draft):
                self._adopt(self._homes.bring_back(served, since=self.draft))

    def leap(self) -> None:
        """Two whole new plans. Rounding suits a line short of ovens, and rebuilding one short of stock."""
        first, core = self.draft, self._neighbourhoods.core()
        rounding = self._pool.submit(Choice(first, core).solve, self._deadline, QUICK) if core else None
        rebuilt = rebuild(self._appraisal, first, self._deadline)
        # Rebuilding moves every lot, which a plan that is good already does not deserve.
        if rebuilt.beats(first) and rebuilt.gain - first.gain > (self._appraisal.bound - first.gain) / 3:
            self._adopt(self._homes.bring_back(rebuilt))
        if rounding and rounding.result().beats(self.draft):
            self._adopt(self._homes.bring_back(rounding.result()))

    def briefly(self, is_over: Callable[[], bool]) -> None:
        self._move(_NEIGHBOURHOOD_SIZES[0], 10 + len(self.draft.slots) // 2, is_over)

    def until(self, is_over: Callable[[], bool]) -> None:
        """Ends sooner if even the largest moves keep failing."""
        for size in _NEIGHBOURHOOD_SIZES:
            self._move(size, 100 + 5 * len(self.draft.slots), is_over)

    def _move(self, size: int, patience: int, is_over: Callable[[], bool]) -> None:
        """Goes on until `patience` moves in a row have failed."""
        jobs: deque[tuple[Draft, Future[Draft]]] = deque()
        failures = 0
        while failures < patience and not is_over():
            while len(jobs) < _MOVES_IN_FLIGHT:
                job = self._pool.submit(self._try, self.draft, next(self._move_numbers), size)
                jobs.append((self.draft, job))
            before, job = jobs.popleft()
            after = job.result()
            merged = self.draft.changed_as(before, after) if after.beats(before) else None
            if merged and merged.beats(self.draft):
                self._adopt(merged)
                failures = 0
            else:
                failures += 1
        for _, job in jobs:
            job.cancel()

    def _try(self, draft: Draft, number: int, size: int) -> Draft:
        self._deadline.check()
        rng = np.random.default_rng(number)
        # HiGHS lets go of Python's lock and reshuffling does not, so a mix of them keeps both cores busy.
        if number % _MOVES_PER_MIP:
            moved = reshuffle(self._appraisal, draft, rng)
        else:
            candidates = self._neighbourhoods.pick(draft, rng, int(size * rng.uniform(0.3, 1.5)))
            moved = Choice(draft, candidates).solve(self._deadline, QUICK)
        return self._homes.bring_back(moved, since=draft) if moved.beats(draft) else draft

    def _adopt(self, draft: Draft) -> None:
        self.draft = draft
        self._standing.offer(draft.lots, draft.gain)
