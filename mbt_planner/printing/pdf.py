"""Saves the printout as a PDF, with or without a window."""

import os
import sys
from functools import cache
from pathlib import Path

from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.model.wording import some_of
from mbt_planner.qt_libraries import describe_missing, missing_libraries
from mbt_planner.workbook import SaveError
from mbt_planner.workbook.replacing import explaining_failure, not_saved, write_whole

_CREATOR = "MBT Planner"  # English
_TITLE = tr("Rework work list")


def save_pdf(plan: Plan, path: Path, watcher: Watcher = UNWATCHED) -> list[str]:
    """Returns warnings. Raises `SaveError`, and never overwrites a file that is not one of its own PDFs."""

    def check_replaceable() -> None:
        if path.exists() and not (path.is_file() and _is_ours(path.read_bytes())):
            raise not_saved(path, tr("MBT Planner did not write that file. Use another name."))

    if path.suffix.lower() != ".pdf":
        raise not_saved(path, tr("Its name must end in .pdf."))
    if missing := missing_libraries(for_x11=False):
        raise not_saved(path, describe_missing(missing))
    with explaining_failure(path):
        check_replaceable()
        write_whole(path, _render(plan, watcher), check_replaceable)
    return _missing_glyphs(plan)


def _is_ours(content: bytes) -> bool:
    spellings = (b"\xfe\xff" + _CREATOR.encode("utf-16-be"), _CREATOR.encode())
    return content.startswith(b"%PDF") and any(b"/Creator (" + name + b")" in content for name in spellings)


@cache
def _application() -> object:
    """Fonts need one. On Windows the ordinary platform has the fonts, and needs no screen either."""
    from PySide6.QtGui import QGuiApplication

    options = [] if sys.platform == "win32" or "QT_QPA_PLATFORM" in os.environ else ["-platform", "offscreen"]
    return QGuiApplication.instance() or QGuiApplication([_CREATOR, *options])


def _render(plan: Plan, watcher: Watcher) -> bytes:
    # Imported late, so that a missing system library is reported by name.
    from PySide6.QtCore import QBuffer, QIODevice
    from PySide6.QtGui import QPdfWriter

    from mbt_planner.printing.pages import Printout, page_layout

    _application()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setCreator(_CREATOR)
    writer.setTitle(_TITLE)
    writer.setPageLayout(page_layout())
    printout = Printout(plan, watcher)
    if not printout.paint(writer, printout.numbers, watcher):
        raise SaveError(tr("Qt could not make the PDF."))
    return bytes(buffer.data().data())


def _missing_glyphs(plan: Plan) -> list[str]:
    from mbt_planner.printing.paper import lacks_glyphs

    sources = (item.lot for items in (plan.problem.orders, plan.problem.stock) for item in items)
    names = {*(text for lot in plan.lots for text in (lot.oven, lot.product, lot.name, lot.note)), *sources}
    names.add(_TITLE)  # it stands for the language of the page
    unreadable = sorted(name for name in names if not name.isascii() and lacks_glyphs(name))
    warning = tr("No font on this computer can print {names}. Install one that can, such as Noto Sans CJK.")
    return [warning.format(names=some_of(unreadable, 3))] if unreadable else []
