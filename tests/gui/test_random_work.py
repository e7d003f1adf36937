"""Hundreds of random edits, undos, re-plans and saves, each followed by a fresh check."""

import random
from collections import Counter

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

import mbt_planner
from mbt_planner.gui.state.selection import Selection
from mbt_planner.model.assessment import assess
from mbt_planner.model.editing.places import Places
from mbt_planner.workbook import Table, to_plan, to_tables
from tests.gui.planner import CTRL, LEFT, SHIFT, press_button

Key = Qt.Key


class Work:
    def __init__(self, planner, rng, saved):
        self.planner, self.rng, self.saved = planner, rng, saved

    def pick_lot(self):
        lot = self.rng.choice(self.planner.plan.lots)
        self.planner.document.select(Selection.of_lots(lot), reveal=True)
        self.planner.gantt.view.setFocus()
        return lot

    def pick_window(self):
        self.planner.document.select(
            Selection.of_window(self.rng.choice(self.planner.plan.shown_windows)), reveal=True
        )
        self.planner.gantt.view.setFocus()

    def drag(self):
        lot = self.pick_lot()
        start = self.planner.middle_of(lot)
        end = start + QPoint(self.rng.randint(-40, 40), self.rng.choice([0, 0, -26, 26]))
        rows = (row.oven for row in self.planner.gantt.frame.visible_rows if row.oven)
        places = Places(self.planner.plan, lot)
        legal = [(oven, starts.last) for oven in rows for starts in places.on(oven)]
        if legal and self.rng.random() < 0.6:
            oven, minute = self.rng.choice(legal)
            end = self.planner.point(oven, minute + places.burn_in / 2)
        self.planner.hold(start, end)
        self.planner.let_go(end)

    def nudge(self):
        self.pick_lot()
        self.planner.key(self.rng.choice([Key.Key_Left, Key.Key_Right, Key.Key_Up, Key.Key_Down]), CTRL)

    def retype(self):
        self.planner.show_tab("Lots")
        row = self.rng.randrange(len(self.planner.plan.lots))
        self.planner.type_in_cell(self.planner.workspace.lots, row, 3, str(self.rng.randint(3000, 12000)))

    def pin(self):
        self.pick_lot()
        self.planner.key(Key.Key_Space)

    def delete(self):
        self.pick_lot()
        self.planner.key(Key.Key_Delete)

    def add_or_keep_free(self):
        def accept_if_possible(dialog):
            QTest.keyClick(dialog, Key.Key_Return)
            dialog.reject() if dialog.isVisible() else None

        self.pick_window()
        has_room = not self.planner.plan.lots_in(self.planner.document.selection.window_in(self.planner.plan))
        with self.planner.answering(accept_if_possible):
            self.planner.key(Key.Key_Insert) if has_room and self.rng.random() < 0.7 else self.planner.key(
                Key.Key_K, CTRL
            )

    def release(self):
        self.pick_window()
        self.planner.key(Key.Key_K, CTRL | SHIFT)

    def use(self):
        self.pick_window()
        if cards := [
            card
            for card in self.planner.workspace.costs.alternatives.candidates.shown
            if card.use.isVisible()
        ]:
            QTest.mouseClick(self.rng.choice(cards).use, LEFT)

    def edit_plant(self):
        self.planner.show_tab("Plant data")
        table, column, value = self.rng.choice(
            [(Table.PRODUCTS, 2, self.rng.randint(1, 20)), (Table.STOCK, 1, self.rng.randint(0, 30000))]
        )
        self.planner.workspace.plant.show_table(table)
        self.planner.type_in_cell(
            self.planner.workspace.plant.sheet, self.rng.randrange(5), column, str(value)
        )
        self.planner.show_tab("Lots")

    def undo(self):
        self.planner.key(Key.Key_Z, CTRL)

    def redo(self):
        self.undo()
        self.planner.key(Key.Key_Y, CTRL)

    def replan(self):
        self.planner.window.flows.planning.choose(self.rng.choice(["paper", "stock-first", "value-first"]))

    def save(self):
        self.planner.key(Key.Key_S, CTRL)
        self.planner.wait()
        report = mbt_planner.check(mbt_planner.read(self.saved))
        assert f"Gain {report.totals.gain:,.0f}" == self.planner.window.header.gain.text()


def assert_screen_matches_a_fresh_check(planner):
    fresh = to_plan(to_tables(planner.plan))
    checked, header, lots = assess(fresh), planner.window.header, planner.workspace.lots.records
    assert header.gain.text() == f"Gain {checked.totals.gain:,.0f}"
    assert header.units.text() == f"{checked.units:,} units"
    assert header.slack_used.text() == f"slack used {checked.slack_used:.0%}"
    assert (header.orders.text(), header.errors.isVisible()) == (checked.orders, bool(checked.errors))
    assert [lots.text(row, 0) for row in range(lots.rowCount())] == [lot.name for lot in fresh.lots]
    shown = sum(float(lots.text(row, 6).replace(",", "").replace("−", "-")) for row in range(lots.rowCount()))
    assert shown == pytest.approx(checked.totals.gain, abs=0.005 * len(fresh.lots))
    if planner.document.is_modified:
        assert planner.window.flows.autosaving.autosave.read() == fresh


@pytest.mark.parametrize("seed", [1, 2])
def test_the_screen_always_equals_a_fresh_check_and_undo_gives_back_the_start(planner, tmp_path, seed):
    planner.open_sample("day")
    start, rng = planner.plan, random.Random(seed)
    planner.save_as(tmp_path / "plan.xlsx")
    work = Work(planner, rng, tmp_path / "plan.xlsx")
    weights = {"drag": 6, "nudge": 3, "retype": 3, "pin": 2, "delete": 1, "add_or_keep_free": 2, "release": 1}
    weights |= {"use": 4, "edit_plant": 1, "undo": 3, "redo": 1, "replan": 2, "save": 0.6}
    took_effect = Counter()
    for action in rng.choices(list(weights), list(weights.values()), k=150):
        before = planner.plan
        getattr(work, action if before.lots else "undo")()
        planner.wait()
        took_effect[action] += planner.plan is not before
        assert_screen_matches_a_fresh_check(planner)
    assert sum(took_effect.values()) > 60
    assert all(took_effect[action] for action in ("drag", "retype", "use", "undo", "replan", "edit_plant"))

    while planner.window.do.undo.isEnabled():
        press_button(planner.window, "Undo")
    assert planner.plan is start
    assert_screen_matches_a_fresh_check(planner)
