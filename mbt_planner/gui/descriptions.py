"""The things on the Gantt, in words, for tooltips and the cost panel."""

from mbt_planner.gui.state.figures import Figures
from mbt_planner.language import tr
from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import show_duration, show_span, show_time
from mbt_planner.model.floor.sources import sources_of
from mbt_planner.model.lots import KeptFree, Lot, Status
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import Order
from mbt_planner.model.stock import rejects_of
from mbt_planner.model.windows import Window
from mbt_planner.model.wording import counted, show_money, some_of


def when(start: int, end: int) -> str:
    return f"{show_span(start, end)} · {show_duration(end - start)}"


def contents(lot: Lot) -> str:
    return tr("{units:,} {product}").format(units=lot.quantity, product=lot.product)


def what_and_where(lot: Lot | Order) -> str:
    return tr("{units:,} {product} on {oven}").format(units=lot.quantity, product=lot.product, oven=lot.oven)


def lot_state(plan: Plan, lot: Lot) -> str:
    if plan.has_started(lot):
        return tr("started before the plan") if lot.status is Status.PLANNED else lot.status.caption
    return tr("pinned") if lot.pinned else ""


def lot_remarks(figures: Figures, lot: Lot) -> list[str]:
    forecast = figures.forecast_units.get(lot.name)
    sources = [
        (d.arrival.source.lot or tr("stock")) + f" ({d.quantity:,})" for d in sources_of(figures.plan, lot)
    ]
    extra = figures.plan.extra_savings.get(lot.name)
    remarks = [tr("Made of {sources}.").format(sources=some_of(sources, 4))] if sources else []
    if extra:
        remarks.append(
            tr("It fills a need, for an extra saving of {amount}.").format(amount=show_money(extra))
        )
    if forecast:
        remarks.append(tr("{units:,} of its units are forecast rejects.").format(units=forecast))
    remarks += (finding.message for finding in figures.findings_by_lot.get(lot.name, ()))
    if lot.note:
        remarks.append(tr("Note: {note}").format(note=lot.note))
    return remarks


def describe_lot(figures: Figures, lot: Lot) -> str:
    plan = figures.plan
    lines = [
        " · ".join(filter(None, [tr("Rework lot {lot}").format(lot=lot.name), lot_state(plan, lot)])),
        what_and_where(lot),
        when(lot.start, plan.problem.end_of(lot)),
        tr("Gain {amount}").format(amount=show_money(figures.gain_of(lot))),
    ]
    return "\n".join([*lines, *lot_remarks(figures, lot)])


def describe_window(figures: Figures, window: Window) -> str:
    lots = figures.plan.lots_in(window)
    if lots:
        state = tr("{lots}, gain {amount}").format(
            lots=counted(len(lots), "lot"), amount=show_money(figures.gain_of(*lots))
        )
    elif not window.known_free:
        state = tr("The schedule does not say that the oven is free here.")
    elif window in figures.windows_by_oven[window.oven]:
        state = tr("Nothing is planned. Click to see why, or double-click to add a lot.")
    else:
        state = tr("Too short for any rework.")
    return "\n".join([tr("Window on {oven}").format(oven=window.oven), when(window.start, window.end), state])


def neighbours(window: Window) -> tuple[str, str]:
    """What runs before the window, and the next order's product."""
    before = (window.predecessor.product or tr("downtime")) if window.predecessor else tr("nothing")
    return before, (window.next_order.product or "") if window.next_order else tr("no later order")


def describe_block(figures: Figures, block: Block) -> str:
    plan = figures.plan
    name, order = str(block), block.source
    lines = [name[0].upper() + name[1:], when(block.start, block.end)]
    if isinstance(order, Order):
        rejects = counted(rejects_of(plan.problem.plant, order), "reject")
        lines.insert(1, what_and_where(order))
        basis = tr("{rejects}, forecast") if order.rejects is None else tr("{rejects}, counted")
        lines.append(basis.format(rejects=rejects))
        own = (flow for flow in figures.flows if (flow.source, flow.since) == (order.lot, block.end))
        lines += (
            tr("{units:,} go into {lot}").format(units=f.quantity, lot=f.lot.name)
            if f.lot
            else tr("{units:,} stay in stock").format(units=f.quantity)
            for f in own
            if f.product == order.product
        )
        if order.due is not None:
            lines.append(tr("Due {time}").format(time=show_time(order.due)))
    return "\n".join(lines)


def describe_stretch(stretch: KeptFree) -> str:
    return tr("Kept free of {product}, {span}").format(
        product=stretch.product or tr("all rework"), span=show_span(stretch.start, stretch.end)
    )
