"""What the dialogs that ask for something share."""

from collections.abc import Mapping

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from mbt_planner.gui.dialogs.fields import Field
from mbt_planner.gui.dialogs.messages import CANCEL, MARGINS
from mbt_planner.gui.look.widgets import Part, column, label, show_text

_PAUSE = 800  # milliseconds: a half-typed time is not yet a mistake


class Form(QDialog):
    def __init__(self, parent: QWidget, title: str, accept: str) -> None:
        """`accept` names the button beside Cancel."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.buttons = QDialogButtonBox()
        self.accept_button = self.buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.accept_button.setDefault(True)
        self.buttons.addButton(CANCEL, QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._complaint = label(look="error", wrap=True)
        self._complaint.hide()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._pause.timeout.connect(self._complain)

    def lay_out(self, *parts: Part, width: int = 0, spacing: int = 8) -> None:
        """From the top down, with the buttons last."""
        self.setLayout(column(*parts, self._complaint, self.buttons, spacing=spacing, margins=MARGINS))
        if width:
            self.setMinimumWidth(width)
        for field in self.findChildren(Field):
            field.textChanged.connect(lambda: self._pause.start())

    @property
    def unread(self) -> Field[object] | None:
        """The first field whose text cannot be read."""
        return next(
            (field for field in self.findChildren(Field) if field.complaint and field.isEnabled()), None
        )

    def accept(self) -> None:
        if self.unread:
            self._complain()
            self.unread.setFocus()
        else:
            super().accept()

    def is_accepted(self) -> bool:
        """Runs the dialog. Its fields can be read until control returns to the event loop."""
        answer = self.exec()
        self.deleteLater()
        return answer == QDialog.DialogCode.Accepted

    def _complain(self) -> None:
        show_text(self._complaint, self.unread.complaint if self.unread else "")
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))


def titled(fields: Mapping[str, QWidget]) -> QFormLayout:
    layout = QFormLayout()
    for title, field in fields.items():
        layout.addRow(title, field)
    return layout
