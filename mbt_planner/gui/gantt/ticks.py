"""Which times to mark at a zoom. Whole minutes in, whole minutes out: the PC's time zone never enters."""

from collections.abc import Sequence
from math import ceil

from mbt_planner.model.clock import DAY, HOUR, WEEK, Minute

_WITHIN_A_DAY = (1, 5, 15, 30, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR)
_STEPS = (*_WITHIN_A_DAY, DAY, WEEK, 2 * WEEK, 4 * WEEK, 13 * WEEK)


def step_for(scale: float, pixels: float, shortest: int = 1) -> int:
    """The shortest round step that is at least `pixels` wide."""
    return next((step for step in _STEPS if step >= shortest and step * scale >= pixels), _STEPS[-1])


def every(step: int, start: float, end: float) -> range:
    """From the last one at or before `start`."""
    return range(int(start // step) * step, ceil(end) + 1, step)


def shift_starts(times_of_day: Sequence[int], start: float, end: float) -> list[Minute]:
    return [day + time for day in every(DAY, start, end) for time in times_of_day]
