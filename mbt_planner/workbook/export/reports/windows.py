"""Why each usable window got what it got: one row for each product that its oven can run."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.model.weighing.explanation import Decision, Explanation, explain
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Windows"  # English
HEADINGS = (
    (tr("Oven"), Style.NAME),
    (tr("Start"), Style.TIME),
    (tr("End"), Style.TIME),
    (tr("R (min)"), Style.COUNT),
    (tr("Row", "its kind"), Style.NAME),
    (tr("Product"), Style.NAME),
    ("Q", Style.COUNT),
    (tr("Lots"), Style.COUNT),
    (tr("Units"), Style.COUNT),
    ("M", Style.MONEY),
    ("H", Style.MONEY),
    ("W", Style.MONEY),
    ("I", Style.MONEY),
    (tr("Gain"), Style.MONEY),
    (tr("Remark"), Style.PROSE),
)
_WINDOW = tr("window")


def page(plan: Plan, watcher: Watcher) -> Page:
    explanations = explain(plan, plan.shown_windows, watcher)
    rows = (row for explanation in explanations for row in _rows(explanation))
    return Page(NAME, HEADINGS, rows, stands_out=lambda row: row[4] == _WINDOW)


def _rows(explanation: Explanation) -> Iterator[PageRow]:
    window, lots = explanation.window, explanation.lots
    products = ", ".join(dict.fromkeys(lot.product for lot in lots))
    planned = (products, None, len(lots), sum(lot.quantity for lot in lots))
    remark = ", ".join(lot.name for lot in lots) or tr("stays empty")
    place = (window.oven, to_datetime(window.start), to_datetime(window.end), window.length)
    yield (*place, _WINDOW, *planned, None, None, None, None, explanation.price.gain, remark)
    for decision in explanation.decisions:
        yield from _options(decision)


def _options(decision: Decision) -> Iterator[PageRow]:
    options, opening = decision.options, decision.options.opening
    place = (opening.oven, to_datetime(opening.start), to_datetime(opening.end), opening.length)
    for candidate in options.candidates:
        role = tr("chosen") if candidate is decision.chosen else tr("candidate")
        size = (candidate.available, len(candidate.lots), candidate.units)
        index = (candidate.saving, candidate.holding, candidate.rework_cost, candidate.index)
        remark = tr("greatest I") if candidate is decision.highest else None
        yield (*place, role, candidate.product.name, *size, *index, None, remark)
    for product, obstacle in options.obstacles.items():
        yield (*place, tr("not possible"), product, *[None] * 8, str(obstacle))
