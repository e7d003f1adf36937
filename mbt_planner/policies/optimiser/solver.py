"""Linear and mixed-integer programmes, and how they reach HiGHS."""

from collections.abc import Mapping

import highspy
import numpy as np
from highspy.highs import HighsCallbackEvent
from numpy.typing import ArrayLike, NDArray

from mbt_planner.language import tr
from mbt_planner.model.tasks import StoppedError
from mbt_planner.policies.arrays import Floats, Ints, paired, sum_by, unpaired
from mbt_planner.policies.deadline import Deadline

_Status = highspy.HighsModelStatus
_GREATEST_COST = 1e6


class SolverError(Exception):
    """HiGHS refused a programme or gave up on it."""


class Programme:
    """Maximises. It is built from blocks of columns, rows and entries; each block returns its indices."""

    def __init__(self, unit: float = 1.0) -> None:
        """HiGHS sees gains, and reports bounds, in multiples of `unit`."""
        self._unit = unit
        self._columns: list[Floats] = []
        self._rows: list[Floats] = []
        self._entries: list[tuple[Ints, Ints, Floats]] = []

    def columns(
        self, count: int, gain: ArrayLike = 0, low: ArrayLike = 0, high: ArrayLike = 1, whole: ArrayLike = 0
    ) -> Ints:
        return _append(self._columns, count, gain, low, high, whole)

    def rows(self, count: int, low: ArrayLike = -np.inf, high: ArrayLike = 0) -> Ints:
        return _append(self._rows, count, low, high)

    def enter(self, rows: Ints, columns: Ints, values: ArrayLike) -> None:
        self._entries.append((rows, columns, np.full(len(rows), values, np.float64)))

    def load(self, options: Mapping[str, bool | int | float | str]) -> highspy.Highs:
        highs = highspy.Highs()  # type: ignore[no-untyped-call]
        # Presolve costs more than it saves on these networks. An option that HiGHS lacks is only tuning.
        for name, value in {"output_flag": False, "threads": 1, "presolve": "off", **options}.items():
            highs.setOptionValue(name, value)
        gain, low, high, whole = np.hstack(self._columns)
        gain = gain / self._unit
        row_low, row_high = np.hstack(self._rows)
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        starts, indices, values = _by_column(rows, columns, values, len(gain))
        sizes = len(gain), len(row_low), len(values)
        form = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMaximize), 0.0
        bounds = low, high, row_low, row_high
        _require(
            highs.passModel(*sizes, *form, gain, *bounds, starts, indices, values, whole.astype(np.int32))
        )
        return highs


def money_unit(gains: Floats) -> float:
    """The power of two that brings gains to a size that HiGHS can solve. Its tolerances are absolute."""
    return float(2 ** np.ceil(np.log2(np.abs(gains).max(initial=_GREATEST_COST) / _GREATEST_COST)))


def add_columns(highs: highspy.Highs, gains: Floats, rows: Ints, columns: Ints, values: Floats) -> None:
    count = len(gains)
    starts, indices, values = _by_column(rows, columns, values, count)
    bounds = np.zeros(count), np.full(count, np.inf)
    _require(highs.addCols(count, gains, *bounds, len(values), starts, indices, values))


def run(highs: highspy.Highs, deadline: Deadline) -> None:
    """Returns when HiGHS has the optimum or has used its nodes."""

    def interrupt(event: HighsCallbackEvent) -> None:
        event.interrupt(deadline.has_passed())

    deadline.check()
    highs.setOptionValue("time_limit", highs.getRunTime() + deadline.seconds_left)
    highs.cbMipInterrupt += interrupt
    highs.cbSimplexInterrupt += interrupt
    try:
        _require(highs.run())
    finally:
        highs.clearCallbacks()  # type: ignore[no-untyped-call]
    status = highs.getModelStatus()
    if status in (_Status.kInterrupt, _Status.kTimeLimit):
        raise StoppedError
    if status not in (_Status.kOptimal, _Status.kSolutionLimit):
        raise SolverError(
            tr("HiGHS ended with the status “{status}”").format(status=highs.modelStatusToString(status))
        )


def _require(status: highspy.HighsStatus) -> None:
    if status == highspy.HighsStatus.kError:
        raise SolverError(tr("HiGHS reported an error"))


def _append(blocks: list[Floats], count: int, *properties: ArrayLike) -> Ints:
    first = sum(block.shape[1] for block in blocks)
    blocks.append(np.array([np.full(count, values, np.float64) for values in properties]))
    return np.arange(first, first + count)


def _by_column(
    rows: Ints, columns: Ints, values: Floats, count: int
) -> tuple[NDArray[np.int32], NDArray[np.int32], Floats]:
    """Compressed columns, with entries in the same place added up."""
    places, place = np.unique(paired(columns, rows), return_inverse=True)
    sums = sum_by(place, values, len(places))
    columns, rows = unpaired(places[sums != 0])
    return np.searchsorted(columns, np.arange(count)).astype(np.int32), rows.astype(np.int32), sums[sums != 0]
