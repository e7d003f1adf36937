"""Offers the measured yield and rework rate as a product's new figures."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from mbt_planner.gui.dialogs.messages import accept_or_cancel
from mbt_planner.gui.look.widgets import column, label
from mbt_planner.language import tr
from mbt_planner.model.floor.results import Measured


class MeasuredDialog(QDialog):
    def __init__(self, parent: QWidget, measurements: Sequence[Measured]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Measured figures"))
        self.choices = QListWidget()
        self._figures: list[tuple[str, str, float]] = []
        for measured in measurements:
            product = measured.product
            for key, title, stated, found, units in (
                (
                    "rework_yield",
                    tr("rework yield"),
                    product.rework_yield,
                    measured.rework_yield,
                    measured.reworked,
                ),
                (
                    "rework_rate",
                    tr("rework rate"),
                    product.rework_rate,
                    measured.rework_rate,
                    measured.tested,
                ),
            ):
                if found is not None:
                    self._figures.append((product.name, key, round(found, 4)))
                    text = tr("{product}: {figure} {stated:.2%} → {found:.2%}, from {units:,} units").format(
                        product=product.name, figure=title, stated=stated, found=found, units=units
                    )
                    QListWidgetItem(text, self.choices).setCheckState(Qt.CheckState.Unchecked)
        question = label(tr("Tick the figures to use from now on. One lot says little."), wrap=True)
        self.setLayout(
            column(question, self.choices, accept_or_cancel(self, tr("Use them")), margins=(16, 14))
        )
        self.resize(500, 320)

    @property
    def chosen(self) -> list[tuple[str, str, float]]:
        """Product, column and value."""
        ticks = (
            self.choices.item(row).checkState() is Qt.CheckState.Checked
            for row in range(self.choices.count())
        )
        return [figure for figure, is_ticked in zip(self._figures, ticks, strict=True) if is_ticked]
