"""Paints what the plan decides: windows, lots and their setups, and stretches kept free."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from mbt_planner.gui.gantt import labels, marks
from mbt_planner.gui.gantt.rows import Row
from mbt_planner.gui.gantt.scene import Scene
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.state.figures import Figures
from mbt_planner.language import tr
from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.weighing.segments import Use
from mbt_planner.model.wording import show_money

_DIMMED = 0.3


def paint_windows(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    frame, figures = scene.frame, scene.figures
    windows = [window for window in figures.windows_by_oven[oven] if frame.shows(window.start, window.end)]
    if not windows:
        return
    marks.windows(painter, [frame.bar(row, window.start, window.end, inset=2) for window in windows])
    marks.setups(
        painter,
        [
            frame.bar(row, part.start, part.end, inset=6)
            for window in windows
            for part in figures.segments(window)
            if part.use in (Use.SETUP_IN, Use.SETUP_OUT)
        ],
    )


def paint_kept_free(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    for stretch in scene.figures.plan.kept_free_by_oven[oven]:
        if scene.frame.shows(stretch.start, stretch.end):
            bar = scene.frame.bar(row, stretch.start, stretch.end)
            marks.kept_free(painter, [bar])
            labels.tag(
                painter,
                bar,
                theme().caution,
                tr("No {product}").format(product=stretch.product) if stretch.product else tr("Kept free"),
            )


def paint_lots(painter: QPainter, scene: Scene, row: Row, oven: str) -> None:
    lifted = {lot.name for lot in scene.drag.lots} if scene.drag else ()
    for lot in scene.figures.lots_by_oven.get(oven, ()):
        end = scene.figures.plan.problem.end_of(lot)
        if scene.frame.shows(lot.start, end):
            is_dimmed = lot.name in lifted or scene.product not in (None, lot.product)
            painter.setOpacity(_DIMMED if is_dimmed else 1)
            bar = scene.frame.lot_bar(row, lot.start, end)
            if lot.name in scene.figures.broken:
                bar.translate(0, -3)  # so that an order under it shows
            paint_lot(painter, bar, scene.figures, lot, _look(scene.figures, lot))
            if scene.difference and lot.name in scene.difference.only_ours:
                marks.struck_out(painter, bar)
    painter.setOpacity(1)


def paint_lot(painter: QPainter, bar: QRectF, figures: Figures, lot: Lot, look: marks.LotLook) -> None:
    room = marks.lot(painter, bar, look)
    if room.width() > 20:
        what = f"{lot.product}  {lot.quantity:,}"
        gain = show_money(figures.gain_of(lot), 0, signed=True)
        texts = f"{what}\n{gain}", f"{what}  {gain}", f"{lot.product}\n{lot.quantity:,}", what, lot.product
        labels.first_that_fits(painter, room, theme().on_rework, *texts)


def _look(figures: Figures, lot: Lot) -> marks.LotLook:
    is_broken, has_started = lot.name in figures.broken, figures.plan.has_started(lot)
    badges = {
        "error": is_broken,
        "done": lot.status is Status.DONE,
        "started": has_started and lot.status is not Status.DONE,
        "pin": lot.pinned and not has_started,
        "note": lot.note,
    }
    shown = [name for name, applies in badges.items() if applies]
    return marks.LotLook(shown, is_broken, bool(figures.forecast_units.get(lot.name)))
