"""Opens files: as they stand, as a fresh plan, or as the next day of the last one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog

from mbt_planner import bundled
from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.files import usual_folder
from mbt_planner.gui.dialogs.messages import Report, is_accepted
from mbt_planner.gui.dialogs.start import Start, StartDialog
from mbt_planner.gui.flows.changes import Changes
from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.flows.saving import Saving
from mbt_planner.gui.importing.interview import Interview, Request
from mbt_planner.gui.jobs import Job
from mbt_planner.gui.state.figures import warm_up
from mbt_planner.gui.state.source import Source
from mbt_planner.language import tr
from mbt_planner.long_paths import reachable
from mbt_planner.model.clock import Minute
from mbt_planner.model.days.next_day import advance, carry_over, is_overtaken
from mbt_planner.model.plan import Plan
from mbt_planner.storage.autosave import Autosave
from mbt_planner.storage.memory import is_same_line
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import Input, Opened, Pasted, Table

_PATTERNS = "*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt *.htm*"
_KINDS = tr("Workbooks and exports ({patterns});;All files (*)").format(patterns=_PATTERNS)


@dataclass(frozen=True)
class _Arrival:
    opened: Opened
    source: Source
    last_plan: Plan | None

    @property
    def has_stock(self) -> bool:
        return Table.STOCK in self.opened.given


class Opening:
    def __init__(
        self, desk: Desk, planning: Planning, saving: Saving, remembering: Remembering, autosave: Autosave
    ) -> None:
        self._desk, self._document = desk, desk.document
        self._planning, self._saving = planning, saving
        self._remembering, self._autosave = remembering, autosave
        self._changes: Changes | None = None
        self._announced: object = None
        planning.finished.connect(self._announce_changes)
        desk.document.changed.connect(self._withdraw_changes)

    def choose(self, *, asks: bool = False) -> None:
        names, _ = QFileDialog.getOpenFileNames(
            self._desk.window, tr("Open"), str(usual_folder(self._desk)), _KINDS
        )
        if names:
            self.open([Path(name) for name in names], asks=asks)

    def open(self, paths: Sequence[Path], start: Minute | None = None, *, asks: bool = False) -> None:
        """Nothing changes until the files have been read whole. `asks` shows the import dialog first."""
        paths = [reachable(path.absolute()) for path in paths]
        is_sample = all(path == reachable(bundled.sample(path.stem).absolute()) for path in paths)
        interview = self._interview(paths, Source(paths[-1].name, tuple(paths), is_sample=is_sample), start)
        if asks:
            interview.ask()
        else:
            interview.read()

    def paste(self) -> None:
        cells = Pasted(QGuiApplication.clipboard().text())
        if cells.text.strip():
            self._interview([cells], Source(cells.name), None).read()
        else:
            self._desk.say(tr("Copy the schedule in Excel first, with its row of headers."))

    def _interview(
        self, inputs: Sequence[Input], source: Source, start: Minute | None
    ) -> Interview[_Arrival]:
        remembered = None if source.is_sample else self._remembering.plant()
        needs_last_plan = not source.is_sample and (
            not self._document.is_open or self._document.source.is_sample
        )

        def prepare(opened: Opened, job: Job) -> _Arrival:
            self._prepare(opened.plan)
            last_plan = self._last_plan(job) if needs_last_plan and not opened.is_export else None
            save_path = source.paths[0] if opened.is_export else None
            return _Arrival(opened, replace(source, save_path=save_path), last_plan)

        return Interview(
            self._desk, self._remembering, Request(inputs, start, remembered, prepare, self._arrived)
        )

    def open_last_plan(self) -> None:
        def work(job: Job) -> Plan | None:
            plan = self._last_plan(job)
            return plan and self._prepare(plan)

        def done(plan: Plan | None) -> None:
            if plan:
                self._saving.when_safe(lambda: self._show(plan, Source(tr("The last plan")), None))

        self._desk.jobs.start(tr("Opening", "a file"), work, done)

    def _prepare(self, plan: Plan) -> Plan:
        self._autosave.prepare(plan)
        return warm_up(plan)

    def _last_plan(self, job: Job) -> Plan | None:
        try:
            return self._remembering.memory.last_plan(job.watcher)
        except StoredFileError as error:
            job.send(
                partial(self._desk.banners.post, Topic.STORAGE, urgent=True),
                tr("The last plan is lost. {error}").format(error=error),
            )
            return None

    def _arrived(self, arrival: _Arrival) -> None:
        new, source, now = arrival.opened.plan, arrival.source, self._desk.now()
        horizon = new.problem.horizon
        old = None if source.is_sample or source.save_path else self._plan_to_continue(arrival)
        needs_a_start = not horizon.start_is_stated or is_overtaken(new, horizon.start, now)
        if source.is_sample or source.save_path or not (old or needs_a_start):
            if arrival.has_stock and not (source.is_sample or source.save_path):
                self._desk.preferences.note_count(new.problem.stock, horizon.start)
            self._saving.when_safe(lambda: self._show(new, source, arrival.opened))
            return
        dialog = StartDialog(self._desk, source.name, new, arrival.has_stock, old)
        if not is_accepted(dialog):
            return
        answer = dialog.answer
        if answer.recounted:
            self._desk.preferences.note_count(new.problem.stock, answer.counted_at)
        if old and answer.continues:
            self._carry_over(arrival, old, answer)
        else:
            self._desk.jobs.start(
                tr("Opening", "a file"),
                lambda job: self._prepare(advance(new.starting_at(answer.counted_at), answer.start)),
                lambda plan: self._saving.when_safe(lambda: self._show(plan, source, arrival.opened)),
            )

    def _plan_to_continue(self, arrival: _Arrival) -> Plan | None:
        is_ours = self._document.is_open and not self._document.source.is_sample
        old, new = self._document.editable if is_ours else arrival.last_plan, arrival.opened.plan.problem
        if old is None or not is_same_line(old.problem.plant.ovens, new.plant.ovens):
            return None
        return old if old.problem.horizon.start < new.horizon.end else None

    def _carry_over(self, arrival: _Arrival, old: Plan, answer: Start) -> None:
        was_open = self._document.plan if self._document.is_open else None

        def work(job: Job) -> Changes:
            carried = carry_over(
                old,
                arrival.opened.plan,
                answer.counted_at,
                recounted=answer.recounted,
                lists_downtime=Table.DOWNTIME in arrival.opened.given,
                not_run=answer.not_run,
            )
            return Changes(old, replace(carried, plan=self._prepare(advance(carried.plan, answer.start))))

        def done(changes: Changes) -> None:
            if old is arrival.last_plan:
                self._saving.when_safe(
                    lambda: self._show(changes.carried.plan, arrival.source, arrival.opened, changes)
                )
            elif self._document.plan is was_open:
                self._show(changes.carried.plan, arrival.source, arrival.opened, changes, is_step=True)
            else:  # edited in the meantime
                self._carry_over(arrival, self._document.editable, answer)

        self._desk.jobs.start(tr("Carrying the plan over"), work, done)

    def _show(
        self,
        plan: Plan,
        source: Source,
        opened: Opened | None,
        changes: Changes | None = None,
        *,
        is_step: bool = False,
    ) -> None:
        self._planning.abandon()
        self._desk.banners.withdraw(Topic.CHANGES, Topic.SOURCE)
        self._document.stamps = {
            **(self._document.stamps if is_step else {}),
            **(opened.stamps if opened else {}),
        }
        if is_step:
            if source.paths and source.paths == self._document.source.paths:  # a reload
                source = replace(self._document.source, owns_plant=False)
            self._document.apply(tr("Open {file}").format(file=source.name), plan, source)
        else:
            self._document.open(plan, source, is_modified=changes is not None)
        if not source.is_sample:
            self._desk.preferences.add_recent(source.paths)
        self._remembering.meet()
        self._changes = changes
        brings_a_plan = (
            source.save_path or not opened or any(not lot.pinned for lot in opened.plan.current_lots)
        )
        if changes or not brings_a_plan:
            self._planning.plan_what_was_opened()
        self._announce_changes(is_final=False)

    def _announce_changes(self, is_final: bool = True) -> None:
        changes, figures = self._changes, self._document.figures
        if changes is None or figures.plan.problem is not changes.carried.plan.problem:
            return

        def show_details() -> None:
            Report(
                self._desk.window, tr("What changed"), changes.summary(figures), changes.details(figures)
            ).open()

        urgent = bool(changes.broken_pins(figures))
        self._desk.banners.post(
            Topic.CHANGES, changes.summary(figures), {tr("Details"): show_details}, urgent=urgent
        )
        self._changes, self._announced = None if is_final else changes, self._document.opening

    def _withdraw_changes(self) -> None:
        if self._document.opening is not self._announced:
            self._desk.banners.withdraw(Topic.CHANGES)
