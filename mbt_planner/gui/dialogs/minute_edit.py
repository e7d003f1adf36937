"""A field for a time on the plant's wall clock."""

from PySide6.QtCore import QDate, QDateTime, QLocale, QTime, QTimeZone
from PySide6.QtWidgets import QDateTimeEdit

from mbt_planner.language import language
from mbt_planner.model.clock import EPOCH, Minute

# In UTC, which has no daylight saving, so that the PC's own zone can neither skip nor shift an hour.
_ZERO = QDateTime(QDate(EPOCH.year, EPOCH.month, EPOCH.day), QTime(0, 0), QTimeZone.utc())


class MinuteEdit(QDateTimeEdit):
    def __init__(self, minute: Minute) -> None:
        super().__init__()
        self.setTimeZone(QTimeZone.utc())
        self.setLocale(QLocale.c() if language() == "en" else QLocale(language()))  # for its calendar
        self.setDisplayFormat("yyyy-MM-dd HH:mm")  # English
        self.setCalendarPopup(True)
        self.set_minute(minute)

    @property
    def minute(self) -> Minute:
        return _ZERO.secsTo(self.dateTime()) // 60

    def set_minute(self, minute: Minute) -> None:
        self.setDateTime(_ZERO.addSecs(minute * 60))
