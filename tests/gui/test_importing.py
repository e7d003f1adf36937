"""A planner opens the plant's own export, as it stands."""

import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLabel

from mbt_planner.gui.banners import Topic
from mbt_planner.gui.importing.dialog import ImportDialog
from mbt_planner.model.assessment import Orders
from mbt_planner.model.plant import Figure
from mbt_planner.storage.memory import Memory
from mbt_planner.workbook import DateOrder, Table, read_plan
from tests.gui.planner import press_button, words_in
from tests.workbook.books import MESSY, example_sheets, write_book
from tests.workbook.formats import as_csv
from tests.workbook.machine_log import machine_log

FIRST_TIME = ["Open", "Assume these", "Plan"]


@pytest.fixture
def log(tmp_path):
    (tmp_path / "log.csv").write_text(machine_log())
    return tmp_path / "log.csv"


@pytest.fixture
def assumed(planner, log):
    planner.open(log, answers=FIRST_TIME)
    return planner


def choose(dialog, position, title):
    dialog.columns.meanings[position].setCurrentText(title)


def test_from_a_bare_export_to_a_plan_that_says_what_it_rests_on(assumed):
    header = words_in(assumed.window.header)
    assert assumed.plan.lots
    assert assumed.plan.problem.orders[0].quantity == 400
    assert "on assumed prices" in header
    assert Orders.UNCONFIRMED in header


def test_tomorrows_file_asks_nothing_about_columns_or_the_plant(assumed, new_planner, log):
    log.write_text(machine_log(first_day=20))
    tomorrow = new_planner()
    tomorrow.open(log, answers=["Plan"])
    assert tomorrow.plan.problem.plant == assumed.plan.problem.plant


def test_a_suggestion_can_be_changed_and_need_not_be_remembered(planner, log):
    def answer(dialog):
        choose(dialog, 2, "–")
        assert dialog.verdict.text() == "Choose the column for Oven."
        choose(dialog, 2, "Oven")
        choose(dialog, 5, "Quantity")
        assert 'Quantity "500"' in dialog.verdict.text()
        dialog.remember.setChecked(False)
        press_button(dialog, "Open")

    planner.open(log, answers=[answer, *FIRST_TIME[1:]])
    assert {order.quantity for order in planner.plan.problem.orders} == {500}
    planner.open(log, answers=["Cancel"])


@pytest.mark.parametrize("answers", [["Cancel"], ["Open", "Cancel"]])
def test_cancelling_leaves_the_open_plan_as_it_was(example, log, answers):
    before = example.plan
    example.open(log, answers=answers)
    assert example.plan is before
    assert Memory(example.home).plant() is None


def test_day_or_month_is_asked_once_for_a_layout(new_planner):
    def answer(dialog):
        assert not dialog.dates.answer
        assert "Mon 4 Jan 2027" in dialog.dates.answers[DateOrder.DMY].text()
        dialog.dates.answers[DateOrder.DMY].click()
        press_button(dialog, "Open")

    true = read_plan([MESSY / "formulas.xlsx"]).plan.problem.orders
    for answers in ([answer], []):
        planner = new_planner()
        planner.open(MESSY / "day-or-month.xlsx", answers=answers)
        assert planner.plan.problem.orders == true


def test_the_sheet_and_the_header_row_can_be_chosen(planner, tmp_path):
    def answer(dialog):
        dialog.sheet.setCurrentText("Tuesday")
        assert dialog.header_row.currentText().startswith("row 2: Lot, Oven")
        press_button(dialog, "Open")

    sheets = example_sheets()
    rows = sheets.pop("Schedule")
    sheets |= {"Monday": rows, "Tuesday": [["Line 1"], *rows[:3]]}
    planner.open(write_book(tmp_path / "week.xlsx", sheets), answers=[answer])
    assert len(planner.plan.problem.orders) == 2


def test_a_refusal_leads_back_to_the_columns(planner, log):
    def read_refusal(dialog):
        assert "has no date" in dialog.details.toPlainText()
        assert "--" not in dialog.details.toPlainText()
        press_button(dialog, "Choose the columns…")

    def give_up(dialog):
        assert isinstance(dialog, ImportDialog)
        assert "has no date" in dialog.verdict.text()
        dialog.reject()

    log.write_text(machine_log().replace("2027/01/04 06:00:00.000", "24:00.0"))
    planner.open(log, answers=["Open", read_refusal, give_up])
    assert not planner.document.is_open


def test_pasted_cells_come_in_the_same_way(planner):
    QGuiApplication.clipboard().setText(as_csv(example_sheets()["Schedule"], "\t"))
    with planner.answering(*FIRST_TIME[1:]):
        planner.window.do.paste.trigger()
    assert len(planner.plan.problem.orders) == 8


def test_typing_or_confirming_clears_a_mark_for_tomorrow_too(assumed):
    editor = assumed.workspace.plant
    press_button(assumed.window.header, "Review assumptions")
    assert editor.sheet.model().index(0, 2).data() == "≈ 1"
    assumed.type_in_cell(editor.sheet, 0, 2, "12")
    assumed.click_cell(editor.sheet, 1, 2)
    press_button(editor, "Confirm selected")
    assert not assumed.plan.problem.plant.assumes(Figure.UNIT_SAVING)
    assert "assumed prices" not in words_in(assumed.window.header)

    press_button(editor, "Confirm all products")
    assert Orders.UNCONFIRMED in words_in(assumed.window.header)
    editor.show_table(Table.SETUPS)
    press_button(editor, "Confirm all setups")
    assumed.wait()
    assert Orders.SAFE in words_in(assumed.window.header)
    remembered = Memory(assumed.home).plant()
    assert {table for table, rows in remembered.items() if any("assumed" in row for row in rows)} == {
        Table.OVENS,
        Table.CAPACITY,
    }


def test_a_files_text_is_never_taken_for_markup(planner, tmp_path):
    def look(then):
        def answer(dialog):
            labels = [label for label in dialog.findChildren(QLabel) if "<b>" in label.text()]
            assert labels
            assert {label.textFormat() for label in labels} == {Qt.TextFormat.PlainText}
            if isinstance(dialog, ImportDialog):
                assert "&lt;b&gt;x" in dialog.columns.item(2, 6).toolTip()
            press_button(dialog, then)

        return answer

    (tmp_path / "log.csv").write_text(machine_log(parts=("<b>x</b>", "=1+1")))
    planner.open(tmp_path / "log.csv", answers=[look("Open"), look("Assume these"), "Plan"])
    assert list(planner.plan.problem.plant.products) == ["<b>x</b>", "=1+1"]


def test_answers_of_a_newer_program_are_left_alone(planner, log):
    stored = json.dumps({"format": "MBT Planner import answers", "version": 2})
    (planner.home / "import-answers.json").write_text(stored)
    planner.open(log, answers=FIRST_TIME)
    assert "newer MBT Planner" in words_in(planner.banner(Topic.STORAGE))
    assert (planner.home / "import-answers.json").read_text() == stored
