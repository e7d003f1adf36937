"""Every error and warning, the gravest first."""

from mbt_planner.language import tr
from mbt_planner.model.assessment import Assessment
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.findings import Severity
from mbt_planner.workbook.export.pages import Page, Style

NAME = "Findings"  # English
HEADINGS = (
    (tr("Severity"), Style.NAME),
    (tr("Lot"), Style.NAME),
    (tr("Oven"), Style.NAME),
    (tr("Time"), Style.TIME),
    (tr("Finding"), Style.PROSE),
)


def page(assessment: Assessment) -> Page:
    rows = [
        (f.severity.caption, f.lot, f.oven, None if f.at is None else to_datetime(f.at), f.message)
        for f in assessment.findings
    ]
    return Page(NAME, HEADINGS, rows, len(rows), stands_out=lambda row: row[0] != Severity.WARNING.caption)
