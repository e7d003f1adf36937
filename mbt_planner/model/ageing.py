"""How long stock has waited, and where it will wait longer than its product's Max wait."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, Minute, show_time
from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import StockEntry
from mbt_planner.model.stock import Arrival

_AGE_LIMITS = (1, 3, 7, 14)  # days
AGE_BANDS = (
    tr("Under 1 day"),
    tr("1–3 days"),
    tr("3–7 days"),
    tr("7–14 days"),
    tr("Over 14 days"),
    tr("Age unknown"),
)


@dataclass(frozen=True, slots=True)
class Overdue:
    product: str
    units: int
    """All that pass Max wait within the plan, or have passed it."""
    first_at: Minute
    start_by: Minute
    """When a lot must start to do some good: before the first that can still be helped, or else by T."""


def stock_by_age(problem: Problem, product: str) -> list[int]:
    """The opening stock in each of `AGE_BANDS`, at the plan's start."""
    units = [0] * len(AGE_BANDS)
    for entry in problem.stock:
        if entry.product == product:
            age = None if entry.since is None else (problem.horizon.start - entry.since) / DAY
            units[-1 if age is None else bisect_right(_AGE_LIMITS, age)] += entry.quantity
    return units


def find_overdue(plan: Plan, product: str) -> Overdue | None:
    """Stock of unknown age is taken to wait from the plan's start."""
    horizon = plan.problem.horizon
    late = [
        (units, deadline) for units, deadline, waits_until in _waits(plan, product) if deadline < waits_until
    ]
    if not late:
        return None
    first = min(deadline for _, deadline in late)
    return Overdue(
        product, sum(units for units, _ in late), first, first if first > horizon.start else horizon.end
    )


def overdue_unit_minutes(plan: Plan, product: str) -> int:
    """How bad it is: the units past Max wait, each by the minutes that it is past."""
    return sum(
        units * max(0, waits_until - deadline) for units, deadline, waits_until in _waits(plan, product)
    )


def warn_about_ageing(plan: Plan) -> Iterator[Finding]:
    for name, product in plan.problem.plant.products.items():
        if overdue := find_overdue(plan, name):
            message = tr(
                "{units:,} {product} wait longer than Max wait, {days:g} days. The first of them pass it "
                "on {time}."
            ).format(
                units=overdue.units,
                product=name,
                days=product.max_wait_days,
                time=show_time(overdue.first_at),
            )
            yield Finding(Severity.WARNING, Kind.AGEING, message)


def _waits(plan: Plan, product: str) -> Iterator[tuple[int, Minute, Minute]]:
    """Runs of units, oldest first: how many, when they pass Max wait, and when their waiting ends."""
    problem = plan.problem
    max_wait = problem.plant.products[product].max_wait_days
    if max_wait is None:
        return
    draws = [[lot.quantity, lot.start] for lot in reversed(plan.current_lots) if lot.product == product]
    for arrival in problem.supply[product].arrivals:
        units, deadline = arrival.quantity, _since(arrival) + round(max_wait * DAY)
        while units and draws:
            taken = min(units, draws[-1][0])
            yield taken, deadline, draws[-1][1]
            units -= taken
            draws[-1][0] -= taken
            if not draws[-1][0]:
                draws.pop()
        if units:
            yield units, deadline, problem.horizon.end


def _since(arrival: Arrival) -> Minute:
    source = arrival.source
    return source.since if isinstance(source, StockEntry) and source.since is not None else arrival.held_from
