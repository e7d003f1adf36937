"""A window's long job: its progress, and one button that starts or stops it."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from mbt_planner.gui.jobs import Job, Jobs, Lane
from mbt_planner.gui.look.widgets import button, row
from mbt_planner.gui.status import Progress
from mbt_planner.language import tr

_Result = TypeVar("_Result")


class RunBar(QWidget):
    def __init__(self, jobs: Jobs, verb: str, run: Callable[[], None]) -> None:
        super().__init__()
        self._jobs, self._verb = jobs, verb
        self._job: Job | None = None
        self.button = button(verb, lambda: self.abandon() if self.is_running else run(), "primary")
        self._progress = Progress(jobs, lambda: self._job if self.is_running else None)
        self.setLayout(row(self._progress, self.button))
        jobs.changed.connect(self._refresh)

    @property
    def is_running(self) -> bool:
        return self._jobs.is_running(self._job)

    def start(self, title: str, work: Callable[[Job], _Result], done: Callable[[_Result], None]) -> None:
        self._job = self._jobs.start(title, work, done, lane=Lane.ANALYSIS)
        self._refresh()

    def abandon(self) -> None:
        if self._job:
            self._job.discard()
            self._refresh()

    def _refresh(self) -> None:
        self._progress.refresh()
        self.button.setText(tr("Stop") if self.is_running else self._verb)
