"""Array arithmetic on runs: stretches of equal labels in an array whose labels never fall."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Ints: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

_MINOR_BITS = 40


def paired(major: Ints | int, minor: Ints | int) -> Ints:
    """One key that sorts by `major`, then by `minor`."""
    return (np.asarray(major, np.int64) << _MINOR_BITS) + minor


def unpaired(keys: Ints) -> tuple[Ints, Ints]:
    return keys >> _MINOR_BITS, keys & ((1 << _MINOR_BITS) - 1)


def spread(firsts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """The members of many ranges, end to end: which range each is from, and the member itself."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) + (firsts - np.cumsum(counts) + counts)[owners]


def run_starts(labels: Ints) -> Mask:
    starts = np.ones(len(labels), np.bool_)
    starts[1:] = labels[1:] != labels[:-1]
    return starts


def distinct(keys: Ints) -> Ints:
    """As `np.unique`, which hashes integers and is many times slower than this sort."""
    keys = np.sort(keys)
    return keys[run_starts(keys)]


def running_sum(labels: Ints, values: Floats) -> Floats:
    totals = np.cumsum(values)
    starts = run_starts(labels)
    before_run: Floats = (totals - values)[starts][np.cumsum(starts) - 1]
    return totals - before_run


def running_max(labels: Ints, values: Floats) -> Floats:
    # NumPy orders complex numbers by their real part first, so each run starts afresh.
    pairs = np.empty(len(values), np.complex128)
    pairs.real, pairs.imag = labels, values
    return np.maximum.accumulate(pairs).imag


def running_min(labels: Ints, values: Floats) -> Floats:
    return -running_max(labels, -values)


def best_of_each(labels: Ints, scores: Floats) -> Ints:
    """The index of each label's highest score, the first on a tie. Here labels may be in any order."""
    order = np.lexsort((-scores, labels))
    return order[run_starts(labels[order])]


def sum_by(labels: Ints, values: Floats, count: int) -> Floats:
    """Each label's total, for labels from 0 to `count` in any order."""
    return np.bincount(labels, values, count).astype(np.float64, copy=False)
