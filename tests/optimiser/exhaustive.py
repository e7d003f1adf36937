"""Compares `best` with a search of every product, minute and quantity, judged only by `check_lots`.

python -m tests.optimiser.exhaustive [NUMBER_OF_PLANTS]
"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from math import inf

import pytest

from mbt_planner import policies
from mbt_planner.model.checks import check_lots
from mbt_planner.model.findings import Kind
from mbt_planner.model.lots import Lot
from mbt_planner.model.pricing import price_lots, price_plan
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.prices import appraise, stock_bound
from mbt_planner.policies.optimiser.starts import needed_starts
from tests.optimiser.tiny_plants import tiny_plan

MOST_PLANS = 10_000
NOT_FOR_POLICIES = {Kind.LOT_SIZE, Kind.GUARD, Kind.KEPT_FREE}
MENDABLE = {Kind.SETUP_IN, Kind.SETUP_OUT, Kind.GUARD}
"""Another lot next to it may need a shorter setup. Any other fault stays, whatever is added."""


class TooManyPlansError(Exception):
    pass


def faults(plan, already=None):
    """What no policy may do: place a lot that is at fault, or make one of the planner's worse."""
    already = set(check_lots(plan.only_fixed())) if already is None else already
    return [
        finding
        for finding in check_lots(plan)
        if finding not in already and (finding.is_error or finding.kind in NOT_FOR_POLICIES)
        # A clash over boards is blamed on both lots, so the new lot's finding is enough.
        if not (finding.kind is Kind.BOARDS and plan.is_fixed(plan.by_name[finding.lot]))
    ]


def greatest_gain(given):
    fixed = given.only_fixed()
    problem, already = fixed.problem, set(check_lots(fixed))
    options = [
        Lot(oven, product.name, quantity, start, f"{oven}@{start}")
        for start in range(problem.horizon.start, problem.horizon.end)
        for oven in problem.plant.ovens
        if (window := fixed.slack.at(oven, start)) and window.known_free
        for product in problem.plant.eligible(oven)
        for quantity in range(1, problem.plant.capacity(oven, product.name).max_lot + 1)
    ]

    checked = 0

    def best_from(lots, later):
        """The best plan that adds some of `later` to `lots`."""
        nonlocal checked
        checked += len(later)
        if checked > MOST_PLANS:
            raise TooManyPlansError
        found = {lot: faults(fixed.with_lots([*fixed.lots, *lots, lot]), already) for lot in later}
        possible = [lot for lot in later if all(fault.kind in MENDABLE for fault in found[lot])]
        best = -inf
        for index, lot in enumerate(possible):
            if not found[lot]:
                best = max(best, price_plan(fixed.with_lots([*fixed.lots, *lots, lot])).gain)
            if not any(fault.kind is Kind.SETUP_IN and fault.lot == lot.name for fault in found[lot]):
                end = problem.end_of(lot)
                rest = [
                    other for other in possible[index + 1 :] if other.oven != lot.oven or other.start >= end
                ]
                best = max(best, best_from([*lots, lot], rest))
        return best

    return max(price_plan(fixed).gain, best_from([], options))


def bounds_before_proof(given):
    """The final bound is the least of several, so each is checked by itself too."""
    fixed, deadline = given.only_fixed(), Deadline(inf)
    lanes = Lanes(fixed, deadline)
    bounds = [stock_bound(lanes)]
    if slots := lanes and needed_starts(lanes, deadline):
        appraise(slots, Draft.of(slots[:0]), deadline, bounds.append)
    return [bound + price_lots(fixed.problem, fixed.lots).gain for bound in bounds]


def compare(seed):
    """Raises unless `best` is right on this plant. Returns what the plant put to the test."""
    given = tiny_plan(seed)
    try:
        optimum = greatest_gain(given)
    except TooManyPlansError:
        return Counter(["left out, with too many plans to try"])
    plan = policies.plan(given, "best", seconds=inf)
    assert (plan.notice, faults(plan)) == (None, []), f"seed {seed}"
    assert plan.only_fixed().lots == given.only_fixed().lots, f"seed {seed}"
    assert plan.upper_bound == price_plan(plan).gain == pytest.approx(optimum, abs=1e-3), f"seed {seed}"
    assert min(bounds_before_proof(given)) >= optimum - 1e-6, f"seed {seed}"

    added = [lot for lot in plan.lots if not plan.is_fixed(lot)]
    by_rule = max(price_plan(policies.plan(given, rule)).gain for rule in policies.rules.RULES)
    traits = {
        "plants compared": True,
        "with a lot to place": added,
        "where best beats every rule": optimum > by_rule + 1e-3,
        "with board sets on a placed lot": any(
            plan.problem.plant.products[lot.product].board_sets for lot in added
        ),
        "with a need that a placed lot serves": any(lot.name in plan.extra_savings for lot in added),
        "with pins beside placed lots": added and plan.only_fixed().current_lots,
        "with broken pins beside placed lots": added and any(f.is_error for f in check_lots(plan)),
        "with a lot that only fits beside another": any(
            faults(plan.with_lots([*plan.only_fixed().lots, lot])) for lot in added
        ),
    }
    return Counter(trait for trait, present in traits.items() if present)


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        seeds = range(int(sys.argv[1]) if sys.argv[1:] else 5000)
        for trait, count in sum(pool.map(compare, seeds, chunksize=20), Counter()).most_common():
            print(f"{count:6,} {trait}")
    print("best equals exhaustive search on all of them, and no bound is below it.")
