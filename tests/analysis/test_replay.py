"""`expected.json` has the rules' replays of synthetic months, worked out apart from this program."""

import json
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path

import pytest

from mbt_planner.analysis.curves import gain_over_time, lead_over_time, stock_over_time
from mbt_planner.analysis.generator import LINES, START, generate
from mbt_planner.analysis.mornings import Mornings
from mbt_planner.analysis.replay import Terms, by_policy, replay
from mbt_planner.model.assessment import assess
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.schedule import Need, Order
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.policies import POLICIES
from mbt_planner.workbook import InputError, read_plan
from tests.plants import at, random_plan, small_plan

HERE = Path(__file__).parent
EXPECTED = json.loads((HERE / "expected.json").read_text(encoding="utf-8"))
AMPLE_SECONDS = 600
RUNS = {
    "paper": ("paper", None),
    "stock-first": ("stock-first", None),
    "value-first": ("value-first", None),
    "paper_1_day": ("paper", DAY),
    "paper_3_days": ("paper", 3 * DAY),
}


@cache
def case(name):
    return read_plan([HERE / f"{name}.xlsx"]).plan


def with_orders(plan, change):
    return plan.with_problem(replace(plan.problem, orders=tuple(map(change, plan.problem.orders))))


def places(lots):
    return [(lot.oven, lot.product, lot.quantity, lot.start) for lot in lots]


def insisting_on(*lots):
    return lambda morning, routine, watcher: morning.with_lots([*morning.lots, *lots])


@pytest.mark.parametrize("run", RUNS)
@pytest.mark.parametrize("name", EXPECTED)
def test_the_rules_earn_the_reference_figures_to_the_cent(name, run):
    policy, look_ahead = RUNS[run]
    plan = replay(case(name), by_policy(policy), Terms(look_ahead=look_ahead)).plan

    found = {**asdict(price_plan(plan)), "lot_count": len(plan.lots)}
    assert found == pytest.approx(EXPECTED[name][run], abs=0.0051)


@pytest.mark.parametrize("look_ahead", [None, 3 * DAY])
@pytest.mark.parametrize("policy", POLICIES)
def test_later_counts_change_no_earlier_decision(policy, look_ahead):
    past, cut = Plan(generate(LINES["small"], seed=7, days=7)), START + 3 * DAY

    def decisions(plan):
        made = {}

        def recording(morning, routine, watcher):
            planned = by_policy(policy, AMPLE_SECONDS)(morning, routine, watcher)
            made[morning.problem.horizon.start] = places(planned.current_lots)
            return planned

        replay(plan, recording, Terms(look_ahead=look_ahead))
        return [[lots for now, lots in made.items() if (now <= cut) == early] for early in (True, False)]

    early, late = decisions(past)
    other = decisions(with_orders(past, lambda o: replace(o, rejects=o.rejects * 9) if o.end > cut else o))

    assert any(early)
    assert other[0] == early
    assert other[1] != late


def test_a_morning_holds_no_later_count_and_nothing_past_the_look_ahead_but_the_next_order():
    past, now = case("replay-line-tight-3"), START + 5 * DAY
    orders = Mornings(past).at(now, now + DAY, []).problem.orders

    assert {(order.end <= now, order.rejects is not None) for order in orders} == {
        (True, True),
        (False, False),
    }
    assert sorted(order.oven for order in orders if order.start >= now + DAY) == list(
        past.problem.plant.ovens
    )


def test_a_morning_needs_only_what_earlier_lots_have_not_supplied():
    past, need = small_plan(), Need("A", 200, at("20:00"), 5.0)
    past = past.with_problem(replace(past.problem, needs=(need, Need("B", 10, at("09:00"), 5.0))))
    morning = Mornings(past).at(at("12:00"), at("24:00"), [Lot("O1", "A", 100, at("09:00"))])

    assert morning.problem.needs == (replace(need, quantity=120),)


def test_counted_rejects_still_wait_out_the_lead():
    orders = [Order("1", "O1", "A", 1000, at("06:00"), at("08:00"), rejects=150)]
    supply = (
        Mornings(small_plan(orders=orders, stock=10, dc_test=90))
        .at(at("09:00"), at("24:00"), [])
        .problem.supply
    )

    assert [supply["A"].ready_by(at(clock)) for clock in ("09:00", "09:29", "09:30")] == [10, 10, 160]


