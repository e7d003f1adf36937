"""Planned against realised saving, and the measured yield and rework rate."""

from mbt_planner.model.plan import Plan
from mbt_planner.model.results import measure
from mbt_planner.workbook.export.pages import Page, Style

NAME = "Results"
HEADINGS = (
    ("Product", Style.NAME),
    ("Units done", Style.COUNT),
    ("Good units", Style.COUNT),
    ("Planned saving", Style.MONEY),
    ("Realised saving", Style.MONEY),
    ("Stated yield", Style.SHARE),
    ("Measured yield", Style.SHARE),
    ("Units counted", Style.COUNT),
    ("Stated rate", Style.SHARE),
    ("Measured rate", Style.SHARE),
)


def page(plan: Plan) -> Page:
    rows = [
        (
            *(
                found.product.name,
                found.reworked,
                found.good_units,
                found.planned_saving,
                found.realised_saving,
            ),
            *(found.product.rework_yield, found.rework_yield),
            *(found.tested, found.product.rework_rate, found.rework_rate),
        )
        for found in measure(plan)
    ]
    return Page(NAME, HEADINGS, rows)
