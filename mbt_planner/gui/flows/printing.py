"""The work list, previewed, printed or saved as a PDF."""

from pathlib import Path

from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.flows.saving import Saving
from mbt_planner.language import tr
from mbt_planner.printing.pages import Printout, page_layout
from mbt_planner.printing.pdf import save_pdf


class Printing:
    def __init__(self, desk: Desk, saving: Saving) -> None:
        self._desk, self._saving = desk, saving

    def preview(self) -> None:
        printout, printer = Printout(self._desk.document.plan), QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageLayout(page_layout())
        printer.setDocName(tr("Rework work list"))

        def paint(target: QPrinter) -> None:
            ranges, every = target.pageRanges(), range(1, len(printout.pages) + 1)
            printout.paint(
                target, [number for number in every if ranges.isEmpty() or ranges.contains(number)]
            )

        dialog = QPrintPreviewDialog(printer, self._desk.window)
        dialog.paintRequested.connect(paint)
        dialog.resize(self._desk.window.size() * 0.9)
        dialog.exec()
        dialog.setParent(None)  # it must go before its printer does

    def save_pdf(self) -> None:
        name = tr("{name} work list.pdf").format(name=Path(self._desk.document.source.name).stem)
        if path := self._saving.choose(tr("Save the work list"), self._saving.folder / name):
            self._save_to(path)

    def _save_to(self, path: Path) -> None:
        plan = self._desk.document.plan
        self._desk.jobs.start(
            tr("Saving", "a file"),
            lambda job: save_pdf(plan, path, job.watcher),
            lambda warnings: self._desk.say(
                " ".join([tr("Saved {file}.").format(file=path.name), *warnings])
            ),
            lambda error: self._saving.failed(error, lambda: self._save_to(path), self.save_pdf),
            must_finish=True,
        )
