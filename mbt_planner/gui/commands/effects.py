"""What each command does. Those that only change the view are the workspace's."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeAlias

from PySide6.QtGui import QAction

from mbt_planner.gui.commands.actions import Commands
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs import help
from mbt_planner.gui.dialogs.manual import Manual
from mbt_planner.gui.find_box import FindBox
from mbt_planner.gui.flows.bundle import Flows
from mbt_planner.gui.hands import finish_typing
from mbt_planner.gui.state.selection import Selection

Effects: TypeAlias = Mapping[QAction, Callable[[], object]]


def effects_of(do: Commands, desk: Desk, flows: Flows, find_box: FindBox) -> Effects:
    window, document, editing = desk.window, desk.document, flows.editing
    return {
        do.open: flows.opening.choose,
        do.import_file: partial(flows.opening.choose, asks=True),
        do.paste: flows.opening.paste,
        do.last_plan: flows.opening.open_last_plan,
        do.save: flows.saving.save,
        do.save_as: flows.saving.save_as,
        do.template: flows.saving.save_template,
        do.print: flows.printing.preview,
        do.pdf: flows.printing.save_pdf,
        do.record: flows.floor.record,
        do.ask: flows.floor.ask_for_units,
        do.close: window.close,
        do.undo: lambda: flows.draft.undo() if flows.draft.is_waiting else document.history.undo(),
        do.redo: document.history.redo,
        do.add: editing.add,
        do.change: editing.change_or_add,
        do.delete: editing.delete,
        do.pin: editing.toggle_pin,
        do.keep_free: editing.keep_free,
        do.release: editing.release,
        do.select_all: lambda: document.select(Selection.of_lots(*document.plan.current_lots)),
        do.find: find_box.begin,
        do.find_next: find_box.find_next,
        do.find_previous: partial(find_box.find_next, -1),
        do.replan: flows.planning.replan,
        do.stop: desk.jobs.stop,
        do.replay: partial(_open_replay, desk),
        do.study: partial(_open_study, desk),
        do.manual: lambda: Manual(window).show(),
        do.keys: partial(help.show_keys, window),
        do.log: partial(help.show_log, window, desk.home),
        do.about: partial(help.show_about, window, desk.home),
    }


def connect(effects: Effects) -> None:
    for action, effect in effects.items():
        action.triggered.connect(partial(_run, effect))


def _run(effect: Callable[[], object], checked: bool = False) -> None:
    finish_typing()
    effect()


# Imported when asked for: they load pyqtgraph and pandas.
def _open_replay(desk: Desk) -> None:
    from mbt_planner.gui.analysis.replay import open_replay

    open_replay(desk)


def _open_study(desk: Desk) -> None:
    from mbt_planner.gui.analysis.study import StudyWindow

    StudyWindow(desk).show()
