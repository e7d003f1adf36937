import random
from dataclasses import replace

import pytest
from hypothesis import given

from mbt_planner import policies
from mbt_planner.model.assessment import assess
from mbt_planner.model.checks import check_lots
from mbt_planner.model.editing import edits
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.editing.places import Places
from mbt_planner.model.editing.swaps import swap_in
from mbt_planner.model.findings import Kind
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.weighing.explanation import explain
from tests.plants import at, random_plans, small_plan

FIRST = Lot("O1", "A", 150, at("09:00"), "first")
SECOND = Lot("O2", "A", 150, at("12:00"), "second")


def test_a_placed_lot_is_pinned_and_named():
    (lot,) = edits.place(small_plan(), [replace(FIRST, name="")]).lots
    assert (lot.name, lot.pinned) == ("RW-0104-001", True)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"start": at("17:31")}, "would delay order O1-2 by 1 min"),
        ({"start": at("05:00")}, "before the plan does"),
        ({"oven": "O3"}, "cannot run A"),
        ({"quantity": 201}, "Max lot on O1 is 200"),
        ({"quantity": 0}, "at least one unit"),
        ({"oven": "O2", "start": at("11:00")}, "second: It overlaps first"),
    ],
)
def test_a_breach_is_refused_with_its_reason(change, reason):
    with pytest.raises(RefusedError, match=reason):
        edits.place(small_plan([FIRST, SECOND]), [replace(FIRST, **change)])


def test_an_edit_that_starves_a_later_lot_marks_it():
    plan = edits.place(small_plan([FIRST, SECOND], stock=300), [replace(FIRST, quantity=151)])
    assert [(error.lot, error.kind) for error in assess(plan).errors] == [("second", Kind.STOCK)]


def test_a_broken_pin_can_take_a_note_and_does_not_block_other_edits():
    broken = replace(FIRST, start=at("19:00"), pinned=True)
    plan = edits.place(small_plan([broken, SECOND]), [replace(broken, note="ask maintenance")])
    assert edits.place(plan, [replace(SECOND, start=at("13:00"))]).by_name["first"].note == "ask maintenance"


def test_a_running_lot_cannot_be_moved():
    running = replace(FIRST, start=at("05:00"))
    with pytest.raises(RefusedError, match="has started"):
        edits.place(small_plan([running]), [FIRST])


@given(random_plans)
def test_a_deleted_lot_does_not_come_back_and_its_name_is_not_used_again(given_plan):
    plan = policies.plan(given_plan, "paper")
    for lot in plan.current_lots[:2]:
        again = policies.plan(edits.delete(plan, [lot.name]), "paper")
        assert lot.name not in again.by_name
        for other in again.lots:
            if (other.oven, other.product) == (lot.oven, lot.product) and not other.pinned:
                assert abs(other.start - lot.start) >= plan.problem.end_of(lot) - lot.start


def test_putting_a_lot_back_lifts_the_ban_on_it():
    plan = edits.place(edits.delete(small_plan([FIRST]), ["first"]), [replace(FIRST, name="")])
    assert check_lots(plan) == []


def test_keeping_free_clears_the_policys_lots_but_never_a_pin():
    stretch = KeptFree("O1", at("08:00"), at("20:00"))
    assert edits.keep_free(small_plan([FIRST, SECOND]), stretch).lots == (SECOND,)
    with pytest.raises(RefusedError, match="first is pinned"):
        edits.keep_free(small_plan([replace(FIRST, pinned=True)]), stretch)


@given(random_plans)
def test_using_any_candidate_gives_a_valid_plan_at_the_stated_cost(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    plan = edits.set_pinned(plan, [lot.name for lot in plan.lots[::4]], True)
    for explanation in explain(plan, plan.shown_windows[:6]):
        for decision in explanation.decisions:
            for candidate in decision.options.candidates:
                try:
                    swap = swap_in(plan, decision.options.opening, candidate)
                except RefusedError as refusal:
                    assert "would break a pin" in str(refusal)  # noqa: PT017
                    continue
                assert assess(swap.plan).errors == []
                assert price_plan(swap.plan).gain - price_plan(plan).gain == pytest.approx(swap.gain_change)
                lost = sum(loss.units for loss in swap.losses)
                assert assess(swap.plan).units == assess(plan).units + candidate.units - lost


@given(random_plans)
def test_the_lit_places_are_exactly_those_where_nothing_is_wrong(given_plan):
    plan = policies.plan(given_plan.with_lots(()), "paper")
    if not plan.lots:
        return
    lot = random.Random(len(plan.lots)).choice(plan.lots)
    rest = plan.with_lots(other for other in plan.lots if other is not lot)
    if assess(rest).errors or any(f.kind is Kind.GUARD for f in check_lots(rest)):
        return
    rest = rest.with_kept_free(stretch for stretch in rest.kept_free if stretch.product is None)

    def is_clean(oven, start):
        window = rest.slack.at(oven, start)
        findings = check_lots(rest.with_lots([*rest.lots, replace(lot, oven=oven, start=start)]))
        wrong = [f for f in findings if f.is_error or f.kind in (Kind.GUARD, Kind.KEPT_FREE)]
        return bool(window and window.known_free and not wrong)

    places = Places(plan, lot)
    assert any(starts.first <= lot.start <= starts.last for starts in places.on(lot.oven))
    for oven in plan.problem.plant.ovens:
        for starts in places.on(oven):
            assert [is_clean(oven, start) for start in (starts.first, starts.last)] == [True, True]
            assert [is_clean(oven, start) for start in (starts.first - 1, starts.last + 1)] == [False, False]


def test_a_lot_snaps_to_the_earliest_legal_minute_nearby():
    places = Places(small_plan([FIRST]), FIRST)
    wanted = ["08:20", "08:30", "09:05", "09:06", "17:45", "17:51"]
    snapped = [None, at("08:45"), at("08:45"), at("09:06"), at("17:30"), None]
    assert [places.snap("O2", at(clock), reach=20) for clock in wanted] == snapped
