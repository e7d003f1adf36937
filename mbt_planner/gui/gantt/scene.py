"""Everything that one picture of the Gantt shows."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from PySide6.QtCore import QRectF

from mbt_planner.gui.gantt.blocks import BlockCache
from mbt_planner.gui.gantt.drag import Drag
from mbt_planner.gui.gantt.frame import Frame
from mbt_planner.gui.state.figures import Figures
from mbt_planner.gui.state.selection import Selection
from mbt_planner.model.clock import Minute
from mbt_planner.model.editing.comparison import Difference


@dataclass(frozen=True)
class Scene:
    frame: Frame
    figures: Figures
    blocks: BlockCache
    selection: Selection
    now: Minute
    product: str | None
    """The product filter."""
    difference: Difference | None
    """From the plan that is being compared with this one."""
    drag: Drag | None
    lasso: QRectF | None


SceneSource: TypeAlias = Callable[[], Scene | None]
