"""Awkward mornings: nothing is counted twice, and nothing that the planner did is lost."""

from dataclasses import replace

from PySide6.QtCore import Qt

from mbt_planner.gui.banners import Topic
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.storage.memory import Memory
from mbt_planner.workbook import Table
from tests.gui.planner import CTRL, press_button
from tests.gui.test_mornings import MONDAY, WEEK, first_morning, pin, units, write_schedule
from tests.gui.test_plant_data import sheet_of


def start_now(planner, now):
    planner.now = now
    with planner.answering("Re-plan"):
        planner.key(Qt.Key.Key_F5)


def supply(plan):
    return sum(of_product.total for of_product in plan.problem.supply.values())


def test_a_count_that_was_opened_before_is_not_taken_for_a_new_one(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    planner.now = MONDAY + DAY
    tuesday = write_schedule(tmp_path / "tuesday.xlsx", WEEK.orders, planner.now, units(WEEK.stock))
    planner.open(tuesday, answers=["Plan"])
    start_now(planner, planner.now + 8 * HOUR)
    stock = units(planner.plan.problem.stock)
    planner.open(tuesday, answers=["Plan"])
    assert units(planner.plan.problem.stock) == stock


def test_a_reload_keeps_corrected_stock_and_where_the_plan_is_saved(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    planner.show_tab("Plant data")
    planner.type_in_cell(sheet_of(planner, Table.STOCK), 0, 1, "5")
    planner.save_as(tmp_path / "plan.xlsx")
    stock = units(planner.plan.problem.stock)
    planner.open(tmp_path / "monday.xlsx", answers=["Plan"])
    assert (units(planner.plan.problem.stock), planner.document.source.save_path) == (
        stock,
        tmp_path / "plan.xlsx",
    )


def test_a_schedule_of_future_orders_starts_now_and_a_lot_under_a_rush_order_did_not_run(
    new_planner, tmp_path
):
    planner = first_morning(new_planner, tmp_path)
    planner.now, lot = MONDAY + DAY, planner.plan.lots[0]
    future = [order for order in WEEK.orders if order.start > planner.now + 2 * HOUR]
    planner.open(write_schedule(tmp_path / "future.xlsx", future, planner.now), answers=["Plan"])
    assert planner.plan.problem.horizon.start == planner.now
    planner.key(Qt.Key.Key_Z, CTRL)
    assert planner.banner(Topic.CHANGES) is None

    def see_it_unticked(dialog):
        assert dialog.due.not_run == {lot.name}
        assert "clashes with order RUSH" in dialog.due.item(0).text()
        press_button(dialog, "Plan")

    rush = replace(WEEK.orders[0], lot="RUSH", oven=lot.oven, start=lot.start, end=lot.start + HOUR)
    planner.open(
        write_schedule(tmp_path / "rush.xlsx", [*WEEK.orders, rush], planner.now), answers=[see_it_unticked]
    )
    assert lot.name not in planner.plan.by_name


def test_deleting_a_running_lot_asks_and_gives_its_units_back(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    lot = planner.plan.lots[3]
    start_now(planner, lot.start + 10)
    before = supply(planner.plan)
    planner.click_cell(planner.workspace.lots, planner.workspace.lots.records.rows.index(lot), 0)
    with planner.answering("It never ran"):
        planner.key(Qt.Key.Key_Delete)
    assert supply(planner.plan) == before + lot.quantity


def test_a_window_that_was_only_looked_at_does_not_replace_the_saved_plan(new_planner, tmp_path):
    onlooker, planner = first_morning(new_planner, tmp_path), first_morning(new_planner, tmp_path)
    pinned = pin(planner, planner.plan.lots[-1])
    planner.save_as(tmp_path / "plan.xlsx")
    onlooker.abandon()
    assert pinned in Memory(planner.home).last_plan().lots


def test_a_saved_sample_is_not_taken_for_the_plant(example, tmp_path):
    example.save_as(tmp_path / "trial.xlsx")
    example.open(tmp_path / "trial.xlsx")
    assert Memory(example.home).plant() is None


def test_two_windows_may_edit_the_same_table(new_planner, tmp_path):
    planners = [first_morning(new_planner, tmp_path) for _ in range(2)]
    for row, planner in enumerate(planners):
        planner.activate()
        planner.show_tab("Plant data")
        planner.type_in_cell(sheet_of(planner, Table.PRODUCTS), row, 2, str(70 + row))
    assert [row["unit_saving"] for row in Memory(planner.home).plant()[Table.PRODUCTS][:2]] == [70, 71]


def test_an_unfinished_edit_outlasts_a_move_of_the_start(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    planner.show_tab("Plant data")
    sheet = sheet_of(planner, Table.DOWNTIME)
    planner.type_in_cell(sheet, sheet.model().rowCount() - 1, 0, "MBT-001")
    start_now(planner, MONDAY + DAY)
    assert planner.window.flows.draft.is_waiting


def test_typing_a_later_plan_start_says_which_lots_it_passes_over(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    planner.show_tab("Plant data")
    planner.type_in_cell(sheet_of(planner, Table.SETTINGS), 0, 1, "2027-01-05 06:00")
    assert f"{len(planner.plan.earlier_lots)} lots now count as run" in planner.said
