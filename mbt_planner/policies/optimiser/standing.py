"""What the search shares with the thread that waits for it. Needs neither NumPy nor HiGHS."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import inf
from threading import Event, Lock
from time import monotonic

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.tasks import StoppedError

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
        if self.bound < self.gain - 0.005 - 1e-7 * abs(self.gain):
            raise ArithmeticError(
                tr("a plan gains {gain:.2f}, which is over the bound, {bound:.2f}").format(
                    gain=self.gain, bound=self.bound
                )
            )

    @property
    def is_proven(self) -> bool:
        return self.bound - self.gain < 0.005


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


class Deadline:
    """When the search must end. Any thread may bring it forward."""

    def __init__(self, seconds: float) -> None:
        self._began, self._seconds = monotonic(), seconds
        self._cancelled = Event()

    @property
    def seconds_left(self) -> float:
        return 0.0 if self._cancelled.is_set() else max(0.0, self._began + self._seconds - monotonic())

    @property
    def share_used(self) -> float:
        return min(1.0, (monotonic() - self._began) / self._seconds)

    def has_passed(self) -> bool:
        return not self.seconds_left

    def check(self) -> None:
        if self.has_passed():
            raise StoppedError

    def cancel(self) -> None:
        self._cancelled.set()
