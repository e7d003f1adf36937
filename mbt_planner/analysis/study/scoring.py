"""The paper's score: the sum of the indices of a run's decisions. It is not the run's profit."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from math import fsum
from typing import TypeAlias

from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_lots, price_plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.weighing.candidates import Options, weigh
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.sweep import Sweep
from mbt_planner.policies.rules import RULES

Chooser: TypeAlias = Callable[[Options, Ledger], Sequence[Lot]]
"""The lots of one product to run in an opening, or none."""


@dataclass(frozen=True)
class Outcome:
    score: float
    profit: float
    lots: int
    units: int


def run(problem: Problem, choose: Chooser) -> Outcome:
    empty = Plan(problem)
    sweep = Sweep(empty, empty.slack.windows)
    lots: list[Lot] = []
    indices = []
    for opening in sweep:
        options = weigh(sweep.ledger, opening)
        if chosen := choose(options, sweep.ledger):
            indices.append(_index(problem, options, chosen))
            lots += chosen
        sweep.settle(opening, chosen)
    profit = price_plan(empty.with_lots(lots)).profit
    return Outcome(fsum(indices), profit, len(lots), sum(lot.quantity for lot in lots))


def by_rule(rule: str) -> Chooser:
    def choose(options: Options, _: Ledger) -> Sequence[Lot]:
        return max(options.candidates, key=RULES[rule]).lots if options.candidates else ()

    return choose


def as_planned(plan: Plan) -> Chooser:
    """Each run of one product in a window counts as one decision."""

    def choose(options: Options, _: Ledger) -> Sequence[Lot]:
        opening = options.opening
        ahead = [
            lot for lot in plan.lots if lot.oven == opening.oven and opening.start <= lot.start < opening.end
        ]
        return list(takewhile(lambda lot: lot.product == ahead[0].product, ahead))

    return choose


def _index(problem: Problem, options: Options, lots: Sequence[Lot]) -> float:
    """Eq. 9, for lots that need not be a candidate's."""
    drawn = {lots[0].product: sum(lot.quantity for lot in lots)}
    holding = options.opening.length * fsum(
        other.product.holding_per_minute * max(0, other.available - drawn.get(other.product.name, 0))
        for other in options.candidates
    )
    price = price_lots(problem, lots)
    return price.saving - holding - price.rework_cost
