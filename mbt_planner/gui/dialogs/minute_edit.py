"""A field for a time on the plant's wall clock."""

from PySide6.QtCore import QDate, QDateTime, QLocale, QTime, QTimeZone
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDateTimeEdit

from mbt_planner.language import language
from mbt_planner.model.clock import EPOCH, Minute
from mbt_planner.workbook.values.dates import YEARS

# In UTC, which has no daylight saving, so that the PC's own zone can neither skip nor shift an hour.
_ZERO = QDateTime(QDate(EPOCH.year, EPOCH.month, EPOCH.day), QTime(0, 0), QTimeZone.utc())


_SEPARATORS = ("-", " ", ":")


class MinuteEdit(QDateTimeEdit):
    def __init__(self, minute: Minute) -> None:
        super().__init__()
        self.setTimeZone(QTimeZone.utc())
        self.setLocale(QLocale.c() if language() == "en" else QLocale(language()))  # for its calendar
        self.setDisplayFormat("yyyy-MM-dd HH:mm")  # English
        self.setDateRange(QDate(YEARS[0], 1, 1), QDate(YEARS[-1], 12, 31))  # what a workbook can hold
        self.setCalendarPopup(True)
        self.set_minute(minute)

    @property
    def minute(self) -> Minute:
        return _ZERO.secsTo(self.dateTime()) // 60

    def set_minute(self, minute: Minute) -> None:
        self.setDateTime(_ZERO.addSecs(minute * 60))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Qt moves on when a part is full, and would move on again at the separator, skipping the month."""
        if event.text() not in _SEPARATORS or not self.lineEdit().hasSelectedText():
            super().keyPressEvent(event)
