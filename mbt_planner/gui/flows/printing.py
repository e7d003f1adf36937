"""The work list, previewed, printed or saved as a PDF."""

from functools import partial
from pathlib import Path

from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.files import beside_the_source, choose_destination, offer_another_try
from mbt_planner.language import tr
from mbt_planner.printing.pages import Printout, page_layout
from mbt_planner.printing.pdf import save_pdf


class Printing:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk

    def preview(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageLayout(page_layout())
        printer.setDocName(tr("Rework work list"))
        dialog = QPrintPreviewDialog(printer, self._desk.window)
        dialog.paintRequested.connect(partial(self._paint, Printout(self._desk.document.plan)))
        dialog.resize(self._desk.window.size() * 0.9)
        dialog.exec()
        dialog.setParent(None)  # it must go before its printer does

    def save_pdf(self) -> None:
        name = tr("{name} work list.pdf").format(name=Path(self._desk.document.source.name).stem)
        offered = beside_the_source(self._desk, name)
        if path := choose_destination(self._desk, tr("Save the work list"), offered):
            self._save_to(path)

    def _paint(self, printout: Printout, printer: QPrinter) -> None:
        ranges = printer.pageRanges()  # the system's dialog does not know how many pages there are
        numbers = [number for number in printout.numbers if ranges.isEmpty() or ranges.contains(number)]
        if not numbers:
            remark = tr("Nothing was printed: the work list ends with page {last}.")
            self._desk.say(remark.format(last=len(printout.pages)))
        elif not printout.paint(printer, numbers):
            self._desk.say(tr("The work list was not printed. Check the printer, or save it as a PDF."))

    def _save_to(self, path: Path) -> None:
        plan, saved = self._desk.document.plan, tr("Saved {file}.").format(file=path.name)
        self._desk.jobs.start(
            tr("Saving", "a file"),
            lambda job: save_pdf(plan, path, job.watcher),
            lambda warnings: self._desk.say(" ".join([saved, *warnings])),
            offer_another_try(self._desk, lambda: self._save_to(path), self.save_pdf),
            must_finish=True,
        )
