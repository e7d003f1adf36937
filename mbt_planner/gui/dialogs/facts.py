"""Asks what really happened: to a lot, or to an order."""

from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QWidget

from mbt_planner.gui.dialogs.messages import accept_or_cancel
from mbt_planner.gui.dialogs.minute_edit import MinuteEdit
from mbt_planner.gui.dialogs.units_edit import UnitsEdit
from mbt_planner.gui.widgets import column, label, set_look
from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.schedule import Order

_STATUSES = {"Not started": Status.PLANNED, "Started": Status.STARTED, "Done": Status.DONE}


class RunDialog(QDialog):
    def __init__(self, parent: QWidget, lot: Lot, *, should_be_over: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"What really ran: {lot.name}")
        self.state = QComboBox()
        self.state.addItems(list(_STATUSES))
        self.state.setCurrentText("Done" if should_be_over or lot.status is Status.DONE else "Started")
        self.start, self.quantity = MinuteEdit(lot.start), UnitsEdit(lot.quantity)
        self.good_units = UnitsEdit(lot.good_units, blank_means="not counted yet")
        form = QFormLayout()
        fields = {"&Status": self.state, "Real s&tart": self.start, "&Units in": self.quantity}
        for title, field in {**fields, "&Good units": self.good_units}.items():
            form.addRow(title, field)
        self._meaning = label(
            "A fact is always accepted. If it broke a rule, Findings says so.", "muted", wrap=True
        )
        self.setLayout(
            column(
                label(f"{lot.product} on {lot.oven}", "title"),
                form,
                self._meaning,
                accept_or_cancel(self, "Record"),
                margins=(16, 14),
            )
        )
        self.setMinimumWidth(380)
        self.state.currentIndexChanged.connect(self._follow_status)
        self._follow_status()

    @property
    def status(self) -> Status:
        return _STATUSES[self.state.currentText()]

    def complain(self, reason: str) -> None:
        self._meaning.setText(reason)
        set_look(self._meaning, "error")

    def _follow_status(self) -> None:
        self.good_units.setEnabled(self.status is Status.DONE)


class RejectsDialog(QDialog):
    def __init__(self, parent: QWidget, order: Order, forecast: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Rejects of {order.lot or 'the order'}")
        self.rejects = UnitsEdit(order.rejects, blank_means=f"forecast: {forecast:,}")
        form = QFormLayout()
        form.addRow("Counted &rejects", self.rejects)
        title = label(f"{order.quantity:,} {order.product} on {order.oven}", "title")
        meaning = label("Bin0 + Bin2. The count takes the forecast's place.", "muted", wrap=True)
        self.setLayout(column(title, form, meaning, accept_or_cancel(self, "Record"), margins=(16, 14)))
        self.setMinimumWidth(360)
