"""Planned against realised saving, and the measured yield and rework rate."""

from mbt_planner.language import tr
from mbt_planner.model.floor.results import Measured, measure
from mbt_planner.model.plan import Plan
from mbt_planner.workbook.export.pages import Page, PageRow, Style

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
    return Page(NAME, HEADINGS, map(_row, measure(plan)))


def _row(found: Measured) -> PageRow:
    product = found.product
    savings = found.reworked, found.good_units, found.planned_saving, found.realised_saving
    yields = product.rework_yield, found.rework_yield
    return product.name, *savings, *yields, found.tested, product.rework_rate, found.rework_rate
