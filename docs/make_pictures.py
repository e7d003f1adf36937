"""Makes the manual's pictures by working the real window on the synthetic samples.

python -m docs.make_pictures
"""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from openpyxl import Workbook
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from mbt_planner.bundled import sample
from mbt_planner.gui.commands.actions import Tab
from mbt_planner.gui.look.theme import apply_theme
from mbt_planner.gui.main_window import MainWindow
from mbt_planner.gui.state.selection import Selection
from mbt_planner.language import language
from mbt_planner.model.clock import DAY, HOUR, Minute, to_datetime
from mbt_planner.model.schedule import Order
from mbt_planner.printing.pages import Printout
from mbt_planner.printing.paper import TOP, WIDTH, Paper, Type
from mbt_planner.workbook import Table

IMAGES = Path(__file__).parent / "images"

# A process of its own, since the language is chosen before the program loads.
_IN_KOREAN = """
from mbt_planner.catalogues import read_catalogue
from mbt_planner.language import use_language
use_language("ko", read_catalogue("ko"))
from docs.make_pictures import main
main()
"""


class Studio:
    def __init__(self, home: Path) -> None:
        self.now: Minute = 0
        self.window = MainWindow(home, lambda: self.now)
        self.window.resize(1366, 768)
        self.window.show()
        self.document = self.window.document

    def wait(self) -> None:
        QTest.qWait(400)
        while not self.window.jobs.is_idle or self.window.flows.planning.is_running:
            QApplication.processEvents()

    def open(self, path: Path, policy: str) -> None:
        if self.document.is_open:
            self.document.mark_saved(self.document.plan)
        self.window.desk.preferences.store("policy", policy)
        self.window.flows.opening.open([path])
        self.wait()
        self.wait()

    def point(self, oven: str, minute: Minute) -> QPoint:
        gantt = self.window.workspace.gantt
        row = gantt.frame.band(gantt.frame.rows.by_oven[oven])
        return gantt.view.from_chart(QPointF(gantt.frame.x(minute), row.center().y())).toPoint()

    def take(self, name: str, widget: QWidget | None = None) -> None:
        self.window.toast.hide()
        QTest.qWait(100)
        (widget or self.window).grab().save(str(IMAGES / f"{name}.png"), quality=0)

    def on_next_dialog(self, act: Callable[[QDialog], None]) -> None:
        if isinstance(dialog := QApplication.activeModalWidget(), QDialog):
            act(dialog)
            dialog.accept()
        else:
            QTimer.singleShot(20, lambda: self.on_next_dialog(act))


def overview(studio: Studio, name: str) -> None:
    studio.open(sample("day"), "best")
    studio.window.workspace.pane.with_slack.setChecked(True)
    studio.document.select(Selection.of_lots(studio.document.plan.lots[2]), reveal=True)
    studio.window.workspace.gantt.view.scroll_to(0)
    studio.take(name)
    studio.window.workspace.pane.with_slack.setChecked(False)


def overruling(studio: Studio) -> None:
    window, canvas = studio.window, studio.window.workspace.gantt.view.viewport()
    studio.open(sample("worked-example"), "paper")
    studio.document.select(Selection.of_window(studio.document.plan.shown_windows[0]))
    studio.take("costs")
    lot = studio.document.plan.lots[2]
    target = studio.point("MBT-01", lot.start + 6 * HOUR)
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=studio.point(lot.oven, lot.start + HOUR))
    QTest.mouseMove(canvas, target)
    studio.take("drag", window.workspace.pane)
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=target)
    window.workspace.show_tab(Tab.COMPARE)
    studio.wait()
    window.workspace.compare.table.selectRow(1)
    studio.take("compare")
    window.workspace.show_tab(Tab.LOTS)


def next_morning(studio: Studio, folder: Path) -> None:
    studio.open(Path(shutil.copy(sample("week"), folder / "monday.xlsx")), "paper")
    plan = studio.document.plan
    pin = next(lot for lot in plan.lots if lot.start > plan.problem.horizon.start + 2 * DAY)
    studio.document.select(Selection.of_lots(pin))
    studio.window.flows.editing.toggle_pin()
    studio.now = plan.problem.horizon.start + DAY + HOUR
    rush = replace(
        plan.problem.orders[0], lot="RUSH", oven=pin.oven, start=pin.start + HOUR, end=pin.start + 3 * HOUR
    )
    write_schedule(folder / "tuesday.xlsx", [*plan.problem.orders, rush])
    studio.on_next_dialog(lambda dialog: studio.take("next-day", dialog))
    studio.open(folder / "tuesday.xlsx", "paper")
    studio.document.select(studio.document.selection, reveal=True)
    studio.take("changes")
    apply_theme("dark")
    studio.window.desk.banners.withdraw(*studio.window.desk.banners.shown)
    studio.window.workspace.plant.show_table(Table.SETUPS)
    studio.window.workspace.show_tab(Tab.PLANT)
    studio.take("plant-data")


def work_list(studio: Studio) -> None:
    """The top of one page."""
    page, _ = Printout(studio.document.plan).pages[2]
    image = QImage(round(1.4 * WIDTH), 400, QImage.Format.Format_Grayscale8)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.scale(1.4, 1.4)
        Paper(painter).text(QRectF(0, 0, WIDTH, TOP), page.title, Type.TITLE)
        page.draw(Paper(painter))
    image.save(str(IMAGES / "work-list.png"), quality=0)


def write_schedule(path: Path, orders: list[Order]) -> None:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.append(["Lot", "Oven", "Product", "Quantity", "Start", "End"])
    for order in orders:
        times = to_datetime(order.start), order.end and to_datetime(order.end)
        sheet.append([order.lot, order.oven, order.product, order.quantity, *times])
    book.save(path)


def main() -> None:
    application = QApplication([])
    application.setFont(QFont(["Segoe UI", "Inter"], 9))
    with tempfile.TemporaryDirectory() as folder:
        studio = Studio(Path(folder) / "home")
        if language() == "ko":
            overview(studio, "window-ko")
        else:
            overview(studio, "window")
            overruling(studio)
            next_morning(studio, Path(folder))
            work_list(studio)
        studio.window.jobs.shut_down()


if __name__ == "__main__":
    main()
    subprocess.run([sys.executable, "-c", _IN_KOREAN], check=True)
