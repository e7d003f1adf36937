"""Three mornings in a row, the later two with the schedule alone."""

from dataclasses import replace

from openpyxl import Workbook
from PySide6.QtCore import Qt

from mbt_planner.bundled import sample
from mbt_planner.gui.banners import Topic
from mbt_planner.model.clock import DAY, HOUR, to_datetime
from mbt_planner.model.stock import rejects_of
from mbt_planner.workbook import read_plan
from tests.gui.planner import CTRL, PATIENCE, press_button, words_in

WEEK = read_plan([sample("week")]).plan.problem
MONDAY = WEEK.horizon.start


def real_rejects(order):
    """Scattered round the forecast."""
    return rejects_of(WEEK.plant, order) * (80 + order.start % 41) // 100


def write_schedule(path, orders, now, stock=None):
    """As a plant's system exports it: from a day ago on, with the counts of the orders that have ended."""
    book = Workbook()
    book.active.append(["Lot", "Oven", "Product", "Quantity", "Start", "End", "Rejects"])
    for order in orders:
        if order.end > now - DAY - HOUR:
            times = map(to_datetime, (order.start, order.end))
            counted = real_rejects(order) if order.end <= now else None
            book.active.append([order.lot, order.oven, order.product, order.quantity, *times, counted])
    if stock:
        sheet = book.create_sheet("Stock")
        for row in [("Product", "Quantity"), *stock.items()]:
            sheet.append(row)
    book.save(path)
    return path


def units(entries):
    totals = dict.fromkeys(WEEK.plant.products, 0)
    for entry in entries:
        totals[entry.product] += entry.quantity
    return totals


def first_morning(new_planner, tmp_path):
    planner = new_planner()
    planner.now = MONDAY
    (tmp_path / "monday.xlsx").write_bytes(sample("week").read_bytes())
    planner.open(tmp_path / "monday.xlsx")
    return planner


def pin(planner, lot):
    planner.click_cell(planner.workspace.lots, planner.workspace.lots.records.rows.index(lot), 0)
    planner.key(Qt.Key.Key_Space)
    return planner.plan.by_name[lot.name]


