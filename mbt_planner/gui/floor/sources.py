"""Where each rework lot's units come from, and where each source lot's rejects go."""

from collections.abc import Sequence
from operator import attrgetter

from PySide6.QtWidgets import QLineEdit

from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.page import TablePage
from mbt_planner.gui.tables.records import PRODUCTS, Field, moment, number
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.floor.sources import Flow
from mbt_planner.model.wording import counted
from mbt_planner.workbook.names import name_key


def _destination(flow: Flow) -> str:
    return flow.lot.name if flow.lot else tr("stays in stock")


class _Flows(DocumentTable):
    def __init__(self, document: Document) -> None:
        super().__init__(
            document,
            [
                Field(tr("Rework lot"), _destination, width=13),
                Field(tr("Product"), attrgetter("product"), names=PRODUCTS),
                Field(tr("Source lot"), lambda flow: flow.source or tr("unnamed stock"), width=14),
                number(tr("Units"), attrgetter("quantity")),
                moment(tr("Rejected"), attrgetter("since")),
                Field(tr("Basis"), attrgetter("basis")),
            ],
        )
        self.wanted = ""

    def list_records(self) -> Sequence[Flow]:
        flows = self.document.figures.flows
        if not self.wanted:
            return flows
        return [
            f
            for f in flows
            if any(self.wanted in name_key(n) for n in (f.source, f.product, _destination(f)))
        ]

    def selection_of(self, records: Sequence[Flow]) -> Selection:
        flow = records[0]
        return Selection.of_lots(flow.lot) if flow.lot else Selection(product=flow.product)

    def selected_among(self, records: Sequence[Flow]) -> list[int]:
        names = self.document.selection.lots[:1]
        return [row for row, flow in enumerate(records) if flow.lot and flow.lot.name in names]


class SourcesPage(TablePage):
    def __init__(self, document: Document) -> None:
        self._flows, self.filter = _Flows(document), QLineEdit()
        super().__init__(self._flows, self.filter)
        self.filter.setPlaceholderText(tr("A source or rework lot"))
        self.filter.setMinimumWidth(200)
        self.filter.setClearButtonEnabled(True)
        self.filter.textChanged.connect(self._narrow)

    def show_footer(self) -> None:
        units = counted(sum(flow.quantity for flow in self.table.records.rows), "unit")
        self.remark.setText(
            tr("{units}. Each is listed once, and the oldest are drawn first.").format(units=units)
        )

    def _narrow(self, text: str) -> None:
        self._flows.wanted = name_key(text)
        self._flows.refresh()
