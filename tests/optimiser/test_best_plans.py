"""What `best` finds. A search with no time limit ends in a proof, so no result depends on the machine."""

from dataclasses import replace
from math import inf

import pytest

from mbt_planner import policies
from mbt_planner.model.clock import DAY
from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Product
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.schedule import Need
from mbt_planner.policies.optimiser import starts
from mbt_planner.policies.rules import RULES
from tests.cases import EXPECTED, case_plan
from tests.optimiser.exhaustive import faults
from tests.plants import at, random_plan, small_plan


def best(given, seconds=inf):
    plan = policies.plan(given, "best", seconds=seconds)
    assert (plan.notice, faults(plan)) == (None, [])
    return plan


def gain(plan):
    return price_plan(plan).gain


def with_plant(plan, **changes):
    return plan.with_problem(replace(plan.problem, plant=replace(plan.problem.plant, **changes)))


def with_products(plan, **changes):
    products = plan.problem.plant.products
    return with_plant(plan, products={name: replace(products[name], **changes) for name in products})


@pytest.mark.parametrize("case", ["worked-example", "small-1", "small-2", "day", "day-2", "edges-2", "week"])
def test_it_finds_and_proves_the_known_optimum(case):
    plan = best(case_plan(case))
    assert gain(plan) == pytest.approx(EXPECTED[case]["best_known"]["gain"], abs=0.006)
    assert plan.upper_bound == gain(plan)


def test_a_currency_with_many_zeros_changes_nothing():
    given, rate = case_plan("week"), 2**20
    products = {
        name: replace(
            p,
            unit_saving=p.unit_saving * rate,
            lot_cost=p.lot_cost * rate,
            holding_per_day=p.holding_per_day * rate,
        )
        for name, p in given.problem.plant.products.items()
    }
    plan = best(with_plant(given, products=products))
    known = pytest.approx(EXPECTED["week"]["best_known"]["gain"], abs=0.006)
    assert (gain(plan) / rate, plan.upper_bound / rate) == (known, known)


@pytest.mark.parametrize("seed", range(25))
def test_wherever_it_is_cut_short_the_plan_is_valid_and_no_worse_than_a_rule(seed):
    given = random_plan(seed)
    plan = best(given, seconds=0.01 * seed)
    assert plan.only_fixed().lots == given.only_fixed().lots
    assert gain(plan) >= max(gain(policies.plan(given, rule)) for rule in RULES) - 1e-3
    assert plan.upper_bound is None or plan.upper_bound >= gain(plan)


def test_a_search_that_ends_by_itself_gives_the_same_plan_every_time():
    given = with_products(case_plan("day"), holding_per_day=0.0)  # so that many plans tie
    assert best(given).lots == best(given).lots


@pytest.mark.parametrize("saving_of_a", [10.0, 0.0])
def test_two_lots_go_where_neither_would_fit_alone(saving_of_a):
    """Between two orders of C, only C → B → A → C changes over in time, even if the A lot loses money."""
    given = small_plan(stock=200, default_setup=DAY)
    products = given.problem.plant.products
    given = with_plant(
        given,
        products=products
        | {"A": replace(products["A"], unit_saving=saving_of_a), "C": Product("C", 60, 1.0)},
        setups={(None, "C", "B"): 10, (None, "B", "A"): 10, (None, "A", "C"): 10},
    )
    orders = tuple(replace(order, product="C") for order in given.problem.orders)
    given = given.with_problem(replace(given.problem, orders=orders))

    assert not given.slack.usable
    plan = best(given)
    assert [(lot.product, lot.start) for lot in plan.lots] == [("B", at("08:10")), ("A", at("11:20"))]
    assert plan.upper_bound == gain(plan)


def test_lots_stay_where_they_are_when_moving_earns_nothing():
    given = with_products(small_plan(stock=400), holding_per_day=0.0)
    places = [("O2", "A", "09:07"), ("O1", "A", "16:03"), ("O1", "B", "08:31"), ("O2", "B", "15:59")]
    lots = [Lot(oven, product, 200, at(start)) for oven, product, start in places]
    whole, lacking = given.with_lots(lots), given.with_lots(lots[:3])

    assert best(whole).lots == whole.lots
    # Here a rule's plan earns more than the current one, so the search starts far from it.
    replanned = best(lacking)
    assert gain(replanned) == pytest.approx(gain(whole))
    assert set(lacking.lots) < set(replanned.lots)


def test_it_gives_up_other_gain_to_meet_a_need():
    given = case_plan("worked-example")
    need = Need("GDDR6", 3000, at("13:00"), 100.0)
    plan = best(given.with_problem(replace(given.problem, needs=(need,))))
    without_need = gain(plan.with_problem(given.problem))
    assert gain(plan) == plan.upper_bound == pytest.approx(without_need + 300_000)
    assert without_need < EXPECTED["worked-example"]["best_known"]["gain"] - 1


def test_a_lot_moves_when_that_earns_more():
    late = small_plan([Lot("O1", "B", 200, at("15:00"))], stock=200)
    assert {lot.start for lot in best(late).lots if lot.product == "B"} == {at("08:00")}


def test_with_too_many_starts_it_claims_no_proof_and_its_bound_holds(monkeypatch):
    monkeypatch.setattr(starts, "MOST_ARCS", 60)
    given = case_plan("worked-example")
    plan = best(given)
    assert plan.upper_bound > EXPECTED["worked-example"]["best_known"]["gain"] + 0.01
    assert gain(plan) >= EXPECTED["worked-example"]["value-first"]["gain"] - 0.01
