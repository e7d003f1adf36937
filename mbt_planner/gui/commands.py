"""Everything that the planner can ask for by menu, button or shortcut."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from mbt_planner.gui.icons import icon

TABS = ("Lots", "Windows", "Stock", "Findings", "Compare", "Plant data", "Shop floor")


class Commands:
    """Only their names and keys. The main window says what they do."""

    def __init__(self, window: QWidget) -> None:
        self._window = window
        self.new_window = self._add("&New window", "Ctrl+N")
        self.open = self._add("&Open…", "Ctrl+O", "open", "Open a schedule or a saved plan")
        self.import_file = self._add("&Import, choosing the columns…", "Ctrl+I")
        self.paste = self._add("Open pasted c&ells", "Ctrl+Shift+V")
        self.last_plan = self._add("Open the &last plan")
        self.save = self._add("&Save", "Ctrl+S", "save", "Save the plan as an Excel workbook")
        self.save_as = self._add("Save &as…", "Ctrl+Shift+S; F12")
        self.template = self._add("Save a &template…")
        self.print = self._add("&Print the work list…", "Ctrl+P", "print")
        self.print.setIconText("Print")
        self.pdf = self._add("Save the work list as P&DF…")
        self.close = self._add("&Close window", "Ctrl+W")

        self.undo = self._add("&Undo", "Ctrl+Z", "undo")
        self.redo = self._add("&Redo", "Ctrl+Y; Ctrl+Shift+Z", "redo")
        self.add = self._add("&Add a lot…", "Ins", "add")
        self.change = self._add("&Change the lot…", "Return; Enter", "edit")
        self.delete = self._add("&Delete", "Del", "delete")
        self.pin = self._add("&Pin", "Ctrl+Shift+P; Space", "pin")
        self.keep_free = self._add("&Keep free…", "Ctrl+K", "keep-free")
        self.release = self._add("R&elease what is kept free", "Ctrl+Shift+K")
        self.record = self._add("Record what really &happened…", "Ctrl+R", "done")
        self.select_all = self._add("Select a&ll lots", "Ctrl+A")
        self.find = self._add("&Find", "Ctrl+F", "find")
        self.find_next = self._add("Find &next", "F3")
        self.find_previous = self._add("Find pre&vious", "Shift+F3")

        self.replan = self._add("&Re-plan", "F5", "plan", "Plan again round your pins")
        self.stop = self._add("&Stop", "Esc", "stop", "Stop, and keep the best plan so far")
        self.ask = self._add("&Ask for good units by a time…", "Ctrl+G")
        self.replay = self._add("Re&play a past schedule…")
        self.study = self._add("The paper's s&tudy…")

        self.zoom_out = self._add("Zoom &out", "Ctrl+-", "zoom-out")
        self.zoom_in = self._add("Zoom &in", "Ctrl++; Ctrl+=", "zoom-in")
        self.fit_day = self._add("&Day", "Ctrl+1", tip="Show one day")
        self.fit_week = self._add("&Week", "Ctrl+7", tip="Show one week")
        self.fit_all = self._add("&All", "Ctrl+0", tip="Show the whole plan")
        self.tabs = {title: self._add(title, f"Alt+{number}") for number, title in enumerate(TABS, 1)}
        self.next_part = self._add("&Next part of the window", "F6")

        self.manual = self._add("&Manual", "F1")
        self.keys = self._add("Mouse and &keys")
        self.log = self._add("Show the &log")
        self.about = self._add("&About")

        self.zooms = [self.zoom_out, self.zoom_in, self.fit_day, self.fit_week, self.fit_all]
        self.on_selection = [
            self.add,
            self.change,
            self.pin,
            self.delete,
            self.keep_free,
            self.release,
            self.record,
        ]
        self.local = [self.add, self.change, self.pin, self.delete, self.select_all]
        """Their keys mean something else in a text box or a sheet, so they work only where lots are shown."""
        for action in self.local:
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    def _add(self, text: str, keys: str = "", picture: str = "", tip: str = "") -> QAction:
        action = QAction(text, self._window)
        action.setShortcuts([QKeySequence(key) for key in keys.split("; ") if key])
        if picture:
            action.setIcon(icon(picture))
        if keys:
            action.setToolTip(f"{tip or action.iconText()} ({keys.split('; ')[0]})")
        return action
