from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from mbt_planner.model.lots import KeptFree
from tests.gui.planner import CTRL, LEFT, PATIENCE, SHIFT, press_button, words_in
from tests.plants import at

Key = Qt.Key


def test_an_edit_in_a_sorted_table_changes_the_row_that_was_shown(example):
    table, header = example.workspace.lots, example.workspace.lots.horizontalHeader()
    title = header.viewport().rect().center()
    title.setX(header.sectionViewportPosition(3) + 20)
    QTest.mouseClick(header.viewport(), LEFT, pos=title)
    assert [table.records.text(row, 3) for row in range(3)] == ["4,900", "8,000", "10,000"]
    example.type_in_cell(table, 2, 3, "4,000")
    assert [(lot.quantity, lot.pinned) for lot in example.plan.lots] == [
        (4_000, True),
        (8_000, False),
        (4_900, False),
    ]
    assert table.records.text(0, 3) == "4,000"
    assert [lot.quantity for lot in table.picked] == [4_000]


def test_text_that_cannot_be_read_is_refused_in_a_table(example):
    plan = example.plan
    example.type_in_cell(example.workspace.lots, 0, 2, "DDR4")
    assert 'There is no product "DDR4". Did you mean DDR5?' in example.said
    example.type_in_cell(example.workspace.lots, 0, 4, "soon")
    assert 'Start "soon"' in example.said
    assert example.plan is plan


def test_a_note_stays_text_everywhere(example):
    example.type_in_cell(example.workspace.lots, 0, 9, "=<b>call</b> me")
    assert "Note: =<b>call</b> me" in words_in(example.workspace.costs)
    example.key(Key.Key_C, CTRL)
    assert QGuiApplication.clipboard().text().endswith("\t'=<b>call</b> me\n")


def test_an_edit_that_starves_a_later_lot_marks_it_and_the_finding_leads_there(example):
    first, second, _ = example.plan.lots
    example.click(example.middle_of(first))
    example.key(Key.Key_Delete)
    example.drag(second, "MBT-01", at("16:30"))
    example.type_in_cell(example.workspace.lots, 1, 3, "10000")

    def add(dialog):
        dialog.product.setCurrentText("DDR5")
        dialog.quantity.setText("10000")
        assert f"too little stock for {second.name}" in dialog.verdict.text()
        press_button(dialog, "Add and pin")

    with example.answering(add):
        example.double_click(example.point("MBT-01", at("09:00")))
    press_button(example.window.header, "1 error")
    example.click_cell(example.workspace.findings, 0, 3)
    assert example.document.selection.lots == (second.name,)
    assert "It needs 10,000 DDR5" in words_in(example.workspace.costs)


def test_the_dialog_will_not_accept_a_lot_that_breaks_a_rule(example):
    def change(dialog):
        QTest.keyClicks(dialog.quantity, "10001")
        assert "Max lot on MBT-01 is 10,000" in dialog.verdict.text()
        QTest.keyClick(dialog.quantity, Key.Key_Return)
        assert dialog.isVisible()
        dialog.quantity.setText("9000")
        QTest.keyClicks(dialog.note, "short run")
        QTest.keyClick(dialog.note, Key.Key_Return)

    with example.answering(change):
        example.double_click(example.middle_of(example.plan.lots[0]))
    assert (example.plan.lots[0].quantity, example.plan.lots[0].note) == (9_000, "short run")


def test_re_plan_does_not_bring_a_deleted_lot_back_until_its_place_is_released(example):
    places = example.places()
    example.click(example.middle_of(example.plan.lots[2]))
    example.key(Key.Key_Delete)
    example.key(Key.Key_F5)
    example.wait()
    assert places[2] not in example.places()
    example.key(Key.Key_K, CTRL | SHIFT)
    example.key(Key.Key_F5)
    example.wait()
    assert example.places() == places


def test_everything_by_keyboard(example):
    first, second, third = example.plan.lots
    for key in (Key.Key_Right, Key.Key_Right, Key.Key_Right):
        example.key(key)
    assert example.document.selection.lots == (second.name,)
    example.key(Key.Key_Right, CTRL)
    example.key(Key.Key_Right, CTRL | SHIFT)
    assert example.plan.by_name[second.name].start == at("12:16")
    example.key(Key.Key_Space)
    assert not example.plan.by_name[second.name].pinned

    example.key(Key.Key_Down)
    assert example.document.selection.lots == (third.name,)
    example.key(Key.Key_Up, CTRL)
    assert (example.plan.by_name[third.name].oven, example.plan.by_name[third.name].start) == (
        "MBT-01",
        at("17:16"),
    )

    example.key(Key.Key_Down)
    with example.answering(lambda dialog: QTest.keyClick(dialog, Key.Key_Return)):
        example.key(Key.Key_K, CTRL)
    assert example.plan.kept_free == (KeptFree("MBT-02", at("11:00"), at("17:00")),)

    example.key(Key.Key_A, CTRL)
    example.key(Key.Key_Delete)
    assert example.plan.lots == ()
    example.key(Key.Key_Z, CTRL)
    assert first in example.plan.lots


def test_the_tables_and_the_gantt_share_one_selection(example):
    space = example.workspace
    example.click(example.middle_of(example.plan.lots[2]))
    assert [lot.product for lot in space.lots.picked] == ["GDDR6"]
    example.show_tab("Windows")
    assert [(window.oven, window.start) for window in space.windows.picked] == [("MBT-02", at("11:00"))]
    example.click_cell(space.windows, 0, 0)
    assert space.costs.title.text() == "MBT-01 · 14 h of slack"
    example.show_tab("Stock")
    example.click_cell(space.stock, 0, 0)
    assert example.document.selection.lots == tuple(lot.name for lot in example.plan.lots[:2])
    (level,) = space.pane.stock_chart.levels
    assert (level.product, level.ready[:2]) == ("DDR5", [18_000, 8_000])


def test_compare_shows_each_policy_prices_the_overrides_and_adopts_in_one_click(example, qtbot):
    example.click(example.middle_of(example.plan.lots[0]))
    example.key(Key.Key_Space)
    example.click(example.middle_of(example.plan.lots[1]))
    example.key(Key.Key_Delete)
    own, compare = example.plan, example.workspace.compare
    example.show_tab("Compare")
    records = compare.table.records

    def gains():
        return {records.text(row, 0): records.text(row, 1) for row in range(records.rowCount())}

    qtbot.waitUntil(lambda: "Best, left alone" in gains(), timeout=PATIENCE)
    example.wait()
    alone = {"Best": "201,844", "Paper's rule": "134,420", "Stock first": "134,420", "Value first": "193,096"}
    assert {policy: gains()[f"{policy}, left alone"] for policy in alone} == alone
    worth = int(gains()["Paper's rule, with your overrides"].replace(",", "")) - 134_420
    assert (
        f"your pins and kept-free stretches {'earn' if worth > 0 else 'cost'} {abs(worth):,}"
        in compare.remark.text()
    )

    example.click_cell(compare.table, list(gains()).index("Best, left alone"), 0)
    difference = example.gantt.scene().difference
    assert "LPDDR5" in [lot.product for lot in difference.only_theirs]
    press_button(compare, "Adopt")
    assert example.window.header.gain.text() == "Gain 201,844"
    assert example.window.policy.currentText() == "Best"
    example.key(Key.Key_Z, CTRL)
    assert example.plan is own
