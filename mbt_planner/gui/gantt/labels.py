"""Text on bars. A label is drawn whole or not at all."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QStaticText

from mbt_planner.gui.look.theme import theme

_PADDING = 4


def first_that_fits(painter: QPainter, room: QRectF, colour: QColor, *texts: str) -> None:
    left, right = max(room.left(), 0), min(room.right(), painter.clipBoundingRect().right())
    painter.setPen(colour)
    write_between(painter, left, right, room.top(), room.bottom(), texts)


def write_between(
    painter: QPainter, left: float, right: float, top: float, bottom: float, texts: tuple[str, ...]
) -> None:
    """The first of `texts` that fits, with the painter's pen."""
    for text in texts:
        lines, width, line_height = _laid_out(text)
        height = len(lines) * line_height
        if width + 1.5 * _PADDING <= right - left and (len(lines) == 1 or height + _PADDING <= bottom - top):
            y = round((top + bottom - height) / 2)
            for line, lift in lines:
                painter.drawStaticText(QPointF(left + _PADDING, y - lift), line)
                y += line_height
            return


def tag(painter: QPainter, bar: QRectF, colour: QColor, text: str) -> None:
    """A label on a patch of its own, for a bar with a pattern."""
    _, width, height = _laid_out(text)
    patch = QRectF(max(bar.left(), 0) + 3, bar.center().y() - height / 2, width + 2 * _PADDING, height)
    if text and patch.right() + 3 <= bar.right():
        painter.fillRect(patch, theme().surface)
        first_that_fits(painter, patch, colour, text)


@lru_cache(maxsize=20_000)
def _laid_out(text: str) -> tuple[list[tuple[QStaticText, int]], int, int]:
    """In the program's font: the lines with their lifts, the width of the widest, and the height of one."""
    metrics, words = QFontMetrics(QFont()), text.split("\n")
    lines = [_line(line, metrics.height()) for line in words]
    return lines, max(map(metrics.horizontalAdvance, words)), metrics.height()


def _line(text: str, height: int) -> tuple[QStaticText, int]:
    """Korean may come from a taller font, and must then be lifted to stay in the middle."""
    line = QStaticText(text)
    line.setTextFormat(Qt.TextFormat.PlainText)
    return line, 0 if text.isascii() else round((line.size().height() - height) / 2)
