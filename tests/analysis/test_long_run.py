from dataclasses import replace
from unittest.mock import Mock

import pytest

from mbt_planner import policies
from mbt_planner.analysis.generator import LINES, START, generate
from mbt_planner.analysis.replay import Terms, by_policy, replay
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.findings import Kind
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.schedule import Need, Order, StockEntry
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.policies.long_run import decision
from mbt_planner.policies.long_run.futures import learn_misses
from mbt_planner.policies.long_run.routine import Routine
from tests.analysis.test_replay import AMPLE_SECONDS, EXPECTED, case
from tests.cases import case_plan
from tests.plants import at, random_plan, small_plan


def long_run(plan, **routine):
    result = policies.plan(plan, "long-run", seconds=AMPLE_SECONDS, routine=Routine(**routine))
    assert result.notice is None  # or `best` stood in
    return result


def one_window(orders, stock, until="11:30"):
    """O1 has room for one lot from 08:00. The other ovens are busy with `orders`, or else all day."""
    busy = [Order("", oven, "B", 0, at("06:00"), at("24:00")) for oven in ("O2", "O3")]
    frame = [
        Order("", "O1", "B", 0, at("05:00"), at("08:00")),
        Order("", "O1", "B", 0, at(until), at("24:00")),
    ]
    plan = small_plan(orders=[*frame, *busy, *orders])
    return plan.with_problem(
        replace(plan.problem, stock=tuple(StockEntry(*entry) for entry in stock.items()))
    )


def test_it_keeps_every_rule_and_every_pin():
    laid = 0
    for current in [*map(random_plan, range(40)), *map(case_plan, ["edges-1", "pins-3"])]:
        plan = long_run(current)
        new = {lot.name for lot in plan.lots if not plan.is_fixed(lot)}
        faults = {Kind.LOT_SIZE, Kind.GUARD, Kind.KEPT_FREE}
        before = {
            (f.lot, f.kind) for f in check_lots(current.with_lots(filter(current.is_fixed, current.lots)))
        }
        for finding in check_lots(plan):
            if finding.is_error or finding.kind in faults:
                assert finding.lot not in new, finding
                assert (finding.lot, finding.kind) in before, finding
        assert set(filter(current.is_fixed, current.lots)) <= set(plan.lots)
        laid += len(new)
    assert laid > 200


def test_it_holds_nothing_back_for_a_trifle():
    """Waiting for fuller lots would save a little lot cost, if the guessed windows came."""
    assert price_plan(long_run(case_plan("worked-example"))).gain == pytest.approx(201_844.11, abs=0.01)


def test_it_prefers_counted_stock_to_a_slightly_richer_lot_that_rests_on_a_forecast():
    forecast = Order("", "O2", "B", 2000, at("06:00"), at("07:00"))
    current = one_window([forecast], {"A": 110})
    counted = one_window([replace(forecast, rejects=100)], {"A": 110})

    assert [lot.product for lot in policies.plan(current, "best", seconds=AMPLE_SECONDS).lots] == ["B"]
    assert [lot.product for lot in long_run(current, closes=at("24:00")).lots] == ["A"]
    assert [lot.product for lot in long_run(counted, closes=at("24:00")).lots] == ["B"]


def test_it_serves_a_need_that_pays():
    current = one_window([], {"A": 200, "B": 200})
    needed = current.with_problem(replace(current.problem, needs=(Need("A", 160, at("12:00"), 50.0),)))

    assert [lot.product for lot in long_run(current, closes=at("24:00")).lots] == ["B"]
    assert [(lot.product, lot.pinned) for lot in long_run(needed, closes=at("24:00")).lots] == [("A", False)]


def test_no_setup_straddles_the_next_planning_time():
    current = one_window([], {"A": 200})

    assert [lot.start for lot in long_run(current).lots] == [at("08:45")]
    assert [lot.start for lot in long_run(current, every=135).lots] == [at("09:00")]


def test_scarce_stock_is_worth_more_than_stock_that_will_never_all_be_reworked():
    scarce, plentiful = small_plan(stock=300), small_plan(stock=100_000)

    assert long_run(plentiful).worth_of_stock["A"] == 0 < long_run(scarce).worth_of_stock["A"] < 10 * 0.8
    assert long_run(scarce, closes=at("24:00")).worth_of_stock["A"] == 0


def test_it_learns_how_forecasts_miss_from_the_orders_that_have_ended():
    month = generate(LINES["tight"], seed=1)
    doubled = replace(month, orders=tuple(replace(o, rejects=2 * o.rejects) for o in month.orders))
    late = learn_misses(replace(doubled, stated_start=START + 20 * DAY))

    assert list(late.mean.values()) == pytest.approx([2] * 10, rel=0.2)
    assert late.relative_variance == pytest.approx(1 / 3, rel=0.2)
    assert set(learn_misses(doubled).mean.values()) == {1}


def test_skipping_the_later_days_changes_nothing_today():
    current = Plan(generate(LINES["loose"], seed=2, days=6))
    whole, today = (
        [lot for lot in long_run(current, next_only=next_only).lots if lot.start < START + 24 * HOUR]
        for next_only in (False, True)
    )
    assert today == whole != []


def test_it_earns_more_than_the_papers_rule_in_a_replayed_month():
    name = "replay-line-tight-3"
    plan = replay(case(name), by_policy("long-run", AMPLE_SECONDS), Terms()).plan

    assert price_plan(plan).gain > 1.1 * EXPECTED[name]["paper"]["gain"]


@pytest.mark.parametrize(
    ("name", "stand_in", "said"),
    [("_BIDS_PER_SECOND", 0, "too large"), ("Market", Mock(side_effect=MemoryError("no room")), "no room")],
)
def test_best_stands_in_and_it_says_so(monkeypatch, name, stand_in, said):
    monkeypatch.setattr(decision, name, stand_in)
    plan = policies.plan(case_plan("worked-example"), "long-run", seconds=AMPLE_SECONDS)

    assert said in plan.notice
    assert price_plan(plan).gain == pytest.approx(201_844.11, abs=0.01)


def test_it_can_be_stopped():
    with pytest.raises(StoppedError):
        policies.plan(small_plan(), "long-run", Watcher(stop=lambda: True))
