"""The one mapping between the plan and pixels. Bars, headers and the mouse share it, so they cannot drift."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

from mbt_planner.gui.gantt.rows import Row, Rows

_THINNEST_BAR = 3
_OVERHANG = 10  # pixels; Qt draws very wide shapes slowly


@dataclass(frozen=True)
class Frame:
    """Pixels count from the top left of the chart, inside the headers."""

    start: float
    """The minute at the left edge."""
    end: float
    top: int
    """How many pixels of rows are scrolled away."""
    width: float
    height: float
    rows: Rows

    @property
    def scale(self) -> float:
        """Pixels per minute."""
        return self.width / (self.end - self.start)

    @property
    def visible_rows(self) -> Sequence[Row]:
        return self.rows.between(self.top, self.top + self.height)

    def x(self, minute: float) -> float:
        return (minute - self.start) * self.width / (self.end - self.start)

    def minute_at(self, x: float) -> float:
        return self.start + x / self.scale

    def row_at(self, point: QPointF) -> Row | None:
        return self.rows.at(point.y() + self.top)

    def shows(self, start: float, end: float) -> bool:
        return start <= self.end and self.start <= end

    def band(self, row: Row) -> QRectF:
        return QRectF(0, row.top - self.top, self.width, row.height)

    def bar(self, row: Row, start: float, end: float, inset: int = 4) -> QRectF:
        """On whole pixels, and cut off just outside the chart."""
        left = round(max(self.x(start), -_OVERHANG))
        right = round(min(self.x(end), self.width + _OVERHANG))
        return QRectF(left, row.top - self.top + inset, right - left, row.height - 2 * inset)

    def bars(self, row: Row, spans: NDArray[np.int64], inset: int = 4, narrowest: int = 0) -> list[QRectF]:
        """`bar` for many spans at once."""
        top, height = row.top - self.top + inset, row.height - 2 * inset
        return [QRectF(left, top, right - left, height) for _, left, right in self.in_sight(spans, narrowest)]

    def in_sight(
        self, spans: NDArray[np.int64], narrowest: int, overhang: int = _OVERHANG
    ) -> Iterator[tuple[int, float, float]]:
        """The index, left and right of each span that shows at least `narrowest` pixels."""
        left, right = np.rint((spans - self.start) * self.scale).clip(-overhang, self.width + overhang).T
        (shown,) = np.nonzero((right - left >= narrowest) & (right >= 0) & (left <= self.width))
        return zip(shown.tolist(), left[shown].tolist(), right[shown].tolist(), strict=True)

    def lot_bar(self, row: Row, start: float, end: float) -> QRectF:
        """Wide enough to see and to pick, at any zoom."""
        bar = self.bar(row, start, end)
        bar.setWidth(max(bar.width(), _THINNEST_BAR))
        return bar
