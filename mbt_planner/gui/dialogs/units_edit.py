"""A field for a whole number of units."""

from PySide6.QtCore import QRegularExpression
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QLineEdit


class UnitsEdit(QLineEdit):
    def __init__(self, units: int | None, blank_means: str = "") -> None:
        super().__init__("" if units is None else str(units))
        self.setPlaceholderText(blank_means)
        self.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,10}"), self))

    @property
    def units(self) -> int | None:
        return int(self.text()) if self.text() else None
