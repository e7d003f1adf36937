from dataclasses import replace

import pytest
from hypothesis import given

from mbt_planner import policies
from mbt_planner.model.assessment import assess
from mbt_planner.model.days.next_day import advance, carry_over, stranded_lots
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.findings import Kind
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import Downtime, Order
from tests.plants import at, random_plans, small_plan

EARLY = Order("early", "O1", "A", 1000, at("06:00"), at("08:00"))
NOON = Order("noon", "O2", "A", 2000, at("10:00"), at("12:00"))
LATE = Order("late", "O1", "B", 1000, at("20:00"), at("23:00"))


def day(*orders, lots=()):
    return small_plan(lots, orders=orders, stock=200)


def in_stock(plan, product="A"):
    return sum(entry.quantity for entry in plan.problem.stock if entry.product == product)


def carried(old, new, clock, **more):
    return carry_over(old, new, at(clock), recounted=False, **more)


@given(random_plans)
def test_moving_the_start_loses_no_unit_and_counts_none_twice(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    left, horizon = assess(plan).stock_left, plan.problem.horizon
    for step in (1, 2, 3):
        plan = advance(plan, horizon.start + step * (horizon.end - horizon.start) // 4)
        assert assess(plan).stock_left == left


@given(random_plans)
def test_a_schedule_that_lists_only_the_future_gives_the_same_stock_and_slack(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    problem = plan.problem
    start = (problem.horizon.start + problem.horizon.end) // 2
    future = tuple(order for order in problem.orders if order.start >= start)
    if not future or problem.stated_end is None or problem.plant.settings.start_includes_setup:
        return
    shorter = carry_over(plan, Plan(replace(problem, orders=future)), start, recounted=False)
    whole = advance(plan, start)
    assert assess(shorter.plan).stock_left == assess(whole).stock_left
    assert (shorter.added, shorter.moved, shorter.gone) == ([], [], [])

    def slack(of):
        return [(w.oven, w.start, w.end, w.product_before) for w in of.slack.windows]

    assert slack(shorter.plan) == slack(whole)


def test_counted_rejects_replace_the_forecast():
    result = carried(day(EARLY, LATE), day(replace(EARLY, rejects=7), LATE), "09:00")
    assert in_stock(result.plan) == 207
    assert Kind.ESTIMATED_STOCK in [finding.kind for finding in assess(result.plan).findings]


def test_an_order_that_slipped_past_the_start_is_not_counted_twice():
    slipped = replace(NOON, start=at("13:00"), end=at("15:00"))
    result = carried(day(NOON, LATE), day(slipped, LATE), "12:30")
    assert (in_stock(result.plan), result.plan.problem.supply["A"].total) == (200, 300)
    assert result.moved == [slipped]


@pytest.mark.parametrize("clock", ["14:00", "16:00"])
def test_an_estimate_is_corrected_when_an_order_turns_out_to_have_run_late(clock):
    estimated = advance(day(NOON, LATE), at("12:30"))
    result = carried(estimated, day(replace(NOON, start=at("13:00"), end=at("15:00")), LATE), clock)
    assert result.plan.problem.supply["A"].total == 300


def test_lots_that_ran_have_drawn_their_units_and_those_that_did_not_have_not():
    old = day(EARLY, LATE, lots=[Lot("O1", "A", 150, at("08:00"), "ran")])
    assert in_stock(carried(old, day(EARLY, LATE), "09:00").plan) == 100
    skipped = carried(old, day(EARLY, LATE), "09:00", not_run=["ran"]).plan
    assert (in_stock(skipped), skipped.lots) == (250, ())


def test_a_new_count_replaces_the_carried_stock():
    assert in_stock(carry_over(day(EARLY, LATE), day(EARLY, LATE), at("09:00"), recounted=True).plan) == 200


def test_a_pin_that_the_new_schedule_breaks_is_kept_and_reported():
    pin = Lot("O1", "A", 150, at("15:00"), "pin", pinned=True)
    rush = Order("rush", "O1", "B", 1000, at("16:00"), at("19:00"))
    result = carried(day(EARLY, NOON, LATE, lots=[pin]), day(EARLY, rush, LATE), "09:00")
    assert (result.added, result.gone, result.plan.lots) == ([rush], [NOON], (pin,))
    assert [error.lot for error in assess(result.plan).errors] == ["pin"]


def test_a_running_order_that_is_no_longer_listed_still_blocks_its_oven():
    result = carried(day(NOON, LATE), day(LATE), "11:00")
    assert result.still_running == [NOON]
    assert result.plan.slack.at("O2", at("11:30")) is None


def test_a_pin_on_an_oven_that_is_gone_is_stranded():
    pin = Lot("O2", "A", 150, at("15:00"), "pin", pinned=True)
    old = day(EARLY, LATE, lots=[pin])
    assert stranded_lots(old, replace(old.problem.plant, ovens={"O1": "G"}), at("09:00")) == [pin]


def test_the_start_cannot_go_back():
    with pytest.raises(RefusedError, match="cannot start earlier"):
        advance(day(EARLY, LATE), at("05:00"))


def test_a_running_order_is_not_mistaken_for_a_later_one_of_the_same_name():
    again = replace(NOON, oven="O1", start=at("14:00"), end=at("16:00"))
    twins = [LATE, replace(LATE, start=at("23:00"), end=at("24:00"))]
    result = carried(day(NOON, *twins), day(again, *twins), "11:00")
    assert (result.still_running, result.added, result.moved) == ([NOON], [again], [])


def test_a_later_count_corrects_a_forecast_that_was_carried_already():
    estimated = advance(day(EARLY, LATE), at("09:00"))
    assert in_stock(carried(estimated, day(replace(EARLY, rejects=7), LATE), "10:00").plan) == 207


def test_downtime_stands_until_a_file_lists_its_own():
    down = Downtime("O2", at("15:00"), at("16:00"))
    old, new = small_plan(orders=[EARLY, LATE], downtime=[down]), day(EARLY, LATE)
    assert carried(old, new, "09:00", lists_downtime=False).plan.problem.downtime == (down,)
    assert carried(old, new, "09:00").plan.problem.downtime == ()
