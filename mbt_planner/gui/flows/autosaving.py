"""Autosaves after each edit, and offers what a crash left behind."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from secrets import token_hex

from PySide6.QtCore import QLockFile

from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import CANCEL, ask
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.flows.saving import Saving
from mbt_planner.gui.jobs import Job
from mbt_planner.gui.state.figures import warm_up
from mbt_planner.gui.state.source import Source
from mbt_planner.language import tr
from mbt_planner.model.clock import show_time
from mbt_planner.model.plan import Plan
from mbt_planner.storage.autosave import Autosave
from mbt_planner.storage.table_files import Stored, StoredFileError
from mbt_planner.workbook import FileStamp


def _lock_for(folder: Path) -> QLockFile:
    """Held for as long as a window owns the autosave. Qt frees it when that process is gone."""
    lock = QLockFile(str(folder.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


def _take(lock: QLockFile) -> bool:
    """Qt never finds a lock stale that it cannot read. It removes none whose owner has it open."""
    return lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0))


class Autosaving:
    def __init__(self, desk: Desk, saving: Saving, remembering: Remembering) -> None:
        self._desk, self._document = desk, desk.document
        self._saving, self._remembering = saving, remembering
        self._folder = desk.home / "unsaved"
        self.autosave = Autosave(self._folder / token_hex(8))
        self._lock = _lock_for(self.autosave.folder)
        self._has_failed = False
        self._document.settled.connect(self._follow)

    def close(self) -> None:
        self._clear()
        self._lock.unlock()

    def offer_recovery(self) -> None:
        self._desk.banners.withdraw(Topic.RECOVERY)
        for folder in sorted(self._folder.glob("*/"), key=lambda path: path.stat().st_mtime, reverse=True):
            left, lock = Autosave(folder), _lock_for(folder)
            if not folder.is_dir() or folder == self.autosave.folder or not _take(lock):
                continue
            try:
                head = left.head()
            except StoredFileError as error:
                text = tr("Unsaved work cannot be recovered. {error}").format(error=error)
                self._desk.banners.post(Topic.STORAGE, text, urgent=True)
                continue
            finally:
                lock.unlock()
            if head:
                answers = {
                    tr("Recover"): partial(self._saving.when_safe, partial(self._recover, left, head)),
                    tr("Discard"): partial(self._discard, left),
                }
                text = tr("Unsaved work on {file} is left from {time}.").format(
                    file=head.about["name"], time=show_time(head.about["written"])
                )
                self._desk.banners.post(Topic.RECOVERY, text, answers, urgent=True)
                return

    def _recover(self, left: Autosave, head: Stored) -> None:
        def work(job: Job) -> Plan:
            plan = warm_up(left.read(job.watcher))
            self.autosave.prepare(plan)
            return plan

        def done(plan: Plan) -> None:
            self._document.stamps = {
                Path(path): FileStamp(digest) for path, digest in head.about["stamps"].items()
            }
            self._document.open(plan, Source.from_json(head.about), is_modified=True)
            if not self._has_failed:  # only now is the work safe somewhere else
                left.clear()
            self._remembering.meet()
            self.offer_recovery()

        def failed(error: Exception) -> None:
            if not isinstance(error, StoredFileError):
                raise error
            self._desk.banners.post(Topic.STORAGE, str(error), urgent=True)

        self._desk.jobs.start(tr("Recovering"), work, done, failed)

    def _discard(self, left: Autosave) -> None:
        question = tr("Discard the unsaved work?")
        if ask(self._desk.window, question, tr("It cannot be brought back."), [tr("Discard")]) != CANCEL:
            left.clear()
            self.offer_recovery()

    def _follow(self) -> None:
        if not self._document.is_modified:
            self._clear()
            return
        stamps = {str(path): stamp.digest for path, stamp in self._document.stamps.items()}
        about = {**self._document.source.to_json(), "stamps": stamps, "written": self._desk.now()}
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            self.autosave.write(self._document.plan, about)
        except OSError as error:
            if not self._has_failed:
                text = tr("Autosave has failed, so save your work often. {error}").format(error=error)
                self._desk.banners.post(Topic.STORAGE, text, urgent=True)
            self._has_failed = True
        else:
            self._has_failed = False

    def _clear(self) -> None:
        with suppress(OSError):
            self.autosave.clear()
