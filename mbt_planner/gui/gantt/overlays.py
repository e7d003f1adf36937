"""Paints what the planner is doing: the selection, a comparison, and a drag."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from mbt_planner.gui.gantt import labels, marks
from mbt_planner.gui.gantt.drag import Drag
from mbt_planner.gui.gantt.rework import paint_lot
from mbt_planner.gui.gantt.rows import Row
from mbt_planner.gui.gantt.scene import Scene
from mbt_planner.gui.look.theme import faded, theme
from mbt_planner.model.clock import show_time
from mbt_planner.model.lots import Lot

_BUBBLE_WIDTH = 340


def paint_legal_places(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    if scene.drag and scene.drag.way_back is None:
        places, frame = scene.drag.places, scene.frame
        spans = ((starts.first, starts.last + places.burn_in) for starts in places.on(oven))
        marks.legal_places(painter, [frame.bar(row, *span, inset=2) for span in spans if frame.shows(*span)])


def paint_rival_lots(painter: QPainter, scene: Scene) -> None:
    """In the lower half of the row, so that the lot they would replace stays in sight."""
    for lot in scene.difference.only_theirs if scene.difference else ():
        if bar := _bar_of(scene, lot):
            bar.setTop(bar.center().y() + 1)
            bar.translate(0, 2)
            marks.rivals(painter, [bar])
            labels.first_that_fits(
                painter, bar, theme().rival, f"{lot.product}  {lot.quantity:,}", lot.product
            )


def paint_selection(painter: QPainter, scene: Scene) -> None:
    plan, selection, frame = scene.figures.plan, scene.selection, scene.frame
    row = frame.rows.by_oven.get(selection.oven or "")
    spot = selection.window_in(plan) or selection.block_in(plan)
    if row and spot and not selection.lots:
        marks.outline(painter, frame.bar(row, spot.start, spot.end, inset=2), theme().text)
    for lot in () if scene.drag else selection.lots_in(plan):
        if bar := _bar_of(scene, lot):
            lift = 3 if lot.name in scene.figures.broken else 0
            marks.outline(painter, bar.adjusted(-1, -1 - lift, 2, 2), theme().text)
    if scene.lasso:
        painter.setPen(theme().rework)
        painter.setBrush(faded(theme().rework, 0.12))
        painter.drawRect(scene.lasso)


def paint_drag(painter: QPainter, scene: Scene, drag: Drag) -> None:
    is_refused = bool(drag.proposal.refusal)
    look = marks.LotLook(["error" if is_refused else "pin"], is_refused)
    for origin, lot in zip(drag.lots, drag.proposal.lots, strict=True):
        if bar := _bar_of(scene, lot):
            if drag.way_back and (home := _bar_of(scene, origin)):
                bar.translate((home.topLeft() - bar.topLeft()) * drag.way_back)
            paint_lot(painter, bar, scene.figures, lot, look)
            marks.outline(painter, bar, theme().text)
    if drag.way_back is None:
        _paint_bubble(painter, scene, drag)


def _paint_bubble(painter: QPainter, scene: Scene, drag: Drag) -> None:
    proposal, frame, colours = drag.proposal, scene.frame, theme()
    lead = proposal.lots[0]
    text = f"{lead.oven} · {show_time(lead.start)}\n{proposal.verdict}"
    flags = Qt.TextFlag.TextWordWrap
    box = painter.boundingRect(QRectF(0, 0, _BUBBLE_WIDTH, 0), flags, text).adjusted(-8, -5, 8, 5)
    band = frame.band(frame.rows.by_oven[lead.oven])
    fits_below = band.bottom() + box.height() + 4 < frame.height
    box.moveTop(max(0, band.bottom() + 4 if fits_below else band.top() - box.height() - 4))
    box.moveLeft(max(0, min(drag.cursor.x() + 12, frame.width - box.width() - 2)))
    edge = colours.error if proposal.refusal else colours.caution if proposal.cautions else colours.legal
    painter.fillRect(box, colours.surface)
    marks.outline(painter, box, edge)
    painter.setPen(colours.text)
    painter.drawText(box.adjusted(8, 5, -7, 0), flags, text)


def _bar_of(scene: Scene, lot: Lot) -> QRectF | None:
    row, end = scene.frame.rows.by_oven.get(lot.oven), scene.figures.plan.problem.end_of(lot)
    return scene.frame.lot_bar(row, lot.start, end) if row and scene.frame.shows(lot.start, end) else None
