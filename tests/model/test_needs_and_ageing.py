import random
from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.model.ageing import find_overdue, stock_by_age
from mbt_planner.model.assessment import assess
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.days.next_day import advance
from mbt_planner.model.editing.advice import answer_need, remedy_for, why_unmet
from mbt_planner.model.editing.offers import Blocker
from mbt_planner.model.findings import Kind
from mbt_planner.model.lots import Lot
from mbt_planner.model.needs import extra_saving
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.schedule import Need, Order, StockEntry
from mbt_planner.model.weighing.explanation import explain
from mbt_planner.workbook import read_plan
from tests.plants import at, random_plans, small_plan


def needing(plan, *needs):
    return plan.with_problem(replace(plan.problem, needs=needs))


def random_needs(plan):
    rng, horizon = random.Random(len(plan.problem.orders)), plan.problem.horizon
    products = list(plan.problem.plant.products)[:2]
    return [
        Need(
            rng.choice(products),
            rng.randint(1, 400),
            rng.randint(horizon.start, horizon.end),
            rng.choice([1, 5, 30]),
        )
        for _ in range(rng.randint(1, 4))
    ]


def ageing(plan, days, *entries):
    plant = plan.problem.plant
    products = {**plant.products, "A": replace(plant.products["A"], max_wait_days=days)}
    stock = (*entries, StockEntry("B", 2000))
    return plan.with_problem(replace(plan.problem, plant=replace(plant, products=products), stock=stock))


def test_a_met_need_adds_exactly_its_extra_saving_on_the_worked_example():
    plan = read_plan([sample("worked-example")]).plan.with_lots([Lot("MBT-01", "GDDR6", 4_900, at("10:00"))])
    plain, urgent = price_plan(plan), price_plan(needing(plan, Need("GDDR6", 3_000, at("13:00"), 100)))
    assert [
        urgent.saving - plain.saving,
        urgent.profit - plain.profit,
        urgent.gain - plain.gain,
    ] == pytest.approx([300_000] * 3)
    assert price_plan(needing(plan, Need("GDDR6", 3_000, at("12:59"), 100))) == plain


