"""Every error and warning, the gravest first."""

from mbt_planner.model.assessment import Assessment
from mbt_planner.model.clock import to_datetime
from mbt_planner.workbook.export.pages import Page, Style

NAME = "Findings"
HEADINGS = (
    ("Severity", Style.NAME),
    ("Lot", Style.NAME),
    ("Oven", Style.NAME),
    ("Time", Style.TIME),
    ("Finding", Style.PROSE),
)


def page(assessment: Assessment) -> Page:
    rows = [
        (f.severity.name.capitalize(), f.lot, f.oven, None if f.at is None else to_datetime(f.at), f.message)
        for f in assessment.findings
    ]
    return Page(NAME, HEADINGS, rows, len(rows), stands_out=lambda row: row[0] != "Warning")
