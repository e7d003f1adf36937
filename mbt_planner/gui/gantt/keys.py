"""What the keys do on the Gantt: walk from thing to thing, and move the selected lots."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent

from mbt_planner.gui.gantt.drag import shifted
from mbt_planner.gui.gantt.gantt import Gantt
from mbt_planner.gui.gantt.mouse import Mouse
from mbt_planner.gui.state.proposals import propose
from mbt_planner.gui.state.selection import Selection
from mbt_planner.model.editing.places import Places
from mbt_planner.model.lots import Lot

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
_ACROSS = {int(_Key.Key_Left): -1, int(_Key.Key_Right): 1}
_DOWN = {int(_Key.Key_Up): -1, int(_Key.Key_Down): 1}
_PAGES = {int(_Key.Key_PageUp): -1, int(_Key.Key_PageDown): 1}
_NUDGE = 15  # minutes


class Keys(QObject):
    def __init__(self, gantt: Gantt, mouse: Mouse) -> None:
        super().__init__(gantt)
        self._gantt, self._mouse, self._document = gantt, mouse, gantt.document
        gantt.view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent) and event.reason() is QContextMenuEvent.Reason.Keyboard:
            self._gantt.menu_requested.emit(event.globalPos())
            return True
        if event.type() is QEvent.Type.WindowDeactivate:
            self._mouse.cancel()  # the button's release may never arrive
        if not isinstance(event, QKeyEvent):
            return False
        if event.type() is QEvent.Type.ShortcutOverride and self._mouse.is_pressed:
            event.accept()  # Esc belongs to the drag, not to Stop
            return True
        return event.type() is QEvent.Type.KeyPress and self._on_key(event.key(), event.modifiers())

    def _on_key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        across, down = _ACROSS.get(key, 0), _DOWN.get(key, 0)
        with_shift = bool(modifiers & _Modifier.ShiftModifier)
        if self._mouse.is_pressed:
            if key == _Key.Key_Escape:
                self._mouse.cancel()
        elif key == _Key.Key_Escape:
            self._document.select(Selection())
        elif key in _PAGES:
            frame = self._gantt.frame
            right, below = (frame.width, 0.0) if with_shift else (0.0, frame.height)
            self._gantt.view.pan(0.9 * _PAGES[key] * right, 0.9 * _PAGES[key] * below)
        elif (across or down) and modifiers & _Modifier.ControlModifier:
            self._move(across * (1 if with_shift else _NUDGE), down)
        elif across or down:
            self._walk(across, down, adding=with_shift)
        else:
            return False
        return True

    def _stops(self, oven: str, *, lots_only: bool) -> list[Selection]:
        """The oven's windows and lots, in time order, each window before its lots."""
        figures = self._document.figures
        windows = () if lots_only else figures.windows_by_oven[oven]
        stops = [
            *map(Selection.of_window, windows),
            *map(Selection.of_lots, figures.lots_by_oven.get(oven, ())),
        ]
        return sorted(stops, key=_order)

    def _walk(self, across: int, down: int, *, adding: bool) -> None:
        frame, here, plan = self._gantt.frame, self._document.selection, self._document.plan
        ovens = list(frame.rows.by_oven)
        if here.oven in frame.rows.by_oven and across:
            stops = self._stops(here.oven, lots_only=adding)
            before = [stop for stop in stops if _order(stop) < _order(here)]
            after = [stop for stop in stops if _order(stop) > _order(here)]
            target = next(iter(after) if across > 0 else reversed(before), None)
        else:
            if here.oven in frame.rows.by_oven:
                ovens = _beyond(ovens, here.oven, down)
            minute = here.minute if here.oven else frame.start
            stops = next(filter(None, (self._stops(oven, lots_only=adding) for oven in ovens)), [])
            target = min(stops, key=lambda stop: abs(stop.minute - minute), default=None)
        if target and adding:
            target = Selection.of_lots(*dict.fromkeys([*target.lots_in(plan), *here.lots_in(plan)]))
        if target:
            self._document.select(target, reveal=True)

    def _move(self, minutes: int, down: int) -> None:
        figures = self._document.figures
        lots = self._document.selection.lots_in(figures.plan)
        ovens = list(self._gantt.frame.rows.by_oven)
        if not lots or lots[0].oven not in ovens:
            return
        places = Places(figures.plan, lots[0], [lot.name for lot in lots])
        oven, start = _next_oven(places, lots[0], ovens, down) if down else _nudged(places, lots[0], minutes)
        if (moved := shifted(lots, ovens, oven, start)) != lots:
            self._gantt.dropped.emit(propose(figures, moved))
            self._gantt.reveal_selection()


def _order(stop: Selection) -> tuple[int, tuple[str, ...]]:
    return stop.minute, stop.lots[:1]


def _beyond(ovens: list[str], oven: str, down: int) -> list[str]:
    ordered = ovens[::down]
    return ordered[ordered.index(oven) + 1 :]


def _legal_near(places: Places, oven: str, wanted: int) -> Sequence[int]:
    return [min(max(wanted, starts.first), starts.last) for starts in places.on(oven)]


def _nudged(places: Places, lot: Lot, minutes: int) -> tuple[str, int]:
    """Stops at the last legal minute, and from there jumps to the oven's next legal place."""
    wanted = lot.start + minutes
    ahead = [start for start in _legal_near(places, lot.oven, wanted) if (start - lot.start) * minutes > 0]
    return lot.oven, min(ahead, key=lambda start: abs(start - lot.start), default=wanted)


def _next_oven(places: Places, lot: Lot, ovens: list[str], down: int) -> tuple[str, int]:
    """The nearest legal start on the next oven that has one. Failing that, the next oven, to say why not."""
    beyond = _beyond(ovens, lot.oven, down)
    for oven in beyond:
        if starts := _legal_near(places, oven, lot.start):
            return oven, min(starts, key=lambda start: abs(start - lot.start))
    return beyond[0] if beyond else lot.oven, lot.start
