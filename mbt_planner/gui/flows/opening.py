"""The ways to open something: files, pasted cells, or the last plan."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog

from mbt_planner import bundled
from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.files import usual_folder
from mbt_planner.gui.flows.arriving import Arrival, Arriving
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.importing.interview import Interview, Request
from mbt_planner.gui.jobs import Job
from mbt_planner.gui.state.source import Source
from mbt_planner.language import tr
from mbt_planner.long_paths import reachable
from mbt_planner.model.clock import Minute
from mbt_planner.model.plan import Plan
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import Input, Opened, Pasted

_PATTERNS = "*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt *.htm*"
_KINDS = tr("Workbooks and exports ({patterns});;All files (*)").format(patterns=_PATTERNS)


class Opening:
    def __init__(self, desk: Desk, remembering: Remembering, arriving: Arriving) -> None:
        self._desk, self._document = desk, desk.document
        self._remembering, self._arriving = remembering, arriving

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

    def open_last_plan(self) -> None:
        def work(job: Job) -> Plan | None:
            plan = self._last_plan(job)
            return plan and self._arriving.prepare(plan)

        def done(plan: Plan | None) -> None:
            if plan:
                self._arriving.show_when_safe(plan, Source(tr("The last plan")))

        self._desk.jobs.start(tr("Opening", "a file"), work, done)

    def _interview(self, inputs: Sequence[Input], source: Source, start: Minute | None) -> Interview[Arrival]:
        remembered = None if source.is_sample else self._remembering.plant()
        needs_last_plan = not source.is_sample and not self._document.is_the_planners

        def prepare(opened: Opened, job: Job) -> Arrival:
            self._arriving.prepare(opened.plan)
            last_plan = self._last_plan(job) if needs_last_plan and not opened.is_export else None
            save_path = source.paths[0] if opened.is_export else None
            return Arrival(opened, replace(source, save_path=save_path), last_plan)

        request = Request(inputs, start, remembered, prepare, self._arriving.receive)
        return Interview(self._desk, self._remembering, request)

    def _last_plan(self, job: Job) -> Plan | None:
        try:
            return self._remembering.memory.last_plan(job.watcher)
        except StoredFileError as error:
            post = partial(self._desk.banners.post, Topic.STORAGE, urgent=True)
            job.send(post, tr("The last plan is lost. {error}").format(error=error))
            return None
