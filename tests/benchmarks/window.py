"""How fast the real window answers: frames, edits, and its longest stall while a worker runs.

    python -m tests.benchmarks.window [WORKBOOK] [--size 1920x1080]

It needs a screen to be true to life. With QT_QPA_PLATFORM=offscreen it leaves out the copy to the screen.
"""

import argparse
import tempfile
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import median, quantiles
from time import perf_counter, thread_time

from PySide6.QtCore import QEventLoop, QPoint, QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from mbt_planner.bundled import sample
from mbt_planner.gui.application import share_the_interpreter
from mbt_planner.gui.main_window import MainWindow
from mbt_planner.gui.state.proposals import Proposal
from mbt_planner.gui.state.selection import Selection
from mbt_planner.model.clock import DAY
from mbt_planner.workbook import Table

FRAMES = 100


def report(title, milliseconds, processor=None):
    slow = quantiles(milliseconds, n=20, method="inclusive")[-1]
    used = "" if processor is None else f"{processor:8.1f}"
    print(f"{title:34}{median(milliseconds):8.1f}{slow:8.1f}{max(milliseconds):8.1f}{used}", flush=True)


def time_until_painted(title, step, count=FRAMES):
    times, processor = [], thread_time()
    for index in range(count):
        started = perf_counter()
        step(index)
        QApplication.processEvents()
        QApplication.processEvents()  # a layout's change asks for another paint
        times.append(1000 * (perf_counter() - started))
    report(title, times, 1000 * (thread_time() - processor) / count)


def time_stalls(title, window, begin, each_tick=lambda: None):
    """The gaps between the ticks of a fast timer, until the window has nothing left to do."""
    ticks, loop = [perf_counter()], QEventLoop()

    def tick():
        ticks.append(perf_counter())
        each_tick()
        if window.jobs.is_idle and not window.flows.planning.is_running and len(ticks) > 3:
            loop.quit()

    timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(tick)
    timer.start()
    begin()
    loop.exec()
    timer.stop()
    report(f"{title} ({ticks[-1] - ticks[0]:.1f} s)", [1000 * (b - a) for a, b in pairwise(ticks)])


def time_frames(window):
    gantt, view = window.workspace.gantt, window.workspace.gantt.view
    lot = window.document.plan.lots[len(window.document.plan.lots) // 3]
    for title, span in (("3 days", 3 * DAY), ("whole plan", None)):
        gantt.fit(span)
        time_until_painted(f"pan, {title}", lambda index: view.pan(*((9, 7) if index < 50 else (-9, -7))))
        time_until_painted(f"zoom, {title}", lambda index: view.zoom(1.02 if index < 50 else 1 / 1.02))
        window.document.select(Selection.of_lots(lot), reveal=True)
        frame = gantt.frame
        grip = QPointF(frame.x(lot.start) + 2, frame.band(frame.rows.by_oven[lot.oven]).center().y())
        start = view.from_chart(grip).toPoint()
        QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=start)
        path = [start + QPoint(12 + index, index - 30) for index in range(FRAMES)]
        time_until_painted(
            f"drag, {title}", lambda index, path=path: QTest.mouseMove(view.viewport(), path[index])
        )
        assert gantt.drag is not None
        QTest.keyClick(view, Qt.Key.Key_Escape)
        QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=start)


def time_edits(window):
    document = window.document
    lots = document.plan.lots[:: max(1, len(document.plan.lots) // 30)][:30]
    time_until_painted("select a lot", lambda i: document.select(Selection.of_lots(lots[i])), len(lots))
    smaller = [Proposal([replace(lot, quantity=lot.quantity - 1)]) for lot in lots]
    time_until_painted(
        "edit a lot, with autosave", lambda i: window.flows.editing.move(smaller[i]), len(lots)
    )
    time_until_painted("undo", lambda _: window.do.undo.trigger(), len(lots))
    first, *others = window.flows.draft.rows(Table.PRODUCTS)

    def reprice(index):
        window.flows.draft.edit(Table.PRODUCTS, [{**first, "unit_saving": 50 + index}, *others])

    time_until_painted("edit plant data", reprice, 10)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workbook", nargs="?", type=Path, default=sample("month"))
    parser.add_argument("--size", default="1920x1080")
    parser.add_argument("--search", type=int, default=15, help="seconds after which the search is stopped")
    arguments = parser.parse_args()
    application = QApplication([])
    with tempfile.TemporaryDirectory() as home:
        window = MainWindow(Path(home), lambda: 0)
        window.desk.preferences.store("policy", "paper")
        window.resize(*map(int, arguments.size.split("x")))
        window.show()
        QTest.qWaitForWindowExposed(window)
        window.prepare_workspace()
        share_the_interpreter(application)
        print(f"{arguments.workbook.name} on {application.platformName()}, in milliseconds")
        print(f"{'':34}{'median':>8}{'95%':>8}{'worst':>8}{'CPU':>8}")
        time_stalls("stall: opening", window, lambda: window.flows.opening.open([arguments.workbook]))
        time_frames(window)
        time_edits(window)
        QTimer.singleShot(1000 * arguments.search, window.jobs.stop)
        time_stalls(
            "stall: best, panning",
            window,
            lambda: window.flows.planning.choose("best"),
            lambda: window.workspace.gantt.view.pan(1, 0),
        )
        window.document.change_source(
            window.document.source, replace(window.document.source, save_path=Path(home, "a.xlsx"))
        )
        time_stalls("stall: saving", window, window.flows.saving.save)
        window.jobs.shut_down()


if __name__ == "__main__":
    main()
