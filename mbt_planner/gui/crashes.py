"""An unexpected exception becomes a log entry and a readable dialog, and the program goes on."""

import faulthandler
import logging
import sys
from logging.handlers import RotatingFileHandler
from pathlib import Path
from traceback import format_exception
from types import TracebackType

from PySide6.QtCore import QMessageLogContext, QThread, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from mbt_planner.gui.dialogs.messages import Report
from mbt_planner.language import tr

_log = logging.getLogger("mbt_planner")


def log_file(home: Path) -> Path:
    return home / "log.txt"


def start_log(home: Path) -> None:
    try:
        home.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_file(home), "a", 1_000_000, backupCount=1, encoding="utf-8")
        faulthandler.enable((home / "crash.txt").open("a"))
    except OSError:
        return  # the window says so as soon as it fails to autosave there
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    _log.addHandler(handler)
    _log.setLevel(logging.INFO)
    qInstallMessageHandler(_log_qt_message)


class ErrorReporter:
    """For `sys.excepthook`."""

    def __init__(self, home: Path) -> None:
        self._log_file = log_file(home)
        self._reported: set[str] = set()

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if issubclass(kind, KeyboardInterrupt):
            sys.exit(130)
        details = "".join(format_exception(kind, error, trace))
        _log.error("Unexpected error\n%s", details)  # English
        # An error in a paint handler comes back with every frame.
        if details in self._reported or not QThread.isMainThread():
            return
        self._reported.add(details)
        Report(
            QApplication.activeWindow(),
            tr("Something went wrong"),
            tr(
                "The last step could not be finished. "
                "Your work up to it is still here, and is autosaved. "
                "If this happens again, send the log to whoever supports the program:\n{path}"
            ).format(path=self._log_file),
            details,
        ).open()


def _log_qt_message(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
    _log.warning("Qt: %s", message)
