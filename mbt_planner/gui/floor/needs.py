"""How much of each need is covered, by which lots and by when, or why it is not."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QAction, QColor

from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.look.widgets import button
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.page import TablePage
from mbt_planner.gui.tables.records import PRODUCTS, Field, moment, number
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.editing.advice import why_unmet
from mbt_planner.model.needs import Cover
from mbt_planner.model.schedule import Need
from mbt_planner.model.wording import show_money


class _Covers(DocumentTable):
    def __init__(self, document: Document) -> None:
        super().__init__(
            document,
            [
                Field(tr("Product"), lambda cover: cover.need.product, names=PRODUCTS),
                number(tr("Good units"), lambda cover: cover.need.quantity),
                moment(tr("By"), lambda cover: cover.need.by),
                number(
                    tr("Extra each"),
                    lambda cover: cover.need.extra_saving,
                    tr("Beyond Unit saving."),
                    show_money,
                ),
                number(tr("Covered"), lambda cover: cover.whole_units),
                moment(tr("There at"), lambda cover: cover.there_at, tr("When the last of its lots ends.")),
                Field(tr("Lots"), lambda cover: ", ".join(lot.name for lot, _ in cover.shares)),
            ],
        )
        self._need: Need | None = None

    def list_records(self) -> Sequence[Cover]:
        return self.document.plan.covers

    def selection_of(self, records: Sequence[Cover]) -> Selection:
        self._need, lots = records[0].need, [lot for lot, _ in records[0].shares]
        return Selection.of_lots(*lots) if lots else Selection(product=records[0].need.product)

    def selected_among(self, records: Sequence[Cover]) -> list[int]:
        return [row for row, cover in enumerate(records) if cover.need is self._need]

    def colour_of(self, record: Cover) -> QColor | None:
        return None if record.is_met else theme().caution


class NeedsPage(TablePage):
    def __init__(self, document: Document, ask: QAction, drop: Callable[[Need], None]) -> None:
        self._drop = button(tr("Drop the need"), lambda: drop(self.table.picked[0].need))
        super().__init__(_Covers(document), self._drop, button(tr("Ask for units…"), ask.trigger))

    def show_footer(self) -> None:
        cover = next(iter(self.table.picked), None)
        self._drop.setEnabled(cover is not None)
        if cover and (blocker := why_unmet(self.document.plan, cover)):
            self.remark.setText(tr("It is short because {reason}.").format(reason=blocker))
        else:
            self.remark.setText(tr("A need is an urgent or short order that rework could fill."))
