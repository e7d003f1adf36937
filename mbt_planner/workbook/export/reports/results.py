"""Planned against realised saving, and the measured yield and rework rate."""

from mbt_planner.language import tr
from mbt_planner.model.floor.results import measure
from mbt_planner.model.plan import Plan
from mbt_planner.workbook.export.pages import Page, Style

NAME = "Results"  # English
HEADINGS = (
    (tr("Product"), Style.NAME),
    (tr("Units done"), Style.COUNT),
    (tr("Good units"), Style.COUNT),
    (tr("Planned saving"), Style.MONEY),
    (tr("Realised saving"), Style.MONEY),
    (tr("Stated yield"), Style.SHARE),
    (tr("Measured yield"), Style.SHARE),
    (tr("Units counted"), Style.COUNT),
    (tr("Stated rate"), Style.SHARE),
    (tr("Measured rate"), Style.SHARE),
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
