"""Each product's stock by age, what blocks the stock that waits too long, and the cheapest way to run it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter

from PySide6.QtGui import QColor

from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import button
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.page import TablePage
from mbt_planner.gui.tables.records import PRODUCTS, Field, moment, number, optional
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.ageing import AGE_BANDS, Overdue, find_overdue, stock_by_age
from mbt_planner.model.editing.advice import remedy_for
from mbt_planner.model.editing.swaps import Swap


@dataclass(frozen=True)
class _Aged:
    product: str
    max_wait_days: float | None
    by_age: list[int]
    overdue: Overdue | None


class _Ages(DocumentTable):
    def __init__(self, document: Document) -> None:
        def units(band: int, aged: _Aged) -> int:
            return aged.by_age[band]

        figures = [
            *(
                number(title, partial(units, band), tr("At the plan's start."))
                for band, title in enumerate(AGE_BANDS)
            ),
            optional(
                tr("Max wait"), attrgetter("max_wait_days"), lambda days: tr("{days:g} d").format(days=days)
            ),
            optional(tr("Too long"), lambda aged: aged.overdue and aged.overdue.units),
        ]
        product = Field(tr("Product"), attrgetter("product"), names=PRODUCTS)
        first = moment(
            tr("From", "a time"),
            lambda aged: aged.overdue and aged.overdue.first_at,
            tr("When the first pass Max wait."),
        )
        super().__init__(document, [product, *(replace(field, width=6) for field in figures), first])

    def list_records(self) -> Sequence[_Aged]:
        plan = self.document.plan
        ages = (
            _Aged(name, product.max_wait_days, stock_by_age(plan.problem, name), find_overdue(plan, name))
            for name, product in plan.problem.plant.products.items()
        )
        return sorted(ages, key=lambda aged: aged.overdue is None)

    def selection_of(self, records: Sequence[_Aged]) -> Selection:
        return Selection(product=records[0].product)

    def selected_among(self, records: Sequence[_Aged]) -> list[int]:
        return [row for row, aged in enumerate(records) if aged.product == self.document.selection.product]

    def colour_of(self, record: _Aged) -> QColor | None:
        return theme().caution if record.overdue else None


class AgeingPage(TablePage):
    def __init__(self, document: Document, take: Callable[[str, Swap], None]) -> None:
        self._take = take
        self._swap: Swap | None = None
        self._run = button(tr("Run it"), self._take_remedy)
        super().__init__(_Ages(document), self._run)

    def show_footer(self) -> None:
        overdue = next((aged.overdue for aged in self.table.picked), None)
        remedy = remedy_for(self.document.editable, overdue) if overdue else None
        self._swap = remedy.swap if remedy else None
        self._run.setEnabled(self._swap is not None)
        if overdue and remedy:
            self.remark.setText(
                tr("{product} waits because {reason}. {offer}").format(
                    product=overdue.product, reason=remedy.blocker, offer=remedy.offer
                )
            )
        elif any(aged.overdue for aged in self.table.records.rows):
            self.remark.setText(
                tr("Select a product that waits too long, to see why and what running it would cost.")
            )
        elif any(aged.max_wait_days is not None for aged in self.table.records.rows):
            self.remark.setText(tr("Nothing waits longer than its Max wait."))
        else:
            self.remark.setText(tr("Give a product a Max wait under Plant data, to be warned of old stock."))

    def _take_remedy(self) -> None:
        if self._swap:
            self._take(tr("Run old {product}").format(product=self._swap.added[0].product), self._swap)