@given(random_plans)
def test_no_other_assignment_earns_more_and_the_windows_gains_still_sum(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    problem, needs = plan.problem, random_needs(plan)

    def served_in_turn(order):
        """Each need takes all that it can without harming those before it: the best way is one such order."""
        total = 0
        for count in range(1, len(order) + 1):
            total += order[count - 1].extra_saving * (
                most_units(order[:count]) - most_units(order[: count - 1])
            )
        return total

    def most_units(some):
        units = 0
        for name, product in problem.plant.products.items():
            given_out = 0
            for need in sorted((n for n in some if n.product == name), key=lambda need: need.by):
                ended = [lot for lot in plan.lots if lot.product == name and problem.end_of(lot) <= need.by]
                given_out += min(
                    need.quantity, sum(lot.quantity for lot in ended) * product.rework_yield - given_out
                )
            units += given_out
        return units

    urgent = needing(plan, *needs)
    assert extra_saving(urgent.problem, urgent.lots) == pytest.approx(
        max(map(served_in_turn, permutations(needs)))
    )
    gains = [explanation.price.gain for explanation in explain(urgent, urgent.shown_windows)]
    assert sum(gains) == pytest.approx(price_plan(urgent).gain)
    assert policies.plan(urgent, "paper").lots == plan.lots


@given(random_plans)
def test_an_answer_is_a_valid_plan_at_the_stated_cost(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    need = random_needs(plan)[0]
    answer = answer_need(plan, need)
    assert assess(answer.swap.plan).errors == []
    assert answer.swap.gain_change == pytest.approx(price_plan(answer.swap.plan).gain - price_plan(plan).gain)
    assert answer.cover.units >= needing(plan, need).covers[0].units
    assert policies.plan(answer.swap.plan, "paper").covers[0].units >= answer.cover.units - 1e-6


def test_the_answer_on_the_worked_example_names_what_is_displaced():
    plan = policies.plan(read_plan([sample("worked-example")]).plan, "paper")
    answer = answer_need(plan, Need("GDDR6", 3_000, at("13:00"), 100))
    assert (answer.cover.is_met, answer.extra, answer.blocker) == (True, 300_000, None)
    assert "RW-0104-001 (DDR5 on MBT-01) is dropped" in map(str, answer.swap.losses)


@pytest.mark.parametrize(
    ("need", "given", "blocker"),
    [
        (Need("A", 50, at("10:44"), 1), {}, Blocker.NO_WINDOW),
        (Need("A", 50, at("10:45"), 1), {}, Blocker.PASSED_OVER),
        (Need("A", 50, at("18:00"), 1), {"stock": 99}, Blocker.UNDER_MIN_LOT),
        (Need("A", 50, at("18:00"), 1), {"board_sets": 0}, Blocker.NO_BOARDS),
    ],
)
def test_an_unmet_need_says_why(need, given, blocker):
    plan = needing(small_plan(**given), need)
    assert why_unmet(plan, plan.covers[0]) is blocker
    assert Kind.UNMET_NEED in [finding.kind for finding in assess(plan).warnings]


def test_what_has_run_comes_off_a_need():
    plan = needing(small_plan([Lot("O1", "A", 150, at("09:00"))]), Need("A", 200, at("19:00"), 5))
    assert advance(plan, at("10:00")).problem.needs == (Need("A", 80, at("19:00"), 5),)


def test_stock_is_shown_by_age():
    since = [at("06:00") - age for age in (DAY - 1, DAY, 20 * DAY)]
    plan = ageing(small_plan(), 7, *(StockEntry("A", 10**n, since=s) for n, s in enumerate([*since, None])))
    assert stock_by_age(plan.problem, "A") == [1, 10, 0, 0, 100, 1000]


def test_max_wait_is_passed_by_one_minute():
    def overdue(clock):
        plan = small_plan([Lot("O1", "A", 150, at(clock))])
        return find_overdue(ageing(plan, 2, StockEntry("A", 150, since=at("12:00") - 2 * DAY)), "A")

    assert overdue("12:00") is None
    assert (overdue("12:01").units, overdue("12:01").first_at) == (150, at("12:00"))


def test_stock_that_is_always_outbid_is_offered_the_cheapest_place():
    plan = policies.plan(
        ageing(small_plan(), 2, StockEntry("A", 150, since=at("15:00") - 2 * DAY)), "value-first"
    )
    assert Kind.AGEING in [finding.kind for finding in assess(plan).warnings]
    remedy = remedy_for(plan, find_overdue(plan, "A"))
    assert remedy.blocker is Blocker.OUTBID
    assert len(remedy.swap.losses) == 2  # with its setups it is longer than one lot of B
    assert remedy.swap.gain_change == pytest.approx(price_plan(remedy.swap.plan).gain - price_plan(plan).gain)
    assert (find_overdue(remedy.swap.plan, "A"), assess(remedy.swap.plan).errors) == (None, [])


def test_stock_under_min_lot_is_offered_a_short_lot():
    plan = ageing(small_plan(), 2, StockEntry("A", 60, since=at("06:00") - 9 * DAY))
    remedy = remedy_for(plan, find_overdue(plan, "A"))
    assert (remedy.blocker, [lot.quantity for lot in remedy.swap.added]) == (Blocker.UNDER_MIN_LOT, [60])


def test_with_no_window_there_is_no_remedy():
    busy = [
        Order("all day", oven, "B", 1, at("06:00"), at("06:00") + 18 * HOUR, 0) for oven in ("O1", "O2", "O3")
    ]
    plan = ageing(small_plan(orders=busy), 1, StockEntry("A", 150, since=at("06:00") - 9 * DAY))
    remedy = remedy_for(plan, find_overdue(plan, "A"))
    assert (remedy.blocker, remedy.swap) == (Blocker.NO_WINDOW, None)
