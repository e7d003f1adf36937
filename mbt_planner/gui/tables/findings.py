"""Errors and warnings. Picking one goes to its place."""

from collections.abc import Sequence
from operator import attrgetter

from PySide6.QtGui import QColor

from mbt_planner.gui.look.theme import theme
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.records import OVENS, Field
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.findings import Finding, Severity


class FindingsTable(DocumentTable):
    def __init__(self, document: Document) -> None:
        super().__init__(
            document,
            [
                Field(tr("Kind"), attrgetter("severity"), attrgetter("caption"), 8),
                Field(tr("Lot"), lambda finding: finding.lot or "", width=13),
                Field(tr("Oven"), lambda finding: finding.oven or "", names=OVENS),
                Field(tr("Finding"), attrgetter("message")),
            ],
        )

    def list_records(self) -> Sequence[Finding]:
        return self.document.figures.assessment.findings

    def selection_of(self, records: Sequence[Finding]) -> Selection | None:
        finding = records[0]
        if finding.lot:
            return Selection.of_lots(self.document.plan.by_name[finding.lot])
        return None if finding.at is None else Selection(oven=finding.oven, minute=finding.at)

    def selected_among(self, records: Sequence[Finding]) -> list[int]:
        return [row for row, finding in enumerate(records) if finding.lot in self.document.selection.lots]

    def colour_of(self, record: Finding) -> QColor | None:
        return {Severity.ERROR: theme().error, Severity.CAUTION: theme().caution}.get(record.severity)
