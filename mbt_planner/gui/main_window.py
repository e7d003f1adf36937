"""One window: makes its parts, and says which command does what."""

import gc
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QComboBox, QDialog, QMainWindow

from mbt_planner.gui.banners import Banners
from mbt_planner.gui.commands.actions import Commands, Tab
from mbt_planner.gui.commands.enabling import enable_commands
from mbt_planner.gui.commands.menus import fill_menus, fill_tool_bar
from mbt_planner.gui.desk import Desk, wall_clock
from mbt_planner.gui.dialogs import help
from mbt_planner.gui.dialogs.manual import Manual
from mbt_planner.gui.find_box import FindBox
from mbt_planner.gui.flows.autosaving import Autosaving
from mbt_planner.gui.flows.editing import Editing
from mbt_planner.gui.flows.floor import FloorWork
from mbt_planner.gui.flows.opening import Opening
from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.flows.printing import Printing
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.flows.saving import Saving
from mbt_planner.gui.flows.watching import Watching
from mbt_planner.gui.gantt.legend import legend
from mbt_planner.gui.hands import Hands, open_cell_editor
from mbt_planner.gui.header import Header
from mbt_planner.gui.jobs import Jobs
from mbt_planner.gui.look.terms import PROGRAM
from mbt_planner.gui.look.theme import application, apply_theme
from mbt_planner.gui.look.widgets import column, holding
from mbt_planner.gui.preferences import Preferences
from mbt_planner.gui.start_page import StartPage
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.draft import Draft
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.status import Progress, Toast
from mbt_planner.language import tr
from mbt_planner.model.clock import Minute

if TYPE_CHECKING:
    from mbt_planner.gui.workspace import Workspace

_FIRST_SIZE = QSize(1600, 960)


