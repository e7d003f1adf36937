"""What lies under the cursor, and what to say about it."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import floor
from typing import TypeVar

from PySide6.QtCore import QPointF, QRectF

from mbt_planner.gui.descriptions import describe_block, describe_lot, describe_stretch, describe_window
from mbt_planner.gui.gantt.frame import Frame
from mbt_planner.gui.state.figures import Figures
from mbt_planner.gui.state.selection import Selection
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.windows import Window

_Item = TypeVar("_Item")
_SMALLEST_TARGET = 12  # pixels


@dataclass(frozen=True)
class Hit:
    oven: str
    minute: Minute
    lot: Lot | None
    window: Window | None
    stretches: tuple[KeptFree, ...]

    @property
    def selection(self) -> Selection:
        if self.lot:
            return Selection.of_lots(self.lot)
        return (
            Selection.of_window(self.window) if self.window else Selection(oven=self.oven, minute=self.minute)
        )


def hit_at(frame: Frame, figures: Figures, point: QPointF) -> Hit | None:
    row = frame.row_at(point)
    if row is None or row.oven is None or not QRectF(0, 0, frame.width, frame.height).contains(point):
        return None
    oven, plan, minute = row.oven, figures.plan, floor(frame.minute_at(point.x()))
    lots = ((lot, lot.start, plan.problem.end_of(lot)) for lot in figures.lots_by_oven.get(oven, ()))
    windows = ((window, window.start, window.end) for window in figures.windows_by_oven[oven])
    return Hit(
        oven,
        minute,
        _nearest(frame, point.x(), lots),
        _nearest(frame, point.x(), windows) or plan.slack.at(oven, minute),
        tuple(stretch for stretch in plan.kept_free_by_oven[oven] if stretch.start <= minute < stretch.end),
    )


def lots_inside(frame: Frame, figures: Figures, area: QRectF) -> list[Lot]:
    return [
        lot
        for row in frame.visible_rows
        for lot in figures.lots_by_oven.get(row.oven or "", ())
        if frame.lot_bar(row, lot.start, figures.plan.problem.end_of(lot)).intersects(area)
    ]


def describe(figures: Figures, hit: Hit) -> str:
    if hit.lot:
        return describe_lot(figures, hit.lot)
    if hit.window:
        return "\n".join([describe_window(figures, hit.window), *map(describe_stretch, hit.stretches)])
    block = hit.selection.block_in(figures.plan)
    return describe_block(figures, block) if block else ""


def _nearest(frame: Frame, x: float, spans: Iterable[tuple[_Item, Minute, Minute]]) -> _Item | None:
    """A bar too short to aim at is picked from a little beyond its ends. The shortest bar wins."""
    best: tuple[tuple[float, float], _Item] | None = None
    for item, start, end in spans:
        left, right = frame.x(start), frame.x(end)
        miss = max(left - x, x - right, 0)
        if miss <= max(0, _SMALLEST_TARGET - (right - left)) / 2:
            rank = (miss, right - left)
            if best is None or rank < best[0]:
                best = rank, item
    return best[1] if best else None
