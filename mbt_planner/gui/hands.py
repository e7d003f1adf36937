"""Whether the planner is in the middle of something that a changing plan would disturb."""

from collections.abc import Callable, Sequence
from time import monotonic

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QDialog, QWidget

_AIMING = 0.5  # seconds after the pointer's last move in which a click may be on its way


class Hands(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._is_pressed: Callable[[], bool] = lambda: False
        self._moved_at = 0.0

    def watch(self, is_pressed: Callable[[], bool], aimed_at: Sequence[QWidget]) -> None:
        self._is_pressed = is_pressed
        for widget in aimed_at:
            widget.setAttribute(Qt.WidgetAttribute.WA_Hover)
            widget.installEventFilter(self)

    def are_holding(self) -> bool:
        focused = QApplication.focusWidget()
        return bool(
            self._is_pressed()
            or (isinstance(focused, QAbstractButton) and focused.isDown())
            or is_asking(self._window)
            or QApplication.activePopupWidget()
            or _open_cell_editor()
        )

    def are_aiming(self) -> bool:
        return monotonic() - self._moved_at < _AIMING

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.HoverMove:
            self._moved_at = monotonic()
        return False


def is_asking(window: QObject) -> bool:
    """Whether it has a modal dialog open. Another window's is none of its business."""
    return bool(QApplication.activeModalWidget()) and any(
        dialog.isModal() and dialog.isVisible() for dialog in window.findChildren(QDialog)
    )


def finish_typing() -> None:
    """A shortcut does not take the focus, so a cell's text would otherwise be left out."""
    if view := _open_cell_editor():
        view.setFocus()


def _open_cell_editor() -> QAbstractItemView | None:
    """The table in one of whose cells the planner is typing."""
    focused = QApplication.focusWidget()
    viewport = focused.parentWidget() if focused else None
    view = viewport.parentWidget() if viewport else None
    return view if isinstance(view, QAbstractItemView) and view.viewport() is viewport else None
