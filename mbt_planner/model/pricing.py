"""The price of a plan. Policies, hand edits and reports all use these functions."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import fsum

from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem

HALF_A_CENT = 0.005
"""Amounts that differ by less are shown as equal."""


@dataclass(frozen=True, slots=True)
class Price:
    """What some lots add, compared with leaving their units in stock."""

    saving: float
    rework_cost: float
    holding_avoided: float

    @property
    def gain(self) -> float:
        return self.saving - self.rework_cost + self.holding_avoided


@dataclass(frozen=True, slots=True)
class Totals:
    saving: float
    rework_cost: float
    holding_cost: float
    profit: float
    gain: float


def price_lots(problem: Problem, lots: Iterable[Lot]) -> Price:
    """Without needs, whose extra saving depends on the plan's other lots."""
    horizon = problem.horizon
    priced = [(lot, problem.plant.products[lot.product]) for lot in lots if lot.start >= horizon.start]
    return Price(
        saving=fsum(lot.quantity * product.unit_saving * product.rework_yield for lot, product in priced),
        rework_cost=fsum(product.lot_cost for _, product in priced),
        holding_avoided=fsum(
            lot.quantity * product.holding_per_minute * max(0, horizon.end - lot.start)
            for lot, product in priced
        ),
    )


def price_in_plan(plan: Plan, lots: Sequence[Lot]) -> Price:
    """Some of the plan's lots, with the extra saving of the needs that they serve."""
    price = price_lots(plan.problem, lots)
    if not plan.problem.needs:
        return price
    return replace(price, saving=price.saving + fsum(plan.extra_savings.get(lot.name, 0) for lot in lots))


def price_plan(plan: Plan) -> Totals:
    price = price_in_plan(plan, plan.lots)
    holding_cost = plan.problem.holding_without_rework - price.holding_avoided
    profit = price.saving - price.rework_cost - holding_cost
    return Totals(price.saving, price.rework_cost, holding_cost, profit, price.gain)
