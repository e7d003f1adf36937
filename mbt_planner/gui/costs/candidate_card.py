"""One candidate: its lots, its M, H, W and I as numbers and as a bar, and a button to use it."""

from collections.abc import Callable
from itertools import groupby

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QWidget

from mbt_planner.gui.costs.amounts import Amounts
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import button, column, label, row, set_look, tooltip
from mbt_planner.language import tr
from mbt_planner.model.weighing.candidates import Candidate


class _IndexBar(QWidget):
    """As long as M. The end that H and W take from it is set off, and what is left is I."""

    def __init__(self) -> None:
        super().__init__()
        self.shares = (0.0, 0.0, 0.0)
        self.setFixedHeight(6)
        self.setToolTip(tooltip(tr("The bar is as long as M: I in blue, then H in amber and W in grey.")))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, left = theme(), 0.0
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.line)
            inks = colours.rework, colours.caution, colours.muted
            for share, colour in zip(self.shares, inks, strict=True):
                painter.fillRect(QRectF(left, 0, share * self.width(), self.height()), colour)
                left += share * self.width()


class CandidateCard(QFrame):
    candidate: Candidate

    def __init__(self, use: Callable[[Candidate], None]) -> None:
        super().__init__()
        self.product, self.lots = label(look="strong"), label(look="muted", wrap=True)
        self.use = button(tr("Use"), lambda: use(self.candidate))
        self.use.setToolTip(tr("Run this candidate here instead, and pin it"))
        self._planned = label(tr("planned"), "accent")
        self.amounts = Amounts({"M": terms.M, "H": terms.H, "W": terms.W, "I": terms.INDEX})
        self._bar = _IndexBar()
        heading = row(self.product, self.lots, self._planned, self.use)
        heading.setStretch(1, 1)
        self.setLayout(column(heading, self.amounts, self._bar, spacing=3, margins=(8, 6)))

    def show_candidate(self, candidate: Candidate, *, is_chosen: bool, longest: float) -> None:
        self.candidate = candidate
        set_look(self, "chosen" if is_chosen else "card")
        self.product.setText(candidate.product.name)
        runs = [(size, len(list(same))) for size, same in groupby(lot.quantity for lot in candidate.lots)]
        sizes = " + ".join(f"{count} × {size:,}" if count > 1 else f"{size:,}" for size, count in runs)
        self.lots.setText(tr("{sizes} of {ready:,} ready").format(sizes=sizes, ready=candidate.available))
        self.use.setVisible(not is_chosen)
        self.use.setAccessibleName(tr("Use {product}").format(product=candidate.product.name))
        self._planned.setVisible(is_chosen)
        self.amounts.show_amounts(candidate.saving, candidate.holding, candidate.rework_cost, candidate.index)
        whole = longest or 1
        self._bar.shares = (
            max(0, candidate.index) / whole,
            candidate.holding / whole,
            candidate.rework_cost / whole,
        )
        self._bar.update()
