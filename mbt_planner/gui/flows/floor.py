"""What comes back from the shop floor, and what is asked of it. Each is one undo step."""

from dataclasses import replace

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.facts import RejectsDialog, RunDialog
from mbt_planner.gui.dialogs.measured import MeasuredDialog
from mbt_planner.gui.dialogs.messages import is_accepted
from mbt_planner.gui.dialogs.need import NeedDialog
from mbt_planner.gui.state.draft import Draft
from mbt_planner.gui.state.selection import Selection
from mbt_planner.language import tr
from mbt_planner.model.days.facts import count_rejects, record_run
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.editing.swaps import Swap
from mbt_planner.model.floor.results import measure
from mbt_planner.model.lots import Lot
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
        elif is_accepted(dialog := MeasuredDialog(self._desk.window, measurements)):
            rows = self._draft.rows(Table.PRODUCTS)
            self._draft.edit(Table.PRODUCTS, [{**row, **dialog.chosen(row.get("name"))} for row in rows])
            if self._draft.is_waiting:
                self._desk.say(tr("Not applied yet. {problem}").format(problem=self._draft.problems[0]))

    def ask_for_units(self) -> None:
        dialog = NeedDialog(self._desk)
        if is_accepted(dialog) and (answer := dialog.answer):
            lots = Selection.of_lots(*(lot for lot, _ in answer.cover.shares))
            self._document.apply(
                tr("Fill a need for {product}").format(product=answer.cover.need.product),
                answer.swap.plan,
                select=lots,
            )
            self._document.select(self._document.selection, reveal=True)

    def drop_need(self, need: Need) -> None:
        plan = self._document.editable
        needs = tuple(other for other in plan.problem.needs if other is not need)
        self._document.apply(
            tr("Drop the need for {product}").format(product=need.product),
            plan.with_problem(replace(plan.problem, needs=needs)),
        )

    def take(self, text: str, swap: Swap) -> None:
        self._document.apply(text, swap.plan, select=Selection.of_lots(*swap.added))
        self._document.select(self._document.selection, reveal=True)

    def _record_run(self, lot: Lot) -> None:
        is_over = self._document.plan.problem.end_of(lot) <= self._desk.now()
        dialog = RunDialog(self._desk.window, lot, should_be_over=is_over)
        while dialog.exec():  # what was typed stays until it makes sense
            facts = dialog.status, dialog.start.minute, dialog.quantity.units or 0, dialog.good_units.units
            try:
                self._document.apply(
                    tr("Record {lot}").format(lot=lot.name),
                    record_run(self._document.editable, lot.name, *facts),
                )
                break
            except RefusedError as refusal:
                dialog.complain(str(refusal))
        dialog.deleteLater()

    def _count_rejects(self, row: int, order: Order) -> None:
        forecast = rejects_of(self._document.plan.problem.plant, replace(order, rejects=None))
        dialog = RejectsDialog(self._desk.window, order, forecast)
        if is_accepted(dialog) and dialog.rejects.units != order.rejects:
            if (dialog.rejects.units or 0) > order.quantity:
                self._desk.say(
                    tr("Not changed. {units:,} units cannot give {rejects:,} rejects.").format(
                        units=order.quantity, rejects=dialog.rejects.units
                    )
                )
            else:
                self._document.apply(
                    tr("Count rejects"), count_rejects(self._document.editable, row, dialog.rejects.units)
                )