def test_no_stock_is_lost_or_counted_twice_over_three_days(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    orders, on_the_shelf, names = list(WEEK.orders), units(WEEK.stock), {}
    pinned = pin(planner, next(lot for lot in planner.plan.lots if lot.start > MONDAY + 3 * DAY))
    for day in (1, 2, 3):
        planner.click(planner.point(next(iter(WEEK.plant.ovens)), planner.now + HOUR))
        planner.key(Qt.Key.Key_F5)
        planner.wait()
        planner.save_as(tmp_path / f"plan-{day}.xlsx")
        yesterday, now = planner.plan, MONDAY + day * DAY + 10 * day
        for lot in yesterday.lots:
            assert names.setdefault(lot.name, (lot.oven, lot.product)) == (lot.oven, lot.product)
        since = yesterday.problem.horizon.start
        ran = [lot for lot in yesterday.current_lots if lot.start < now]
        assert ran
        if day == 2:  # the program is closed overnight
            planner.abandon()
            planner = new_planner()
        planner.now = now
        late = next(o for o in orders if now - HOUR * 3 < o.end <= now)
        orders[orders.index(late)] = replace(late, end=now + 5)

        planner.open(write_schedule(tmp_path / f"day-{day}.xlsx", orders, now), answers=["Plan"])

        problem = planner.plan.problem
        ended = [replace(o, quantity=real_rejects(o)) for o in orders if since < o.end <= now]
        came_in, drawn = units(ended), units(ran)
        # A lot that rested on too high a forecast took what there was.
        on_the_shelf = {name: max(0, had + came_in[name] - drawn[name]) for name, had in on_the_shelf.items()}
        assert units(problem.stock) == on_the_shelf
        assert (problem.horizon.start, problem.plant) == (now, WEEK.plant)
        assert planner.plan.by_name[pinned.name] == pinned
        running = [lot for lot in yesterday.lots if lot.start < now < problem.end_of(lot)]
        assert set(running) <= set(planner.plan.earlier_lots)
        assert "0 orders added, 1 moved, 0 gone" in words_in(planner.banner(Topic.CHANGES))
        assert "Stock is an estimate" in words_in(planner.banner(Topic.CHANGES))


def test_a_new_count_and_a_broken_pin_are_taken_in_and_the_step_can_be_undone(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    pinned = pin(planner, next(lot for lot in planner.plan.lots if lot.start > MONDAY + 2 * DAY))
    monday, planner.now = planner.plan, MONDAY + DAY
    rush = replace(WEEK.orders[0], lot="RUSH", oven=pinned.oven, start=pinned.start, end=pinned.start + HOUR)
    tuesday = write_schedule(
        tmp_path / "tuesday.xlsx", [*WEEK.orders, rush], planner.now, stock={"P01": 1234}
    )

    planner.open(tuesday, answers=["Plan"])

    assert [(entry.product, entry.quantity, entry.estimated) for entry in planner.plan.problem.stock] == [
        ("P01", 1234, False)
    ]
    assert planner.plan.by_name[pinned.name] == pinned
    assert "1 order added" in words_in(planner.banner(Topic.CHANGES))
    assert f"1 pin now broken: {pinned.name}" in words_in(planner.banner(Topic.CHANGES))
    planner.key(Qt.Key.Key_Z, CTRL)
    assert planner.plan is monday
    assert "monday.xlsx" in planner.window.windowTitle()


def test_re_plan_offers_to_start_now_and_asks_which_lots_ran(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    before, planner.now = planner.plan, MONDAY + 20 * HOUR
    skipped, *others = (lot for lot in before.lots if lot.start < planner.now)

    def untick_the_first(dialog):
        dialog.due.item(0).setCheckState(Qt.CheckState.Unchecked)
        press_button(dialog, "Re-plan")

    with planner.answering(untick_the_first):
        planner.key(Qt.Key.Key_F5)

    assert planner.plan.problem.horizon.start == planner.now
    assert skipped.name not in planner.plan.by_name
    supply = sum(of_product.total for of_product in before.problem.supply.values())
    assert sum(s.total for s in planner.plan.problem.supply.values()) == supply - sum(units(others).values())


def test_with_no_plan_start_it_asks_when_the_stock_was_counted_and_offers_now(new_planner, tmp_path):
    first_morning(new_planner, tmp_path).abandon()
    planner = new_planner()
    planner.now = MONDAY + DAY

    def start_afresh(dialog):
        assert "When was the stock counted?" in words_in(dialog)
        assert dialog.counted_at.value == planner.now
        dialog.continues.setChecked(False)
        press_button(dialog, "Plan")

    planner.open(
        write_schedule(tmp_path / "new.xlsx", WEEK.orders, planner.now, {"P01": 9}), answers=[start_afresh]
    )
    assert (planner.plan.problem.stated_start, planner.plan.earlier_lots) == (planner.now, ())


def test_a_source_that_changes_on_disk_is_offered_for_reloading(new_planner, tmp_path, qtbot):
    planner = first_morning(new_planner, tmp_path)
    planner.window.flows.watching.look()
    planner.wait()
    assert planner.banner(Topic.SOURCE) is None
    write_schedule(tmp_path / "monday.xlsx", WEEK.orders[:-1], MONDAY)
    planner.window.flows.watching.look()
    qtbot.waitUntil(lambda: "Reload" in words_in(planner.window.desk.banners), timeout=PATIENCE)
    with planner.answering("Plan"):
        press_button(planner.banner(Topic.SOURCE), "Reload")
    assert "1 gone" in words_in(planner.banner(Topic.CHANGES))


def test_reloading_after_the_start_has_moved_keeps_the_running_lots_and_what_they_drew(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    planner.now = MONDAY + 20 * HOUR
    with planner.answering("Re-plan"):
        planner.key(Qt.Key.Key_F5)
    before = planner.plan
    assert before.earlier_lots

    planner.open(tmp_path / "monday.xlsx", answers=["Plan"])

    assert (planner.plan.lots, units(planner.plan.problem.stock)) == (
        before.lots,
        units(before.problem.stock),
    )


def test_a_count_that_was_opened_and_undone_is_still_a_new_count(new_planner, tmp_path):
    planner = first_morning(new_planner, tmp_path)
    planner.now = MONDAY + DAY
    tuesday = write_schedule(tmp_path / "tuesday.xlsx", WEEK.orders, planner.now, stock={"P01": 1234})
    planner.open(tuesday, answers=["Plan"])
    counted = planner.plan.problem.stock
    planner.key(Qt.Key.Key_Z, CTRL)

    planner.open(tuesday, answers=["Plan"])

    assert planner.plan.problem.stock == counted


def test_an_unticked_lot_stays_so_while_the_time_is_retyped(new_planner, tmp_path):
    def answer(dialog):
        dialog.from_now.setChecked(False)
        dialog.due.item(dialog.due.count() - 1).setCheckState(Qt.CheckState.Unchecked)
        (name,) = dialog.answer.not_run
        dialog.counted_at.set_minute(MONDAY)
        assert dialog.answer.not_run == set()
        dialog.counted_at.set_minute(planner.now)
        assert dialog.answer.not_run == {name}
        dialog.reject()

    planner = first_morning(new_planner, tmp_path)
    planner.now = MONDAY + DAY
    planner.open(write_schedule(tmp_path / "tuesday.xlsx", WEEK.orders, planner.now), answers=[answer])
