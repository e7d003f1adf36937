"""Offers to reload when a file that the plan came from changes on disk."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.language import tr
from mbt_planner.workbook import FileStamp

_EVERY = 2000  # milliseconds


class Watching(QObject):
    """Polls from a worker: shared drives send no change notices, and may hang."""

    def __init__(self, desk: Desk, reload: Callable[[Sequence[Path]], None]) -> None:
        super().__init__(desk.window)
        self._desk, self._reload = desk, reload
        self._read: dict[Path, tuple[tuple[int, int], FileStamp]] = {}
        self._offered: set[FileStamp] = set()
        self._timer = QTimer(self, interval=_EVERY)
        self._timer.timeout.connect(self.look)
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()

    def look(self) -> None:
        document, jobs = self._desk.document, self._desk.jobs
        if document.is_the_planners and not jobs.in_lane(Lane.DISK):
            source, known = document.source, dict(document.stamps)
            paths = {*source.paths, *filter(None, [source.save_path])}

            def work(job: Job) -> dict[Path, FileStamp]:
                return {
                    path: stamp for path in paths if (stamp := self._stamp(path)) and stamp != known.get(path)
                }

            def done(changed: dict[Path, FileStamp]) -> None:
                is_current = document.source == source and document.stamps == known
                if is_current and not any(job.must_finish for job in jobs.in_lane(Lane.MAIN)):
                    self._offer(changed)

            jobs.start(tr("Looking at the files"), work, done, lane=Lane.DISK)

    def _stamp(self, path: Path) -> FileStamp | None:
        with suppress(OSError):
            status = path.stat()
            mark = (status.st_mtime_ns, status.st_size)
            if path not in self._read or self._read[path][0] != mark:
                self._read[path] = mark, FileStamp.of(path)
            return self._read[path][1]
        return None

    def _offer(self, changed: dict[Path, FileStamp]) -> None:
        source = self._desk.document.source
        for path, stamp in changed.items():
            if stamp not in self._offered:
                self._offered.add(stamp)
                paths = [path] if path == source.save_path else source.paths
                answers = {tr("Reload"): partial(self._reload, paths)}
                text = tr("{file} has changed on disk.").format(file=path.name)
                self._desk.banners.post(Topic.SOURCE, text, answers, urgent=True)
