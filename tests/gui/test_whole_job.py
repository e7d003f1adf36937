import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from mbt_planner.bundled import sample
from mbt_planner.gui.dialogs.messages import Report
from mbt_planner.gui.state.selection import Selection
from tests.gui.planner import CTRL, LEFT, naming, press_button, words_in
from tests.plants import at

PAPERS_PLAN = [
    ("MBT-01", "DDR5", 10_000, at("08:00")),
    ("MBT-01", "DDR5", 8_000, at("12:00")),
    ("MBT-02", "GDDR6", 4_900, at("12:00")),
]


def candidates(planner):
    cards = planner.workspace.costs.alternatives.candidates.shown
    return {card.product.text(): [value.text() for value in card.amounts.values.values()] for card in cards}


def test_open_plan_ask_why_overrule_save_and_reopen(new_planner, tmp_path):
    planner = new_planner()
    costs = planner.workspace.costs
    with planner.answering(naming(sample("worked-example"))):
        planner.key(Qt.Key.Key_O, CTRL)
    assert planner.places() == PAPERS_PLAN
    assert "Gain 134,420" in words_in(planner.window.header)
    assert "no order delayed" in words_in(planner.window.header)

    planner.click(planner.point("MBT-01", at("18:00")))
    assert candidates(planner) == {
        "DDR5": ["115,200.00", "335.16", "1,000.00", "113,864.84"],
        "LPDDR5": ["56,000.00", "494.76", "800.00", "54,705.24"],
        "GDDR6": ["19,600.00", "747.60", "300.00", "18,552.40"],
    }
    assert "setup out 1 h 30 min" in words_in(costs)
    costs.alternatives.stretches.setFocus()
    planner.key(Qt.Key.Key_Down)
    assert "LPDDR5: needs 450 min, has 360" in words_in(costs)
    planner.click(planner.point("MBT-02", at("15:30")))
    assert "DDR5: 480 ready of 8,000" in words_in(costs)
    assert "LPDDR5: needs 405 min, has 360" in words_in(costs)

    second = planner.plan.lots[1]
    planner.drag(second, "MBT-01", at("16:30"))
    moved = planner.plan.by_name[second.name]
    assert (moved.start, moved.pinned) == (at("16:30"), True)

    planner.drag(moved, "MBT-01", at("17:30"))
    assert planner.plan.by_name[second.name] == moved
    assert "would delay order L102" in planner.said

    planner.key(Qt.Key.Key_Z, CTRL)
    assert planner.places() == PAPERS_PLAN
    planner.key(Qt.Key.Key_Y, CTRL)
    planner.window.policy.setFocus()
    planner.key(Qt.Key.Key_End)
    planner.wait()
    planner.key(Qt.Key.Key_F5)
    planner.wait()
    assert planner.plan.policy == "value-first"
    assert planner.plan.by_name[second.name] == moved
    assert "LPDDR5" in [lot.product for lot in planner.plan.lots]

    saved = tmp_path / "plan.xlsx"
    with planner.answering(naming(saved)):
        planner.key(Qt.Key.Key_S, CTRL)
    assert not planner.document.is_modified
    colleague = new_planner()
    colleague.open(saved)
    assert colleague.plan == planner.plan
    assert colleague.window.header.gain.text() == planner.window.header.gain.text()


def test_the_start_page_opens_a_sample(planner):
    with planner.answering():
        QTest.mouseClick(planner.window.start_page.samples["worked-example"], LEFT)
    assert planner.places() == PAPERS_PLAN
    assert not planner.window.start_page.isVisible()


def test_using_a_candidate_does_what_the_panel_said(example):
    example.click(example.point("MBT-01", at("18:00")))
    press_button(example.workspace.costs.alternatives.candidates.shown[1], "Use")
    assert example.places()[0][:3] == ("MBT-01", "LPDDR5", 7_000)
    assert example.plan.lots[0].pinned
    before = example.document.figures.assessment.totals.gain
    assert (
        "DDR5 has the highest index. Using it here would add"
        in example.workspace.costs.alternatives.why_not.text()
    )
    promised = example.workspace.costs.alternatives.why_not.text()
    press_button(example.workspace.costs.alternatives.candidates.shown[0], "Use")
    assert f"add {example.document.figures.assessment.totals.gain - before:,.2f} to the plan" in promised


def test_best_says_how_good_it_is_and_why_it_passes_over_the_highest_index(new_planner):
    planner = new_planner("best").open_sample()
    assert "Gain 201,844\n+50% on the paper's rule, proven best" in words_in(planner.window.header)
    assert not planner.window.do.undo.isEnabled()
    planner.click(planner.middle_of(planner.plan.lots[0]))
    reason = planner.workspace.costs.alternatives.why_not.text()
    assert reason.startswith("DDR5 has the highest index. Using it here would cost the plan ")
    assert "(LPDDR5 on MBT-01) is dropped" in reason


def test_a_file_that_is_refused_leaves_the_open_plan_as_it_was(example, tmp_path):
    plan, broken = example.plan, tmp_path / "broken.xlsx"
    broken.write_bytes(sample("day").read_bytes()[:2000])

    def read(dialog):
        assert isinstance(dialog, Report)
        assert "broken.xlsx" in dialog.details.toPlainText()
        press_button(dialog, "Close")

    example.open(broken, answers=[read])
    assert example.plan is plan


def test_by_default_a_rules_plan_shows_at_once_and_long_runs_follows(new_planner):
    planner, shown = new_planner(policy=""), []
    planner.document.changed.connect(lambda: shown.append(planner.plan.policy))
    planner.open_sample("day")
    assert (shown, planner.window.policy.currentData()) == ([None, "paper", "long-run"], "long-run")
    for window in planner.plan.shown_windows:
        planner.document.select(Selection.of_window(window))
        if "a unit left in stock should still earn" in planner.workspace.costs.alternatives.why_not.text():
            break
    else:
        pytest.fail("no window says why stock is held back")
