"""The rework lots. Editing a cell is the same edit as dragging the lot."""

from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractItemView

from mbt_planner.gui.descriptions import lot_state
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.records import OVENS, PRODUCTS, Field, number
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.clock import show_date_time, show_time
from mbt_planner.model.lots import Lot
from mbt_planner.model.wording import show_money


class LotsTable(DocumentTable):
    typed = Signal(object, str, str)
    """With the lot, the name of its field, and the text."""

    def __init__(self, document: Document) -> None:
        def state(lot: Lot) -> str:
            is_broken = lot.name in document.figures.broken
            return ", ".join(filter(None, [tr("error") if is_broken else "", lot_state(document.plan, lot)]))

        super().__init__(
            document,
            [
                Field(tr("Lot"), attrgetter("name"), width=12),
                Field(tr("Oven"), attrgetter("oven"), names=OVENS, typed=str, key="oven"),
                Field(tr("Product"), attrgetter("product"), names=PRODUCTS, typed=str, key="product"),
                replace(number(tr("Quantity"), attrgetter("quantity")), width=8, typed=str, key="quantity"),
                Field(tr("Start"), attrgetter("start"), show_time, 15, typed=show_date_time, key="start"),
                Field(tr("End"), lambda lot: document.plan.problem.end_of(lot), show_time, 15),
                number(tr("Gain"), lambda lot: document.figures.gain_of(lot), terms.GAIN, show_money),
                replace(
                    number(
                        tr("Forecast"),
                        lambda lot: document.figures.forecast_units.get(lot.name, 0),
                        terms.FORECAST,
                    ),
                    width=8,
                ),
                Field(tr("State"), state, meaning=terms.PIN),
                Field(tr("Note"), attrgetter("note"), width=6, typed=str, key="note"),
            ],
        )
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)

    def list_records(self) -> Sequence[Lot]:
        problem = self.document.plan.problem
        return [lot for lot in self.document.plan.lots if problem.end_of(lot) > problem.horizon.start]

    def selection_of(self, records: Sequence[Lot]) -> Selection:
        return Selection.of_lots(*records)

    def selected_among(self, records: Sequence[Lot]) -> list[int]:
        names = set(self.document.selection.lots)
        return [row for row, lot in enumerate(records) if lot.name in names]

    def colour_of(self, record: Lot) -> QColor | None:
        return theme().error if record.name in self.document.figures.broken else None

    def change(self, record: Lot, field: Field, text: str) -> None:
        self.typed.emit(record, field.key, text)
