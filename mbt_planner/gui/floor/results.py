"""What really ran: planned against realised saving."""

from collections.abc import Callable, Sequence
from math import fsum

from PySide6.QtGui import QAction

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.look import terms
from mbt_planner.gui.look.widgets import button
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.page import TablePage
from mbt_planner.gui.tables.records import PRODUCTS, Field, moment, number, optional
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.floor.results import Outcome, outcome
from mbt_planner.model.lots import Status
from mbt_planner.model.wording import counted, show_money


class _Outcomes(DocumentTable):
    def __init__(self, desk: Desk) -> None:
        def status(result: Outcome) -> str:
            return tr("not recorded") if result.lot.status is Status.PLANNED else result.lot.status.caption

        super().__init__(
            desk.document,
            [
                Field(tr("Lot"), lambda result: result.lot.name, width=12),
                Field(tr("Product"), lambda result: result.lot.product, names=PRODUCTS),
                moment(tr("Start"), lambda result: result.lot.start),
                Field(tr("Status"), status, width=11),
                number(tr("Units"), lambda result: result.lot.quantity),
                optional(tr("Good units"), lambda result: result.lot.good_units),
                number(tr("Planned saving"), lambda result: result.planned_saving, terms.SAVING, show_money),
                optional(tr("Realised saving"), lambda result: result.realised_saving, show_money),
            ],
        )
        self._now = desk.now

    def list_records(self) -> Sequence[Outcome]:
        plan, now = self.document.plan, self._now()
        return [
            outcome(plan, lot) for lot in reversed(plan.lots) if plan.has_started(lot) or lot.start <= now
        ]

    def selection_of(self, records: Sequence[Outcome]) -> Selection:
        return Selection.of_lots(records[0].lot)

    def selected_among(self, records: Sequence[Outcome]) -> list[int]:
        return [row for row, result in enumerate(records) if result.lot.name in self.document.selection.lots]


class ResultsPage(TablePage):
    def __init__(self, desk: Desk, record: QAction, offer_measured: Callable[[], None]) -> None:
        self._record = button(tr("Record…"), record.trigger)
        super().__init__(_Outcomes(desk), self._record, button(tr("Measured figures…"), offer_measured))
        self.table.doubleClicked.connect(record.trigger)

    def show_footer(self) -> None:
        done = [result for result in self.table.records.rows if result.realised_saving is not None]
        planned, realised = fsum(r.planned_saving for r in done), fsum(r.realised_saving for r in done)
        totals = tr("{lots} done: planned saving {planned}, realised {realised}.").format(
            lots=counted(len(done), "lot"), planned=show_money(planned, 0), realised=show_money(realised, 0)
        )
        hint = tr("Select a lot that has started or is done, and record what really ran.")
        self.remark.setText(totals if done else hint)
        self._record.setEnabled(bool(self.table.picked))
