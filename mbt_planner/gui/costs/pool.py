"""A column of like widgets that are used again, since making widgets is slow."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtWidgets import QWidget

from mbt_planner.gui.look.widgets import column

_Widget = TypeVar("_Widget", bound=QWidget)


class Pool(Generic[_Widget]):
    def __init__(self, make: Callable[[], _Widget], spacing: int) -> None:
        self.layout = column(spacing=spacing)
        self.shown: list[_Widget] = []
        self._make = make
        self._made: list[_Widget] = []

    def take(self, count: int) -> list[_Widget]:
        while len(self._made) < count:
            self._made.append(self._make())
            self.layout.addWidget(self._made[-1])
        for index, widget in enumerate(self._made):
            widget.setVisible(index < count)
        self.shown = self._made[:count]
        return self.shown
