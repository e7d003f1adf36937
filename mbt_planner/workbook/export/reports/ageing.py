"""Each product's stock by age, and what blocks the stock that waits too long."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.ageing import AGE_BANDS, find_overdue, stock_by_age
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.editing.advice import remedy_for
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Ageing"  # English
HEADINGS = (
    (tr("Product"), Style.NAME),
    *((band, Style.COUNT) for band in AGE_BANDS),
    (tr("Max wait (days)"), Style.NUMBER),
    (tr("Units past it"), Style.COUNT),
    (tr("From", "a time"), Style.TIME),
    (tr("Why, and the cheapest way to run it"), Style.PROSE),
)


def page(plan: Plan, watcher: Watcher) -> Page:
    return Page(NAME, HEADINGS, _rows(plan, watcher))


def _rows(plan: Plan, watcher: Watcher) -> Iterator[PageRow]:
    for name, product in plan.problem.plant.products.items():
        row = (name, *stock_by_age(plan.problem, name), product.max_wait_days)
        if overdue := find_overdue(plan, name):
            watcher.checkpoint(tr("Writing {sheet}").format(sheet=caption(NAME)))
            remedy = remedy_for(plan, overdue)
            yield (
                *row,
                overdue.units,
                to_datetime(overdue.first_at),
                tr("It waits because {blocker}. {offer}").format(blocker=remedy.blocker, offer=remedy.offer),
            )
        else:
            yield row
