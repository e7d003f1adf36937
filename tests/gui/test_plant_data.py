import shutil

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from mbt_planner.bundled import sample
from mbt_planner.gui.banners import Topic
from mbt_planner.gui.clipboard import copy_cells, pasted_cells
from mbt_planner.storage.memory import Memory
from mbt_planner.workbook import Table
from tests.gui.planner import CTRL, SHIFT, press_button, words_in
from tests.plants import at

Key = Qt.Key


@pytest.fixture
def own(planner, tmp_path):
    """The worked example as the planner's own file, with the Plant data tab open."""
    planner.open(shutil.copy(sample("worked-example"), tmp_path / "monday.xlsx"))
    planner.show_tab("Plant data")
    return planner


def sheet_of(planner, table):
    planner.workspace.plant.show_table(table)
    return planner.workspace.plant.sheet


def remembered(planner, table):
    return Memory(planner.home).plant()[table]


def test_an_edit_changes_the_figures_is_remembered_and_can_be_undone(own):
    own.type_in_cell(sheet_of(own, Table.PRODUCTS), 0, 2, "9")
    assert own.window.header.gain.text() == "Gain 148,820"  # 18,000 units × 80% × one more each
    assert remembered(own, Table.PRODUCTS)[0]["unit_saving"] == 9
    own.key(Key.Key_Z, CTRL)
    assert own.window.header.gain.text() == "Gain 134,420"
    assert remembered(own, Table.PRODUCTS)[0]["unit_saving"] == 8


def test_a_mistake_is_shown_as_it_is_typed_and_waits_outside_the_plan(own):
    plan, editor, sheet = own.plan, own.workspace.plant, sheet_of(own, Table.CAPACITY)
    own.click_cell(sheet, 0, 2)
    own.type("12x")
    assert 'Min lot "12x"' in editor.message.text()
    own.key(Key.Key_Backspace)
    assert "12" not in editor.message.text()
    own.type("000")
    own.key(Key.Key_Return)
    own.wait()
    assert own.plan is plan
    assert editor.message.text().startswith("Not applied yet.")
    own.type_in_cell(sheet, 0, 3, "13000")
    assert own.plan.problem.plant.capacity("MBT-01", "DDR5").min_lot == 12_000
    assert own.document.history.count() == 1


def test_waiting_changes_are_never_dropped_unasked(own):
    own.type_in_cell(sheet_of(own, Table.OVENS), 2, 0, "MBT-03")
    with own.answering("Cancel"):
        own.window.close()
    assert own.window.isVisible()
    own.key(Key.Key_Z, CTRL)
    assert not own.window.flows.draft.is_waiting


def test_rows_pasted_from_excel_are_one_step_and_can_be_deleted(own):
    sheet = sheet_of(own, Table.DOWNTIME)
    rows = [
        "Oven\tStart\tEnd\tReason",
        "mbt-01\t2027-01-04 09:00\t2027-01-04 10:00\tleak",
        "MBT-02\t2027-01-05 02:00\t2027-01-05 03:00\t",
    ]
    QGuiApplication.clipboard().setText("\r\n".join(rows) + "\r\n")
    own.click_cell(sheet, 1, 0)
    own.key(Key.Key_V, CTRL)
    assert [(d.oven, d.start) for d in own.plan.problem.downtime[1:]] == [
        ("MBT-01", at("09:00")),
        ("MBT-02", at("02:00", day=1)),
    ]
    assert "1 error" in words_in(own.window.header)
    own.click_cell(sheet, 1, 1)
    own.click_cell(sheet, 2, 1, SHIFT)
    press_button(own.workspace.plant, "Delete rows")
    assert (len(own.plan.problem.downtime), own.document.history.count()) == (1, 2)


def test_a_pasted_ditto_mark_swallows_no_row(own):
    row = "MBT-02\t2027-01-05 0{0}:00\t2027-01-05 0{0}:30\t{1}\r\n"
    QGuiApplication.clipboard().setText(row.format(1, "leak") + row.format(2, '"') + row.format(3, '"'))
    own.click_cell(sheet_of(own, Table.DOWNTIME), 1, 0)
    own.key(Key.Key_V, CTRL)
    assert [down.reason for down in own.plan.problem.downtime[1:]] == ["leak", '"', '"']


def test_a_copied_tab_shifts_no_column(qapp):
    copy_cells([["a\tb", "c"]])
    assert pasted_cells() == [["a b", "c"]]


def test_the_setup_matrix_edits_one_change_and_takes_a_pasted_block(own):
    sheet = sheet_of(own, Table.SETUPS)
    own.type_in_cell(sheet, 0, 1, "400")
    assert own.plan.problem.plant.setup("MBT-01", "DDR5", "LPDDR5") == 400
    assert "orders may be delayed" in words_in(own.window.header)
    QGuiApplication.clipboard().setText("0\t11\t12\n21\t0\t23\n31\t32\t0\n")
    own.click_cell(sheet, 1, 1)
    own.key(Key.Key_V, CTRL)
    assert "Nothing was pasted" in own.said
    own.click_cell(sheet, 0, 0)
    own.key(Key.Key_V, CTRL)
    assert own.plan.problem.plant.setup("MBT-01", "GDDR6", "LPDDR5") == 32


def test_a_setting_that_is_being_typed_goes_into_the_save(own, tmp_path):
    own.click_cell(sheet_of(own, Table.SETTINGS), 6, 1)
    own.type("25")
    own.save_as(tmp_path / "plan.xlsx")
    assert own.plan.problem.plant.settings.guard == 25
    assert not own.document.is_modified


def test_a_sample_or_a_colleagues_workbook_never_replaces_the_plant_data_unasked(own, tmp_path):
    before = Memory(own.home).plant()
    own.open_sample("day")
    own.type_in_cell(sheet_of(own, Table.PRODUCTS), 0, 2, "99")
    own.open(shutil.copy(sample("day"), tmp_path / "theirs.xlsx"), answers=["Don't save"])
    own.type_in_cell(sheet_of(own, Table.PRODUCTS), 0, 2, "99")
    assert Memory(own.home).plant() == before
    press_button(own.banner(Topic.PLANT), "Remember it")
    assert remembered(own, Table.PRODUCTS)[0]["unit_saving"] == 99


def test_two_windows_keep_each_others_changes(own, new_planner, tmp_path):
    other = new_planner()
    other.open(tmp_path / "monday.xlsx")
    other.show_tab("Plant data")
    other.type_in_cell(sheet_of(other, Table.CAPACITY), 0, 3, "11000")
    own.activate()
    own.type_in_cell(sheet_of(own, Table.PRODUCTS), 0, 2, "9")
    assert remembered(own, Table.CAPACITY)[0]["max_lot"] == 11_000
    assert remembered(own, Table.PRODUCTS)[0]["unit_saving"] == 9
    assert len(list((own.home / "unsaved").glob("*/head.json"))) == 2
    assert other.banner(Topic.RECOVERY) is None
