"""A plan, checked and priced: the figures that every view and report shows."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from operator import attrgetter

from mbt_planner.language import tr
from mbt_planner.model.ageing import warn_about_ageing
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import show_time
from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import HALF_A_CENT, Totals, price_plan


class Orders(StrEnum):
    """What may honestly be said about the orders."""

    SAFE = tr("no order delayed")
    UNKNOWN = tr("setup times missing: orders may be delayed")
    UNCONFIRMED = tr("times assumed: orders may be delayed")
    AT_RISK = tr("orders may be delayed")


@dataclass(frozen=True)
class Assessment:
    findings: tuple[Finding, ...]
    """Errors first, then cautions, then warnings."""
    totals: Totals
    units: int
    stock_left: int
    slack_used: float
    """Rework's burn-in minutes over the minutes of the usable windows."""
    orders: Orders

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.is_error]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.is_error]


def assess(plan: Plan) -> Assessment:
    problem = plan.problem
    findings = [
        *sorted(check_lots(plan), key=attrgetter("at")),
        *_unmet_needs(plan),
        *warn_about_ageing(plan),
        *problem.warnings,
    ]
    if plan.notice:
        findings.insert(0, Finding(Severity.WARNING, Kind.POLICY, plan.notice))
    findings.sort(key=attrgetter("severity"))
    units = sum(lot.quantity for lot in plan.current_lots)
    burn_in = sum(problem.end_of(lot) - lot.start for lot in plan.current_lots)
    slack = sum(window.length for window in plan.slack.usable)
    return Assessment(
        findings=tuple(findings),
        totals=price_plan(plan),
        units=units,
        stock_left=sum(supply.total for supply in problem.supply.values()) - units,
        slack_used=burn_in / slack if slack else 0.0,
        orders=_verdict(findings),
    )


def is_proven_best(plan: Plan, totals: Totals) -> bool:
    return plan.upper_bound is not None and plan.upper_bound - totals.gain < HALF_A_CENT


def _unmet_needs(plan: Plan) -> Iterator[Finding]:
    for cover in plan.covers:
        if not cover.is_met:
            need = cover.need
            message = tr(
                "Of the {units:,} good {product} needed by {time}, the plan gives {covered:,}."
            ).format(
                units=need.quantity, product=need.product, time=show_time(need.by), covered=cover.whole_units
            )
            yield Finding(Severity.WARNING, Kind.UNMET_NEED, message)


def _verdict(findings: list[Finding]) -> Orders:
    # A lot that is too big, on the wrong oven or short of stock is wrong, but holds up no order.
    in_the_way = {Kind.OUTSIDE_WINDOW, Kind.SETUP_IN, Kind.SETUP_OUT, Kind.BOARDS, Kind.RUNS_INTO_ORDER}
    kinds = {finding.kind for finding in findings}
    if kinds & in_the_way:
        return Orders.AT_RISK
    if Kind.ASSUMED_TIMES in kinds:
        return Orders.UNCONFIRMED
    return Orders.UNKNOWN if Kind.UNKNOWN_SETUP in kinds else Orders.SAFE
