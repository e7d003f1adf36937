"""Asks which stretch to keep free, and of what."""

from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QWidget

from mbt_planner.gui.dialogs.messages import accept_or_cancel
from mbt_planner.gui.dialogs.minute_edit import MinuteEdit
from mbt_planner.gui.look.widgets import column, label
from mbt_planner.language import tr
from mbt_planner.model.lots import KeptFree
from mbt_planner.model.plant import Plant
from mbt_planner.model.windows import Window


class KeepFreeDialog(QDialog):
    def __init__(self, parent: QWidget, plant: Plant, window: Window) -> None:
        super().__init__(parent)
        self._oven = window.oven
        self.setWindowTitle(tr("Keep {oven} free").format(oven=window.oven))
        self.start, self.end, self.product = MinuteEdit(window.start), MinuteEdit(window.end), QComboBox()
        self.product.addItem(tr("All rework"))
        for product in plant.eligible(window.oven):
            self.product.addItem(product.name, product.name)
        form = QFormLayout()
        form.addRow(tr("&From"), self.start)
        form.addRow(tr("&Until"), self.end)
        form.addRow(tr("Free &of"), self.product)
        meaning = label(
            tr("Unpinned lots in this stretch are taken out, and Re-plan puts none there."),
            "muted",
            wrap=True,
        )
        self.setLayout(column(form, meaning, accept_or_cancel(self, tr("Keep free")), margins=(16, 14)))
        self.setMinimumWidth(360)

    @property
    def stretch(self) -> KeptFree:
        return KeptFree(self._oven, self.start.minute, self.end.minute, self.product.currentData())
