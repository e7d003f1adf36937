"""Short questions, and long messages that can be copied."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QAbstractButton, QDialog, QDialogButtonBox, QMessageBox, QPlainTextEdit, QWidget

from mbt_planner.gui.look.terms import PROGRAM
from mbt_planner.gui.look.widgets import button, column, label
from mbt_planner.language import tr

CANCEL = tr("Cancel")
MARGINS = (16, 14)


def ask(parent: QWidget, question: str, detail: str, answers: Sequence[str]) -> str:
    """The first answer is the default. Closing the dialog is `CANCEL`."""
    box = QMessageBox(QMessageBox.Icon.NoIcon, PROGRAM, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{detail}".strip())
    choices = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setDefaultButton(choices[0])
    box.setEscapeButton(box.addButton(CANCEL, QMessageBox.ButtonRole.RejectRole))
    box.exec()
    by_button: dict[QAbstractButton, str] = dict(zip(choices, answers, strict=True))
    chosen = by_button.get(box.clickedButton(), CANCEL)
    box.deleteLater()
    return chosen


class Report(QDialog):
    def __init__(self, parent: QWidget | None, title: str, summary: str, details: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.summary = label(summary, wrap=True)
        self.details = QPlainTextEdit()
        self.details.setPlainText(details)
        self.details.setReadOnly(True)
        self.details.setTabChangesFocus(True)
        buttons = QDialogButtonBox()
        copy = button(tr("Copy"), lambda: QGuiApplication.clipboard().setText(details))
        copy.setAutoDefault(False)
        buttons.addButton(copy, QDialogButtonBox.ButtonRole.ActionRole)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole).setDefault(True)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(label(title, "title"), self.summary, self.details, buttons, margins=MARGINS))
        self.resize(720, 420)
