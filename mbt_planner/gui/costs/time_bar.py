"""A window's time, taken apart, as a bar and in words."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from mbt_planner.gui.gantt import labels, marks
from mbt_planner.gui.look.theme import theme
from mbt_planner.language import tr
from mbt_planner.model.clock import show_duration
from mbt_planner.model.weighing.segments import Segment, Use

_ORDER = (Use.SETUP_IN, Use.BURN_IN, Use.SETUP_OUT, Use.GUARD, Use.IDLE)


def in_words(segments: Sequence[Segment]) -> str:
    minutes: Counter[Use] = Counter()
    for segment in segments:
        minutes[segment.use] += segment.end - segment.start
    unbroken = (
        f"{use} {show_duration(minutes[use])}".replace(" ", "\N{NO-BREAK SPACE}")
        for use in _ORDER
        if minutes[use]
    )
    return "\N{NO-BREAK SPACE}· ".join(unbroken).replace("-", "\N{NON-BREAKING HYPHEN}")


class TimeBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._segments: Sequence[Segment] = ()
        self.setFixedHeight(self.fontMetrics().height() + 8)

    def show_segments(self, segments: Sequence[Segment]) -> None:
        self._segments = segments
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._segments:
            return
        start, whole = self._segments[0].start, QRectF(self.rect().adjusted(0, 0, -1, -1))
        scale = whole.width() / (self._segments[-1].end - start)
        with QPainter(self) as painter:
            painter.setClipRect(self.rect())
            marks.windows(painter, [whole])
            for segment in self._segments:
                left, right = (round((minute - start) * scale) for minute in (segment.start, segment.end))
                _paint_segment(painter, QRectF(left, 0, right - left, whole.height()), segment)


def _paint_segment(painter: QPainter, bar: QRectF, segment: Segment) -> None:
    if segment.use is Use.BURN_IN and segment.lot:
        marks.lot(painter, bar, marks.LotLook())
        labels.first_that_fits(painter, bar, theme().on_rework, segment.lot.product)
    elif segment.use is Use.GUARD:
        painter.fillRect(bar.adjusted(0, 1, 0, 0), theme().order)
    elif segment.use is Use.IDLE:
        labels.first_that_fits(painter, bar, theme().muted, tr("idle"))
    else:
        marks.setups(painter, [bar])
