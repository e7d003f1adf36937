"""What the mouse does on the Gantt: select, drag, lasso, pan and zoom."""

from dataclasses import dataclass

from PySide6.QtCore import QEasingCurve, QEvent, QObject, QPointF, QRectF, Qt, QTimer, QVariantAnimation
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from mbt_planner.gui.gantt.drag import Drag
from mbt_planner.gui.gantt.gantt import Gantt
from mbt_planner.gui.gantt.picking import Hit, describe, hit_at, lots_inside
from mbt_planner.gui.look.widgets import tooltip
from mbt_planner.gui.state.selection import Selection

_Modifier = Qt.KeyboardModifier
_ADDING = _Modifier.ControlModifier | _Modifier.ShiftModifier
_EDGE = 20  # a drag within this many pixels of the chart's edge scrolls it
_WHEEL_NOTCH = 120


@dataclass
class _Press:
    at: QPointF
    minute: float
    hit: Hit | None
    is_adding: bool
    last: QPointF
    has_moved: bool = False
    snaps: bool = True


class Mouse(QObject):
    def __init__(self, gantt: Gantt) -> None:
        super().__init__(gantt)
        self._gantt, self._view, self._document = gantt, gantt.view, gantt.document
        self._press: _Press | None = None
        self._edge_timer = QTimer(self, interval=16)
        self._edge_timer.timeout.connect(self._scroll_at_edge)
        self._spring = QVariantAnimation(self)
        self._spring.setStartValue(0.0)
        self._spring.setEndValue(1.0)
        self._spring.setDuration(220)
        self._spring.setEasingCurve(QEasingCurve.Type.OutCubic)
        self._spring.valueChanged.connect(self._spring_back)
        self._spring.finished.connect(self.cancel)
        self._view.viewport().installEventFilter(self)
        self._document.changed.connect(self.cancel)

    @property
    def is_pressed(self) -> bool:
        return self._press is not None

    def cancel(self) -> None:
        self._press = self._gantt.drag = self._gantt.lasso = None
        self._edge_timer.stop()
        self._spring.stop()
        self._view.viewport().unsetCursor()
        self._view.redraw()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            self._on_mouse(event, self._view.to_chart(event.position()))
        elif isinstance(event, QWheelEvent):
            self._on_wheel(event)
        elif isinstance(event, QContextMenuEvent):
            self._on_menu(event)
        elif isinstance(event, QHelpEvent):
            hit = self._hit(self._view.to_chart(QPointF(event.pos())))
            text = describe(self._document.figures, hit) if hit and not self._press else ""
            QToolTip.showText(event.globalPos(), tooltip(text), self._view)
        else:
            return False
        return True

    def _hit(self, point: QPointF) -> Hit | None:
        return hit_at(self._gantt.frame, self._document.figures, point)

    def _on_mouse(self, event: QMouseEvent, point: QPointF) -> None:
        is_left, press = event.button() is Qt.MouseButton.LeftButton, self._press
        match event.type():
            case QEvent.Type.MouseButtonPress | QEvent.Type.MouseButtonDblClick if not is_left:
                self.cancel()
            case QEvent.Type.MouseButtonDblClick if hit := self._hit(point):
                self._gantt.activated.emit(hit)
            case QEvent.Type.MouseButtonPress | QEvent.Type.MouseButtonDblClick:
                self._on_press(point, bool(event.modifiers() & _ADDING))
            case QEvent.Type.MouseMove if press:
                press.snaps = not event.modifiers() & _Modifier.AltModifier
                self._on_move(press, point)
            case QEvent.Type.MouseMove:
                hit = self._hit(point)
                shape = Qt.CursorShape.OpenHandCursor if hit and hit.lot else Qt.CursorShape.ArrowCursor
                self._view.viewport().setCursor(shape)
            case QEvent.Type.MouseButtonRelease if press and is_left:
                self._on_release(press)

    def _on_press(self, point: QPointF, is_adding: bool) -> None:
        self.cancel()
        self._view.setFocus()
        frame, hit = self._gantt.frame, self._hit(point)
        row = frame.row_at(point) if point.y() >= 0 else None
        if row and row.oven is None and point.x() < 0:
            self._gantt.toggle_group(row.group)
            return
        self._press = _Press(point, frame.minute_at(point.x()), hit, is_adding, last=point)
        if hit and hit.lot and not is_adding and hit.lot.name not in self._document.selection.lots:
            self._document.select(hit.selection)

    def _on_move(self, press: _Press, point: QPointF) -> None:
        if not press.has_moved and (point - press.at).manhattanLength() < QApplication.startDragDistance():
            return
        gantt, lot = self._gantt, press.hit.lot if press.hit else None
        if lot and not press.is_adding:
            if gantt.drag is None:
                others = [
                    other for other in self._document.selection.lots_in(self._document.plan) if other != lot
                ]
                gantt.drag = Drag(self._document.figures, [lot, *others], press.minute)
                self._view.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
                self._edge_timer.start()
            gantt.drag.follow(gantt.frame, point, snap=press.snaps)
        elif press.is_adding:
            gantt.lasso = QRectF(press.at, point).normalized()
        else:
            self._view.pan(press.last.x() - point.x(), press.last.y() - point.y())
        press.has_moved, press.last = True, point
        self._view.redraw()

    def _on_release(self, press: _Press) -> None:
        drag, lasso = self._gantt.drag, self._gantt.lasso
        self.cancel()
        selected = self._document.selection.lots_in(self._document.plan)
        if drag and drag.has_moved:
            if drag.proposal.refusal:
                self._gantt.drag, drag.way_back = drag, 0.0
                self._spring.start()
            self._gantt.dropped.emit(drag.proposal)
        elif lasso:
            caught = lots_inside(self._gantt.frame, self._document.figures, lasso)
            self._document.select(Selection.of_lots(*dict.fromkeys([*selected, *caught])))
        elif press.is_adding and press.hit and (lot := press.hit.lot):
            toggled = [other for other in selected if other != lot] if lot in selected else [*selected, lot]
            self._document.select(Selection.of_lots(*toggled))
        elif not press.has_moved and not press.is_adding:
            self._document.select(press.hit.selection if press.hit else Selection())

    def _on_wheel(self, event: QWheelEvent) -> None:
        notches = QPointF(event.angleDelta()) / _WHEEL_NOTCH
        if event.modifiers() & _Modifier.ControlModifier:
            at = self._gantt.frame.minute_at(self._view.to_chart(event.position()).x())
            self._view.zoom(1.25 ** notches.y(), at)
        elif event.modifiers() & _Modifier.ShiftModifier:
            self._view.pan(-120 * (notches.x() + notches.y()), 0)
        else:
            self._view.pan(-120 * notches.x(), -78 * notches.y())
        self._follow_again()

    def _on_menu(self, event: QContextMenuEvent) -> None:
        hit = self._hit(self._view.to_chart(QPointF(event.pos())))
        if hit and not (hit.lot and hit.lot.name in self._document.selection.lots):
            self._document.select(hit.selection)
        self._gantt.menu_requested.emit(event.globalPos())

    def _scroll_at_edge(self) -> None:
        def push(position: float, start: float, size: float) -> float:
            """Only toward an edge that the cursor has moved to, or a lot at the edge would run away."""
            if position < min(_EDGE, start - _EDGE / 2):
                return max(position - _EDGE, -60) / 2
            if position > max(size - _EDGE, start + _EDGE / 2):
                return min(position - size + _EDGE, 60) / 2
            return 0

        if press := self._press:
            frame = self._gantt.frame
            right = push(press.last.x(), press.at.x(), frame.width)
            down = push(press.last.y(), press.at.y(), frame.height)
            if right or down:
                self._view.pan(right, down)
                self._follow_again()

    def _follow_again(self) -> None:
        """The chart has moved under a still cursor."""
        if self._press and self._gantt.drag:
            self._gantt.drag.follow(self._gantt.frame, self._press.last, snap=self._press.snaps)

    def _spring_back(self, share: float) -> None:
        if self._gantt.drag:
            self._gantt.drag.way_back = share
            self._view.redraw()
