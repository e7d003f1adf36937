"""The process: one Qt application and its windows."""

import gc
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QTimer, QTranslator
from PySide6.QtGui import QGuiApplication, QIcon
from PySide6.QtWidgets import QApplication

from mbt_planner.bundled import resource
from mbt_planner.gui.crashes import ErrorReporter, start_log
from mbt_planner.gui.look.theme import apply_theme
from mbt_planner.gui.main_window import MainWindow
from mbt_planner.gui.preferences import Preferences
from mbt_planner.home import home_folder
from mbt_planner.language import language
from mbt_planner.model.clock import Minute


def run(paths: Sequence[Path], start: Minute | None) -> int:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("MBT Planner")  # English
    application.setWindowIcon(QIcon(str(resource("icons/program.svg"))))
    qts_own_texts = QTranslator(application)
    qts_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if qts_own_texts.load(f"qtbase_{language()}", qts_folder):
        application.installTranslator(qts_own_texts)
    home = home_folder()
    start_log(home)
    sys.excepthook = ErrorReporter(home)
    QGuiApplication.styleHints().colorSchemeChanged.connect(
        lambda: apply_theme(Preferences(home).text("theme"))
    )
    window = MainWindow(home)
    window.show()
    application.processEvents()
    window.prepare_workspace()
    share_the_interpreter(application)
    if paths:
        window.flows.opening.open(paths, start)
    return application.exec()


def share_the_interpreter(application: QApplication) -> None:
    """Keeps the window smooth and safe while a worker runs Python."""
    sys.setswitchinterval(0.0001)  # each of a frame's many calls into Python may wait this long
    gc.freeze()  # or every full collection would walk all the libraries again
    gc.disable()  # a collection can destroy widgets, so only the GUI thread may run one
    timer = QTimer(application, interval=1000)
    timer.timeout.connect(_collect_garbage)
    timer.start()


def _collect_garbage() -> None:
    due = [count > limit for count, limit in zip(gc.get_count(), gc.get_threshold(), strict=True)]
    if due[0]:
        gc.collect(max(generation for generation, is_due in enumerate(due) if is_due))
