"""A window's long job: its progress, and one button that starts or stops it."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QProgressBar, QWidget

from mbt_planner.gui.jobs import Job, Jobs, Lane
from mbt_planner.gui.look.widgets import button, label, row
from mbt_planner.language import tr

_Result = TypeVar("_Result")
_STEPS = 1000


class RunBar(QWidget):
    def __init__(self, jobs: Jobs, verb: str, run: Callable[[], None]) -> None:
        super().__init__()
        self._jobs, self._verb = jobs, verb
        self._job: Job | None = None
        self.step, self.bar = label(look="muted"), QProgressBar()
        self.bar.setRange(0, _STEPS)
        self.bar.setTextVisible(False)
        self.bar.setFixedWidth(140)
        self.button = button(verb, lambda: self.abandon() if self.is_running else run(), "primary")
        self.setLayout(row(self.step, self.bar, self.button))
        jobs.changed.connect(self._refresh)
        self._refresh()

    @property
    def is_running(self) -> bool:
        return self._job in self._jobs.in_lane(Lane.ANALYSIS)

    def start(self, title: str, work: Callable[[Job], _Result], done: Callable[[_Result], None]) -> None:
        self._job = self._jobs.start(title, work, done, lane=Lane.ANALYSIS)
        self._refresh()

    def abandon(self) -> None:
        if self._job:
            self._job.discard()
        self._refresh()

    def _refresh(self) -> None:
        job = self._job if self.is_running else None
        self.button.setText(tr("Stop") if job else self._verb)
        self.step.setText(f"{job.step or job.title}…" if job else "")
        self.bar.setVisible(job is not None)
        self.bar.setValue(round(((job and job.share) or 0) * _STEPS))
