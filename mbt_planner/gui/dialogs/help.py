"""The Help menu's pages."""

from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from PySide6.QtWidgets import QWidget

from mbt_planner.gui.crashes import log_file
from mbt_planner.gui.dialogs.messages import Report
from mbt_planner.gui.look.terms import PROGRAM
from mbt_planner.language import tr

_KEYS = {
    tr("On the Gantt, with the mouse"): (
        tr("Click: select a lot, a window or an order"),
        tr("Ctrl+click, Ctrl+drag: select several lots"),
        tr("Drag a lot: move it. Hold Alt for no snapping. Esc cancels"),
        tr("Drag anywhere else: scroll"),
        tr("Double-click: change a lot, add one to a window, or enter an order's counted rejects"),
        tr("Wheel: scroll the ovens. With Shift: scroll in time. With Ctrl: zoom at the cursor"),
    ),
    tr("On the Gantt, with the keys"): (
        tr("Arrows: go to the next window or lot. With Shift: add lots to the selection"),
        tr("Ctrl+Left, Ctrl+Right: move the lots 15 minutes. With Shift: 1 minute"),
        tr("Ctrl+Up, Ctrl+Down: move them to the next oven that has a place"),
        tr("Page Up, Page Down: scroll the ovens. With Shift: scroll in time"),
        tr("Enter: change the lot. Insert: add one. Delete: delete. Space: pin or unpin"),
    ),
    tr("Anywhere"): (
        tr("F5: re-plan. Esc: stop"),
        tr("F6: go to the next part of the window. Alt+1 to Alt+7: go to a tab"),
        tr("F2: edit a cell. Ctrl+C, Ctrl+V: copy to Excel, paste from it"),
    ),
}


def show_keys(parent: QWidget) -> None:
    keys = "\n\n".join("\n  ".join([where, *lines]) for where, lines in _KEYS.items())
    Report(parent, tr("Mouse and keys"), tr("The menus show the other shortcuts."), keys).open()


def show_log(parent: QWidget, home: Path) -> None:
    path = log_file(home)
    text = path.read_text(encoding="utf-8", errors="replace")[-100_000:] if path.is_file() else ""
    Report(parent, tr("Log"), str(path), text or tr("Nothing has gone wrong.")).open()


def show_about(parent: QWidget, home: Path) -> None:
    try:
        title = f"{PROGRAM} {version('mbt-planner')}"
    except PackageNotFoundError:
        title = PROGRAM
    details = tr(
        "The paper's rule is from Do-Hoon Lee, Hyo-Heon Ko and Sung-Shick Kim (2005), "
        '"A Study of Strategy for Planning of Rework in Semiconductor Monitoring Burn-in Test Process".\n\n'
        "Your plant data, last plan, autosaves and settings are in {folder}.\n\n"
        "The program never uses the network."
    ).format(folder=home)
    Report(parent, title, tr("Puts profitable rework into the slack of a burn-in schedule."), details).open()
