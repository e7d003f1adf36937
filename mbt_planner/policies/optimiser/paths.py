"""Each opening's best sequence of lots, by dynamic programming over all openings at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mbt_planner.policies.arrays import (
    Floats,
    Ints,
    Mask,
    best_of_each,
    paired,
    run_starts,
    running_max,
)
from mbt_planner.policies.optimiser.slots import Slots


@dataclass(frozen=True)
class _Layer:
    """Slots that cannot follow one another, latest first within each lane."""

    slots: Ints
    lane_rank: Ints
    followers: Ints
    next_in_lane: Ints
    finish: Floats
    """0 where a sequence may end, otherwise minus infinity."""


class _Direction:
    """The recursion, with time running either way. An index one past the last slot stands for no slot."""

    def __init__(self, lane: Ints, depth: Ints, followers: Ints, can_finish: Mask) -> None:
        size = len(lane)
        next_in_lane = np.append(np.where(lane[1:] == lane[:-1], np.arange(1, size), size), size)
        order = size - 1 - np.argsort(depth[::-1], kind="stable")
        self._size = size
        self._layers = [
            _Layer(
                slots,
                np.cumsum(run_starts(lane[slots])),
                np.take(followers, slots, axis=1),
                next_in_lane[slots],
                np.where(can_finish[slots], 0.0, -np.inf),
            )
            for slots in np.split(order, np.flatnonzero(run_starts(depth[order]))[1:])
        ]

    def solve(self, worth: Floats) -> tuple[Floats, Floats]:
        """The best sequence that begins at each slot, and the best that begins there or later in its lane."""
        at, onward = np.empty(self._size), np.full(self._size + 1, -np.inf)
        for layer in self._layers:
            best = worth[layer.slots] + np.maximum(layer.finish, onward[layer.followers].max(axis=0))
            at[layer.slots] = best
            onward[layer.slots] = running_max(layer.lane_rank, np.maximum(best, onward[layer.next_in_lane]))
        return at, onward


class Paths:
    """`worth` is what a lot in each slot adds to a sequence. It may be negative."""

    def __init__(self, slots: Slots) -> None:
        self.slots = slots
        lanes = slots.lanes
        shortest = np.where(lanes.siblings < 0, lanes.burn_in, lanes.burn_in[lanes.siblings]).min(axis=0)
        self._shortest = shortest[slots.lane]
        bounds = np.array([(o.start, o.end) for o in lanes.openings], np.int64).reshape(-1, 2) - lanes.origin
        self._opens, self._closes = bounds.T
        depth = (self._closes[slots.opening] - slots.start) // self._shortest
        self._forward = _Direction(slots.lane, depth, slots.followers, slots.can_be_last)
        self._entries = slots.first_from(np.arange(len(lanes)), lanes.first_start)

    def best(self, worth: Floats) -> tuple[Floats, Ints]:
        """What each opening's best sequence is worth (0 if it stays empty), and the slots of them all."""
        slots, lanes, size = self.slots, self.slots.lanes, len(self.slots)
        at, onward = self._forward.solve(worth)
        taken_from = np.minimum.accumulate(np.where(at == onward[:-1], np.arange(size), size)[::-1])[::-1]
        entries = self._entries[best_of_each(lanes.opening, onward[self._entries])]
        totals = onward[entries].clip(0)
        chosen, heads = [np.empty(0, np.int64)], entries[totals > 0]
        while len(heads):
            here = taken_from[heads]
            chosen.append(here)
            options = slots.followers[:, here]
            heads = options[onward[options].argmax(axis=0), np.arange(len(here))]
            heads = heads[(onward[heads] > 0) | ~slots.can_be_last[here]]
        return totals, np.sort(np.concatenate(chosen))

    def through(self, worth: Floats) -> Floats:
        """The worth of the best sequence that uses each slot, or minus infinity if none can."""
        after, _ = self._forward.solve(worth)
        before, _ = self._backward.solve(worth[::-1])
        return before[::-1] + after - worth

    @cached_property
    def _backward(self) -> _Direction:
        slots, lanes, size = self.slots, self.slots.lanes, len(self.slots)
        siblings = lanes.siblings[:, slots.lane]
        latest = slots.start - lanes.setup_from[:, slots.lane] - lanes.burn_in[siblings]
        index = np.searchsorted(slots.keys, paired(siblings, latest), "right") - 1
        leaders = np.where((index >= 0) & (slots.lane[index] == siblings), size - 1 - index, size)
        depth = (slots.start - self._opens[slots.opening]) // self._shortest
        return _Direction(slots.lane[::-1], depth[::-1], leaders[:, ::-1], slots.can_be_first[::-1])
