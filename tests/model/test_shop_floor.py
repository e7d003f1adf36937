"""Traceability, the work list's times, and what really ran."""

import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given

from mbt_planner import policies
from mbt_planner.model.assessment import Orders, assess
from mbt_planner.model.checks import check_lots
from mbt_planner.model.days.facts import count_rejects, record_run
from mbt_planner.model.days.next_day import advance, carry_over
from mbt_planner.model.editing import edits
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.findings import Kind
from mbt_planner.model.floor.results import measure, outcome
from mbt_planner.model.floor.sources import trace_flows
from mbt_planner.model.floor.work_list import Step, list_shifts, list_tasks
from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.schedule import Order
from tests.plants import at, random_plans, small_plan

LOT = Lot("O1", "A", 150, at("14:30"), "lot")
EARLY = Order("early", "O1", "A", 1000, at("06:00"), at("08:00"))
LATE = Order("late", "O1", "B", 1000, at("20:00"), at("23:00"))


def units_by_source(plan):
    units = Counter()
    for flow in trace_flows(plan):
        units[flow.product, flow.source] += flow.quantity
    return units


def meddle(rng, plan):
    """An edit or a recorded result, none of which takes more than is there."""
    lot = rng.choice(plan.lots)
    fewer = rng.randint(1, lot.quantity)
    with suppress(RefusedError):
        if plan.has_started(lot) or rng.random() < 0.3:
            return record_run(plan, lot.name, Status.DONE, lot.start, fewer, rng.randint(0, fewer))
        return (
            edits.place(plan, [replace(lot, quantity=fewer)])
            if rng.random() < 0.6
            else edits.delete(plan, [lot.name])
        )
    return plan


@given(random_plans)
def test_every_unit_is_in_stock_or_in_exactly_one_lot_through_edits_results_and_new_days(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    at_first, horizon, rng = units_by_source(plan), plan.problem.horizon, random.Random(len(plan.lots))
    for day in (1, 2, 3):
        for _ in range(3):
            plan = meddle(rng, plan) if plan.lots else plan
        plan = advance(plan, horizon.start + day * (horizon.end - horizon.start) // 4)
        plan = policies.plan(plan, "paper")
        flows, in_lots = trace_flows(plan), Counter()
        assert units_by_source(plan) == at_first
        for flow in flows:
            if flow.lot:
                in_lots[flow.lot.name] += flow.quantity
                waited_out = flow.since is None or flow.since <= flow.lot.start
                assert waited_out, "a source was used before it was there"
        assert in_lots == {lot.name: lot.quantity for lot in plan.lots}
        assert sum(flow.quantity for flow in flows if flow.lot is None) == assess(plan).stock_left


def test_preparation_is_worked_back_from_the_start():
    (task,) = list_tasks(small_plan([LOT], lot_forming=40, transfer=10, dc_test=25))
    assert task.preparation == {
        Step.LOT_FORMING: at("13:15"),
        Step.TRANSFER: at("13:55"),
        Step.DC_TEST: at("14:05"),
    }
    assert (task.setup, task.end, task.latest_start) == (at("13:45"), at("16:30"), at("17:30"))


def test_a_lot_is_on_the_list_of_each_shift_that_has_a_hand_in_it():
    plan = small_plan([LOT, Lot("O2", "B", 150, at("16:00"), "later")], dc_test=60)
    shifts = [(shift.start, [task.lot.name for task in shift.tasks]) for shift in list_shifts(plan)]
    assert shifts == [(at("06:00"), ["lot"]), (at("14:00"), ["lot", "later"])]


@given(random_plans)
def test_a_windows_lots_can_all_slip_to_their_latest_starts_and_no_further(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    latest = {task.lot.name: task.latest_start for task in list_tasks(plan)}
    for lots in list(plan.lots_by_window.values())[:4]:

        def slipped(minutes, lots=lots):
            moved = [replace(lot, start=latest[lot.name] + minutes * (lot is lots[-1])) for lot in lots]
            return plan.with_lots([*moved, *(lot for lot in plan.lots if lot not in lots)])

        assert assess(slipped(0)).orders is Orders.SAFE
        assert assess(slipped(1)).orders is Orders.AT_RISK


def test_a_fact_that_broke_a_rule_is_accepted_and_becomes_a_finding():
    plan = record_run(small_plan([LOT]), "lot", Status.STARTED, at("17:45"), 210)
    assert {finding.kind for finding in check_lots(plan)} == {Kind.LOT_SIZE, Kind.SETUP_OUT}
    assert policies.plan(plan, "paper").by_name["lot"] == plan.by_name["lot"]


def test_a_larger_real_quantity_starves_a_later_lot():
    plan = small_plan([LOT, Lot("O2", "A", 150, at("16:00"), "later")], stock=300)
    assert [
        error.lot for error in assess(record_run(plan, "lot", Status.STARTED, LOT.start, 151)).errors
    ] == ["later"]


def test_planned_against_realised_and_the_measured_figures():
    plan = record_run(small_plan([LOT], orders=[EARLY, LATE]), "lot", Status.DONE, LOT.start, 120, 90)
    result = outcome(plan, plan.by_name["lot"])
    assert (result.planned_saving, result.realised_saving) == (1200, 900)
    (measured,) = measure(count_rejects(plan, 0, 70))
    assert (measured.product.name, measured.rework_yield, measured.rework_rate) == ("A", 0.75, 0.07)
    with pytest.raises(RefusedError, match="121 good units cannot come out of 120"):
        record_run(plan, "lot", Status.DONE, LOT.start, 120, 121)


@pytest.mark.parametrize("moved_on", [False, True])
@pytest.mark.parametrize("rejects", [20, 90])
def test_a_count_replaces_the_forecast_even_one_that_was_carried_into_stock(moved_on, rejects):
    plan = small_plan(orders=[EARLY, LATE], stock=200)
    plan = count_rejects(advance(plan, at("09:00")) if moved_on else plan, 0, rejects)
    assert plan.problem.supply["A"].total == 200 + rejects


def test_a_count_outlives_a_schedule_that_has_none():
    counted, again = count_rejects(small_plan(orders=[EARLY, LATE]), 0, 7), small_plan(orders=[EARLY, LATE])
    assert carry_over(counted, again, at("07:00"), recounted=False).plan.problem.orders[0].rejects == 7


def test_a_late_result_corrects_estimated_stock_but_not_a_new_count():
    old = small_plan([LOT], orders=[EARLY, LATE], stock=200)
    for recounted, expected in ((False, 130), (True, 200)):
        plan = carry_over(old, old.with_lots(()), at("17:00"), recounted=recounted).plan
        assert record_run(plan, "lot", Status.DONE, LOT.start, 120, 100).problem.supply["A"].total == expected
