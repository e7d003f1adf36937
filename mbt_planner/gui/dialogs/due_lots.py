"""The lots that should have started by some time, each ticked unless the planner says that it did not."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from mbt_planner.gui.descriptions import contents
from mbt_planner.gui.look.widgets import label
from mbt_planner.language import tr
from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import Minute, show_time
from mbt_planner.model.days.next_day import clash_in, lots_due
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem

_NAME = Qt.ItemDataRole.UserRole


class DueLots(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.caption = label(tr("These lots were due to start by then. Untick any that did not."), wrap=True)
        self.setMaximumHeight(130)
        self._answers: dict[str, Qt.CheckState] = {}
        """The planner's own ticks. They outlast a lot's absence from the list while a time is retyped."""
        self.itemChanged.connect(lambda item: self._answers.update({item.data(_NAME): item.checkState()}))

    @property
    def not_run(self) -> frozenset[str]:
        items = map(self.item, range(self.count()))
        return frozenset(item.data(_NAME) for item in items if item.checkState() is Qt.CheckState.Unchecked)

    def show_lots(self, plan: Plan | None, start: Minute, schedule: Problem) -> None:
        self.clear()
        if plan:
            for lot in lots_due(plan, start):
                clash = None if plan.has_started(lot) else clash_in(schedule, plan, lot)
                item = _item(lot, clash, start)
                item.setCheckState(self._answers.get(lot.name, item.checkState()))
                self.insertItem(0 if clash else self.count(), item)
        self.setHidden(not self.count())
        self.caption.setHidden(not self.count())


def _item(lot: Lot, clash: Block | None, start: Minute) -> QListWidgetItem:
    facts = [lot.name, contents(lot), lot.oven, show_time(lot.start)]
    if clash:
        facts.append(tr("clashes with {other}").format(other=clash))
    item = QListWidgetItem(" · ".join(facts))
    item.setData(_NAME, lot.name)
    # After a late order it may only have started late, and to take it as run is then the safer guess.
    cannot_have_run = clash is not None and lot.start <= clash.start < start
    item.setCheckState(Qt.CheckState.Unchecked if cannot_have_run else Qt.CheckState.Checked)
    return item
