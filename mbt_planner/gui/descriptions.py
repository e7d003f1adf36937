"""The things on the Gantt, in words, for tooltips and the cost panel."""

from mbt_planner.gui.figures import Figures
from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import show_duration, show_span, show_time
from mbt_planner.model.lots import KeptFree, Lot, Status
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import Order
from mbt_planner.model.stock import rejects_of
from mbt_planner.model.windows import Window
from mbt_planner.model.wording import counted, show_money, some_of


def when(start: int, end: int) -> str:
    return f"{show_span(start, end)} · {show_duration(end - start)}"


def lot_state(plan: Plan, lot: Lot) -> str:
    if plan.has_started(lot):
        return "started before the plan" if lot.status is Status.PLANNED else lot.status
    return "pinned" if lot.pinned else ""


def lot_remarks(figures: Figures, lot: Lot) -> list[str]:
    forecast = figures.forecast_units.get(lot.name)
    sources = [
        f"{d.arrival.source.lot or 'stock'} ({d.quantity:,})" for d in figures.sources.get(lot.name, ())
    ]
    extra = figures.plan.extra_savings.get(lot.name)
    return [
        *([f"Made of {some_of(sources, 4)}."] if sources else []),
        *([f"It fills a need, for an extra saving of {show_money(extra)}."] if extra else []),
        *([f"{forecast:,} of its units are forecast rejects."] if forecast else []),
        *(finding.message for finding in figures.findings_by_lot.get(lot.name, ())),
        *([f"Note: {lot.note}"] if lot.note else []),
    ]


def describe_lot(figures: Figures, lot: Lot) -> str:
    plan = figures.plan
    lines = [
        " · ".join(filter(None, [f"Rework lot {lot.name}", lot_state(plan, lot)])),
        f"{lot.quantity:,} {lot.product} on {lot.oven}",
        when(lot.start, plan.problem.end_of(lot)),
        f"Gain {show_money(figures.gain_of(lot))}",
    ]
    return "\n".join([*lines, *lot_remarks(figures, lot)])


def describe_window(figures: Figures, window: Window) -> str:
    lots = figures.plan.lots_in(window)
    if lots:
        state = f"{counted(len(lots), 'lot')}, gain {show_money(figures.gain_of(*lots))}"
    elif not window.known_free:
        state = "The schedule does not say that the oven is free here."
    elif window in figures.windows_by_oven[window.oven]:
        state = "Nothing is planned. Click to see why, or double-click to add a lot."
    else:
        state = "Too short for any rework."
    return f"Window on {window.oven}\n{when(window.start, window.end)}\n{state}"


def neighbours(window: Window) -> tuple[str, str]:
    """What runs before the window, and the next order's product."""
    before = (window.predecessor.product or "downtime") if window.predecessor else "nothing"
    return before, (window.next_order.product or "") if window.next_order else "no later order"


def describe_block(figures: Figures, block: Block) -> str:
    plan = figures.plan
    name, order = str(block), block.source
    lines = [name[0].upper() + name[1:], when(block.start, block.end)]
    if isinstance(order, Order):
        rejects = counted(rejects_of(plan.problem.plant, order), "reject")
        lines.insert(1, f"{order.quantity:,} {order.product} on {order.oven}")
        lines.append(f"{rejects}, {'forecast' if order.rejects is None else 'counted'}")
        own = (flow for flow in figures.flows if (flow.source, flow.since) == (order.lot, block.end))
        lines += (
            f"{f.quantity:,} go into {f.lot.name}" if f.lot else f"{f.quantity:,} stay in stock"
            for f in own
            if f.product == order.product
        )
        if order.due is not None:
            lines.append(f"Due {show_time(order.due)}")
    return "\n".join(lines)


def describe_stretch(stretch: KeptFree) -> str:
    return f"Kept free of {stretch.product or 'all rework'}, {show_span(stretch.start, stretch.end)}"
