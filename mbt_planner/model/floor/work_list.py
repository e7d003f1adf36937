"""What the shop floor must do for each lot, and when."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from mbt_planner.language import tr
from mbt_planner.model.boards import BoardUse
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import DAY, Minute
from mbt_planner.model.floor.sources import Draw, trace_sources
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Settings
from mbt_planner.model.windows import Window


class Step(StrEnum):
    """Each value names a setting, which says how long the step takes."""

    LOT_FORMING = "lot_forming"
    TRAY_SORTING = "tray_sorting"
    TRANSFER = "transfer"
    DC_TEST = "dc_test"

    @property
    def caption(self) -> str:
        captions = (tr("Lot forming"), tr("Tray sorting"), tr("Transfer"), tr("DC test"))
        return captions[list(Step).index(self)]


@dataclass(frozen=True, slots=True)
class Task:
    lot: Lot
    preparation: dict[Step, Minute]
    """When each step must begin. A step that takes no time is left out."""
    setup: Minute
    """When the oven's setup must begin."""
    end: Minute
    latest_start: Minute | None
    """The latest that delays no order, if the window's later lots slip too. None for a lot in error."""
    sources: Sequence[Draw]

    @property
    def begins(self) -> Minute:
        return min([self.setup, *self.preparation.values()])


@dataclass(frozen=True, slots=True)
class Shift:
    start: Minute
    end: Minute
    tasks: Sequence[Task]
    """By oven, then Start: every lot with a step that begins in the shift."""


def preparation(settings: Settings, start: Minute) -> dict[Step, Minute]:
    steps, begins = {}, start - settings.lead
    for step in Step:
        if minutes := getattr(settings, step):
            steps[step] = begins
            begins += minutes
    return steps


def list_tasks(plan: Plan) -> list[Task]:
    """One for each lot that has not started."""
    problem, plant = plan.problem, plan.problem.plant
    broken = {finding.lot for finding in check_lots(plan) if finding.is_error}
    boards, sources = problem.boards_with(plan.lots), trace_sources(plan)
    tasks = {}
    for window, lots in plan.lots_by_window.items():
        latest = dict(_latest_starts(plan, window, lots, boards)) if window else {}
        before = window.product_before if window else None
        for lot in lots:
            tasks[lot.name] = Task(
                lot,
                preparation(plant.settings, lot.start),
                lot.start - plant.setup(lot.oven, before, lot.product),
                problem.end_of(lot),
                None if lot.name in broken else max(latest[lot.name], lot.start),
                sources[lot.name],
            )
            before = lot.product
    return [tasks[lot.name] for lot in plan.current_lots if not plan.has_started(lot)]


def list_shifts(plan: Plan) -> list[Shift]:
    """The shifts that have work. A step that is already due falls to the plan's first shift."""
    problem = plan.problem
    by_shift: dict[tuple[Minute, Minute], list[Task]] = {}
    for task in sorted(list_tasks(plan), key=lambda task: problem.plant.oven_rank[task.lot.oven]):
        moments = {
            max(m, problem.horizon.start) for m in (*task.preparation.values(), task.setup, task.lot.start)
        }
        for span in {shift_at(problem.plant.settings, moment) for moment in moments}:
            by_shift.setdefault(span, []).append(task)
    return [Shift(*span, by_shift[span]) for span in sorted(by_shift)]


def shift_at(settings: Settings, minute: Minute) -> tuple[Minute, Minute]:
    midnight = minute // DAY * DAY
    starts = [
        day + time for day in (midnight - DAY, midnight, midnight + DAY) for time in settings.shift_starts
    ]
    return max(s for s in starts if s <= minute), min(s for s in starts if s > minute)


def _latest_starts(
    plan: Plan, window: Window, lots: Sequence[Lot], boards: dict[str, BoardUse]
) -> Iterator[tuple[str, Minute]]:
    """From the last lot back. The Guard is there to be used up, but nobody else's boards are."""
    problem, plant = plan.problem, plan.problem.plant
    latest_end = window.latest_end(plant, lots[-1].product, with_guard=False)
    for index, lot in reversed(list(enumerate(lots))):
        end = problem.end_of(lot)
        if use := boards.get(lot.product):
            slipping = [other for other in lots[index:] if other.product == lot.product]
            use = use.copy()
            for other in slipping:
                use.remove(other.start, problem.end_of(other))
            if shortage := use.shortage(lot.start, max(end, latest_end)):
                latest_end = min(latest_end, shortage[0] - plant.settings.board_turnaround)
        start = latest_end - (end - lot.start)
        yield lot.name, start
        setup = plant.setup(lot.oven, lots[index - 1].product, lot.product)
        # Where boards are limited, the lot before may have to hand over its set as well.
        is_limited = any(earlier.product == lot.product for earlier in lots[:index]) and lot.product in boards
        latest_end = start - max(setup, plant.settings.board_turnaround if is_limited else 0)
