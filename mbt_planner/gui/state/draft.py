"""Edits to plant data. They enter the plan as soon as they are valid, and wait here until they are."""

from collections.abc import Iterable, Mapping, Sequence

from PySide6.QtCore import QObject, Signal

from mbt_planner.gui.state.document import Document
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.wording import counted
from mbt_planner.workbook import InputError, InputProblem, Row, Table, replace_tables
from mbt_planner.workbook.flattening import rows_of


class Draft(QObject):
    changed = Signal()
    remarked = Signal(str)

    def __init__(self, parent: QObject, document: Document) -> None:
        super().__init__(parent)
        self._document = document
        self._problem: Problem | None = None
        self._applied: dict[Table, Sequence[Row]] = {}
        self._steps: list[dict[Table, Sequence[Row]]] = []
        """The waiting tables after each edit, so that undo can take them back one at a time."""
        self.problems: Sequence[InputProblem] = ()
        document.changed.connect(self._follow_document)

    @property
    def is_waiting(self) -> bool:
        return bool(self._steps)

    def rows(self, table: Table) -> Sequence[Row]:
        if self._steps and table in self._steps[-1]:
            return self._steps[-1][table]
        if table not in self._applied:
            self._applied[table] = list(rows_of(self._document.plan, table))
        return self._applied[table]

    def edit(self, table: Table, rows: Sequence[Row]) -> None:
        self.edit_together({table: rows})

    def edit_together(self, tables: Mapping[Table, Sequence[Row]]) -> None:
        self._steps.append({**(self._steps[-1] if self._steps else {}), **tables})
        self._try_to_apply()

    def undo(self) -> None:
        self._steps.pop()
        self._try_to_apply()

    def discard(self) -> None:
        self._steps.clear()
        self._try_to_apply()

    def _try_to_apply(self) -> None:
        self.problems = ()
        if self._steps:
            tables = self._steps[-1]
            try:
                plan = replace_tables(self._document.editable, tables)
            except InputError as error:
                self.problems = error.problems
            else:
                self._steps.clear()
                old = self._document.plan
                if plan.problem != old.problem or _order(plan.problem) != _order(old.problem):
                    self._document.apply(tr("Edit {tables}").format(tables=_named(tables)), plan)
                    self._warn_of_lots_passed_over(old, plan)
                    return
        self.changed.emit()

    def _warn_of_lots_passed_over(self, old: Plan, new: Plan) -> None:
        if passed := len(new.earlier_lots) - len(old.earlier_lots):
            effect = (
                tr("{lots} now count as run, and draw none of it")
                if passed > 0
                else tr("{lots} now draw on it")
            )
            remark = tr("Stock is taken as counted at the new Plan start: {effect}. Undo goes back.")
            self.remarked.emit(remark.format(effect=effect.format(lots=counted(abs(passed), "lot"))))

    def _follow_document(self) -> None:
        """Waiting changes go on waiting, unless the tables that they were made to have changed."""
        if self._document.plan.problem is not self._problem:
            self._problem, based_on, self._applied = self._document.plan.problem, self._applied, {}
            waiting = self._steps[-1] if self._steps else {}
            if any(based_on.get(table) != list(rows_of(self._document.plan, table)) for table in waiting):
                self._steps, self.problems = [], ()
                self.remarked.emit(
                    tr("{tables} changed, so your unfinished edit of it was dropped.").format(
                        tables=_named(waiting)
                    )
                )
            elif waiting:
                self._applied = {table: based_on[table] for table in waiting}
            self.changed.emit()


def _named(tables: Iterable[Table]) -> str:
    return ", ".join(table.caption for table in tables)


def _order(problem: Problem) -> tuple[list[str], list[str]]:
    """It breaks ties, though equal mappings may differ in it."""
    return [*problem.plant.products], [*problem.plant.ovens]
