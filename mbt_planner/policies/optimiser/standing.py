"""What the search shares with the thread that waits for it. Needs neither NumPy nor HiGHS."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import inf
from threading import Lock

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.pricing import HALF_A_CENT

ROUNDING = 1e-4
"""Gains that differ by less are equal."""


@dataclass(frozen=True)
class Result:
    """Its gain and bound leave out the fixed lots' own gain, but not what they earn from needs."""

    lots: Callable[[], Sequence[Lot]]
    """Called only for the few results that someone looks at."""
    gain: float
    bound: float = inf

    def __post_init__(self) -> None:
        if self.bound < self.gain - HALF_A_CENT - 1e-7 * abs(self.gain):
            raise ArithmeticError(
                tr("a plan gains {gain:.2f}, which is over the bound, {bound:.2f}").format(
                    gain=self.gain, bound=self.bound
                )
            )

    @property
    def is_proven(self) -> bool:
        return self.bound - self.gain < HALF_A_CENT


class Standing:
    """The best result so far. Any thread may read it or improve on it."""

    def __init__(self, first: Result) -> None:
        self.result = first
        self._lock = Lock()

    def is_proven(self) -> bool:
        return self.result.is_proven

    def offer(self, lots: Callable[[], Sequence[Lot]], gain: float, *, wins_tie: bool = False) -> None:
        with self._lock:
            if gain > self.result.gain + (-ROUNDING if wins_tie else ROUNDING):
                self.result = replace(self.result, lots=lots, gain=gain)

    def limit(self, bound: float) -> None:
        with self._lock:
            if bound < self.result.bound:
                self.result = replace(self.result, bound=bound)
