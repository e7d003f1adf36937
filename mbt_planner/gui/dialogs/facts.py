"""Asks what really happened: to a lot, or to an order."""

from PySide6.QtWidgets import QComboBox, QWidget

from mbt_planner.gui.descriptions import what_and_where
from mbt_planner.gui.dialogs.fields import units_field
from mbt_planner.gui.dialogs.form import Form, titled
from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.gui.look.widgets import label, set_look
from mbt_planner.language import tr
from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.schedule import Order

_ALWAYS_ACCEPTED = tr("A fact is always accepted. If it broke a rule, Findings says so.")
_STATUSES = {Status.PLANNED: tr("Not started"), Status.STARTED: tr("Started"), Status.DONE: tr("Done")}


class RunDialog(Form):
    def __init__(self, parent: QWidget, lot: Lot, *, should_be_over: bool) -> None:
        super().__init__(parent, tr("What really ran: {lot}").format(lot=lot.name), tr("Record"))
        self.state = QComboBox()
        self.state.addItems(list(_STATUSES.values()))
        likeliest = Status.DONE if should_be_over or lot.status is Status.DONE else Status.STARTED
        self.state.setCurrentIndex(list(_STATUSES).index(likeliest))
        self.start, self.quantity = TimeField(lot.start), units_field(lot.quantity)
        self.good_units = units_field(lot.good_units, blank_means=tr("not counted yet"))
        fields = {
            tr("&Status"): self.state,
            tr("Real s&tart"): self.start,
            tr("&Units in"): self.quantity,
            tr("&Good units"): self.good_units,
        }
        title = label(tr("{product} on {oven}").format(product=lot.product, oven=lot.oven), "title")
        self._meaning = label(_ALWAYS_ACCEPTED, "muted", wrap=True)
        self.lay_out(title, titled(fields), self._meaning, width=380)
        self.state.currentIndexChanged.connect(self._follow_status)
        self._follow_status()

    @property
    def status(self) -> Status:
        return list(_STATUSES)[self.state.currentIndex()]

    def complain(self, reason: str) -> None:
        self._meaning.setText(reason)
        set_look(self._meaning, "error")

    def _follow_status(self) -> None:
        self.good_units.setEnabled(self.status is Status.DONE)


class RejectsDialog(Form):
    def __init__(self, parent: QWidget, order: Order, forecast: int) -> None:
        super().__init__(
            parent, tr("Rejects of {order}").format(order=order.lot or tr("the order")), tr("Record")
        )
        self.rejects = units_field(
            order.rejects, blank_means=tr("forecast: {units:,}").format(units=forecast)
        )
        title = label(what_and_where(order), "title")
        meaning = label(tr("Bin0 + Bin2. The count takes the forecast's place."), "muted", wrap=True)
        self.lay_out(title, titled({tr("Counted &rejects"): self.rejects}), meaning, width=360)
