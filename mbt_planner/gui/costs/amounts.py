"""A row of titled sums of money."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from mbt_planner.gui.look.widgets import label
from mbt_planner.model.wording import show_money


class Amounts(QWidget):
    """The last one is the outcome of the others."""

    def __init__(self, meanings: Mapping[str, str]) -> None:
        super().__init__()
        self.values = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.setHorizontalSpacing(14)
        for index, (title, meaning) in enumerate(meanings.items()):
            self.values[title] = label(look="strong" if index == len(meanings) - 1 else "", tip=meaning)
            side = Qt.AlignmentFlag.AlignRight if index else Qt.AlignmentFlag.AlignLeft
            grid.addWidget(label(title, "muted", tip=meaning), 0, index, side)
            grid.addWidget(self.values[title], 1, index, side)
            grid.setColumnStretch(index, 1)

    def show_amounts(self, *amounts: float) -> None:
        decimals = 2 if max(map(abs, amounts)) < 10_000_000 else 0  # or four would not fit side by side
        for value, amount in zip(self.values.values(), amounts, strict=True):
            value.setText(show_money(amount, decimals))
