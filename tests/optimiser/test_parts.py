"""The optimiser keeps its own account of the rules, for speed. These tests hold it to the checker's."""

from dataclasses import replace
from itertools import combinations
from math import inf

import numpy as np
import pytest

from mbt_planner import policies
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.pricing import price_lots
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.handover import BrokenRuleError, hand_over
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.lot_sizing import size_lots
from mbt_planner.policies.optimiser.prices import appraise
from mbt_planner.policies.optimiser.reshuffle import rebuild
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.starts import needed_starts
from mbt_planner.policies.salvage import salvage
from tests.cases import EXPECTED, case_plan
from tests.optimiser.exhaustive import faults
from tests.plants import at, random_plan, small_plan

NEVER = Deadline(inf)


def slots_of(plan):
    return needed_starts(Lanes(plan.only_fixed(), NEVER), NEVER)


def test_slots_make_a_draft_exactly_when_the_checker_accepts_their_lots():
    rng, verdicts = np.random.default_rng(0), []
    for seed in range(60):
        given = random_plan(seed)
        slots = slots_of(given)
        for _ in range(20 if slots else 0):
            chosen = slots[rng.permutation(len(slots))[: rng.integers(1, 6)]]
            draft = Draft.of(chosen)
            lots = draft.lots() if draft else chosen.to_lots(chosen.min_lot)
            assert (draft is None) == bool(faults(given.with_lots([*given.lots, *lots])))
            assert draft is None or draft.gain == pytest.approx(price_lots(given.problem, lots).gain)
            verdicts.append(draft is None)
    assert 0.2 < np.mean(verdicts) < 0.8


def test_lot_sizing_finds_the_best_set_of_slots_that_are_not_in_each_others_way():
    slots = slots_of(case_plan("small-1"))
    for mine in slots.by_product.values():
        apart = slots[mine][slots[mine].can_be_first & slots[mine].can_be_last]
        apart = apart[np.unique(apart.opening, return_index=True)[1][:9]]
        subsets = (
            np.array(c, int) for n in range(len(apart) + 1) for c in combinations(range(len(apart)), n)
        )
        greatest = max(draft.gain for subset in subsets if (draft := Draft.of(apart[subset])))
        assert Draft.of(size_lots(apart, np.zeros(len(apart)))).gain == pytest.approx(greatest, rel=1e-3)


def test_on_a_loose_month_the_first_leap_beats_the_best_known_plan_and_nears_the_bound():
    slots = slots_of(case_plan("month-loose-1"))
    nothing = Draft.of(slots[:0])
    appraisal = appraise(slots, nothing, NEVER, lambda _: None)
    draft = rebuild(appraisal, nothing, NEVER)
    assert EXPECTED["month-loose-1"]["best_known"]["gain"] < draft.gain < appraisal.bound < draft.gain / 0.95
    assert not faults(hand_over(case_plan("month-loose-1"), draft.lots(), "best"))


@pytest.mark.parametrize("seed", range(60))
def test_what_is_salvaged_from_a_damaged_plan_is_valid_to_both_accounts(seed):
    rng = np.random.default_rng(seed)
    planned = policies.plan(random_plan(seed), "paper")
    assert len(salvage(planned)) == len(planned.lots) - len(planned.only_fixed().lots)

    damaged = planned.with_lots(
        replace(lot, start=lot.start + int(rng.choice([0, 0, -20, 45])), pinned=rng.random() < 0.2)
        for lot in planned.lots
    )
    kept = salvage(damaged)
    assert not faults(hand_over(damaged, kept, "best"))
    assert len(Draft.of(Slots.of_lots(Lanes(damaged.only_fixed(), NEVER), kept)).slots) == len(kept)


@pytest.mark.parametrize(
    ("lot", "fault"),
    [
        (Lot("O1", "A", 99, at("09:00")), "Min lot"),
        (Lot("O1", "A", 100, at("17:25")), "Guard"),
        (Lot("O1", "A", 100, at("13:00")), "kept free"),
        (Lot("O1", "A", 200, at("09:00")), "pin: It needs 200 A"),
        (Lot("O2", "B", 100, at("08:45")), "pin: It needs 45 min of setup"),
    ],
)
def test_no_plan_is_handed_over_with_a_liberty_that_is_the_planners_or_with_a_pin_that_it_broke(lot, fault):
    pin = Lot("O2", "A", 200, at("12:00"), "pin", pinned=True)
    old = small_plan([pin], stock=350, guard=15, kept_free=[KeptFree("O1", at("14:00"), at("15:00"))])
    with pytest.raises(BrokenRuleError, match=fault):
        hand_over(old, [lot], "paper")


def test_a_lot_that_shifts_a_little_keeps_its_name_and_note():
    old = small_plan(
        [Lot("O1", "A", 200, at("09:00"), "first", note="urgent"), Lot("O1", "A", 200, at("11:00"), "second")]
    )
    added = [Lot("O1", "A", 150, at(start)) for start in ("08:45", "10:45", "12:45")]
    assert [(lot.name, lot.note, lot.quantity) for lot in hand_over(old, added, "paper").lots] == [
        ("first", "urgent", 150),
        ("second", "", 150),
        ("RW-0104-001", "", 150),
    ]