class MainWindow(QMainWindow):
    open_windows: ClassVar[list["MainWindow"]] = []
    """Keeps each alive until it closes."""

    def __init__(self, home: Path, now: Callable[[], Minute] = wall_clock) -> None:
        super().__init__()
        preferences = Preferences(home)
        apply_theme(preferences.text("theme"))
        self.document, self.jobs, self.toast = Document(self), Jobs(self), Toast(self)
        desk = self.desk = Desk(
            self, self.document, self.jobs, Banners(), preferences, home, now, self.toast.say
        )
        self._may_close = False

        self._hands, self.draft = Hands(self), Draft(self, self.document)
        self.floor, self.remembering = FloorWork(desk, self.draft), Remembering(desk)
        self.editing, self.planning = Editing(desk, self.floor), Planning(desk, self._hands)
        self.saving = Saving(desk, self.remembering, self.draft)
        self.autosaving = Autosaving(desk, self.saving, self.remembering)
        self.opening = Opening(desk, self.planning, self.saving, self.remembering, self.autosaving.autosave)
        self.printing = Printing(desk)
        self.watching = Watching(desk, self.opening.open)

        self.do = Commands(self)
        self.do.last_plan.setEnabled(self.remembering.memory.has_last_plan())
        self.header = Header(self.document, self.planning)
        self.find_box, self.policy = FindBox(desk), QComboBox()
        recent = preferences.recent_files()
        self.start_page = StartPage(
            self.do.open, self.do.template, self.do.last_plan, recent, self.opening.open
        )
        self._lay_out()
        self._connect_commands()
        self._connect_parts()
        self._refresh()
        self.autosaving.offer_recovery()
        self.open_windows.append(self)

    @cached_property
    def workspace(self) -> "Workspace":
        """Made after the window has first shown, since NumPy and pyqtgraph take a while to load."""
        from mbt_planner.gui.workspace import Workspace

        workspace = Workspace(self.desk, self.editing, self.draft, self.do, self.floor, self._hands)
        workspace.hide()
        self._parts.addWidget(workspace, 1)
        self._connect(workspace.effects)
        self.header.findings_requested.connect(partial(workspace.show_tab, Tab.FINDINGS))
        self.header.setups_requested.connect(workspace.show_setups)
        self.header.assumed_requested.connect(workspace.show_assumed)
        workspace.plant.remember_requested.connect(self.remembering.ask_to_remember)
        return workspace

    def prepare_workspace(self) -> None:
        self.workspace.ensurePolished()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        _take_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _take_files(event):
            self.opening.open(paths)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_close:
            event.ignore()
            self._finish_typing()
            self.saving.when_safe(self._close_for_good)
            return
        self._store_layout()
        self.hide()
        for dialog in self.findChildren(QDialog):
            dialog.close()
        self.watching.stop()
        self.planning.abandon()
        self.jobs.shut_down()
        self.autosaving.close()
        if self in self.open_windows:
            self.open_windows.remove(self)

    def _close_for_good(self) -> None:
        self._may_close = True
        QTimer.singleShot(0, self, self.close)  # Qt ignores a close from inside a close event

    def _end_session(self) -> None:
        """When Windows shuts down, a window may get no close event. Edits are in the autosave already."""
        if self in self.open_windows:
            self._store_layout()
            self.remembering.keep_if_unedited()

    def _store_layout(self) -> None:
        self.desk.preferences.store("geometry", self.saveGeometry())
        if self.document.is_open:
            self.workspace.store_layout()

    def _lay_out(self) -> None:
        fill_menus(self.menuBar(), self.do, self.desk, self.opening.open)
        fill_tool_bar(self.addToolBar(tr("Tools")), self.do, self.policy, self.find_box)
        self._parts = column(self.header, self.desk.banners, self.start_page, spacing=0)
        self._parts.setStretchFactor(self.start_page, 1)
        self.setCentralWidget(holding(self._parts))
        self._legend = legend()
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().addWidget(self._legend, 1)
        self.statusBar().addPermanentWidget(Progress(self.jobs))
        self.setAcceptDrops(True)
        if not self.restoreGeometry(self.desk.preferences.layout("geometry")):
            room = self.screen().availableSize()
            self.resize((room * 0.9).boundedTo(_FIRST_SIZE))
            if room.height() < _FIRST_SIZE.height() and QApplication.platformName() != "offscreen":
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _connect_commands(self) -> None:
        do, editing, home = self.do, self.editing, self.desk.home
        effects: dict[QAction, Callable[[], object]] = {
            do.new_window: lambda: MainWindow(home, self.desk.now).show(),
            do.open: self.opening.choose,
            do.import_file: partial(self.opening.choose, asks=True),
            do.paste: self.opening.paste,
            do.last_plan: self.opening.open_last_plan,
            do.save: self.saving.save,
            do.save_as: self.saving.save_as,
            do.template: self.saving.save_template,
            do.print: self.printing.preview,
            do.pdf: self.printing.save_pdf,
            do.record: self.floor.record,
            do.ask: self.floor.ask_for_units,
            do.close: self.close,
            do.undo: lambda: self.draft.undo() if self.draft.is_waiting else self.document.history.undo(),
            do.redo: self.document.history.redo,
            do.add: editing.add,
            do.change: editing.change_or_add,
            do.delete: editing.delete,
            do.pin: editing.toggle_pin,
            do.keep_free: editing.keep_free,
            do.release: editing.release,
            do.select_all: lambda: self.document.select(Selection.of_lots(*self.document.plan.current_lots)),
            do.find: self.find_box.begin,
            do.find_next: self.find_box.find_next,
            do.find_previous: partial(self.find_box.find_next, -1),
            do.replan: self.planning.replan,
            do.stop: self.jobs.stop,
            do.replay: self._open_replay,
            do.study: self._open_study,
            do.manual: lambda: Manual(self).show(),
            do.keys: partial(help.show_keys, self),
            do.log: partial(help.show_log, self, home),
            do.about: partial(help.show_about, self, home),
        }
        self._connect(effects)

    def _connect(self, effects: Mapping[QAction, Callable[[], object]]) -> None:
        for action, effect in effects.items():
            action.triggered.connect(partial(self._run, effect))

    def _connect_parts(self) -> None:
        self.policy.activated.connect(lambda: self.planning.choose(self.policy.currentData()))
        application().aboutToQuit.connect(self._end_session)
        self.draft.remarked.connect(self.toast.say)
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
            self.draft.changed,
        ):
            changed.connect(self._refresh)

    def _run(self, effect: Callable[[], object], checked: bool = False) -> None:
        self._finish_typing()
        effect()

    def _finish_typing(self) -> None:
        """A shortcut does not take the focus, so a cell's text would otherwise be left out."""
        if view := open_cell_editor():
            view.setFocus()

    # Imported when asked for: they load pyqtgraph and pandas.
    def _open_replay(self) -> None:
        from mbt_planner.gui.analysis.replay import open_replay

        open_replay(self.desk)

    def _open_study(self) -> None:
        from mbt_planner.gui.analysis.study import open_study

        open_study(self.desk)

    def _refresh(self) -> None:
        is_open = self.document.is_open
        self.start_page.setVisible(not is_open)
        for part in (self.header, self._legend, *([self.workspace] if is_open else [])):
            part.setVisible(is_open)
        self.find_box.setEnabled(is_open)
        unsaved = "• " if self.document.is_modified else ""
        self.setWindowTitle(f"{unsaved}{self.document.source.name} – {PROGRAM}" if is_open else PROGRAM)
        enable_commands(self.do, self.desk, self.editing, self.draft)
        if not self.policy.view().isVisible():
            self.policy.setCurrentIndex(self.policy.findData(self.planning.policy))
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
