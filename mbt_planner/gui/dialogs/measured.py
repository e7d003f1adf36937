"""Offers the measured yield and rework rate as a product's new figures."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from mbt_planner.gui.dialogs.form import Form
from mbt_planner.gui.look.widgets import label
from mbt_planner.language import tr
from mbt_planner.model.floor.results import Measured


class MeasuredDialog(Form):
    def __init__(self, parent: QWidget, measurements: Sequence[Measured]) -> None:
        super().__init__(parent, tr("Measured figures"), tr("Use them"))
        self.choices = QListWidget()
        self._offers: list[tuple[QListWidgetItem, str, str, float]] = []
        for found in measurements:
            self._offer(found, "rework_yield", tr("rework yield"), found.reworked)
            self._offer(found, "rework_rate", tr("rework rate"), found.tested)
        question = label(tr("Tick the figures to use from now on. One lot says little."), wrap=True)
        self.lay_out(question, self.choices)
        self.resize(500, 320)

    def chosen(self, product: object) -> dict[str, float]:
        """The product's ticked figures, by column key."""
        return {
            key: share
            for item, name, key, share in self._offers
            if name == product and item.checkState() is Qt.CheckState.Checked
        }

    def _offer(self, measured: Measured, key: str, title: str, units: int) -> None:
        name, stated, found = measured.product.name, getattr(measured.product, key), getattr(measured, key)
        if found is not None:
            text = tr("{product}: {figure} {stated:.2%} → {found:.2%}, from {units:,} units")
            item = QListWidgetItem(
                text.format(product=name, figure=title, stated=stated, found=found, units=units)
            )
            item.setCheckState(Qt.CheckState.Unchecked)
            self.choices.addItem(item)
            self._offers.append((item, name, key, round(found, 4)))
