"""The plan's figures, in all and by product."""

from collections.abc import Iterator

from mbt_planner.model.assessment import Assessment
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Figure
from mbt_planner.model.pricing import price_in_plan
from mbt_planner.model.wording import counted
from mbt_planner.policies import POLICIES
from mbt_planner.workbook.export.pages import Page, PageRow, Style, Styled

NAME = "Summary"
TITLE = "Rework plan"
HEADINGS = (
    ("Product", Style.NAME),
    ("Rejects", Style.COUNT),
    ("Lots", Style.COUNT),
    ("Reworked", Style.COUNT),
    ("Left", Style.COUNT),
    ("Saving", Style.MONEY),
    ("Rework cost", Style.MONEY),
    ("Gain", Style.MONEY),
)


def page(plan: Plan, assessment: Assessment) -> Page:
    preface = [(TITLE,), *_overview(plan, assessment), (), *_figures(plan, assessment)]
    return Page(NAME, HEADINGS, _by_product(plan), preface=preface)


def _overview(plan: Plan, assessment: Assessment) -> Iterator[PageRow]:
    horizon = plan.problem.horizon
    for label, moment, is_stated in (
        ("Plan start", horizon.start, horizon.start_is_stated),
        ("Plan end", horizon.end, horizon.end_is_stated),
    ):
        yield label, Styled(to_datetime(moment), Style.TIME), None if is_stated else "not stated"
    yield "Last planned by", POLICIES[plan.policy].title if plan.policy in POLICIES else "hand"
    yield "Orders", assessment.orders.capitalize()
    yield (
        "Findings",
        f"{counted(len(assessment.errors), 'error')}, {counted(len(assessment.warnings), 'warning')}",
    )


def _figures(plan: Plan, assessment: Assessment) -> Iterator[PageRow]:
    totals = assessment.totals
    if plan.problem.plant.assumes(Figure.UNIT_SAVING):
        yield "Prices", "Assumed, so the money below is not the plant's own"
    yield "Gain", Styled(totals.gain, Style.MONEY), "profit, less the profit of no rework"
    if plan.upper_bound is not None:
        yield "Upper bound", Styled(plan.upper_bound, Style.MONEY), "no valid plan gains more"
    yield "Saving", Styled(totals.saving, Style.MONEY)
    yield "Rework cost", Styled(totals.rework_cost, Style.MONEY)
    yield "Holding cost", Styled(totals.holding_cost, Style.MONEY)
    yield "Profit", Styled(totals.profit, Style.MONEY), "saving, less both costs"
    yield ()
    yield "Rework lots", len(plan.current_lots)
    yield "Units reworked", assessment.units
    yield "Stock left", assessment.stock_left
    yield "Usable windows", len(plan.slack.usable)
    yield "Slack used", Styled(assessment.slack_used, Style.SHARE), "of the usable windows' time"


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
