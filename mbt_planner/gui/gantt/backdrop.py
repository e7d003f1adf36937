"""Paints what no edit moves: the calendar, the orders and the downtime."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from mbt_planner.gui.gantt import labels, marks, ticks
from mbt_planner.gui.gantt.rows import Row
from mbt_planner.gui.gantt.scene import Scene
from mbt_planner.gui.look.theme import faded, theme
from mbt_planner.model.clock import DAY
from mbt_planner.model.schedule import Downtime

_NARROWEST_LABEL = 30
_DETAIL_FROM = 70 / DAY  # pixels per minute; further out, orders' setups and labels are only clutter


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


def paint_setups(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    """As the schedule alone needs them. A usable window covers them with its own."""
    if scene.frame.scale > _DETAIL_FROM:
        marks.setups(painter, scene.frame.bars(row, scene.blocks.on(oven).setups, inset=6, narrowest=2))


def paint_blocks(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    frame, blocks = scene.frame, scene.blocks.on(oven)
    marks.orders(painter, frame.bars(row, blocks.orders))
    painter.setPen(theme().order_text)
    top = row.top - frame.top + 4
    is_close = frame.scale > _DETAIL_FROM
    for index, left, right in frame.in_sight(blocks.labelled, _NARROWEST_LABEL, 0) if is_close else ():
        labels.write_between(painter, left, right, top, top + row.height - 8, blocks.labels[index])
    for block in blocks.downtime:
        if frame.shows(block.start, block.end) and isinstance(block.source, Downtime):
            bar = frame.bar(row, block.start, block.end)
            marks.downtime(painter, [bar])
            labels.tag(painter, bar, theme().muted, block.source.reason)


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
