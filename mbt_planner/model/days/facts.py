"""What really happened. A fact is accepted even if it broke a rule: the checks then report it."""

from collections.abc import Iterable
from dataclasses import replace

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.days.carried_stock import draw_oldest, put_back, recount
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import StockEntry
from mbt_planner.model.stock import rejects_of


def record_run(
    plan: Plan, name: str, status: Status, start: Minute, quantity: int, good_units: int | None = None
) -> Plan:
    """With `Status.PLANNED`, takes back an earlier record."""
    if quantity < 1:
        raise RefusedError(tr("A lot holds at least one unit. If it did not run, delete it."))
    good_units = good_units if status is Status.DONE else None
    if good_units is not None and good_units > quantity:
        raise RefusedError(
            tr("{good:,} good units cannot come out of {units:,}.").format(good=good_units, units=quantity)
        )
    old = plan.by_name[name]
    planned = old.planned_quantity or old.quantity
    lot = replace(
        old,
        status=status,
        start=start,
        quantity=quantity,
        good_units=good_units,
        planned_quantity=None if quantity == planned or status is Status.PLANNED else planned,
        pinned=True,
    )
    plan = plan.with_lots(lot if other is old else other for other in plan.lots)
    since = plan.problem.horizon.start
    drew, draws = (run.quantity if run.start < since else 0 for run in (old, lot))
    if drew == draws:
        return plan
    return plan.with_problem(_redraw(plan.problem, name, lot.product, draws - drew))


def count_rejects(plan: Plan, row: int, rejects: int | None) -> Plan:
    """For the order at `row` of the schedule. None goes back to the forecast."""
    problem = plan.problem
    old = problem.orders[row]
    new = replace(old, rejects=rejects)
    problem = replace(problem, orders=(*problem.orders[:row], new, *problem.orders[row + 1 :]))
    end = next(block.end for block in plan.problem.blocks[old.oven] if block.row == row)
    entry = StockEntry(old.product, rejects_of(problem.plant, old), old.lot, end)
    stock = recount(problem, list(problem.stock), entry, rejects_of(problem.plant, new))
    return plan.with_problem(replace(problem, stock=tuple(stock)))


def strike_out(plan: Plan, lots: Iterable[Lot]) -> Plan:
    """For lots from before the plan that never ran: their units go back into stock."""
    for lot in lots:
        plan = plan.with_problem(_redraw(plan.problem, lot.name, lot.product, -lot.quantity))
        plan = plan.with_lots(other for other in plan.lots if other.name != lot.name)
    return plan


def _redraw(problem: Problem, name: str, product: str, more: int) -> Problem:
    """A lot from before the plan took `more` units than was thought. Only an estimate needs correcting."""
    if not any(entry.estimated for entry in problem.stock) and not any(d.estimated for d in problem.drawn):
        return problem
    stock, drawn = list(problem.stock), list(problem.drawn)
    if more > 0:
        stock, draws = draw_oldest(stock, name, product, more)
        return replace(problem, stock=tuple(stock), drawn=(*drawn, *draws))
    for index in reversed([index for index, draw in enumerate(drawn) if draw.lot == name]):
        draw = drawn[index]
        if back := min(draw.quantity, -more):
            more += back
            drawn[index] = replace(draw, quantity=draw.quantity - back)
            stock = put_back(stock, StockEntry(product, back, draw.source, draw.since, estimated=True))
    if more:  # its sources are not on record
        stock.append(StockEntry(product, -more, estimated=True))
    return replace(problem, stock=tuple(stock), drawn=tuple(draw for draw in drawn if draw.quantity))
