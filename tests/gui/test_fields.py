"""What is typed is what is taken, and nothing can be typed that a saved plan could not hold."""

from datetime import datetime

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from mbt_planner.gui.dialogs.minute_edit import MinuteEdit
from mbt_planner.model.clock import show_date_time, to_minute
from mbt_planner.workbook import read_plan
from tests.gui.planner import CTRL, PATIENCE, press_button, words_in
from tests.plants import at

Key = Qt.Key


@pytest.mark.parametrize("shown", [datetime(2027, 1, 31, 6), datetime(2026, 2, 4, 22, 15)])
@pytest.mark.parametrize(
    ("keys", "meant"),
    [
        ("2027-01-04 08:30", "2027-01-04 08:30"),
        ("2027-02-01 08:30", "2027-02-01 08:30"),
        ("2027-12-31 23:59", "2027-12-31 23:59"),
        ("2027-1-4 8:30", "2027-01-04 08:30"),
        ("2027.01.04 08:30", "2027-01-04 08:30"),
        ("202701040830", "2027-01-04 08:30"),
    ],
)
def test_a_time_can_be_typed_from_left_to_right(qtbot, shown, keys, meant):
    field = MinuteEdit(to_minute(shown))
    qtbot.addWidget(field)
    field.setSelectedSection(MinuteEdit.Section.YearSection)
    QTest.keyClicks(field, keys)
    assert show_date_time(field.minute) == meant


@pytest.mark.parametrize("year", [1800, 9999])
def test_the_most_extreme_record_can_be_saved_and_opened_again(example, tmp_path, year):
    def record(dialog):
        dialog.start.set_minute(to_minute(datetime(year, 1, 1)))
        dialog.quantity.selectAll()
        QTest.keyClicks(dialog.quantity, "9" * 12)
        press_button(dialog, "Record")

    example.click(example.middle_of(example.plan.lots[0]))
    with example.answering(record):
        example.key(Key.Key_R, CTRL)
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


def test_a_small_extra_saving_is_not_rounded(example, qtbot):
    def ask(dialog):
        dialog.by.set_minute(at("20:00"))
        dialog.extra.selectAll()
        QTest.keyClicks(dialog.extra, "0.0125")
        QTest.keyClicks(dialog.quantity, "100")
        qtbot.waitUntil(lambda: dialog.answer is not None, timeout=PATIENCE)
        press_button(dialog, "Adopt")

    with example.answering(ask):
        example.key(Key.Key_G, CTRL)
    assert example.plan.problem.needs[0].extra_saving == 0.0125
