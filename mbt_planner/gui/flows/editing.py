"""The planner's edits to lots. Each is one undo step, or a refusal with its reason."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.keep_free import KeepFreeDialog
from mbt_planner.gui.dialogs.lot import LotDialog
from mbt_planner.gui.dialogs.messages import CANCEL, ask
from mbt_planner.gui.flows.floor import FloorWork
from mbt_planner.gui.state.proposals import Proposal, propose
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.typed import read_typed
from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.days.facts import strike_out
from mbt_planner.model.editing import edits
from mbt_planner.model.editing.comparison import adopt
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.editing.suggestions import suggest_lot
from mbt_planner.model.editing.swaps import Swap, swap_in
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.candidates import Candidate
from mbt_planner.model.weighing.openings import Opening
from mbt_planner.model.wording import counted, show_money, some_of
from mbt_planner.workbook import LAYOUTS, Table

if TYPE_CHECKING:
    from mbt_planner.gui.gantt.picking import Hit


class Editing:
    def __init__(self, desk: Desk, floor: FloorWork) -> None:
        self._desk, self._document, self._floor = desk, desk.document, floor

    @property
    def selected_lots(self) -> list[Lot]:
        return self._document.selection.lots_in(self._document.plan)

    @property
    def selected_stretches(self) -> list[KeptFree]:
        plan = self._document.plan
        window = self._document.selection.window_in(plan)
        return plan.kept_free_in(window) if window else []

    def move(self, proposal: Proposal) -> None:
        self._commit(tr("Move {lots}"), proposal)

    def open_at(self, hit: "Hit") -> None:
        self._document.select(hit.selection)
        if hit.lot:
            self._ask_about(hit.lot)
        elif hit.window:
            self._add_at(hit.oven, min(max(hit.minute, hit.window.start), hit.window.end - 1))
        else:
            self._floor.record()

    def change_or_add(self) -> None:
        if self.selected_lots:
            self._ask_about(self.selected_lots[0])
        else:
            self.add()

    def add(self) -> None:
        if window := self._document.selection.window_in(self._document.plan):
            self._add_at(window.oven, window.start)

    def type_into(self, lot: Lot, key: str, text: str) -> None:
        column = next(column for column in LAYOUTS[Table.REWORK].columns if column.key == key)
        with self._refusable():
            changed = replace(lot, **{key: read_typed(column, text, self._document.plan.problem.plant)})
            self._commit(tr("Change {lots}"), propose(self._document.figures, [changed]))

    def delete(self) -> None:
        lots = self.selected_lots
        started = [lot.name for lot in lots if self._document.plan.has_started(lot)]
        if not lots or (started and not self._never_ran(started)):
            return
        plan = self._document.editable
        plan = strike_out(plan, [lot for lot in lots if lot in plan.earlier_lots])
        plan = edits.delete(plan, [lot.name for lot in lots])
        self._document.apply(tr("Delete {lots}").format(lots=_named(lots)), plan)
        kept_out = [] if started else [tr("Re-plan will not put that product back there.")]
        self._desk.say(" ".join([tr("Deleted {lots}.").format(lots=_named(lots)), *kept_out]))

    def toggle_pin(self) -> None:
        if lots := self.selected_lots:
            pinned = not all(lot.pinned for lot in lots)
            plan = edits.set_pinned(self._document.editable, self._document.selection.lots, pinned)
            step = tr("Pin {lots}") if pinned else tr("Unpin {lots}")
            self._document.apply(step.format(lots=_named(lots)), plan)

    def keep_free(self) -> None:
        plan = self._document.editable
        if window := self._document.selection.window_in(plan):
            dialog = KeepFreeDialog(self._desk.window, plan.problem.plant, window)
            if dialog.is_accepted():
                with self._refusable():
                    plan = edits.keep_free(self._document.editable, dialog.stretch)
                    self._document.apply(tr("Keep {oven} free").format(oven=window.oven), plan)

    def release(self) -> None:
        if stretches := self.selected_stretches:
            plan = edits.release(self._document.editable, stretches)
            self._document.apply(tr("Release {oven}").format(oven=stretches[0].oven), plan)

    def use(self, opening: Opening, candidate: Candidate) -> None:
        with self._refusable():
            swap = swap_in(self._document.editable, opening, candidate)
            if not self._may_drop_notes(swap):
                return
            step = tr("Use {product} on {oven}").format(product=candidate.product.name, oven=opening.oven)
            self._document.apply(step, swap.plan)
            change = show_money(swap.gain_change, signed=True)
            losses = f" {swap.name_losses(3)}." if swap.losses else ""
            outcome = tr("Gain {change}.{losses} Re-plan fills what is free.")
            self._desk.say(outcome.format(change=change, losses=losses))

    def adopt(self, rival: Plan) -> None:
        self._document.apply(tr("Adopt another plan"), adopt(self._document.editable, rival))

    def _never_ran(self, names: Sequence[str]) -> bool:
        question = tr("{lots} started already. Delete it only if it never ran.").format(
            lots=some_of(names, 3)
        )
        detail = tr("Its oven then counts as free.")
        return ask(self._desk.window, question, detail, [tr("It never ran")]) != CANCEL

    def _may_drop_notes(self, swap: Swap) -> bool:
        noted = [loss.lot for loss in swap.losses if loss.lot.note and loss.units == loss.lot.quantity]
        if not noted:
            return True
        question = tr("This drops {lot}, which has a note.").format(lot=noted[0].name)
        return ask(self._desk.window, question, noted[0].note, [tr("Drop it")]) != CANCEL

    def _add_at(self, oven: str, minute: Minute) -> None:
        if lot := suggest_lot(self._document.plan, oven, minute):
            self._ask_about(lot)
        else:
            refusal = tr("No lot can be added there: the window is full, or {oven} can run no product.")
            self._desk.say(refusal.format(oven=oven))

    def _ask_about(self, lot: Lot) -> None:
        dialog = LotDialog(self._desk.window, self._document.figures, lot)
        if dialog.is_accepted():
            self._commit(tr("Change {lots}") if lot.name else tr("Add {lots}"), dialog.proposal)

    def _commit(self, step: str, proposal: Proposal) -> None:
        """`step` names it for Undo, with a placeholder for the lots."""
        old = self._document.editable
        with self._refusable():
            plan = edits.place(old, proposal.lots)
            added = plan.by_name.keys() - old.by_name.keys()
            lots = [plan.by_name[name] for name in added or [lot.name for lot in proposal.lots]]
            self._document.apply(step.format(lots=_named(lots)), plan, select=Selection.of_lots(*lots))
            if proposal.cautions:
                self._desk.say(" ".join(proposal.cautions))

    @contextmanager
    def _refusable(self) -> Iterator[None]:
        try:
            yield
        except RefusedError as refusal:
            self._desk.say(tr("Not changed. {reason}").format(reason=refusal))


def _named(lots: Sequence[Lot]) -> str:
    return lots[0].name if len(lots) == 1 else counted(len(lots), "lot")
