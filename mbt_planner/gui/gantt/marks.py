"""How each kind of thing is drawn, for the chart and its legend alike. No mark relies on colour alone."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from mbt_planner.gui.look.icons import draw_icon
from mbt_planner.gui.look.theme import faded, theme

_BADGE = 12


@dataclass(frozen=True, slots=True)
class LotLook:
    badges: Sequence[str] = ()
    """Icon names, most important first."""
    is_broken: bool = False
    rests_on_forecast: bool = False


def orders(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, theme().order, QPen(theme().surface))


def setups(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, QBrush(theme().hatch, Qt.BrushStyle.BDiagPattern))


def downtime(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, theme().panel)
    _boxes(painter, bars, QBrush(theme().hatch, Qt.BrushStyle.DiagCrossPattern), QPen(theme().hatch))


def windows(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, theme().slack, QPen(faded(theme().rework, 0.6), 1, Qt.PenStyle.DashLine))


def kept_free(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, QBrush(faded(theme().caution, 0.7), Qt.BrushStyle.Dense6Pattern))


def legal_places(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, faded(theme().legal, 0.22), QPen(theme().legal))


def rivals(painter: QPainter, bars: Sequence[QRectF]) -> None:
    _boxes(painter, bars, faded(theme().surface, 0.92), QPen(theme().rival, 2, Qt.PenStyle.DotLine))


def struck_out(painter: QPainter, bar: QRectF) -> None:
    outline(painter, bar, theme().rival)
    painter.drawLine(QLineF(bar.bottomLeft(), bar.topRight()))


def outline(painter: QPainter, bar: QRectF, colour: QColor) -> None:
    _boxes(painter, [bar], Qt.BrushStyle.NoBrush, QPen(colour, 2, j=Qt.PenJoinStyle.MiterJoin))


def lot(painter: QPainter, bar: QRectF, look: LotLook) -> QRectF:
    """Returns the room that is left for a label."""
    colours = theme()
    edge = QPen(colours.surface) if bar.width() > 4 else None
    _boxes(painter, [bar], colours.error if look.is_broken else colours.rework, edge)
    if look.rests_on_forecast:
        painter.setPen(QPen(colours.on_rework, 1, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(bar.left() + 2, bar.bottom() - 2, bar.right() - 2, bar.bottom() - 2))
    room = QRectF(bar)
    room.setLeft(max(bar.left(), 0))
    for index, name in enumerate(look.badges):
        spot = QRectF(room.left() + 3, bar.center().y() - _BADGE / 2, _BADGE, _BADGE)
        if room.width() >= _BADGE + 4:
            draw_icon(painter, name, spot, colours.on_rework)
            room.setLeft(spot.right() - 2)
        elif index == 0:  # too narrow to hold it, and too important to leave out
            draw_icon(painter, name, spot.translated(bar.width() - 3, 0), colours.text)
    return room


def _boxes(
    painter: QPainter, bars: Sequence[QRectF], fill: QBrush | QColor | Qt.BrushStyle, edge: QPen | None = None
) -> None:
    if bars:
        painter.setPen(Qt.PenStyle.NoPen if edge is None else edge)
        painter.setBrush(fill)
        painter.drawRects(bars)
