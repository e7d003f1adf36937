"""Saving, and the question before unsaved work is dropped."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.files import (
    beside_the_source,
    choose_destination,
    offer_another_try,
    usual_folder,
)
from mbt_planner.gui.dialogs.messages import CANCEL, ask
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.gui.state.draft import Draft
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.wording import counted
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import FileStamp, save_plan, write_template

_Then = Callable[[], None]


def _nothing() -> None:
    pass


class Saving:
    def __init__(self, desk: Desk, remembering: Remembering, draft: Draft) -> None:
        self._desk, self._document = desk, desk.document
        self._remembering, self._draft = remembering, draft
        self._job: Job | None = None
        self._then: _Then = _nothing

    @property
    def is_saving(self) -> bool:
        return self._desk.jobs.is_running(self._job)

    def save(self, then: _Then = _nothing) -> None:
        if path := self._document.source.save_path:
            self._save_to(path, then)
        else:
            self.save_as(then)

    def save_as(self, then: _Then = _nothing) -> None:
        source = self._document.source
        name = tr("{name} plan.xlsx").format(name=Path(source.name).stem)
        offered = source.save_path or beside_the_source(self._desk, name)
        if path := choose_destination(self._desk, tr("Save the plan"), offered):
            self._save_to(path, then)

    def save_template(self) -> None:
        offered = usual_folder(self._desk) / tr("MBT template.xlsx")
        if path := choose_destination(self._desk, tr("Save a template"), offered):
            saved = tr("Saved {file}. Fill it in with Excel: its Read me sheet explains how.")
            self._desk.jobs.start(
                tr("Saving", "a file"),
                lambda job: write_template(path),
                lambda _: self._desk.say(saved.format(file=path.name)),
                offer_another_try(self._desk, self.save_template, self.save_template),
                must_finish=True,
            )

    def when_safe(self, then: _Then) -> None:
        """Calls `then` once leaving the open plan would lose nothing, or never if the planner cancels."""
        if self.is_saving:
            self._then = lambda: self.when_safe(then)
        elif not self._gives_up_draft(tr("Go on without them")):
            return
        elif not self._document.is_modified:
            self._remembering.keep_if_unedited()
            then()
        else:
            question = tr("Save the changes to {file}?").format(file=self._document.source.name)
            save = tr("Save")
            answer = ask(
                self._desk.window, question, tr("If you don't, they are lost."), [save, tr("Don't save")]
            )
            if answer == save:
                self.save(lambda: self.when_safe(then))
            elif answer != CANCEL:
                then()

    def _gives_up_draft(self, going_on: str) -> bool:
        if self._draft.is_waiting:
            detail = tr("They have {problems}. {first}").format(
                problems=counted(len(self._draft.problems), "problem"), first=self._draft.problems[0]
            )
            question = tr("Some changes to the plant data have not been applied.")
            if ask(self._desk.window, question, detail, [going_on]) == CANCEL:
                return False
        return True

    def _save_to(self, path: Path, then: _Then) -> None:
        if self.is_saving:
            self._then = lambda: self._save_to(path, then)  # it must expect what that save writes
            return
        if not self._gives_up_draft(tr("Save without them")):
            return
        plan, named = self._document.plan, self._document.editable
        expected, now = self._document.stamps.get(path), self._desk.now()
        is_sample = self._document.source.is_sample
        remarks = [
            tr("{job} was stopped.").format(job=job.title)
            for job in self._desk.jobs.in_lane(Lane.MAIN)
            if not job.must_finish
        ]

        def work(job: Job) -> FileStamp:
            stamp = save_plan(named, path, expected=expected, watcher=job.watcher)
            try:
                if not (is_sample or self._remembering.memory.remember_plan(named, now)):
                    remarks.append(
                        tr("Tomorrow will not go on from it: it is older, or not the remembered line's.")
                    )
            except (OSError, StoredFileError) as error:
                remarks.append(tr("It could not be kept for tomorrow. {error}").format(error=error))
            return stamp

        self._then = then
        self._job = self._desk.jobs.start(
            tr("Saving", "a file"),
            work,
            lambda stamp: self._saved(plan, path, stamp, remarks),
            offer_another_try(self._desk, lambda: self._save_to(path, then), lambda: self.save_as(then)),
            must_finish=True,
        )

    def _saved(self, plan: Plan, path: Path, stamp: FileStamp, remarks: list[str]) -> None:
        source = self._document.source
        self._document.stamps[path] = stamp
        self._document.change_source(source, replace(source, name=path.name, save_path=path))
        self._document.mark_saved(plan)
        self._desk.preferences.add_recent([path])
        self._desk.say(" ".join([tr("Saved {file}.").format(file=path.name), *remarks]))
        self._then()
