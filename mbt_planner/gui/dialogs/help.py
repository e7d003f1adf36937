"""The Help menu's pages."""

from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from PySide6.QtWidgets import QWidget

from mbt_planner.gui.crashes import log_file
from mbt_planner.gui.dialogs.messages import Report

_KEYS = """\
On the Gantt, with the mouse
  Click: select a lot, a window or an order
  Ctrl+click, Ctrl+drag: select several lots
  Drag a lot: move it. Hold Alt for no snapping. Esc cancels
  Drag anywhere else: scroll
  Double-click: change a lot, add one to a window, or enter an order's counted rejects
  Wheel: scroll the ovens. With Shift: scroll in time. With Ctrl: zoom at the cursor

On the Gantt, with the keys
  Arrows: go to the next window or lot. With Shift: add lots to the selection
  Ctrl+Left, Ctrl+Right: move the lots 15 minutes. With Shift: 1 minute
  Ctrl+Up, Ctrl+Down: move them to the next oven that has a place
  Page Up, Page Down: scroll the ovens. With Shift: scroll in time
  Enter: change the lot. Insert: add one. Delete: delete. Space: pin or unpin

Anywhere
  F5: re-plan. Esc: stop
  F6: go to the next part of the window. Alt+1 to Alt+7: go to a tab
  F2: edit a cell. Ctrl+C, Ctrl+V: copy to Excel, paste from it"""


def show_keys(parent: QWidget) -> None:
    Report(parent, "Mouse and keys", "The menus show the other shortcuts.", _KEYS).open()


def show_log(parent: QWidget, home: Path) -> None:
    path = log_file(home)
    text = path.read_text(encoding="utf-8", errors="replace")[-100_000:] if path.is_file() else ""
    Report(parent, "Log", str(path), text or "Nothing has gone wrong.").open()


def show_about(parent: QWidget, home: Path) -> None:
    try:
        title = f"MBT Planner {version('mbt-planner')}"
    except PackageNotFoundError:
        title = "MBT Planner"
    details = (
        "The paper's rule is from Do-Hoon Lee, Hyo-Heon Ko and Sung-Shick Kim (2005), "
        '"A Study of Strategy for Planning of Rework in Semiconductor Monitoring Burn-in Test Process".\n\n'
        f"Your plant data, last plan, autosaves and settings are in {home}.\n\n"
        "The program never uses the network."
    )
    Report(parent, title, "Puts profitable rework into the slack of a burn-in schedule.", details).open()