@pytest.mark.parametrize(
    ("stock", "ran", "cut_short", "called_off"), [(250, [200], 0, 0), (100, [100], 1, 0), (99, [], 0, 1)]
)
def test_a_lot_runs_with_what_is_ready_or_not_at_all(stock, ran, cut_short, called_off):
    result = replay(small_plan(stock=stock), insisting_on(Lot("O1", "A", 200, at("09:00"))), Terms())

    assert [lot.quantity for lot in result.plan.lots] == ran
    assert (result.cut_short, result.called_off) == (cut_short, called_off)


@pytest.mark.parametrize(
    "broken",
    [
        Lot("O1", "B", 200, at("11:15")),  # too soon after the lot of A
        Lot("O2", "A", 200, at("17:25")),  # in the Guard
        Lot("O2", "A", 200, at("10:00")),  # no boards
        Lot("O3", "B", 200, at("10:00")),  # on an order
    ],
)
def test_a_lot_that_no_longer_keeps_the_rules_is_called_off(broken):
    sound = Lot("O1", "A", 200, at("09:00"))
    result = replay(small_plan(board_sets=1, guard=10), insisting_on(sound, broken), Terms())

    assert places(result.plan.lots) == places([sound])


def test_pins_and_kept_free_stretches_hold_and_other_lots_are_replanned():
    pin = Lot("O1", "A", 60, at("15:00"), "mine", pinned=True)
    past = small_plan(
        [pin, Lot("O1", "A", 123, at("09:00"))], kept_free=[KeptFree("O2", at("06:00"), at("24:00"))]
    )
    result = replay(past, by_policy("paper"), Terms(every=4 * HOUR))

    assert result.plan.by_name["mine"] == pin
    assert {(lot.oven, lot.quantity) for lot in result.plan.lots} == {("O1", 60), ("O1", 200)}
    assert result.warnings == ("The replay plans afresh, without the 1 unpinned lot in Rework.",)


@pytest.mark.parametrize("policy", ["paper", "long-run"])
def test_what_ran_keeps_every_rule_on_odd_plants(policy):
    ran = 0
    for seed in range(25):
        past = with_orders(random_plan(seed), lambda order: replace(order, rejects=order.rejects or 20))
        plan = replay(past, by_policy(policy, AMPLE_SECONDS), Terms(every=9 * HOUR)).plan
        assert [finding for finding in check_lots(plan) if finding.is_error] == [], seed
        ran += len(plan.lots)
    assert ran > 100


def test_a_schedule_without_counts_is_refused():
    with pytest.raises(InputError, match=r"Schedule: No order .* has counted Rejects.*Rejects column"):
        replay(with_orders(small_plan(), lambda o: replace(o, rejects=None)), by_policy("paper"), Terms())


def test_missing_counts_and_unplanned_time_are_said():
    past = with_orders(small_plan(), lambda o: replace(o, rejects=None) if o.lot == "O2-1" else o)
    blank, unseen = replay(past, by_policy("paper"), Terms(look_ahead=6 * HOUR)).warnings

    assert blank == "Rejects is blank for 1 order, so the forecast stands in: O2-1."
    assert "ends 18 h before the next planning time" in unseen


def test_it_reports_progress_and_can_be_stopped():
    shares = []
    watcher = Watcher(lambda: len(shares) == 3, lambda step, share: shares.append(share))

    with pytest.raises(StoppedError):
        replay(case("replay-small-1"), by_policy("paper"), Terms(), watcher)
    assert shares == [0, 1 / 30, 2 / 30]


def test_the_curves_end_at_the_totals():
    ours, theirs = (
        replay(case("replay-small-2"), by_policy(p), Terms()).plan for p in ("paper", "value-first")
    )
    figures = assess(ours)

    assert gain_over_time(ours).levels[-1] == pytest.approx(figures.totals.gain)
    assert lead_over_time(ours, theirs).levels[-1] == pytest.approx(1_206_318.14 - 1_257_898.20)
    assert stock_over_time(ours).levels[-1] == figures.stock_left
    assert stock_over_time(ours, "P01").levels[0] == 20_376
