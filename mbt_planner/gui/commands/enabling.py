"""Which commands make sense at the moment."""

from mbt_planner.gui.commands.actions import Commands, set_title
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.flows.bundle import Flows
from mbt_planner.gui.flows.planning import PLANNING
from mbt_planner.gui.jobs import Lane
from mbt_planner.gui.look.widgets import literal
from mbt_planner.language import tr


def enable_commands(do: Commands, desk: Desk, flows: Flows) -> None:
    editing, draft = flows.editing, flows.draft
    document, history = desk.document, desk.document.history
    is_open = document.is_open
    lots = editing.selected_lots if is_open else []
    has_window = is_open and document.selection.window_in(document.plan) is not None
    block = document.selection.block_in(document.plan) if is_open else None
    is_at_files = any(job.title != PLANNING for job in desk.jobs.in_lane(Lane.MAIN))
    outputs = [do.save, do.save_as, do.print, do.pdf]
    moves = [
        do.select_all,
        do.find,
        do.find_next,
        do.find_previous,
        do.next_part,
        *do.zooms,
        *do.tabs.values(),
    ]
    enabled = {
        **dict.fromkeys([*outputs, *moves, do.ask], is_open),
        **dict.fromkeys([do.delete, do.pin], bool(lots)),
        **dict.fromkeys([do.add, do.keep_free], has_window),
        do.record: bool(lots) or (block is not None and block.is_order),
        do.change: bool(lots) or has_window,
        do.release: is_open and bool(editing.selected_stretches),
        do.undo: history.canUndo() or draft.is_waiting,
        do.redo: history.canRedo() and not draft.is_waiting,
        do.replan: is_open and not is_at_files,
        do.stop: desk.jobs.shown is not None,
    }
    for action, is_enabled in enabled.items():
        action.setEnabled(is_enabled)
    set_title(do.pin, tr("Un&pin") if lots and all(lot.pinned for lot in lots) else tr("&Pin"))
    for action, bare, with_step, step in (
        (do.undo, tr("&Undo"), tr("&Undo {step}"), history.undoText()),
        (do.redo, tr("&Redo"), tr("&Redo {step}"), history.redoText()),
    ):
        action.setText(with_step.format(step=literal(step)) if step and not draft.is_waiting else bare)
