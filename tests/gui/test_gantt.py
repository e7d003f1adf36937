"""What Gantt editors often get wrong."""

import time
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest

from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.gui.gantt.picking import describe, hit_at
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.state.source import Source
from mbt_planner.model.clock import DAY
from mbt_planner.model.editing.places import Places
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from tests.gui.planner import CTRL, LEFT, PATIENCE, SHIFT
from tests.plants import at, small_plan


def colour_at(planner, point):
    return planner.canvas.grab().toImage().pixelColor(point)


def test_a_plain_click_moves_nothing_even_with_a_shaky_hand(example):
    plan, lot = example.plan, example.plan.lots[1]
    point = example.middle_of(lot)
    example.hold(point, point + QPoint(3, 2))
    example.let_go(point + QPoint(3, 2))
    assert example.plan is plan
    assert example.document.selection.lots == (lot.name,)


@pytest.mark.parametrize("zoom", [-3, 0, 4])
def test_a_drop_lands_where_it_was_shown_after_scrolling_and_zooming(planner, zoom):
    planner.open_sample("week")
    plan = planner.plan
    lot, oven, start = next(
        (lot, oven, starts.first)
        for lot in reversed(plan.lots)
        for oven, row in planner.gantt.frame.rows.by_oven.items()
        for starts in Places(plan, lot).on(oven)
        if oven != lot.oven and row.top > 500 and abs(starts.first - lot.start) < 2 * DAY
    )
    planner.document.select(Selection.of_lots(lot), reveal=True)
    planner.wheel(planner.middle_of(lot), zoom, CTRL)
    half = (plan.problem.end_of(lot) - lot.start) / 2
    planner.hold(planner.middle_of(lot), planner.middle_of(lot) + QPoint(20, 0))
    planner.gantt.view.scroll_to(planner.gantt.frame.rows.by_oven[oven].top - 100)
    planner.gantt.view.pan(planner.gantt.frame.x(start + half) - 400, 0)
    target = planner.point(oven, start + half) + QPoint(3, 4)
    QTest.mouseMove(planner.canvas, target)

    (shown,) = planner.gantt.drag.proposal.lots
    assert (shown.oven, shown.start) == (oven, start)
    assert colour_at(planner, planner.point(oven, start + half) - QPoint(0, 7)) == theme().rework
    planner.let_go(target)
    assert planner.plan.by_name[lot.name] == replace(lot, oven=oven, start=start, pinned=True)


def test_one_drag_of_several_lots_is_one_undo(example):
    plan, (first, second, _) = example.plan, example.plan.lots
    example.click(example.middle_of(first))
    example.click(example.middle_of(second), CTRL)
    example.drag(first, "MBT-01", at("10:00"))
    assert [lot.start for lot in example.plan.lots if lot.pinned] == [at("10:00"), at("14:00")]
    example.key(Qt.Key.Key_Z, CTRL)
    assert example.plan is plan
    assert not example.window.do.undo.isEnabled()


def test_a_dragged_bar_reaches_what_is_off_screen(example, qtbot):
    lot = example.plan.lots[2]
    example.gantt.view.show_span(at("10:00"), at("18:00"))
    edge = QPoint(example.canvas.width() - 2, example.middle_of(lot).y())
    example.hold(example.middle_of(lot), edge)
    qtbot.waitUntil(lambda: example.gantt.frame.end > at("05:00", day=1), timeout=PATIENCE)
    target = example.point("MBT-02", at("03:30", day=1))
    QTest.mouseMove(example.canvas, target)
    example.let_go(target)
    assert example.plan.by_name[lot.name].start > at("01:00", day=1)


def test_legal_places_light_up_and_the_gain_follows_the_cursor_and_esc_cancels(example):
    plan, lot = example.plan, example.plan.lots[2]
    free = example.point("MBT-01", at("17:00"))
    unlit = colour_at(example, free)
    target = example.point("MBT-02", at("03:30", day=1))
    example.hold(example.middle_of(lot), target)
    assert colour_at(example, free) != unlit
    assert (
        example.gantt.drag.proposal.verdict == "Change in gain: −41.16"
    )  # 4,900 units held for 14 more hours
    example.key(Qt.Key.Key_Escape)
    example.let_go(target)
    assert example.plan is plan


def test_an_order_cannot_be_dragged(example):
    plan, point = example.plan, example.point("MBT-01", at("23:30"))
    example.hold(point, point + QPoint(-90, 0))
    example.let_go(point + QPoint(-90, 0))
    assert example.plan is plan


