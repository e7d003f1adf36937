"""Puts the pages in order, and onto a printer or into a PDF."""

from collections.abc import Sequence

from PySide6.QtCore import QMarginsF, QRectF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter

from mbt_planner.language import tr
from mbt_planner.model.assessment import assess
from mbt_planner.model.clock import show_date_time
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.printing.gantt import gantt_pages
from mbt_planner.printing.paper import BOTTOM, GREY, HEIGHT, RIGHT, TOP, WIDTH, Page, Paper, Type
from mbt_planner.printing.work_list import work_list_pages

_WORK_LIST_KEY = tr(
    "* forecast rejects, not counted yet.  Grey times are another shift's. "
    " A lot that starts after its Latest start delays an order, unless the oven's later lots are "
    "left out."
)
_GANTT_KEY = tr("Black: rework.  Grey: orders.  Crossed: downtime.  Black lines: shift changes.")


def page_layout() -> QPageLayout:
    a4 = QPageSize(QPageSize.PageSizeId.A4)
    return QPageLayout(a4, QPageLayout.Orientation.Landscape, QMarginsF(28, 28, 28, 28))


class Printout:
    def __init__(self, plan: Plan, watcher: Watcher = UNWATCHED) -> None:
        self.pages: list[tuple[Page, str]] = []
        """Each with the key to its marks."""
        for pages, key in ((work_list_pages(plan), _WORK_LIST_KEY), (gantt_pages(plan), _GANTT_KEY)):
            for page in pages:
                watcher.checkpoint(tr("Laying out the pages"))
                self.pages.append((page, key))
        self.pages = self.pages or [(Page(tr("No rework is planned"), lambda paper: None), "")]
        heading = tr("Plan of {time}").format(time=show_date_time(plan.problem.horizon.start))
        self._about = f"{heading}\n{assess(plan).orders.capitalize()}"

    @property
    def numbers(self) -> range:
        return range(1, len(self.pages) + 1)

    def paint(self, device: QPagedPaintDevice, numbers: Sequence[int], watcher: Watcher = UNWATCHED) -> bool:
        """False if the device fails."""
        painter = QPainter()
        if not painter.begin(device):
            return False
        with painter:
            scale = min(device.width() / WIDTH, device.height() / HEIGHT)
            painter.scale(scale, scale)
            for index, number in enumerate(numbers):
                watcher.checkpoint(tr("Printing"), index / len(numbers))
                if index and not device.newPage():
                    return False
                self._paint_page(Paper(painter), number)
        return True

    def _paint_page(self, paper: Paper, number: int) -> None:
        page, key = self.pages[number - 1]
        heading, footer = QRectF(0, 0, WIDTH, TOP), QRectF(0, BOTTOM + 5, WIDTH, HEIGHT - BOTTOM - 5)
        paper.text(heading, page.title, Type.TITLE)
        paper.text(heading, self._about, Type.PLAIN, align=RIGHT)
        paper.text(footer, key, Type.SMALL, GREY)
        page_number = tr("Page {number} of {total}").format(number=number, total=len(self.pages))
        paper.text(footer, page_number, Type.SMALL, GREY, RIGHT)
        page.draw(paper)
