"""What the dialogs that ask for something share."""

from collections.abc import Mapping

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from mbt_planner.gui.dialogs.messages import CANCEL, MARGINS
from mbt_planner.gui.look.widgets import Part, column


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

    def lay_out(self, *parts: Part, width: int = 0, spacing: int = 8) -> None:
        """From the top down, with the buttons last."""
        self.setLayout(column(*parts, self.buttons, spacing=spacing, margins=MARGINS))
        if width:
            self.setMinimumWidth(width)

    def is_accepted(self) -> bool:
        """Runs the dialog. Its fields can be read until control returns to the event loop."""
        answer = self.exec()
        self.deleteLater()
        return answer == QDialog.DialogCode.Accepted


def titled(fields: Mapping[str, QWidget]) -> QFormLayout:
    layout = QFormLayout()
    for title, field in fields.items():
        layout.addRow(title, field)
    return layout
