"""Each product's rejects: where they come from, and how many are reworked."""

from collections.abc import Sequence
from operator import attrgetter

from mbt_planner.gui.look import terms
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.records import PRODUCTS, Field, number
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.floor.stock_levels import StockLevel, stock_level


class StockTable(DocumentTable):
    def __init__(self, document: Document) -> None:
        def remark(level: StockLevel) -> str:
            stock = document.plan.problem.stock
            is_estimate = any(entry.estimated and entry.product == level.product for entry in stock)
            remarks = {
                tr("opening estimated"): is_estimate,
                tr("no group runs it"): level.min_lot is None,
                tr("rest under Min lot"): 0 < level.left < (level.min_lot or 0),
            }
            return "; ".join(text for text, applies in remarks.items() if applies)

        super().__init__(
            document,
            [
                Field(tr("Product"), attrgetter("product"), names=PRODUCTS),
                number(
                    tr("Opening", "stock"),
                    attrgetter("opening"),
                    tr("The rejects that waited at the plan's start."),
                ),
                number(
                    tr("Counted"),
                    attrgetter("counted"),
                    tr("Counted rejects of orders that end in the plan."),
                ),
                number(
                    tr("Forecast"),
                    attrgetter("forecast"),
                    tr("Quantity × rework rate, for the other orders."),
                ),
                number(tr("Reworked"), attrgetter("reworked"), terms.UNITS),
                number(tr("Left"), attrgetter("left"), terms.STOCK_LEFT),
                number(tr("Min lot"), lambda level: level.min_lot or 0, terms.MIN_LOT),
                Field(tr("Remark"), remark),
            ],
        )

    def list_records(self) -> Sequence[StockLevel]:
        plan = self.document.plan
        return [stock_level(plan, product) for product in plan.problem.plant.products]

    def selection_of(self, records: Sequence[StockLevel]) -> Selection:
        """The product's lots light up on the Gantt, and the chart shows its stock."""
        product = records[0].product
        lots = [lot for lot in self.document.plan.current_lots if lot.product == product]
        return Selection.of_lots(*lots) if lots else Selection(product=product)

    def selected_among(self, records: Sequence[StockLevel]) -> list[int]:
        return [row for row, level in enumerate(records) if level.product == self.document.selection.product]
