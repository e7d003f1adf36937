"""Where to save a file, and what to do when that fails."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import CANCEL, ask
from mbt_planner.language import tr
from mbt_planner.long_paths import reachable
from mbt_planner.workbook import SaveError

_KINDS = {".xlsx": tr("Excel workbook (*.xlsx)"), ".pdf": "PDF (*.pdf)"}


def usual_folder(desk: Desk) -> Path:
    recent = desk.preferences.recent_files()
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return recent[0].parent if recent else Path(documents)


def beside_the_source(desk: Desk, name: str) -> Path:
    source = desk.document.source
    return (usual_folder(desk) if source.is_sample or not source.paths else source.paths[0].parent) / name


def choose_destination(desk: Desk, title: str, offered: Path) -> Path | None:
    suffix = offered.suffix.lower()
    dialog = QFileDialog(desk.window, title, str(offered), _KINDS.get(suffix, ""))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    name = dialog.selectedFiles()[0] if dialog.exec() else None
    dialog.deleteLater()
    if name is None or name.lower().endswith(suffix):
        return reachable(name) if name else None
    # Qt takes the 04 of 2027.01.04 for a suffix. So it has added none, and has not asked about this name.
    path = reachable(name + suffix)
    question = tr("{file} exists already.").format(file=path.name)
    return None if path.exists() and ask(desk.window, question, "", [tr("Replace it")]) == CANCEL else path


def offer_another_try(
    desk: Desk, retry: Callable[[], None], elsewhere: Callable[[], None]
) -> Callable[[Exception], None]:
    """What a job that saves does when it fails."""

    def failed(error: Exception) -> None:
        if not isinstance(error, SaveError):
            raise error
        answers = {tr("Retry"): retry} if error.can_retry else {}
        answers[tr("Save As…")] = elsewhere
        if (answer := ask(desk.window, str(error), "", list(answers))) != CANCEL:
            answers[answer]()

    return failed
