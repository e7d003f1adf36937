"""Run as a process of its own: makes one edit, says so, and waits to be killed."""

import sys
import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from mbt_planner.gui.main_window import MainWindow
from mbt_planner.gui.state.proposals import Proposal

if __name__ == "__main__":
    application = QApplication([])
    window = MainWindow(Path(sys.argv[1]), lambda: 0)
    window.flows.opening.open([Path(sys.argv[2])])
    while not (window.document.is_open and window.document.plan.lots):
        application.processEvents()
    window.flows.editing.move(Proposal([replace(window.document.plan.lots[0], quantity=9_123, note="메모")]))
    print("edited", flush=True)
    time.sleep(60)
