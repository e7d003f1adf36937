"""When each lot must be prepared and loaded."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QAction

from mbt_planner.gui.look.widgets import button
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.page import TablePage
from mbt_planner.gui.tables.records import OVENS, Field, moment
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.clock import show_clock
from mbt_planner.model.floor.work_list import Step, Task, list_tasks

_LATEST = tr("The latest start that delays no order, if the window's later lots slip too.")


class _Tasks(DocumentTable):
    def __init__(self, document: Document) -> None:
        def begins(step: Step, task: Task) -> int | None:
            return task.preparation.get(step)

        super().__init__(
            document,
            [
                Field(tr("Lot"), lambda task: task.lot.name, width=12),
                Field(tr("Oven"), lambda task: task.lot.oven, names=OVENS),
                *(
                    replace(
                        moment(step.caption, partial(begins, step), tr("When it must begin."), show_clock),
                        width=5,
                    )
                    for step in Step
                ),
                moment(tr("Start"), lambda task: task.lot.start),
                moment(tr("Latest start"), lambda task: task.latest_start, _LATEST),
            ],
        )

    def list_records(self) -> Sequence[Task]:
        plan = self.document.plan
        for column, step in enumerate(Step, 2):
            self.setColumnHidden(column, not getattr(plan.problem.plant.settings, step))
        return list_tasks(plan)

    def selection_of(self, records: Sequence[Task]) -> Selection:
        return Selection.of_lots(records[0].lot)

    def selected_among(self, records: Sequence[Task]) -> list[int]:
        return [row for row, task in enumerate(records) if task.lot.name in self.document.selection.lots]


class WorkListPage(TablePage):
    def __init__(self, document: Document, printing: QAction, pdf: QAction) -> None:
        super().__init__(
            _Tasks(document), button(tr("Print…"), printing.trigger), button(tr("Save as PDF…"), pdf.trigger)
        )

    def show_footer(self) -> None:
        self.remark.setText(tr("On paper it is by shift and oven, with source lots and boxes to fill in."))