def test_headers_and_the_stock_chart_stay_in_line_with_the_bars(planner):
    planner.open_sample("week")
    view, chart = planner.gantt.view, planner.workspace.pane.stock_chart.plot
    lot = planner.plan.lots[-1]
    for size, notches in (((1366, 768), 3), ((1100, 640), -2), ((1700, 900), 2)):
        planner.window.resize(*size)
        planner.wait()
        planner.document.select(Selection.of_lots(lot), reveal=True)
        planner.wheel(planner.middle_of(lot), notches, CTRL)
        planner.gantt.view.pan(7, 5)
        on_gantt = planner.middle_of(lot)
        assert colour_at(planner, on_gantt - QPoint(0, 7)) == theme().rework
        assert colour_at(planner, QPoint(3, on_gantt.y())) == theme().chosen
        assert view.getAxis("top").scenePos().x() == view.box.scenePos().x()
        minute = (lot.start + planner.plan.problem.end_of(lot)) / 2 - planner.plan.problem.horizon.start
        on_chart = chart.mapFromScene(chart.getViewBox().mapViewToScene(QPointF(minute, 0)))
        assert abs(chart.mapToGlobal(on_chart).x() - view.mapToGlobal(on_gantt).x()) <= 1


def test_zooming_keeps_the_time_under_the_cursor(example):
    point = example.point("MBT-01", at("15:00"))
    example.wheel(point, 5, CTRL)
    assert example.gantt.frame.end - example.gantt.frame.start < DAY / 2
    assert abs(example.point("MBT-01", at("15:00")).x() - point.x()) <= 2


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be set here")
@pytest.mark.parametrize("zone", ["KST-9", "EST5EDT,J4/10,J300", "EDT4EST,J300,J4/10"])
def test_times_ignore_the_pcs_zone_and_its_daylight_saving(example, monkeypatch, zone):
    """The two American zones change their clocks at 10:00 on the example's first day."""
    picture = example.canvas.grab().toImage()
    with monkeypatch.context() as patch:
        patch.setenv("TZ", zone)
        time.tzset()
        try:
            assert example.canvas.grab().toImage() == picture
            for clock in ("09:30", "10:30"):
                field = TimeField(at(clock))
                assert (field.text(), field.value) == (f"2027-01-04 {clock}", at(clock))
            example.drag(example.plan.lots[1], "MBT-01", at("16:30"))
            assert example.workspace.lots.records.text(2, 4) == "Mon 4 Jan 16:30"
        finally:
            patch.undo()
            time.tzset()


def test_a_very_short_bar_can_be_seen_and_picked(planner):
    problem = replace(small_plan().problem, stated_end=at("00:00", day=200))
    lot = Lot("O1", "A", 150, at("12:00", day=100), "short")
    planner.document.open(Plan(problem).with_lots([lot]), Source("long", is_sample=True))
    planner.key(Qt.Key.Key_0, CTRL)
    planner.wait()
    assert planner.gantt.frame.scale * 120 < 1
    assert colour_at(planner, planner.middle_of(lot) + QPoint(1, 0)) == theme().rework
    planner.click(planner.middle_of(lot) + QPoint(4, 0))
    assert planner.document.selection.lots == ("short",)


@pytest.mark.parametrize("policy", ["paper", "best"])
def test_a_re_plan_leaves_a_pinned_bar_where_it_is(new_planner, policy):
    planner = new_planner().open_sample()
    lot = planner.plan.lots[2]
    planner.drag(lot, "MBT-02", at("02:00", day=1))
    pin = planner.plan.by_name[lot.name]
    assert pin.start == at("02:00", day=1)
    planner.window.flows.planning.choose(policy)
    planner.wait()
    assert (planner.plan.policy, planner.plan.by_name[lot.name]) == (policy, pin)


def test_a_lasso_selects_several_lots(example):
    start, end = example.point("MBT-01", at("17:00")), example.point("MBT-02", at("13:00"))
    example.hold(start, end, SHIFT)
    example.let_go(end, SHIFT)
    assert set(example.document.selection.lots) == {lot.name for lot in example.plan.lots[1:]}


def test_filters_and_folding_hide_ovens_and_find_brings_them_back(planner):
    planner.open_sample("day")
    plant, pane = planner.plan.problem.plant, planner.workspace.pane
    pane.groups.setCurrentText("G2")
    assert {plant.ovens[oven] for oven in planner.gantt.frame.rows.by_oven} == {"G2"}
    heading = planner.gantt.view.from_chart(QPointF(-30, 8)).toPoint()
    QTest.mouseClick(planner.canvas, LEFT, pos=heading)
    assert not planner.gantt.frame.rows.by_oven

    order = next(order for order in reversed(planner.plan.problem.orders) if plant.ovens[order.oven] == "G3")
    planner.key(Qt.Key.Key_F, CTRL)
    planner.type(order.lot.lower())
    planner.key(Qt.Key.Key_Return)
    assert order.oven in [row.oven for row in planner.gantt.frame.visible_rows]
    assert planner.workspace.costs.title.text() == f"Order {order.lot}"


def test_a_tooltip_tells_of_what_is_under_the_cursor(example):
    def tip(oven, minute):
        point = example.gantt.view.to_chart(QPointF(example.point(oven, minute)))
        return describe(
            example.document.figures, hit_at(example.gantt.frame, example.document.figures, point)
        )

    assert "10,000 DDR5 on MBT-01" in tip("MBT-01", at("09:00"))
    assert "2 lots, gain 115,049.60" in tip("MBT-01", at("18:00"))
    assert tip("MBT-02", at("06:00", day=1)).startswith("Downtime (PM)")
