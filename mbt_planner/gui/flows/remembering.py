"""Keeps the plant's data and the last plan for tomorrow. It never replaces the plant's data unasked."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import CANCEL, ask
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.storage.memory import Memory
from mbt_planner.storage.plant_tables import tables_that_differ
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import Table, Tables


class Remembering:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._document = desk, desk.document
        self.memory = Memory(desk.home)
        self._followed: tuple[object, Plan] | None = None
        desk.document.settled.connect(self._follow_edits)

    def plant(self) -> Tables | None:
        with self.reporting_failure(tr("The remembered plant data cannot be used.")):
            return self.memory.plant()
        return None

    def meet(self) -> None:
        """Decides whether the plant data of what was just opened is the remembered one."""
        self._desk.banners.withdraw(Topic.PLANT)
        plan, source = self._document.plan, self._document.source
        if source.is_sample:
            return
        with self.reporting_failure(tr("The remembered plant data cannot be used.")):
            remembered = self.memory.plant()
            is_saved_plan = source.save_path is not None  # which may be a sample, or another line's
            if remembered is None and not is_saved_plan:
                self._remember()
                self._desk.say(
                    tr("This plant data is now remembered, so tomorrow's file may be the schedule alone.")
                )
            elif differing := tables_that_differ(plan, remembered or {}):
                tables = ", ".join(table.caption for table in differing)
                text = tr(
                    "This file's plant data differs from what is remembered: {tables}. "
                    "It is used for this plan only."
                ).format(tables=tables)
                self._desk.banners.post(Topic.PLANT, text, {tr("Remember it"): self._remember})
            else:
                if not is_saved_plan:  # downtime changes daily, so needs no question
                    self.memory.remember_plant(plan, [Table.DOWNTIME])
                self._own()

    def ask_to_remember(self) -> None:
        detail = tr("Its products, ovens, capacities, setups, downtime and settings then fill in any file.")
        question = tr("Remember this plant data in place of the old?")
        if ask(self._desk.window, question, detail, [tr("Remember")]) != CANCEL:
            self._remember()

    def keep_if_unedited(self) -> None:
        """Tomorrow may go on from a plan that was never edited, but not from a colleague's export."""
        document = self._document
        if document.is_the_planners and not (document.is_modified or document.source.save_path):
            with self.reporting_failure(tr("The plan could not be kept for tomorrow.")):
                self.memory.remember_plan(document.plan, self._desk.now(), is_saved=False)

    @contextmanager
    def reporting_failure(self, consequence: str) -> Iterator[None]:
        try:
            yield
        except (OSError, StoredFileError) as error:
            self._desk.banners.post(Topic.STORAGE, f"{consequence} {error}", urgent=True)

    def _remember(self) -> None:
        self._desk.banners.withdraw(Topic.PLANT)
        with self.reporting_failure(tr("The plant data could not be remembered.")):
            self.memory.remember_plant(self._document.plan)
            self._own()

    def _own(self) -> None:
        source = self._document.source
        self._document.change_source(source, replace(source, owns_plant=True))

    def _follow_edits(self) -> None:
        """Edits and their undoing, but not the step from one file to another."""
        followed, document = self._followed, self._document
        self._followed = (document.opening, document.plan) if document.source.owns_plant else None
        if followed and self._followed:
            opening, old = followed
            if opening is document.opening and old.problem is not document.plan.problem:
                with self.reporting_failure(tr("The change to the plant data could not be remembered.")):
                    self.memory.remember_edit(old, document.plan)
