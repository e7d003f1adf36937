"""A page to draw on, measured in points whatever the printer's resolution."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

WIDTH, HEIGHT = 786.0, 539.0
"""A4 in landscape, inside its margins. Other paper is scaled to fit."""
TOP = 34.0
"""Where a page's content begins, under its heading."""
BOTTOM = HEIGHT - 16

BLACK, GREY, PALE, WHITE = (QColor(shade, shade, shade) for shade in (0, 105, 228, 255))
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop
CENTRE = Qt.AlignmentFlag.AlignCenter

_FINE = 10  # text is laid out this much larger and scaled down, since a font's pixel size is whole
_WRAP = Qt.TextFlag.TextWordWrap


class Type(Enum):
    """Size in points, and whether it is bold."""

    TITLE = (13.0, True)
    STRONG = (8.0, True)
    PLAIN = (8.0, False)
    SMALL = (6.8, False)


@dataclass(frozen=True)
class Page:
    title: str
    draw: Callable[["Paper"], None]


def _font(kind: Type) -> QFont:
    """Never cached: a PDF is painted in a worker, and threads must not share a QFont."""
    font = QFont()
    font.setPixelSize(round(kind.value[0] * _FINE))
    font.setBold(kind.value[1])
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def width_of(text: str, kind: Type = Type.PLAIN) -> float:
    return QFontMetricsF(_font(kind)).size(0, text).width() / _FINE


def height_of(text: str, width: float, kind: Type = Type.PLAIN) -> float:
    room = QRectF(0, 0, width * _FINE, 0)
    return QFontMetricsF(_font(kind)).boundingRect(room, _wrapping(text, width, kind), text).height() / _FINE


def lacks_glyphs(text: str) -> bool:
    metrics = QFontMetricsF(_font(Type.PLAIN))
    return any(not metrics.inFontUcs4(ord(letter)) for letter in set(text) if letter.isprintable())


def _wrapping(text: str, width: float, kind: Type) -> int:
    """Between words, unless one word is wider than its box."""
    is_too_wide = width_of(max(text.split() or [""], key=len), kind) > width
    return int(Qt.TextFlag.TextWrapAnywhere if is_too_wide else _WRAP)


class Paper:
    def __init__(self, painter: QPainter) -> None:
        self.painter = painter

    def text(
        self,
        box: QRectF,
        text: str,
        kind: Type = Type.PLAIN,
        colour: QColor = BLACK,
        align: Qt.AlignmentFlag = LEFT,
    ) -> None:
        painter = self.painter
        painter.save()
        painter.scale(1 / _FINE, 1 / _FINE)
        painter.setFont(_font(kind))
        painter.setPen(colour)
        flags = int(align) | _wrapping(text, box.width(), kind) | int(Qt.TextFlag.TextDontClip)
        painter.drawText(QRectF(box.topLeft() * _FINE, box.size() * _FINE), flags, text)
        painter.restore()

    def line(
        self, x1: float, y1: float, x2: float, y2: float, colour: QColor = BLACK, width: float = 0.5
    ) -> None:
        self.painter.setPen(QPen(colour, width))
        self.painter.drawLine(QLineF(x1, y1, x2, y2))

    def box(self, box: QRectF, fill: QColor = WHITE, edge: QColor = BLACK) -> None:
        self.painter.setPen(QPen(edge, 0.5))
        self.painter.setBrush(fill)
        self.painter.drawRect(box)
