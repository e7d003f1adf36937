"""Takes a plan on to a newer schedule, or to a later start on the same one."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from mbt_planner.language import tr
from mbt_planner.model.blocks import Block, Run
from mbt_planner.model.clock import WEEK, Minute, show_time
from mbt_planner.model.days.carried_stock import carry_stock
from mbt_planner.model.days.order_changes import match_orders
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.lots import Lot
from mbt_planner.model.needs import needs_left
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Plant
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Order

_AS_GOOD_AS_NOW = 5  # minutes
_HISTORY = 4 * WEEK  # for which a finished lot stays, to be traced and to have its result entered


@dataclass(frozen=True)
class Carried:
    plan: Plan
    """Holds the old plan's unpinned lots too, so that re-planning can keep their names."""
    added: Sequence[Order]
    moved: Sequence[Order]
    gone: Sequence[Order]
    still_running: Sequence[Order]
    """No longer listed, but they had started and not ended. They are kept, since their ovens are busy."""


def lots_due(plan: Plan, start: Minute) -> list[Lot]:
    """The lots that a plan starting at `start` will find already run, unless the planner says otherwise."""
    return [lot for lot in plan.current_lots if lot.start < start]


def is_overtaken(plan: Plan, start: Minute, now: Minute) -> bool:
    """Whether planning from `start` would put lots in the past."""
    return start + _AS_GOOD_AS_NOW < now < plan.problem.horizon.end


def clash_in(new: Problem, old: Plan, lot: Lot) -> Block | None:
    """What a newer schedule has put where the old plan's lot was to run, if anything."""
    end = old.problem.end_of(lot)
    return next((b for b in new.blocks.get(lot.oven, ()) if b.start < end and lot.start < b.end), None)


def stranded_lots(plan: Plan, plant: Plant, start: Minute) -> list[Lot]:
    """Pinned or running lots whose oven or product `plant` lacks. They cannot be carried over."""
    unfinished = (lot for lot in plan.lots if plan.problem.end_of(lot) > start)
    return [lot for lot in unfinished if (lot.pinned or lot.start < start) and not _fits(plant, lot)]


def advance(plan: Plan, start: Minute, not_run: Collection[str] = ()) -> Plan:
    """The same schedule from a later start, with the stock carried forward."""
    if start == plan.problem.horizon.start:
        return plan
    return carry_over(plan, Plan(plan.problem), start, recounted=False, not_run=not_run).plan


def carry_over(
    old: Plan,
    new: Plan,
    start: Minute,
    *,
    recounted: bool,
    lists_downtime: bool = True,
    not_run: Collection[str] = (),
) -> Carried:
    """`recounted` says that `new` brings its own stock, as counted at `start`.

    Unless it `lists_downtime`, the old plan's downtime stands.
    """
    if start < old.problem.horizon.start:
        raise RefusedError(
            tr("The open plan starts on {old}, so what continues it cannot start earlier, on {new}.").format(
                old=show_time(old.problem.horizon.start), new=show_time(start)
            )
        )
    if start >= new.problem.horizon.end:
        raise RefusedError(
            tr("The plan must start before it ends, on {end}.").format(end=show_time(new.problem.horizon.end))
        )
    plant = new.problem.plant
    old = old.with_lots(lot for lot in old.lots if lot.name not in not_run)
    lots = _merge(old, new)
    orders = match_orders(old.problem, new.problem, start).keeping_counts()
    kept = _still_matter(new.problem, orders.only_old, start)
    counted = {run.block.row: run.order for _, run in orders.pairs}
    listed = (counted.get(row, order) for row, order in enumerate(new.problem.orders))
    problem = replace(new.problem, stated_start=start, orders=(*(run.order for run in kept), *listed))

    ran = [lot for lot in lots if old.problem.horizon.start <= lot.start < start]
    stock, drawn = carry_stock(old.problem, plant, orders, ran, start)
    lots = _without_history(problem, [lot for lot in lots if _fits(plant, lot)])
    names = {lot.name for lot in lots}
    brings_needs = new.problem.needs not in ((), old.problem.needs)
    needs = new.problem.needs if brings_needs else needs_left(old.problem, ran)
    old_downtime = tuple(down for down in old.problem.downtime if down.oven in plant.ovens)
    problem = replace(
        problem,
        downtime=problem.downtime if lists_downtime else old_downtime,
        stock=problem.stock if recounted else tuple(e for e in stock if e.product in plant.products),
        needs=tuple(need for need in needs if need.by > start and need.product in plant.products),
        drawn=tuple(
            replace(draw, estimated=draw.estimated and not recounted)
            for draw in (*old.problem.drawn, *drawn)
            if draw.lot in names
        ),
    )
    stretches = (
        stretch
        for stretch in dict.fromkeys([*old.kept_free, *new.kept_free])
        if stretch.end > start and stretch.oven in plant.ovens and stretch.product in (None, *plant.products)
    )
    plan = Plan(problem, (), tuple(stretches), old.policy, max(old.last_serial, new.last_serial))
    return Carried(
        plan.with_lots(lots),
        added=[run.order for run in orders.only_new if run.block.end > start],
        moved=[run.order for run in orders.moved_after(start)],
        gone=[run.order for run in orders.only_old if run.block.start >= start],
        still_running=[run.order for run in kept if run.block.end > start],
    )


def _fits(plant: Plant, item: Lot | Order) -> bool:
    return item.oven in plant.ovens and item.product in plant.products


def _merge(old: Plan, new: Plan) -> list[Lot]:
    """Where the newer file lists a lot too, it has the last word."""
    places = {lot.place for lot in new.lots}
    unlisted = (lot for lot in old.lots if lot.name not in new.by_name)
    return [*new.lots, *(lot for lot in unlisted if lot.place not in places)]


def _still_matter(new: Problem, unlisted: Iterable[Run], start: Minute) -> list[Run]:
    """Exports often leave out what has started, yet it still decides an oven's next setup."""
    kept: list[Run] = []
    last_end = {
        oven: max((block.end for block in blocks if block.start < start), default=None)
        for oven, blocks in new.blocks.items()
    }
    turnaround = new.plant.settings.board_turnaround
    for run in sorted(unlisted, key=lambda run: (-run.block.end, run.block.row)):
        if run.block.start < start and _fits(new.plant, run.order):
            last = last_end[run.order.oven]
            if last is None or run.block.end >= last or run.block.end + turnaround > start:
                kept.append(run)
                last_end[run.order.oven] = max(run.block.end, last or run.block.end)
    return sorted(kept, key=lambda run: run.block.row)


def _without_history(problem: Problem, lots: Sequence[Lot]) -> list[Lot]:
    """An old lot is dropped, unless it still decides its oven's next setup."""
    start, turnaround = problem.horizon.start, problem.plant.settings.board_turnaround

    def is_history(lot: Lot) -> bool:
        end = problem.end_of(lot)
        if end + max(turnaround, _HISTORY) > start:
            return False
        starts = [block.start for block in problem.blocks[lot.oven]]
        starts += (other.start for other in lots if other.oven == lot.oven)
        return any(end <= other < start for other in starts)

    return [lot for lot in lots if not is_history(lot)]
