"""The legend, drawn with the chart's own marks."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from mbt_planner.gui.gantt import marks
from mbt_planner.gui.gantt.marks import LotLook
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import STRETCH, holding, label, row, tooltip
from mbt_planner.language import tr

_Mark = Callable[[QPainter, QRectF], object]

_ENTRIES: tuple[tuple[str, str, _Mark], ...] = (
    (tr("Order"), terms.ORDER, lambda painter, bar: marks.orders(painter, [bar])),
    (tr("Rework"), terms.REWORK, partial(marks.lot, look=LotLook())),
    (tr("Pinned"), terms.PIN, partial(marks.lot, look=LotLook(["pin"]))),
    (tr("On forecast"), terms.FORECAST, partial(marks.lot, look=LotLook(rests_on_forecast=True))),
    (tr("Error"), terms.ERROR, partial(marks.lot, look=LotLook(["error"], is_broken=True))),
    (tr("Usable window"), terms.WINDOW, lambda painter, bar: marks.windows(painter, [bar])),
    (tr("Setup"), terms.SETUP, lambda painter, bar: marks.setups(painter, [bar])),
    (tr("Downtime"), terms.DOWNTIME, lambda painter, bar: marks.downtime(painter, [bar])),
    (tr("Kept free"), terms.KEPT_FREE, lambda painter, bar: marks.kept_free(painter, [bar])),
)


class Swatch(QWidget):
    def __init__(self, mark: _Mark) -> None:
        super().__init__()
        self._mark = mark
        self.setFixedSize(20, 16)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._mark(painter, QRectF(self.rect().adjusted(0, 0, -1, -1)))


def legend() -> QWidget:
    entries = []
    for title, meaning, mark in _ENTRIES:
        entry = holding(row(Swatch(mark), label(title, "muted"), spacing=4))
        entry.setToolTip(tooltip(meaning))
        entries.append(entry)
    strip = holding(row(*entries, STRETCH, spacing=14))
    strip.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return strip
