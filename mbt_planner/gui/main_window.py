"""One window: makes its parts, lays them out, and closes without losing work."""

import gc
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QComboBox, QDialog, QMainWindow

from mbt_planner.gui.banners import Banners
from mbt_planner.gui.commands.actions import Commands, Tab
from mbt_planner.gui.commands.effects import connect, effects_of
from mbt_planner.gui.commands.enabling import enable_commands
from mbt_planner.gui.commands.menus import fill_menus, fill_tool_bar
from mbt_planner.gui.desk import Desk, wall_clock
from mbt_planner.gui.find_box import FindBox
from mbt_planner.gui.flows.bundle import Flows
from mbt_planner.gui.gantt.legend import legend
from mbt_planner.gui.hands import finish_typing
from mbt_planner.gui.header import Header
from mbt_planner.gui.jobs import Jobs
from mbt_planner.gui.look.terms import PROGRAM
from mbt_planner.gui.look.theme import application, apply_theme
from mbt_planner.gui.look.widgets import column, holding
from mbt_planner.gui.preferences import Preferences
from mbt_planner.gui.start_page import StartPage
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.status import Progress, Toast
from mbt_planner.language import tr
from mbt_planner.model.clock import Minute

if TYPE_CHECKING:
    from mbt_planner.gui.workspace import Workspace

_FIRST_SIZE = QSize(1600, 960)
_ROOM_FOR_WORDS = 1200


class MainWindow(QMainWindow):
    open_windows: ClassVar[list["MainWindow"]] = []
    """Keeps each alive until it closes."""

    def __init__(self, home: Path, now: Callable[[], Minute] = wall_clock) -> None:
        super().__init__()
        preferences = Preferences(home)
        apply_theme(preferences.text("theme"))
        self.document, self.jobs, self.toast = Document(self), Jobs(self), Toast(self)
        self.desk = Desk(self, self.document, self.jobs, Banners(), preferences, home, now, self.toast.say)
        self.flows, self.do = Flows(self.desk), Commands(self)
        self._may_close = False
        do = self.do
        do.last_plan.setEnabled(self.flows.remembering.memory.has_last_plan())
        self.header = Header(self.document, self.flows.planning)
        self.find_box, self.policy = FindBox(self.desk), QComboBox()
        recent = preferences.recent_files()
        self.start_page = StartPage(do.open, do.template, do.last_plan, recent, self.flows.opening.open)
        self._lay_out()
        connect(effects_of(do, self.desk, self.flows, self.find_box))
        connect({do.new_window: lambda: MainWindow(home, now).show()})
        self._connect_parts()
        self._refresh()
        self.flows.autosaving.offer_recovery()
        self.open_windows.append(self)

    @cached_property
    def workspace(self) -> "Workspace":
        """Made after the window has first shown, since NumPy and pyqtgraph take a while to load."""
        from mbt_planner.gui.workspace import Workspace

        workspace = Workspace(self.desk, self.flows, self.do)
        workspace.hide()
        self._parts.addWidget(workspace, 1)
        connect(workspace.effects)
        self.header.findings_requested.connect(partial(workspace.show_tab, Tab.FINDINGS))
        self.header.setups_requested.connect(workspace.show_setups)
        self.header.assumed_requested.connect(workspace.show_assumed)
        workspace.plant.remember_requested.connect(self.flows.remembering.ask_to_remember)
        return workspace

    def prepare_workspace(self) -> None:
        self.workspace.ensurePolished()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        _take_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _take_files(event):
            self.flows.opening.open(paths)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the best-known buttons lose their words, or Find would be pushed out."""
        super().resizeEvent(event)
        priority = (
            QAction.Priority.LowPriority
            if self.width() < _ROOM_FOR_WORDS
            else QAction.Priority.NormalPriority
        )
        for action in (self.do.open, self.do.save, self.do.print, self.do.undo, self.do.redo):
            action.setPriority(priority)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_close:
            event.ignore()
            finish_typing()
            self.flows.saving.when_safe(self._close_for_good)
            return
        self._store_layout()
        self.hide()
        for dialog in self.findChildren(QDialog):
            dialog.close()
        self.flows.watching.stop()
        self.flows.planning.abandon()
        self.jobs.shut_down()
        self.flows.autosaving.close()
        if self in self.open_windows:
            self.open_windows.remove(self)

    def _close_for_good(self) -> None:
        self._may_close = True
        QTimer.singleShot(0, self, self.close)  # Qt ignores a close from inside a close event

    def _end_session(self) -> None:
        """When Windows shuts down, a window may get no close event. Edits are in the autosave already."""
        if self in self.open_windows:
            self._store_layout()
            self.flows.remembering.keep_if_unedited()

    def _store_layout(self) -> None:
        self.desk.preferences.store("geometry", self.saveGeometry())
        if self.document.is_open:
            self.workspace.store_layout()

    def _lay_out(self) -> None:
        fill_menus(self.menuBar(), self.do, self.desk, self.flows.opening.open)
        fill_tool_bar(self.addToolBar(tr("Tools")), self.do, self.policy, self.find_box)
        self._parts = column(self.header, self.desk.banners, self.start_page, spacing=0)
        self._parts.setStretchFactor(self.start_page, 1)
        self.setCentralWidget(holding(self._parts))
        self._legend = legend()
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().addWidget(self._legend, 1)
        self.statusBar().addPermanentWidget(Progress(self.jobs, lambda: self.jobs.shown))
        self.setAcceptDrops(True)
        if not self.restoreGeometry(self.desk.preferences.layout("geometry")):
            room = self.screen().availableSize()
            self.resize((room * 0.9).boundedTo(_FIRST_SIZE))
            if room.height() < _FIRST_SIZE.height() and QApplication.platformName() != "offscreen":
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _connect_parts(self) -> None:
        self.policy.activated.connect(lambda: self.flows.planning.choose(self.policy.currentData()))
        application().aboutToQuit.connect(self._end_session)
        self.flows.draft.remarked.connect(self.toast.say)
        self.jobs.stopped.connect(
            lambda title: self.toast.say(tr("{job} was stopped. Nothing was changed.").format(job=title))
        )
        self.document.about_to_open.connect(self.prepare_workspace)
        self.document.opened.connect(gc.freeze)  # or each full collection would walk the whole schedule
        self.document.opened.connect(self.toast.hide)
        history = self.document.history
        for changed in (
            self.document.settled,
            self.document.selection_changed,
            history.indexChanged,
            self.jobs.changed,
            self.flows.draft.changed,
        ):
            changed.connect(self._refresh)

    def _refresh(self) -> None:
        is_open = self.document.is_open
        self.start_page.setVisible(not is_open)
        for part in (self.header, self._legend, *([self.workspace] if is_open else [])):
            part.setVisible(is_open)
        self.find_box.setEnabled(is_open)
        unsaved = "• " if self.document.is_modified else ""
        self.setWindowTitle(f"{unsaved}{self.document.source.name} – {PROGRAM}" if is_open else PROGRAM)
        enable_commands(self.do, self.desk, self.flows)
        if not self.policy.view().isVisible():
            self.policy.setCurrentIndex(self.policy.findData(self.flows.planning.policy))
        self.policy.setEnabled(self.do.replan.isEnabled() or not is_open)


def _take_files(event: QDropEvent) -> list[Path]:
    """Only ever as a copy: told that a file was moved, as Shift proposes, Explorer deletes it."""
    paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
    if not paths or Qt.DropAction.CopyAction not in event.possibleActions():
        event.ignore()
        return []
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()
    return paths
