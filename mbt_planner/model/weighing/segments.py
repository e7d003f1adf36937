"""A window's time, taken apart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.problem import Problem
from mbt_planner.model.windows import Window


class Use(StrEnum):
    SETUP_IN = tr("setup in")
    BURN_IN = tr("burn-in")
    IDLE = tr("idle")
    GUARD = tr("guard")
    SETUP_OUT = tr("setup out")


@dataclass(frozen=True, slots=True)
class Segment:
    use: Use
    start: Minute
    end: Minute
    lot: Lot | None = None
    """The lot that runs, or that is set up for."""


def take_apart(problem: Problem, window: Window, lots: Sequence[Lot]) -> list[Segment]:
    """Segments that cover the window exactly, even when `lots` break the rules."""
    segments: list[Segment] = []
    start = window.start
    for use, until, lot in _milestones(problem, window, lots):
        end = min(until, window.end)
        if end > start:
            segments.append(Segment(use, start, end, lot))
            start = end
    return segments


def _milestones(
    problem: Problem, window: Window, lots: Sequence[Lot]
) -> Iterator[tuple[Use, Minute, Lot | None]]:
    plant, before = problem.plant, window.product_before
    for lot in lots:
        yield Use.IDLE, lot.start - plant.setup(window.oven, before, lot.product), None
        yield Use.SETUP_IN, lot.start, lot
        yield Use.BURN_IN, problem.end_of(lot), lot
        before = lot.product
    setup_begins = window.end - max(0, window.setup_out(plant, before) - window.spare)
    yield Use.IDLE, window.latest_end(plant, lots[-1].product) if lots else setup_begins, None
    yield Use.GUARD, setup_begins, None
    yield Use.SETUP_OUT, window.end, None
