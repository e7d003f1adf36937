"""The plan's figures, in all and by product."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.assessment import Assessment
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Figure
from mbt_planner.model.pricing import price_in_plan
from mbt_planner.model.wording import counted
from mbt_planner.policies import POLICIES
from mbt_planner.workbook.export.pages import Page, PageRow, Style, Styled

NAME = "Summary"  # English

HEADINGS = (
    (tr("Product"), Style.NAME),
    (tr("Rejects"), Style.COUNT),
    (tr("Lots"), Style.COUNT),
    (tr("Reworked"), Style.COUNT),
    (tr("Left"), Style.COUNT),
    (tr("Saving"), Style.MONEY),
    (tr("Rework cost"), Style.MONEY),
    (tr("Gain"), Style.MONEY),
)


def page(plan: Plan, assessment: Assessment) -> Page:
    preface = [(tr("Rework plan"),), *_overview(plan, assessment), (), *_figures(plan, assessment)]
    return Page(NAME, HEADINGS, _by_product(plan), preface=preface)


def _overview(plan: Plan, assessment: Assessment) -> Iterator[PageRow]:
    horizon = plan.problem.horizon
    for label, moment, is_stated in (
        (tr("Plan start"), horizon.start, horizon.start_is_stated),
        (tr("Plan end"), horizon.end, horizon.end_is_stated),
    ):
        yield label, Styled(to_datetime(moment), Style.TIME), None if is_stated else tr("not stated")
    yield tr("Last planned by"), POLICIES[plan.policy].title if plan.policy in POLICIES else tr("hand")
    yield tr("Orders"), assessment.orders.capitalize()
    yield (
        tr("Findings"),
        f"{counted(len(assessment.errors), 'error')}, {counted(len(assessment.warnings), 'warning')}",
    )


def _figures(plan: Plan, assessment: Assessment) -> Iterator[PageRow]:
    totals = assessment.totals
    if plan.problem.plant.assumes(Figure.UNIT_SAVING):
        yield tr("Prices"), tr("Assumed, so the money below is not the plant's own")
    yield tr("Gain"), Styled(totals.gain, Style.MONEY), tr("profit, less the profit of no rework")
    if plan.upper_bound is not None:
        yield tr("Upper bound"), Styled(plan.upper_bound, Style.MONEY), tr("no valid plan gains more")
    yield tr("Saving"), Styled(totals.saving, Style.MONEY)
    yield tr("Rework cost"), Styled(totals.rework_cost, Style.MONEY)
    yield tr("Holding cost"), Styled(totals.holding_cost, Style.MONEY)
    yield tr("Profit"), Styled(totals.profit, Style.MONEY), tr("saving, less both costs")
    yield ()
    yield tr("Rework lots"), len(plan.current_lots)
    yield tr("Units reworked"), assessment.units
    yield tr("Stock left"), assessment.stock_left
    yield tr("Usable windows"), len(plan.slack.usable)
    yield tr("Slack used"), Styled(assessment.slack_used, Style.SHARE), tr("of the usable windows' time")


def _by_product(plan: Plan) -> Iterator[PageRow]:
    import pandas as pd  # slow to import, and only an export needs it

    problem = plan.problem
    priced = ((lot, price_in_plan(plan, [lot])) for lot in plan.current_lots)
    lots = pd.DataFrame(
        [(lot.product, 1, lot.quantity, p.saving, p.rework_cost, p.gain) for lot, p in priced],
        columns=["product", "lots", "units", "saving", "rework_cost", "gain"],
    )
    table = lots.groupby("product").sum().reindex(list(problem.plant.products), fill_value=0).astype(float)
    table.insert(0, "rejects", [problem.supply[product].total for product in table.index])
    table.insert(3, "left", table["rejects"] - table["units"])
    yield from table.itertuples(name=None)
