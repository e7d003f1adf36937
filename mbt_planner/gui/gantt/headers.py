"""The time axis and the ovens' names, which stay put while the chart scrolls."""

from datetime import datetime

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from mbt_planner.gui.gantt import labels, ticks
from mbt_planner.gui.gantt.scene import Scene, SceneSource
from mbt_planner.gui.look.theme import theme
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, show_clock, show_day, to_datetime, to_minute

_WIDE_DAY = to_minute(datetime(2029, 5, 30))  # as wide as any, when written out


class _Header(pg.AxisItem):
    def __init__(self, orientation: str, scene: SceneSource) -> None:
        super().__init__(orientation)
        self._scene = scene

    def paint(self, painter: QPainter, *_: object) -> None:
        if scene := self._scene():
            area = QRectF(0, 0, self.size().width(), self.size().height())
            painter.setClipRect(area)
            self.paint_labels(painter, scene, area)

    def paint_labels(self, painter: QPainter, scene: Scene, area: QRectF) -> None:
        raise NotImplementedError


class TimeHeader(_Header):
    def paint_labels(self, painter: QPainter, scene: Scene, area: QRectF) -> None:
        frame, colours, half = scene.frame, theme(), area.height() / 2
        metrics = painter.fontMetrics()
        days = ticks.step_for(frame.scale, metrics.horizontalAdvance(show_day(_WIDE_DAY)) + 12, DAY)
        for day in ticks.every(days, frame.start, frame.end):
            left, right = round(frame.x(day)), round(frame.x(day + days))
            painter.setPen(colours.hatch)
            painter.drawLine(QLineF(max(left, -1), 3, max(left, -1), area.height()))
            labels.first_that_fits(painter, QRectF(left, 0, right - left, half), colours.text, show_day(day))

        widest = metrics.horizontalAdvance("00:00" if days == DAY else "30")
        step = ticks.step_for(frame.scale, widest + 10, 1 if days == DAY else DAY)
        flag = QRectF(round(frame.x(scene.now)), half, metrics.horizontalAdvance(tr("Now")) + 10, half)
        for minute in ticks.every(step, frame.start, frame.end) if step < days else ():
            if (x := round(frame.x(minute))) >= 0 and not flag.left() - widest - 4 < x < flag.right():
                painter.setPen(colours.line)
                painter.drawLine(QLineF(x, half + 3, x, area.height()))
                text = show_clock(minute) if step < DAY else str(to_datetime(minute).day)
                labels.first_that_fits(
                    painter, QRectF(x, half, step * frame.scale + 4, half), colours.muted, text
                )
        painter.fillRect(QRectF(0, area.height() - 1, area.width(), 1), colours.line)

        if frame.shows(scene.now, scene.now):
            painter.fillRect(flag, colours.text)
            labels.first_that_fits(painter, flag, colours.surface, tr("Now"))


class OvenHeader(_Header):
    def paint_labels(self, painter: QPainter, scene: Scene, area: QRectF) -> None:
        colours, metrics = theme(), painter.fontMetrics()
        for row in scene.frame.visible_rows:
            cell = scene.frame.band(row)
            cell.setWidth(area.width())
            if row.oven is None:
                painter.fillRect(cell, colours.panel)
            elif row.oven == scene.selection.oven:
                painter.fillRect(cell, colours.chosen)
            text = row.oven or f"{'▸' if row.is_folded else '▾'} {row.group}"
            room = cell.adjusted(14 if row.oven else 6, 0, -4, 0)
            painter.setPen(colours.text if row.oven else colours.muted)
            shown = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, int(room.width()))
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, shown)
        painter.fillRect(QRectF(area.width() - 1, 0, 1, area.height()), colours.line)
