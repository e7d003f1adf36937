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

    @property
    def not_run(self) -> frozenset[str]:
        return frozenset(name for name, tick in self._ticks().items() if tick is Qt.CheckState.Unchecked)

    def show_lots(self, plan: Plan | None, start: Minute, schedule: Problem) -> None:
        ticks = self._ticks()
        self.clear()
        if plan:
            for lot in lots_due(plan, start):
                clash = None if plan.has_started(lot) else clash_in(schedule, plan, lot)
                item = _item(lot, clash, start)
                item.setCheckState(ticks.get(lot.name, item.checkState()))
                self.insertItem(0 if clash else self.count(), item)
        self.setHidden(not self.count())
        self.caption.setHidden(not self.count())

    def _ticks(self) -> dict[str, Qt.CheckState]:
        return {item.data(_NAME): item.checkState() for item in map(self.item, range(self.count()))}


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
