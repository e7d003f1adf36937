"""What is typed is what is taken, and nothing can be typed that a saved plan could not hold."""

from datetime import datetime

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCalendarWidget, QTableView

from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.model.clock import show_date_time, to_minute
from mbt_planner.workbook import read_plan
from tests.gui.planner import CTRL, PATIENCE, press_button, words_in
from tests.plants import at

Key = Qt.Key


@pytest.fixture
def time_field(qtbot):
    field = TimeField(to_minute(datetime(2027, 1, 31, 23, 15)))
    qtbot.addWidget(field)
    return field


def retype(field, keys):
    field.selectAll()
    QTest.keyClicks(field, keys)


@pytest.mark.parametrize(
    ("keys", "meant"),
    [
        ("2027-02-01 08:30", "2027-02-01 08:30"),
        ("2027-12-31 24:00", "2028-01-01 00:00"),
        ("2027-1-4 8:30", "2027-01-04 08:30"),
        ("2027.01.04 08:30 pm", "2027-01-04 20:30"),
        ("202701040830", "2027-01-04 08:30"),
    ],
)
def test_a_typed_time_is_shown_as_it_was_read(time_field, keys, meant):
    retype(time_field, keys)
    QTest.keyClick(time_field, Key.Key_Return)
    assert (show_date_time(time_field.value), time_field.text()) == (meant, meant)


@pytest.mark.parametrize(
    ("cursor", "key", "meant"),
    [
        (9, Key.Key_Up, "2027-02-01 23:15"),
        (12, Key.Key_Up, "2027-02-01 00:15"),
        (16, Key.Key_Down, "2027-01-31 23:14"),
    ],
)
def test_the_arrow_keys_step_the_part_at_the_cursor(time_field, cursor, key, meant):
    time_field.setCursorPosition(cursor)
    QTest.keyClick(time_field, key)
    assert (show_date_time(time_field.value), time_field.cursorPosition()) == (meant, cursor)


def test_the_calendar_changes_the_day_and_keeps_the_time(time_field):
    time_field.actions()[0].trigger()
    days = time_field.findChild(QCalendarWidget).findChild(QTableView)
    QTest.keyClick(days, Key.Key_Right)
    QTest.keyClick(days, Key.Key_Return)
    assert show_date_time(time_field.value) == "2027-02-01 23:15"
    assert QApplication.activePopupWidget() is None


@pytest.mark.parametrize(
    ("name", "keys", "wrong"),
    [
        ("start", "2027-02-30 08:00", "is not a day in the calendar"),
        ("start", "2027-13-04 08:00", "is not a day in the calendar"),
        ("start", "2027-01-04", "has no time of day"),
        ("start", "2027-01-04 8:3", "is not a date and time"),
        ("start", "2027-01-04 25:00", "is not a date and time"),
        ("start", "04/01/2027 08:00", "does not settle which"),
        ("start", "1800-01-04 08:00", "is in the year 1800"),
        ("start", "9999-01-04 08:00", "is in the year 9999"),
        ("quantity", "1.5", "is not a whole number"),
        ("quantity", "-5", "is negative"),
        ("quantity", "9k", "is not a number"),
        ("quantity", "9" * 12, "is out of range"),
    ],
)
def test_what_cannot_be_read_stays_as_typed_and_is_not_taken(example, name, keys, wrong):
    def record(dialog):
        field = getattr(dialog, name)
        retype(field, keys)
        press_button(dialog, "Record")
        assert (dialog.isVisible(), field.text()) == (True, keys)
        assert f'"{keys}" {wrong}' in words_in(dialog)
        dialog.reject()

    before = example.plan
    example.click(example.middle_of(before.lots[0]))
    with example.answering(record):
        example.key(Key.Key_R, CTRL)
    assert example.plan == before


@pytest.mark.parametrize("start", ["1970-01-01 00:00", "2199-12-31 23:59", "2199-12-31 24:00"])
def test_the_most_extreme_record_is_refused_or_can_be_saved_and_opened_again(example, tmp_path, start):
    def record(dialog):
        retype(dialog.start, start)
        retype(dialog.quantity, "1,000,000,000")
        press_button(dialog, "Record")
        if dialog.isVisible():
            dialog.reject()

    example.click(example.middle_of(example.plan.lots[0]))
    with example.answering(record):
        example.key(Key.Key_R, CTRL)
    assert any(lot.quantity == 10**9 for lot in example.plan.lots) == (not start.endswith("24:00"))
    example.save_as(tmp_path / "plan.xlsx")
    assert read_plan([tmp_path / "plan.xlsx"]).plan == example.plan


@pytest.mark.parametrize("keys", ["", "0"])
def test_a_lot_with_no_quantity_is_refused_and_does_not_get_its_old_one(example, keys):
    def clear_the_quantity(dialog):
        example.key(Key.Key_Delete)
        example.type(keys)
        example.key(Key.Key_Return)
        assert dialog.isVisible()
        assert "A lot holds at least one unit." in words_in(dialog)
        dialog.reject()

    with example.answering(clear_the_quantity):
        example.double_click(example.middle_of(example.plan.lots[0]))


def test_no_verdict_is_given_on_what_cannot_be_read(example):
    def change(dialog):
        retype(dialog.quantity, "9.600")
        assert not dialog.verdict.text()
        retype(dialog.quantity, "9,600")
        assert "Change in gain" in dialog.verdict.text()
        press_button(dialog, "Change and pin")

    with example.answering(change):
        example.double_click(example.middle_of(example.plan.lots[0]))
    assert example.plan.lots[0].quantity == 9600


def test_a_small_extra_saving_is_not_rounded(example, qtbot):
    def ask(dialog):
        dialog.by.set_minute(at("20:00"))
        retype(dialog.extra, "0.00125")
        QTest.keyClicks(dialog.quantity, "100")
        qtbot.waitUntil(lambda: dialog.answer is not None, timeout=PATIENCE)
        press_button(dialog, "Adopt")

    with example.answering(ask):
        example.key(Key.Key_G, CTRL)
    assert example.plan.problem.needs[0].extra_saving == 0.00125
