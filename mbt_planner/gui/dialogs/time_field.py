"""A field for a time on the plant's wall clock: typed, stepped with the arrow keys, or from a calendar."""

from PySide6.QtCore import QDate, QLocale, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from mbt_planner.gui.dialogs.fields import Field
from mbt_planner.gui.look.icons import icon
from mbt_planner.language import language, tr
from mbt_planner.model.clock import DAY, EPOCH, HOUR, Minute, show_date_time
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.values.dates import parse_time, written_date

_FIRST_DAY = QDate(EPOCH.year, EPOCH.month, EPOCH.day)
_DIRECTIONS: dict[int, int] = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}
_DAY_ENDS, _HOUR_ENDS = len("2027-01-04"), len("2027-01-04 16")


class TimeField(Field[Minute]):
    def __init__(self, minute: Minute) -> None:
        super().__init__(show_date_time(minute), _read, minute)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance(self.text()) + 48)
        calendar = self.addAction(icon("calendar"), QLineEdit.ActionPosition.TrailingPosition)
        calendar.setText(tr("Choose the day"))
        calendar.triggered.connect(self._offer_days)
        self.editingFinished.connect(self._show_as_read)

    def set_minute(self, minute: Minute) -> None:
        self.setText(show_date_time(minute))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in _DIRECTIONS or self.complaint:
            super().keyPressEvent(event)
            return
        cursor = self.cursorPosition()
        step = DAY if cursor <= _DAY_ENDS else HOUR if cursor <= _HOUR_ENDS else 1
        self.set_minute(self.value + _DIRECTIONS[event.key()] * step)
        self.setCursorPosition(cursor)

    def _show_as_read(self) -> None:
        if not self.complaint and self.text() != show_date_time(self.value):
            self.set_minute(self.value)

    def _offer_days(self) -> None:
        def choose(day: QDate) -> None:
            self.set_minute(_FIRST_DAY.daysTo(day) * DAY + self.value % DAY)
            popup.close()

        popup, calendar = QMenu(self), QCalendarWidget()
        popup.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setLocale(QLocale(language()))
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        calendar.setSelectedDate(_FIRST_DAY.addDays(self.value // DAY))
        calendar.clicked.connect(choose)
        calendar.activated.connect(choose)
        holder = QWidgetAction(popup)
        holder.setDefaultWidget(calendar)
        popup.addAction(holder)
        popup.popup(self.mapToGlobal(self.rect().bottomLeft()))
        calendar.setFocus()


def _read(text: str) -> Minute:
    """A cell with a day alone means midnight. Here it is more likely unfinished."""
    minute, written = parse_time(text), written_date(text)
    if written and not written.clock:
        raise UnreadableError(tr("has no time of day"), tr("Enter a date and time such as 2027-01-04 16:00."))
    return minute
