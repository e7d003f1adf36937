"""Every command, for a menu, a button or a shortcut."""

import re
from enum import StrEnum

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from mbt_planner.gui.look.icons import icon
from mbt_planner.language import tr


class Tab(StrEnum):
    LOTS = tr("Lots")
    WINDOWS = tr("Windows")
    STOCK = tr("Stock")
    FINDINGS = tr("Findings")
    COMPARE = tr("Compare")
    PLANT = tr("Plant data")
    FLOOR = tr("Shop floor")


def set_title(action: QAction, text: str) -> None:
    """A button shows no access key. Qt drops the & itself, but would leave the (O) of a Korean title."""
    action.setText(text)
    action.setIconText(re.sub(r"\(&\w\)|&", "", text))


class Commands:
    """Only their names and keys. `effects` says what they do."""

    def __init__(self, window: QWidget) -> None:
        self._window = window
        self.new_window = self._add(tr("&New window"), "Ctrl+N")
        self.open = self._add(tr("&Open…"), "Ctrl+O", "open", tr("Open a schedule or a saved plan"))
        self.import_file = self._add(tr("&Import, choosing the columns…"), "Ctrl+I")
        self.paste = self._add(tr("Open pasted c&ells"), "Ctrl+Shift+V")
        self.last_plan = self._add(tr("Open the &last plan"))
        self.save = self._add(tr("&Save"), "Ctrl+S", "save", tr("Save the plan as an Excel workbook"))
        self.save_as = self._add(tr("Save &as…"), "Ctrl+Shift+S; F12")
        self.template = self._add(tr("Save a &template…"))
        self.print = self._add(tr("&Print the work list…"), "Ctrl+P", "print")
        self.print.setIconText(tr("Print"))
        self.pdf = self._add(tr("Save the work list as P&DF…"))
        self.close = self._add(tr("&Close window"), "Ctrl+W")

        self.undo = self._add(tr("&Undo"), "Ctrl+Z", "undo")
        self.redo = self._add(tr("&Redo"), "Ctrl+Y; Ctrl+Shift+Z", "redo")
        self.add = self._add(tr("&Add a lot…"), "Ins", "add")  # English
        self.change = self._add(tr("&Change the lot…"), "Return; Enter", "edit")  # English
        self.delete = self._add(tr("&Delete"), "Del", "delete")  # English
        self.pin = self._add(tr("&Pin"), "Ctrl+Shift+P; Space", "pin")
        self.keep_free = self._add(tr("&Keep free…"), "Ctrl+K", "keep-free")
        self.release = self._add(tr("R&elease what is kept free"), "Ctrl+Shift+K")
        self.record = self._add(tr("Record what really &happened…"), "Ctrl+R", "done")
        self.select_all = self._add(tr("Select a&ll lots"), "Ctrl+A")
        self.find = self._add(tr("&Find"), "Ctrl+F", "find")
        self.find_next = self._add(tr("Find &next"), "F3")
        self.find_previous = self._add(tr("Find pre&vious"), "Shift+F3")

        self.replan = self._add(tr("&Re-plan"), "F5", "plan", tr("Plan again round your pins"))
        stop_tip = tr("Stop, and keep the best plan so far")
        self.stop = self._add(tr("&Stop"), "Esc", "stop", stop_tip)  # English
        self.ask = self._add(tr("&Ask for good units by a time…"), "Ctrl+G")
        self.replay = self._add(tr("Re&play a past schedule…"))
        self.study = self._add(tr("The paper's s&tudy…"))

        self.zoom_out = self._add(tr("Zoom &out"), "Ctrl+-", "zoom-out")  # English
        self.zoom_in = self._add(tr("Zoom &in"), "Ctrl++; Ctrl+=", "zoom-in")
        self.fit_day = self._add(tr("&Day"), "Ctrl+1", tip=tr("Show one day"))
        self.fit_week = self._add(tr("&Week"), "Ctrl+7", tip=tr("Show one week"))
        self.fit_all = self._add(tr("&All"), "Ctrl+0", tip=tr("Show the whole plan"))
        self.tabs = {tab: self._add(tab, f"Alt+{number}") for number, tab in enumerate(Tab, 1)}  # English
        self.next_part = self._add(tr("&Next part of the window"), "F6")

        self.manual = self._add(tr("&Manual"), "F1")
        self.keys = self._add(tr("Mouse and &keys"))
        self.log = self._add(tr("Show the &log"))
        self.about = self._add(tr("&About"))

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
        action = QAction(self._window)
        set_title(action, text)
        action.setShortcuts([QKeySequence(key) for key in keys.split("; ") if key])
        if picture:
            action.setIcon(icon(picture))
        if keys:
            action.setToolTip(f"{tip or action.iconText()} ({keys.split('; ')[0]})")
        return action
