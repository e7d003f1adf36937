"""The question of day and month, asked about one of the file's own dates."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QRadioButton, QWidget

from mbt_planner.gui.look.widgets import STRETCH, label, row
from mbt_planner.language import tr
from mbt_planner.model.clock import show_day, to_minute
from mbt_planner.workbook import DateOrder
from mbt_planner.workbook.finding.notation import settled_order
from mbt_planner.workbook.values.dates import written_date


class DateQuestion(QWidget):
    """Shows itself only when the dates leave it open, and suggests no answer."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._settled: DateOrder | None = None
        self._question = label(look="strong")
        self.answers = {order: QRadioButton() for order in DateOrder}
        for answer in self.answers.values():
            answer.toggled.connect(self.changed)
        self.setLayout(row(self._question, *self.answers.values(), STRETCH, spacing=16))
        self.hide()

    @property
    def answer(self) -> DateOrder | None:
        chosen = (
            order for order, button in self.answers.items() if button.isChecked() and not button.isHidden()
        )
        return None if self.isHidden() else next(chosen, None)

    @property
    def order(self) -> DateOrder | None:
        return self.answer or self._settled

    @property
    def is_unanswered(self) -> bool:
        return not self.isHidden() and self.answer is None

    def ask_about(self, texts: Sequence[str]) -> None:
        self._settled = settled_order(texts)
        readings = ((text, written.days) for text in texts if (written := written_date(text)))
        doubtful = next(((text, days) for text, days in readings if len({*days.values()}) > 1), None)
        self.setHidden(self._settled is not None or doubtful is None)
        if doubtful:
            text, days = doubtful
            self._question.setText(tr("Which day is {date}?").format(date=text.strip()))
            for order, button in self.answers.items():
                button.setVisible(order in days)
                if order in days:
                    day = days[order]
                    button.setText(
                        tr("{day} {year} ({order})").format(
                            day=show_day(to_minute(day)), year=day.year, order=order.in_words
                        )
                    )
