"""Asks which stretch to keep free, and of what."""

from PySide6.QtWidgets import QComboBox, QWidget

from mbt_planner.gui.dialogs.form import Form, titled
from mbt_planner.gui.dialogs.time_field import TimeField
from mbt_planner.gui.look.widgets import label, offer_names
from mbt_planner.language import tr
from mbt_planner.model.lots import KeptFree
from mbt_planner.model.plant import Plant
from mbt_planner.model.windows import Window


class KeepFreeDialog(Form):
    def __init__(self, parent: QWidget, plant: Plant, window: Window) -> None:
        super().__init__(parent, tr("Keep {oven} free").format(oven=window.oven), tr("Keep free"))
        self._oven = window.oven
        self.start, self.end, self.product = TimeField(window.start), TimeField(window.end), QComboBox()
        offer_names(self.product, tr("All rework"), (product.name for product in plant.eligible(window.oven)))
        fields = {tr("&From"): self.start, tr("&Until"): self.end, tr("Free &of"): self.product}
        meaning = tr("Unpinned lots in this stretch are taken out, and Re-plan puts none there.")
        self.lay_out(titled(fields), label(meaning, "muted", wrap=True), width=360)

    @property
    def stretch(self) -> KeptFree:
        return KeptFree(self._oven, self.start.value, self.end.value, self.product.currentData())
