"""Which source lots make up each rework lot, and where each source lot's rejects went."""

from collections import Counter
from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.floor.sources import trace_flows
from mbt_planner.model.plan import Plan
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Sources"  # English
HEADINGS = (
    (tr("Rework lot"), Style.NAME),
    (tr("Oven"), Style.NAME),
    (tr("Product"), Style.NAME),
    (tr("Start"), Style.TIME),
    (tr("Source lot"), Style.NAME),
    (tr("Units"), Style.COUNT),
    (tr("Ready"), Style.TIME),
    (tr("Basis"), Style.NAME),
)


def page(plan: Plan) -> Page:
    return Page(NAME, HEADINGS, _rows(plan))


def _rows(plan: Plan) -> Iterator[PageRow]:
    found: Counter[str] = Counter()
    for flow in trace_flows(plan):
        ready = None if flow.ready is None else to_datetime(flow.ready)
        source = flow.source, flow.quantity, ready, flow.basis
        if lot := flow.lot:
            found[lot.name] += flow.quantity
            yield lot.name, lot.oven, lot.product, to_datetime(lot.start), *source
        else:
            yield tr("stays in stock"), None, flow.product, None, *source
    for lot in plan.current_lots:
        if short := lot.quantity - found[lot.name]:
            missing = None, short, None, tr("missing: not ready in time")
            yield lot.name, lot.oven, lot.product, to_datetime(lot.start), *missing
