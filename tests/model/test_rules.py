"""What holds for the rules' plans on any plant."""

from collections import Counter
from dataclasses import replace
from math import fsum

import pytest
from hypothesis import given

from mbt_planner import policies
from mbt_planner.model.assessment import assess
from mbt_planner.model.checks import check_lots
from mbt_planner.model.findings import Kind
from mbt_planner.model.floor.sources import forecast_units, sources_of, trace_sources
from mbt_planner.model.floor.stock_levels import stock_level
from mbt_planner.model.lots import KeptFree
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.weighing.explanation import explain
from mbt_planner.model.weighing.segments import take_apart
from tests.plants import at, random_plan, random_plans, small_plan

RULES = ["paper", "stock-first", "value-first"]
every_rule = pytest.mark.parametrize("rule", RULES)


def test_the_random_plants_leave_the_rules_something_to_do():
    assert sum(len(policies.plan(random_plan(seed), "paper").lots) > 3 for seed in range(50)) > 25


@every_rule
@given(random_plans)
def test_a_rule_breaks_no_rule_and_keeps_every_pin(rule, given_plan):
    plan = policies.plan(given_plan, rule)
    assert set(given_plan.lots) <= set(plan.lots)
    before = {(finding.lot, finding.kind) for finding in check_lots(given_plan)}
    allowed = {Kind.PREPARE_NOW, Kind.CHECK_OVEN_FREE}
    assert [f for f in check_lots(plan) if (f.lot, f.kind) not in before and f.kind not in allowed] == []


@every_rule
@given(random_plans)
def test_the_windows_gains_sum_to_the_plans(rule, given_plan):
    plan = policies.plan(given_plan, rule)
    plan = plan.with_lots(lot for lot in plan.lots if lot not in plan.lots_by_window.get(None, ()))
    gains = [explanation.price.gain for explanation in explain(plan, plan.shown_windows)]
    assert fsum(gains) == pytest.approx(price_plan(plan).gain, abs=1e-6)
    nothing = price_plan(plan.with_lots(()))
    assert price_plan(plan).profit - nothing.profit == pytest.approx(price_plan(plan).gain, abs=1e-6)


@given(random_plans)
def test_the_explanation_shows_what_the_papers_rule_saw(given_plan):
    plan = policies.plan(given_plan, "paper")
    for explanation in explain(plan, plan.slack.usable):
        has_pins = any(lot.pinned for lot in explanation.lots)
        for decision in explanation.decisions[1 if has_pins else 0 :]:
            assert decision.chosen is decision.highest
        assert explain(plan, [explanation.window]) == [explanation]


@given(random_plans)
def test_a_windows_parts_cover_it_exactly(given_plan):
    plan = policies.plan(given_plan, "paper")
    for window in plan.shown_windows:
        parts = take_apart(plan.problem, window, plan.lots_in(window))
        assert [part.start for part in parts] + [window.end] == [window.start] + [part.end for part in parts]


@given(random_plans)
def test_every_unit_is_drawn_once_and_only_when_ready(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    taken = Counter()
    for name, draws in trace_sources(plan).items():
        assert sum(draw.quantity for draw in draws) == plan.by_name[name].quantity
        for draw in draws:
            taken[id(draw.arrival)] += draw.quantity
            assert taken[id(draw.arrival)] <= draw.arrival.quantity
            assert draw.arrival.ready <= plan.by_name[name].start
    levels = [stock_level(plan, product) for product in plan.problem.plant.products]
    assert sum(level.left for level in levels) == assess(plan).stock_left
    assert all(min(level.ready) >= 0 and level.ready[-1] == level.left for level in levels)


@given(random_plans)
def test_planning_again_changes_nothing_not_even_a_name(given_plan):
    plan = policies.plan(given_plan, "paper")
    assert policies.plan(plan, "paper") == plan


def test_a_forecast_is_not_cut_short_by_floating_point():
    problem = small_plan(stock=0).problem
    products = {**problem.plant.products, "B": replace(problem.plant.products["B"], rework_rate=0.29)}
    order = replace(problem.orders[0], quantity=100, rejects=None)
    problem = replace(problem, plant=replace(problem.plant, products=products), orders=(order,))
    assert problem.supply["B"].total == 29


def test_a_rule_goes_on_after_a_stretch_that_is_kept_free():
    plan = policies.plan(small_plan(kept_free=[KeptFree("O1", at("08:00"), at("09:00"))]), "value-first")
    assert min(lot.start for lot in plan.lots if lot.oven == "O1") == at("09:00")


@pytest.mark.parametrize(
    "change",
    [
        lambda plant: {"setups": dict.fromkeys(plant.setups, 90)},
        lambda plant: {"capacities": dict(list(plant.capacities.items())[::2])},
        lambda plant: {
            "products": {n: replace(p, burn_in=p.burn_in + 40) for n, p in plant.products.items()}
        },
        lambda plant: {"settings": replace(plant.settings, start_includes_setup=True, default_setup=50)},
    ],
)
@given(random_plans)
def test_a_borrowed_layout_gives_the_plan_that_a_fresh_one_does(change, given_plan):
    assess(given_plan)
    old = given_plan.problem
    borrower, fresh = (replace(old, plant=replace(old.plant, **change(old.plant))) for _ in range(2))
    borrower.borrow_layout(old)
    borrowed, expected = (policies.plan(given_plan.with_problem(p), "paper") for p in (borrower, fresh))
    assert (borrowed.lots, assess(borrowed)) == (expected.lots, assess(expected))


@given(random_plans)
def test_the_quick_ways_to_a_lots_sources_agree_with_the_full_trace(given_plan):
    plan = policies.plan(given_plan, "paper")
    forecast = forecast_units(plan)
    for name, draws in trace_sources(plan).items():
        assert sources_of(plan, plan.by_name[name]) == draws
        assert forecast[name] == sum(draw.quantity for draw in draws if draw.arrival.is_forecast)
