"""What --shop-floor adds to a report: the work list, sources, results, ageing and needs."""

from collections.abc import Iterator
from typing import TypeAlias

from mbt_planner.model.ageing import find_overdue, stock_by_age
from mbt_planner.model.clock import Minute, to_datetime, to_iso
from mbt_planner.model.editing.advice import remedy_for, why_unmet
from mbt_planner.model.floor.results import measure
from mbt_planner.model.floor.sources import trace_flows
from mbt_planner.model.floor.work_list import Step, list_tasks
from mbt_planner.model.plan import Plan

Entry: TypeAlias = dict[str, str | int | float | None]

_AGE_KEYS = ("under_1_day", "1_to_3_days", "3_to_7_days", "7_to_14_days", "over_14_days", "age_unknown")


def shop_floor(plan: Plan) -> dict[str, list[Entry]]:
    """Flat lists of plain values, by their JSON keys."""
    lists = {
        "work_list": _work_list,
        "sources": _sources,
        "results": _results,
        "ageing": _ageing,
        "needs": _needs,
    }
    return {key: list(entries(plan)) for key, entries in lists.items()}


def _iso(minute: Minute | None) -> str | None:
    return None if minute is None else to_iso(to_datetime(minute))


def _work_list(plan: Plan) -> Iterator[Entry]:
    for task in list_tasks(plan):
        times = {step.value: task.preparation.get(step) for step in Step}
        times |= {"setup": task.setup, "start": task.lot.start, "latest_start": task.latest_start}
        yield {
            "lot": task.lot.name,
            "oven": task.lot.oven,
            **{key: _iso(time) for key, time in times.items()},
        }


def _sources(plan: Plan) -> Iterator[Entry]:
    for flow in trace_flows(plan):
        yield {
            "lot": flow.lot.name if flow.lot else None,
            "product": flow.product,
            "source": flow.source,
            "quantity": flow.quantity,
            "basis": flow.basis,
        }


def _results(plan: Plan) -> Iterator[Entry]:
    for found in measure(plan):
        yield {
            "product": found.product.name,
            "planned_saving": round(found.planned_saving, 6),
            "realised_saving": round(found.realised_saving, 6),
            "measured_yield": found.rework_yield,
            "measured_rate": found.rework_rate,
        }


def _ageing(plan: Plan) -> Iterator[Entry]:
    for product in plan.problem.plant.products:
        overdue = find_overdue(plan, product)
        remedy = remedy_for(plan, overdue) if overdue else None
        yield {
            "product": product,
            **dict(zip(_AGE_KEYS, stock_by_age(plan.problem, product), strict=True)),
            "past_max_wait": overdue.units if overdue else 0,
            "from": _iso(overdue.first_at if overdue else None),
            "blocked_by": remedy.blocker if remedy else None,
            "remedy": remedy.offer if remedy else None,
        }


def _needs(plan: Plan) -> Iterator[Entry]:
    for cover in plan.covers:
        yield {
            "product": cover.need.product,
            "quantity": cover.need.quantity,
            "by": _iso(cover.need.by),
            "covered": round(cover.units, 6),
            "there_at": _iso(cover.there_at),
            "lots": ", ".join(lot.name for lot, _ in cover.shares),
            "blocked_by": why_unmet(plan, cover),
        }
