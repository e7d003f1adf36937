"""Each rule is broken by one minute or one unit, and kept by the near miss."""

import pytest

from mbt_planner.model.assessment import Orders, assess
from mbt_planner.model.checks import check_lots
from mbt_planner.model.findings import Kind
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.schedule import Downtime, Order
from tests.plants import at, small_plan


def errors(*lots, **given):
    return [finding.kind for finding in check_lots(small_plan(lots, **given)) if finding.is_error]


def warnings(*lots, **given):
    return [finding.kind for finding in check_lots(small_plan(lots, **given)) if not finding.is_error]


def lot(clock, product="A", quantity=150, oven="O1"):
    return Lot(oven, product, quantity, at(clock))


def orders(*rows):
    return [
        Order(f"L{number}", oven, product, 1000, at(start), at(end), rejects=rejects)
        for number, (oven, product, start, end, rejects) in enumerate(rows)
    ]


def test_rule_1_the_group_runs_the_product():
    idle = orders(("O3", "B", "05:00", "08:00", 0))
    assert errors(lot("09:00", "A", oven="O3"), orders=idle) == [Kind.NOT_ELIGIBLE]
    assert errors(lot("09:00", "B", oven="O3"), orders=idle) == []


@pytest.mark.parametrize(
    ("quantity", "error", "warning"),
    [(99, [], [Kind.LOT_SIZE]), (100, [], []), (200, [], []), (201, [Kind.LOT_SIZE], [])],
)
def test_rule_2_lot_size(quantity, error, warning):
    assert errors(lot("09:00", quantity=quantity)) == error
    assert warnings(lot("09:00", quantity=quantity)) == warning


def test_rule_3_a_lot_ends_before_downtime():
    downtime = [Downtime("O1", at("12:00"), at("13:00"))]
    assert errors(lot("10:00"), downtime=downtime) == []
    assert errors(lot("10:01"), downtime=downtime) == [Kind.OUTSIDE_WINDOW]


def test_rule_3_a_lot_ends_inside_the_plan():
    early = orders(("O1", "A", "05:00", "08:00", 0))
    assert errors(lot("22:00"), orders=early) == []
    assert errors(lot("22:01"), orders=early) == [Kind.OUTSIDE_WINDOW]


def test_rule_3_an_order_of_no_length_splits_the_window():
    split = orders(("O1", "A", "05:00", "08:00", 0), ("O1", "A", "12:00", "12:00", 0))
    assert errors(lot("10:00"), orders=split) == []
    assert errors(lot("10:01"), orders=split) == [Kind.OUTSIDE_WINDOW]


def test_rule_4_setup_after_an_order():
    assert errors(lot("08:45")) == []
    assert errors(lot("08:44")) == [Kind.SETUP_IN]


def test_rule_4_setup_after_another_lot():
    assert errors(lot("09:00"), lot("11:30", "B")) == []
    assert errors(lot("09:00"), lot("11:29", "B")) == [Kind.SETUP_IN]


def test_rule_4_a_setup_cannot_begin_before_the_plan():
    long_idle = orders(("O1", "B", "01:00", "02:00", 0))
    assert errors(lot("06:45"), orders=long_idle) == []
    assert errors(lot("06:44"), orders=long_idle) == [Kind.SETUP_IN]


def test_rule_5_setup_and_guard_before_the_next_order():
    assert (errors(lot("17:20"), guard=10), warnings(lot("17:20"), guard=10)) == ([], [])
    assert (errors(lot("17:21"), guard=10), warnings(lot("17:21"), guard=10)) == ([], [Kind.GUARD])
    assert errors(lot("17:30"), guard=10) == []
    assert errors(lot("17:31"), guard=10) == [Kind.SETUP_OUT]


def test_rule_5_downtime_does_not_count_toward_the_setup():
    downtime = [Downtime("O1", at("18:00"), at("19:50"))]
    assert errors(lot("15:40"), downtime=downtime) == []
    assert errors(lot("15:41"), downtime=downtime) == [Kind.SETUP_OUT]


def test_rule_5_holds_for_an_order_after_the_plan():
    late = orders(("O1", "A", "05:00", "08:00", 0), ("O1", "B", "24:10", "27:10", 0))
    assert errors(lot("21:40"), orders=late) == []
    assert errors(lot("21:41"), orders=late) == [Kind.SETUP_OUT]


def test_rule_6_by_one_unit():
    assert errors(lot("09:00"), lot("10:00", oven="O2"), stock=300) == []
    assert errors(lot("09:00"), lot("10:00", oven="O2"), stock=299) == [Kind.STOCK]


def test_rule_6_by_one_minute():
    given = {"orders": orders(("O1", "A", "06:00", "08:00", 150)), "stock": 0, "transfer": 20, "dc_test": 40}
    assert errors(lot("09:00"), **given) == []
    assert errors(lot("08:59"), **given) == [Kind.STOCK]


def test_rule_7_a_set_is_held_through_its_turnaround():
    given = {"board_sets": 1, "board_turnaround": 15}
    assert errors(lot("09:00"), lot("11:15", oven="O2"), **given) == []
    assert errors(lot("09:00"), lot("11:14", oven="O2"), **given) == [Kind.BOARDS, Kind.BOARDS]


def test_rule_7_a_split_batch_holds_one_set():
    split = orders(("O2", "A", "09:00", "11:00", 0), ("O2", "A", "09:00", "11:00", 0))
    apart = orders(("O2", "A", "09:00", "11:00", 0), ("O2", "A", "09:00", "11:01", 0))
    assert errors(lot("09:00"), orders=split, board_sets=2) == []
    assert errors(lot("09:00"), orders=apart, board_sets=2) == [Kind.BOARDS]


def test_a_lot_within_lead_must_be_prepared_now():
    assert warnings(lot("09:00"), lot_forming=180) == []
    assert warnings(lot("09:00"), lot_forming=181) == [Kind.PREPARE_NOW]


def test_a_lot_beyond_the_schedule_asks_whether_the_oven_is_free():
    assert warnings(lot("09:00"), orders=orders(("O1", "A", "05:00", "08:00", 0))) == [Kind.CHECK_OVEN_FREE]


def test_a_lot_in_a_kept_free_stretch_is_a_warning():
    assert warnings(lot("09:00"), kept_free=[KeptFree("O1", at("11:00"), at("12:00"))]) == []
    assert warnings(lot("09:01"), kept_free=[KeptFree("O1", at("11:00"), at("12:00"))]) == [Kind.KEPT_FREE]


def test_a_lot_that_started_before_the_plan_only_occupies_its_oven():
    late_order = orders(("O1", "B", "20:00", "23:00", 0))
    plan = small_plan([lot("05:00", quantity=5000), lot("06:59")], orders=late_order)
    assert [(f.kind, f.at) for f in assess(plan).errors] == [(Kind.OUTSIDE_WINDOW, at("06:59"))]
    assert assess(plan).units == 150


def test_no_order_delayed_is_claimed_only_when_it_is_known():
    assert assess(small_plan([lot("17:30")])).orders is Orders.SAFE
    assert assess(small_plan([lot("17:31")])).orders is Orders.AT_RISK
    plan = small_plan([lot("09:00")], defaulted=frozenset({"default_setup"}))
    plan.problem.plant.setups.clear()
    assert assess(plan).orders is Orders.UNKNOWN
