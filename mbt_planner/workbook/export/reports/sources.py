"""Which source lots make up each rework lot, and where each source lot's rejects went."""

from collections import Counter
from collections.abc import Iterator

from mbt_planner.model.clock import to_datetime
from mbt_planner.model.plan import Plan
from mbt_planner.model.sources import trace_flows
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
    found: Counter[str] = Counter()
    for flow in trace_flows(plan):
        source = (
            flow.source,
            flow.quantity,
            None if flow.ready is None else to_datetime(flow.ready),
            flow.basis,
        )
        if lot := flow.lot:
            found[lot.name] += flow.quantity
            yield lot.name, lot.oven, lot.product, to_datetime(lot.start), *source
        else:
            yield "stays in stock", None, flow.product, None, *source
    for lot in plan.current_lots:
        if short := lot.quantity - found[lot.name]:
            yield (
                lot.name,
                lot.oven,
                lot.product,
                to_datetime(lot.start),
                None,
                short,
                None,
                "missing: not ready in time",
            )
