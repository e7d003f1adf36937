"""One drag of some lots, from the press to the drop."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QPointF

from mbt_planner.gui.gantt.frame import Frame
from mbt_planner.gui.gantt.ticks import step_for
from mbt_planner.gui.state.figures import Figures
from mbt_planner.gui.state.proposals import Proposal, propose
from mbt_planner.model.editing.places import Places
from mbt_planner.model.lots import Lot

_SNAP_PIXELS = 10


class Drag:
    def __init__(self, figures: Figures, lots: Sequence[Lot], grabbed_at: float) -> None:
        """The first of `lots` is under the cursor, at the minute `grabbed_at`. The others keep step."""
        self.lots = lots
        self.places = Places(figures.plan, lots[0], [lot.name for lot in lots])
        self.proposal = Proposal(lots)
        """What is shown, and so exactly what a drop does."""
        self.cursor = QPointF()
        self.way_back: float | None = None
        """After a refused drop, how far the lots have sprung back, from 0 to 1."""
        self._figures = figures
        self._grip = grabbed_at - lots[0].start

    @property
    def has_moved(self) -> bool:
        return list(self.proposal.lots) != list(self.lots)

    def follow(self, frame: Frame, cursor: QPointF, *, snap: bool) -> None:
        self.cursor = cursor
        inside = QPointF(min(max(cursor.x(), 0), frame.width), min(max(cursor.y(), 0), frame.height - 1))
        row, lead = frame.row_at(inside), self.lots[0]
        oven = row.oven if row and row.oven else self.proposal.lots[0].oven
        step = step_for(frame.scale, 0.8) if snap else 1
        start = lead.start + round((frame.minute_at(inside.x()) - self._grip - lead.start) / step) * step
        if snap and (legal := self.places.snap(oven, start, round(_SNAP_PIXELS / frame.scale))) is not None:
            start = legal
        moved = shifted(self.lots, list(frame.rows.by_oven), oven, start)
        if moved != list(self.proposal.lots):
            self.proposal = propose(self._figures, moved)


def shifted(lots: Sequence[Lot], ovens: Sequence[str], oven: str, start: int) -> list[Lot]:
    """The first lot at `oven` and `start`, and the others as many rows and minutes along, within `ovens`."""
    rank = {name: index for index, name in enumerate(ovens)}
    rows, minutes = rank[oven] - rank[lots[0].oven], start - lots[0].start

    def along(name: str) -> str:
        return ovens[min(max(rank[name] + rows, 0), len(ovens) - 1)] if name in rank else name

    return [replace(lot, oven=along(lot.oven), start=lot.start + minutes) for lot in lots]
