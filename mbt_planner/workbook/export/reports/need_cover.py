"""How much of each need is covered, by which lots and by when, or why it is not."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.editing.advice import why_unmet
from mbt_planner.model.plan import Plan
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Need cover"  # English
HEADINGS = (
    (tr("Product"), Style.NAME),
    (tr("Needed"), Style.COUNT),
    (tr("By"), Style.TIME),
    (tr("Rework lot"), Style.NAME),
    (tr("Good units"), Style.COUNT),
    (tr("There at"), Style.TIME),
    (tr("Extra saving"), Style.MONEY),
    (tr("Why not"), Style.PROSE),
)


def page(plan: Plan) -> Page:
    return Page(NAME, HEADINGS, _rows(plan))


def _rows(plan: Plan) -> Iterator[PageRow]:
    for cover in plan.covers:
        need = cover.need
        wanted = need.product, need.quantity, to_datetime(need.by)
        for lot, units in cover.shares:
            yield *wanted, lot.name, units, to_datetime(plan.problem.end_of(lot)), units * need.extra_saving
        if blocker := why_unmet(plan, cover):
            yield *wanted, tr("not covered"), need.quantity - cover.units, None, None, str(blocker)
