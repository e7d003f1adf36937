"""What comes back from the shop floor, and what is asked of it. Each is one undo step."""

from collections.abc import Sequence
from dataclasses import replace

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.facts import RejectsDialog, RunDialog
from mbt_planner.gui.dialogs.measured import MeasuredDialog
from mbt_planner.gui.dialogs.need import NeedDialog
from mbt_planner.gui.state.draft import Draft
from mbt_planner.gui.state.selection import Selection
from mbt_planner.language import tr
from mbt_planner.model.days.facts import count_rejects, record_run
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.editing.swaps import Swap
from mbt_planner.model.floor.results import measure
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import Need, Order
from mbt_planner.model.stock import rejects_of
from mbt_planner.workbook import Table


class FloorWork:
    def __init__(self, desk: Desk, draft: Draft) -> None:
        self._desk, self._document, self._draft = desk, desk.document, draft

    def record(self) -> None:
        """For the selected lot, or else the selected order."""
        plan, selection = self._document.plan, self._document.selection
        if lots := selection.lots_in(plan):
            self._record_run(lots[0])
        elif (block := selection.block_in(plan)) and isinstance(block.source, Order):
            self._count_rejects(block.row, block.source)

    def offer_measured(self) -> None:
        measurements = measure(self._document.plan)
        if not measurements:
            self._desk.say(
                tr("Nothing has been measured yet. Record a lot's good units, or an order's rejects.")
            )
        elif (dialog := MeasuredDialog(self._desk.window, measurements)).is_accepted():
            rows = self._draft.rows(Table.PRODUCTS)
            self._draft.edit(Table.PRODUCTS, [{**row, **dialog.chosen(row.get("name"))} for row in rows])
            if self._draft.is_waiting:
                self._desk.say(tr("Not applied yet. {problem}").format(problem=self._draft.problems[0]))

    def ask_for_units(self) -> None:
        dialog = NeedDialog(self._desk)
        if dialog.is_accepted() and (answer := dialog.answer):
            step = tr("Fill a need for {product}").format(product=answer.cover.need.product)
            self._apply_and_reveal(step, answer.swap.plan, [lot for lot, _ in answer.cover.shares])

    def drop_need(self, need: Need) -> None:
        plan = self._document.editable
        needs = tuple(other for other in plan.problem.needs if other is not need)
        plan = plan.with_problem(replace(plan.problem, needs=needs))
        self._document.apply(tr("Drop the need for {product}").format(product=need.product), plan)

    def take(self, step: str, swap: Swap) -> None:
        self._apply_and_reveal(step, swap.plan, swap.added)

    def _apply_and_reveal(self, step: str, plan: Plan, lots: Sequence[Lot]) -> None:
        self._document.apply(step, plan, select=Selection.of_lots(*lots))
        self._document.reveal_requested.emit()

    def _record_run(self, lot: Lot) -> None:
        is_over = self._document.plan.problem.end_of(lot) <= self._desk.now()
        dialog = RunDialog(self._desk.window, lot, should_be_over=is_over)
        while dialog.exec():  # what was typed stays until it makes sense
            facts = dialog.status, dialog.start.value, dialog.quantity.value or 0, dialog.good_units.value
            try:
                plan = record_run(self._document.editable, lot.name, *facts)
            except RefusedError as refusal:
                dialog.complain(str(refusal))
            else:
                self._document.apply(tr("Record {lot}").format(lot=lot.name), plan)
                break
        dialog.deleteLater()

    def _count_rejects(self, row: int, order: Order) -> None:
        forecast = rejects_of(self._document.plan.problem.plant, replace(order, rejects=None))
        dialog = RejectsDialog(self._desk.window, order, forecast)
        if not dialog.is_accepted() or (rejects := dialog.rejects.value) == order.rejects:
            return
        if rejects and rejects > order.quantity:
            refusal = tr("Not changed. {units:,} units cannot give {rejects:,} rejects.")
            self._desk.say(refusal.format(units=order.quantity, rejects=rejects))
        else:
            self._document.apply(tr("Count rejects"), count_rejects(self._document.editable, row, rejects))
