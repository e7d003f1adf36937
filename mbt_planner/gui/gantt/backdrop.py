"""Paints what no edit moves: the calendar, the orders and the downtime."""

from bisect import bisect_right
from operator import attrgetter

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from mbt_planner.gui.gantt import marks, ticks
from mbt_planner.gui.gantt.rows import Row
from mbt_planner.gui.gantt.scene import Scene
from mbt_planner.gui.theme import faded, theme
from mbt_planner.model.clock import DAY
from mbt_planner.model.schedule import Downtime, Order

_NARROWEST_LABEL = 30


def paint_calendar(painter: QPainter, scene: Scene) -> None:
    frame, colours = scene.frame, theme()

    def lines(minutes: range | list[int]) -> list[QLineF]:
        return [QLineF(x, 0, x, frame.height) for x in (round(frame.x(minute)) for minute in minutes)]

    for row in frame.visible_rows:
        if row.oven is None:
            painter.fillRect(frame.band(row), colours.panel)
    if DAY * frame.scale > 90:
        shifts = scene.figures.plan.problem.plant.settings.shift_starts
        painter.setPen(QPen(faded(colours.hatch, 0.55), 1, Qt.PenStyle.DotLine))
        painter.drawLines(lines(ticks.shift_starts(shifts, frame.start, frame.end)))
    painter.setPen(faded(colours.hatch, 0.45))
    painter.drawLines(lines(ticks.every(ticks.step_for(frame.scale, 14, DAY), frame.start, frame.end)))


def paint_blocks(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    frame, problem = scene.frame, scene.figures.plan.problem
    blocks = problem.blocks[oven]
    orders: list[QRectF] = []
    setups: list[QRectF] = []
    down: list[tuple[QRectF, str]] = []
    labels: list[tuple[QRectF, Order]] = []
    free_from, before = frame.start - DAY, None
    for block in blocks[: bisect_right(blocks, frame.end, key=attrgetter("start")) + 1]:
        source = block.source
        if block.end >= frame.start:
            bar = frame.bar(row, block.start, block.end)
            if isinstance(source, Downtime):
                down.append((bar, source.reason))
            elif isinstance(source, Order):
                orders.append(bar)
                if labels and labels[-1][0].right() > bar.left():  # real schedules overlap
                    labels[-1][0].setRight(bar.left())
                if bar.width() > _NARROWEST_LABEL:
                    labels.append((QRectF(bar), source))
                gap = block.start - free_from
                if gap * frame.scale >= 1 and not _shows_its_own_setups(scene, oven, block.start):
                    setup = min(gap, problem.plant.setup(oven, before, source.product))
                    setups.append(frame.bar(row, block.start - setup, block.start, inset=6))
        if block.end > free_from:
            free_from, before = block.end, block.product

    marks.setups(painter, setups)
    marks.orders(painter, orders)
    plan_starts = frame.x(problem.horizon.start)
    for bar, order in labels:
        bar.setLeft(max(bar.left(), plan_starts))
        texts = (f"{order.product}  {order.lot}", order.product)
        marks.first_that_fits(painter, bar, theme().order_text, f"{order.product}\n{order.lot}", *texts)
    marks.downtime(painter, [bar for bar, _ in down])
    for bar, reason in down:
        marks.tag(painter, bar, theme().muted, reason)


def paint_limits(painter: QPainter, scene: Scene) -> None:
    """Veils the time outside the plan, and marks the present."""
    frame, horizon, colours = scene.frame, scene.figures.plan.problem.horizon, theme()
    first, last = (min(max(round(frame.x(m)), -1), frame.width + 1) for m in (horizon.start, horizon.end))
    for left, right in ((0, first), (last, frame.width)):
        painter.fillRect(QRectF(left, 0, max(0, right - left), frame.height), faded(colours.panel, 0.6))
    painter.setPen(colours.hatch)
    painter.drawLines([QLineF(x, 0, x, frame.height) for x in (first, last)])
    if frame.shows(scene.now, scene.now):
        painter.fillRect(QRectF(round(frame.x(scene.now)), 0, 2, frame.height), colours.text)


def _shows_its_own_setups(scene: Scene, oven: str, order_start: int) -> bool:
    """Rework changes which setup the next order needs, so a window with lots draws that itself."""
    plan = scene.figures.plan
    return oven in scene.figures.lots_by_oven and bool(
        (window := plan.slack.at(oven, order_start - 1)) and plan.lots_in(window)
    )
