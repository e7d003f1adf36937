"""Which source lots make up each rework lot."""

from collections.abc import Iterator

from mbt_planner.model.clock import to_datetime
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import StockEntry
from mbt_planner.model.sources import trace_sources
from mbt_planner.model.stock import Arrival
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Sources"
HEADINGS = (
    ("Rework lot", Style.NAME),
    ("Oven", Style.NAME),
    ("Product", Style.NAME),
    ("Start", Style.TIME),
    ("Source lot", Style.NAME),
    ("Units", Style.COUNT),
    ("Ready", Style.TIME),
    ("Basis", Style.NAME),
)


def page(plan: Plan) -> Page:
    return Page(NAME, HEADINGS, _rows(plan))


def _rows(plan: Plan) -> Iterator[PageRow]:
    for name, draws in trace_sources(plan).items():
        lot = plan.by_name[name]
        rework = (name, lot.oven, lot.product, to_datetime(lot.start))
        for draw in draws:
            arrival = draw.arrival
            yield (*rework, arrival.source.lot, draw.quantity, to_datetime(arrival.ready), _basis(arrival))
        if short := lot.quantity - sum(draw.quantity for draw in draws):
            yield (*rework, None, short, None, "missing: not ready in time")


def _basis(arrival: Arrival) -> str:
    if isinstance(arrival.source, StockEntry):
        return "stock, estimated" if arrival.source.estimated else "stock"
    return "forecast rejects" if arrival.is_forecast else "counted rejects"
