"""Fields that take any text, and read it as a workbook's cell is read.

Qt's spin boxes and validators drop a key that does not fit, so that 1.5 becomes 15 and 30 February the 3rd.
"""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit

from mbt_planner.gui.look.widgets import set_look
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.values.numbers import parse_amount, parse_count

_Value = TypeVar("_Value")


class Field(QLineEdit, Generic[_Value]):
    changed = Signal()
    """The value has changed, or whether the text can be read."""

    def __init__(self, text: str, read: Callable[[str], _Value], value: _Value) -> None:
        super().__init__(text)
        self._read, self.complaint = read, ""
        self.value = value
        """The last that could be read. While there is a `complaint`, the form cannot be accepted."""
        self.textChanged.connect(self._follow_text)

    def _follow_text(self, text: str) -> None:
        before = self.value, bool(self.complaint)
        try:
            self.value, self.complaint = self._read(text.strip()), ""
        except UnreadableError as refusal:
            self.complaint = refusal.about(f'"{text}"') + " " + refusal.remedy
        set_look(self, "error" if self.complaint else "")
        if (self.value, bool(self.complaint)) != before:
            self.changed.emit()


def units_field(units: int | None, blank_means: str = "") -> Field[int | None]:
    shown = "" if units is None else str(units)
    field = Field(shown, lambda text: parse_count(text) if text else None, units)
    field.setPlaceholderText(blank_means)
    return field


def money_field() -> Field[float]:
    field = Field("", lambda text: parse_amount(text or 0), 0.0)
    field.setPlaceholderText("0")
    return field
