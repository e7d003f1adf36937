"""What is planned in a window, and what it gains."""

from collections.abc import Collection, Iterator

from PySide6.QtWidgets import QWidget

from mbt_planner.gui.costs.amounts import Amounts
from mbt_planner.gui.costs.pool import Pool
from mbt_planner.gui.descriptions import (
    contents,
    describe_stretch,
    lot_remarks,
    lot_state,
)
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import column, label, set_look
from mbt_planner.gui.state.figures import Figures
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, show_clock, show_time
from mbt_planner.model.weighing.explanation import Explanation
from mbt_planner.model.windows import Window


class PlannedLots(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._lines = Pool(lambda: label(wrap=True), spacing=3)
        self._price = Amounts(
            {
                tr("Saving"): terms.SAVING,
                tr("Lot cost"): terms.LOT_COST,
                tr("Holding avoided"): terms.HOLDING_AVOIDED,
                tr("Gain"): terms.GAIN,
            }
        )
        self.setLayout(column(label(tr("Planned"), "heading"), self._lines.layout, self._price, spacing=6))

    def show_window(self, figures: Figures, explanation: Explanation, selected: Collection[str]) -> None:
        lines = list(_lines(figures, explanation.window, selected)) or [(tr("Nothing."), "muted")]
        for line, (text, look) in zip(self._lines.take(len(lines)), lines, strict=True):
            line.setText(text)
            set_look(line, look)
        price = explanation.price
        self._price.setVisible(bool(explanation.lots))
        self._price.show_amounts(price.saving, price.rework_cost, price.holding_avoided, price.gain)


def _lines(figures: Figures, window: Window, selected: Collection[str]) -> Iterator[tuple[str, str]]:
    """Each with its look."""
    plan, is_one_day = figures.plan, window.start // DAY == (window.end - 1) // DAY
    for lot in plan.lots_in(window):
        end, is_broken = plan.problem.end_of(lot), lot.name in figures.broken
        times = f"{show_clock(lot.start)}–{show_clock(end)}" if is_one_day else show_time(lot.start)
        facts = [contents(lot), times, lot.name, lot_state(plan, lot)]
        yield " · ".join(filter(None, facts)), "accent" if lot.name in selected else ""
        if lot.name in selected or is_broken:
            yield from ((remark, "error" if is_broken else "muted") for remark in lot_remarks(figures, lot))
    yield from ((describe_stretch(stretch), "caution") for stretch in plan.kept_free_in(window))
    if not window.known_free:
        yield tr("Nobody has said that the oven is free here, so no policy uses it."), "caution"
