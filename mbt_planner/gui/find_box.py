"""Find: a rework lot, an oven, an order or a product, by any part of its name."""

from collections.abc import Iterator

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QLineEdit

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.look.icons import icon
from mbt_planner.gui.state.selection import Selection
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.workbook.names import name_key


class FindBox(QLineEdit):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._found = -1
        self.setPlaceholderText(tr("Find a lot, oven or product"))
        self.setAccessibleName(tr("Find"))
        self.setClearButtonEnabled(True)
        self.setMinimumWidth(90)
        self.setMaximumWidth(self.fontMetrics().horizontalAdvance(self.placeholderText()) + 70)
        self.addAction(icon("find"), QLineEdit.ActionPosition.LeadingPosition)
        self.returnPressed.connect(self.find_next)
        self.textChanged.connect(self._start_over)

    def sizeHint(self) -> QSize:
        """A tool bar hides what cannot have its hint, so this asks for little and grows into the rest."""
        return QSize(self.minimumWidth(), super().sizeHint().height())

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    def find_next(self, step: int = 1) -> None:
        document, wanted = self._desk.document, name_key(self.text())
        if not wanted:
            self.begin()
        elif matches := list(_matches(document.plan, wanted)):
            self._found = (self._found + step) % len(matches)
            name, selection = matches[self._found]
            document.select(selection, reveal=True)
            self._desk.say(
                tr("{number:,} of {total:,}: {name}").format(
                    number=self._found + 1, total=len(matches), name=name
                )
            )
        else:
            self._desk.say(tr('Nothing here is named like "{text}".').format(text=self.text()))

    def _start_over(self) -> None:
        self._found = -1


def _matches(plan: Plan, wanted: str) -> Iterator[tuple[str, Selection]]:
    plant, horizon = plan.problem.plant, plan.problem.horizon
    products = {product for product in plant.products if wanted in name_key(product)}
    for lot in plan.lots:
        if lot.product in products or wanted in name_key(lot.name) or wanted in name_key(lot.note):
            yield (
                tr("rework lot {lot}, {product}").format(lot=lot.name, product=lot.product),
                Selection.of_lots(lot),
            )
    for oven in plant.ovens:
        if wanted in name_key(oven):
            starts = (window.start for window in plan.shown_windows if window.oven == oven)
            yield (
                tr("oven {oven}").format(oven=oven),
                Selection(oven=oven, minute=next(starts, horizon.start)),
            )
    for run in plan.problem.runs:
        if run.order.product in products or wanted in name_key(run.order.lot):
            yield f"{run.block}, {run.order.product}", Selection(oven=run.order.oven, minute=run.block.start)
