"""A field for a whole number of units."""

from PySide6.QtCore import QRegularExpression
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QLineEdit

from mbt_planner.workbook.values.numbers import MOST_UNITS

_DIGITS = f"[0-9]{{0,{len(str(MOST_UNITS - 1))}}}"  # no more than a workbook can hold


class UnitsEdit(QLineEdit):
    def __init__(self, units: int | None, blank_means: str = "") -> None:
        super().__init__("" if units is None else str(units))
        self.setPlaceholderText(blank_means)
        self.setValidator(QRegularExpressionValidator(QRegularExpression(_DIGITS), self))

    @property
    def units(self) -> int | None:
        return int(self.text()) if self.text() else None
