"""Asks, before a re-plan, whether to move the plan's start to now."""

from PySide6.QtWidgets import QCheckBox, QWidget

from mbt_planner.gui.dialogs.due_lots import DueLots
from mbt_planner.gui.dialogs.form import Form
from mbt_planner.gui.look.widgets import STRETCH, label
from mbt_planner.language import tr
from mbt_planner.model.clock import Minute, show_time
from mbt_planner.model.plan import Plan


class AdvanceDialog(Form):
    def __init__(self, parent: QWidget, plan: Plan, now: Minute) -> None:
        super().__init__(parent, tr("Re-plan"), tr("Re-plan"))
        self.from_now = QCheckBox(tr("Move the plan's start to &now, {time}").format(time=show_time(now)))
        self.from_now.setChecked(True)
        self.due = DueLots()
        self.due.show_lots(plan, now, plan.problem)
        self.from_now.toggled.connect(self.due.setEnabled)
        began = tr("It began on {time}, so lots may be planned in the past.")
        meaning = label(began.format(time=show_time(plan.problem.horizon.start)), "muted", wrap=True)
        self.lay_out(self.from_now, meaning, self.due.caption, self.due, STRETCH, width=480)
