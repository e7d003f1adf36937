"""Orders, downtime and rework together, by oven and time."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_in_plan
from mbt_planner.model.schedule import Downtime, Order
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Timeline"  # English
HEADINGS = (
    (tr("Oven"), Style.NAME),
    (tr("Start"), Style.TIME),
    (tr("End"), Style.TIME),
    (tr("Gap before (min)"), Style.COUNT),
    (tr("Kind"), Style.NAME),
    (tr("Lot"), Style.NAME),
    (tr("Product"), Style.NAME),
    (tr("Quantity"), Style.COUNT),
    (tr("Gain"), Style.MONEY),
    (tr("Remark"), Style.PROSE),
)
_REWORK = tr("rework")


def page(plan: Plan, watcher: Watcher) -> Page:
    problem = plan.problem
    blocks = [block for of_oven in problem.blocks.values() for block in of_oven]
    blocks += (Block(lot.start, problem.end_of(lot), lot.product, 0, lot) for lot in plan.lots)
    watcher.checkpoint(tr("Writing {sheet}").format(sheet=caption(NAME)))
    return Page(NAME, HEADINGS, _rows(plan, blocks), len(blocks), stands_out=lambda row: row[4] == _REWORK)


def _rows(plan: Plan, blocks: list[Block]) -> Iterator[PageRow]:
    import pandas as pd  # slow to import, and only an export needs it

    rank = plan.problem.plant.oven_rank
    spans = [(rank[block.source.oven], block.start, block.end) for block in blocks]
    frame = pd.DataFrame(spans, columns=["oven", "start", "end"], dtype="int64")
    frame = frame.sort_values(["oven", "start", "end"])
    busy_until = frame.groupby("oven")["end"].cummax().groupby(frame["oven"]).shift()
    gaps = (frame["start"] - busy_until).clip(lower=0)
    for index, gap in zip(gaps.index, gaps, strict=True):
        block = blocks[index]
        place = (block.source.oven, to_datetime(block.start), to_datetime(block.end))
        yield (*place, None if pd.isna(gap) else gap, *_content(plan, block.source))


def _content(plan: Plan, source: Order | Downtime | Lot) -> PageRow:
    match source:
        case Order():
            return tr("order"), source.lot, source.product, source.quantity
        case Downtime():
            return tr("downtime"), None, None, None, None, source.reason
        case Lot():
            status = "" if source.status is Status.PLANNED else source.status.caption
            remark = "; ".join(filter(None, [tr("pinned") if source.pinned else "", status, source.note]))
            gain = price_in_plan(plan, [source]).gain
            return _REWORK, source.name, source.product, source.quantity, gain, remark
