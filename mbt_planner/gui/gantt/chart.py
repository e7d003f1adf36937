"""The pyqtgraph item for the rows. It paints only what is in sight, whatever the size of the plant."""

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from mbt_planner.gui.gantt import backdrop, overlays, rework
from mbt_planner.gui.gantt.scene import SceneSource
from mbt_planner.gui.look.theme import theme
from mbt_planner.language import tr

_ROW_LAYERS = (
    backdrop.paint_setups,
    rework.paint_windows,
    backdrop.paint_blocks,
    rework.paint_kept_free,
    overlays.paint_legal_places,
    rework.paint_lots,
)


class Chart(pg.GraphicsObject):
    """A child of the view box itself, so it works in pixels and its lines and text stay crisp."""

    def __init__(self, box: pg.ViewBox, scene: SceneSource) -> None:
        super().__init__()
        self._box, self._scene = box, scene
        self.setParentItem(box)
        box.sigResized.connect(self._resized)

    def boundingRect(self) -> QRectF:
        return QRectF(self._box.rect())

    def paint(self, painter: QPainter, *_: object) -> None:
        if scene := self._scene():
            painter.setClipRect(self.boundingRect())
            backdrop.paint_calendar(painter, scene)
            for row in scene.frame.visible_rows:
                if row.oven is not None:
                    for paint_layer in _ROW_LAYERS:
                        paint_layer(painter, scene, row, row.oven)
            backdrop.paint_limits(painter, scene)
            overlays.paint_rival_lots(painter, scene)
            overlays.paint_selection(painter, scene)
            if scene.drag:
                overlays.paint_drag(painter, scene, scene.drag)
            if not scene.frame.rows.height:
                painter.setPen(theme().muted)
                painter.drawText(
                    self.boundingRect(), Qt.AlignmentFlag.AlignCenter, tr("No oven fits these filters")
                )

    def _resized(self) -> None:
        self.prepareGeometryChange()
