"""The one owner of background work: it starts, stops and discards it, and reports in the GUI thread."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import partial
from threading import Event
from time import monotonic, sleep
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from mbt_planner.gui.hands import is_asking
from mbt_planner.model.tasks import StoppedError, Watcher

_Result = TypeVar("_Result")
_PROGRESS_EVERY = 0.1  # seconds
_LOOK_AGAIN_AFTER = 50  # milliseconds


class Lane(Enum):
    """Each lane runs one job at a time. A new job discards the lane's older one, unless that must finish."""

    MAIN = auto()
    COMPARE = auto()
    ANALYSIS = auto()
    QUESTION = auto()
    BASELINE = auto()
    DISK = auto()


_SHOWN = (Lane.MAIN, Lane.ANALYSIS, Lane.COMPARE)


def _unexpected(error: Exception) -> None:
    raise error


@dataclass(eq=False)
class Job:
    title: str
    lane: Lane
    must_finish: bool
    _deliver: Callable[["Job", Callable[[], None]], None]
    step: str = ""
    share: float | None = None
    is_discarded: bool = False
    _stop: Event = field(default_factory=Event)
    _reported_at: float = 0.0

    @property
    def watcher(self) -> Watcher:
        return Watcher(self._stop.is_set, self._progress)

    def stop(self) -> None:
        """Asks it to wind up. What it has achieved is still delivered."""
        self._stop.set()

    def discard(self) -> None:
        """Stops it, and delivers nothing more from it."""
        self.is_discarded = True
        self.stop()

    def send(self, receive: Callable[[_Result], None], result: _Result) -> None:
        """From the worker: has `receive` called with `result` in the GUI thread."""
        self._deliver(self, lambda: receive(result))

    def _progress(self, step: str, share: float | None) -> None:
        self.step, self.share = step, share
        if monotonic() - self._reported_at > _PROGRESS_EVERY:
            self._reported_at = monotonic()
            self._deliver(self, lambda: None)
        sleep(0)  # lets the GUI thread have the interpreter


class Jobs(QObject):
    changed = Signal()
    """A job has started, progressed or ended."""
    stopped = Signal(str)
    _delivered = Signal(object, object)
    _ended = Signal(object, object)

    def __init__(self, window: QObject) -> None:
        super().__init__(window)
        self._window = window
        self._threads = {lane: ThreadPoolExecutor(1, lane.name) for lane in Lane}
        self._running: list[Job] = []
        self._delivered.connect(self._receive, Qt.ConnectionType.QueuedConnection)
        self._ended.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def shown(self) -> Job | None:
        """The job whose progress the planner sees."""
        return next((job for lane in _SHOWN for job in self.in_lane(lane)), None)

    @property
    def is_idle(self) -> bool:
        return not self._running

    def is_running(self, job: Job | None) -> bool:
        return job is not None and job in self.in_lane(job.lane)

    def in_lane(self, lane: Lane) -> list[Job]:
        return [job for job in self._running if job.lane is lane and not job.is_discarded]

    def start(
        self,
        title: str,
        work: Callable[[Job], _Result],
        done: Callable[[_Result], None],
        failed: Callable[[Exception], None] = _unexpected,
        *,
        lane: Lane = Lane.MAIN,
        must_finish: bool = False,
    ) -> Job:
        """`work` runs in a worker thread, and `done` or `failed` in the GUI thread."""
        self.discard(lane)
        job = Job(title, lane, must_finish, self._delivered.emit)
        self._running.append(job)
        self._threads[lane].submit(self._run, job, work, done, failed)
        self.changed.emit()
        return job

    def stop(self) -> None:
        for lane in _SHOWN:
            for job in self.in_lane(lane):
                job.stop()

    def discard(self, lane: Lane) -> None:
        for job in self.in_lane(lane):
            if not job.must_finish:
                job.discard()

    def shut_down(self) -> None:
        """Returns when no worker is left."""
        for lane in Lane:
            self.discard(lane)
        for thread in self._threads.values():
            thread.shutdown()
        for job in self._running:
            job.discard()

    def _run(
        self,
        job: Job,
        work: Callable[[Job], _Result],
        done: Callable[[_Result], None],
        failed: Callable[[Exception], None],
    ) -> None:
        outcome: Callable[[], None]
        try:
            job.watcher.checkpoint(job.title)
            outcome = partial(done, work(job))
        except StoppedError:
            outcome = partial(self.stopped.emit, job.title)
        except Exception as error:
            outcome = partial(failed, error)
        self._ended.emit(job, outcome)

    def _receive(self, job: Job, delivery: Callable[[], None]) -> None:
        try:
            if not job.is_discarded:
                delivery()
        finally:
            self.changed.emit()

    def _finish(self, job: Job, outcome: Callable[[], None]) -> None:
        # An open dialog is about the plan as it stands, and this lane's outcome may put another in its place.
        if job.lane is Lane.MAIN and not job.is_discarded and is_asking(self._window):
            QTimer.singleShot(_LOOK_AGAIN_AFTER, self, partial(self._finish, job, outcome))
            return
        self._running.remove(job)
        self.changed.emit()  # first, since what follows may wait for the planner's answer
        self._receive(job, outcome)
