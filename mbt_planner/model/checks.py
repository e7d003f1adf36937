"""The rules that a plan keeps. Policies' plans and hand edits all pass through `check_lots`."""

from collections import Counter
from collections.abc import Iterator, Sequence

from mbt_planner.language import tr
from mbt_planner.model.boards import describe_shortage
from mbt_planner.model.clock import show_span, show_time
from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.windows import Window
from mbt_planner.model.wording import counted


def check_lots(plan: Plan) -> list[Finding]:
    findings = [finding for lot in plan.current_lots for finding in _check_alone(plan, lot)]
    strays = [
        lot
        for window, lots in plan.lots_by_window.items()
        for lot in lots
        if window is None or plan.problem.end_of(lot) > window.end
    ]
    findings += (_outside_window(plan, lot) for lot in strays)
    for window, lots in plan.lots_by_window.items():
        if window is not None:
            findings += _check_window(plan, window, lots, _reaching_into(plan, window, strays))
    findings += _check_stock(plan)
    findings += _check_boards(plan)
    findings += _check_earlier_lots(plan)
    return findings


def _error(kind: Kind, lot: Lot, message: str) -> Finding:
    return Finding(Severity.ERROR, kind, message, lot.name, lot.oven, lot.start)


def _warning(kind: Kind, lot: Lot, message: str) -> Finding:
    return Finding(Severity.WARNING, kind, message, lot.name, lot.oven, lot.start)


def _check_alone(plan: Plan, lot: Lot) -> Iterator[Finding]:
    """Rules 1 and 2, and the warnings that need no other lot."""
    plant = plan.problem.plant
    capacity = plant.capacity(lot.oven, lot.product)
    units = counted(lot.quantity, "unit")
    if capacity is None:
        message = tr("{oven} cannot run {product}: Capacity has no row for it in group {group}.").format(
            oven=lot.oven, product=lot.product, group=plant.ovens[lot.oven]
        )
        yield _error(Kind.NOT_ELIGIBLE, lot, message)
    elif lot.quantity > capacity.max_lot:
        message = tr("It holds {units}; Max lot on {oven} is {limit:,}.").format(
            units=units, oven=lot.oven, limit=capacity.max_lot
        )
        yield _error(Kind.LOT_SIZE, lot, message)
    elif lot.quantity < capacity.min_lot:
        message = tr("It holds {units}; Min lot on {oven} is {limit:,}.").format(
            units=units, oven=lot.oven, limit=capacity.min_lot
        )
        yield _warning(Kind.LOT_SIZE, lot, message)
    if stretch := plan.stretch_barring(lot):
        message = tr("{oven} is kept free {span}.").format(
            oven=lot.oven, span=show_span(stretch.start, stretch.end)
        )
        yield _warning(Kind.KEPT_FREE, lot, message)
    lead, notice = plant.settings.lead, lot.start - plan.problem.horizon.start
    if notice < lead and not plan.has_started(lot):
        message = tr(
            "Prepare it now: it starts {notice} min into the plan, and preparing takes {lead} min."
        ).format(notice=notice, lead=lead)
        yield _warning(Kind.PREPARE_NOW, lot, message)


def _outside_window(plan: Plan, lot: Lot) -> Finding:
    """Rule 3, for a lot that is known to break it."""
    end = plan.problem.end_of(lot)
    for block in plan.slack.blocks[lot.oven]:
        if block.start < end and lot.start < block.end:
            message = tr("It overlaps {other} on {oven}, {span}.").format(
                other=block, oven=lot.oven, span=show_span(block.start, block.end)
            )
            break
    else:
        message = tr("It ends on {end}, after the plan's end, {limit}.").format(
            end=show_time(end), limit=show_time(plan.problem.horizon.end)
        )
    return _error(Kind.OUTSIDE_WINDOW, lot, message)


def _reaching_into(plan: Plan, window: Window, strays: Sequence[Lot]) -> Lot | None:
    """A broken lot that starts before the window and ends in it is what precedes the window's lots."""
    end_of = plan.problem.end_of
    over = (lot for lot in strays if lot.oven == window.oven and lot.start < window.start < end_of(lot))
    return max(over, key=lambda lot: (end_of(lot), -lot.start), default=None)


def _check_window(plan: Plan, window: Window, lots: Sequence[Lot], before: Lot | None) -> Iterator[Finding]:
    """Rules 4 and 5."""
    end_of = plan.problem.end_of
    for lot in lots:
        yield from _check_setup_in(plan, window, before, lot)
        if window.at_edge and not plan.has_started(lot):
            if window.predecessor is None:
                message = tr("Check that {oven} is free: the schedule has nothing on it before this lot.")
            else:
                message = tr("Check that {oven} is free: the schedule has nothing on it after this lot.")
            yield _warning(Kind.CHECK_OVEN_FREE, lot, message.format(oven=lot.oven))
        if before is None or end_of(lot) > end_of(before):
            before = lot
    if before is not None and end_of(before) <= window.end:
        yield from _check_setup_out(plan, window, before)


def _check_setup_in(plan: Plan, window: Window, before: Lot | None, lot: Lot) -> Iterator[Finding]:
    problem = plan.problem
    free_from = problem.end_of(before) if before else window.start
    setup = problem.plant.setup(lot.oven, before.product if before else window.product_before, lot.product)
    if lot.start >= free_from + setup:
        return
    if before and lot.start < free_from:
        message = tr("It overlaps {other} on {oven}, {span}.").format(
            other=before.name, oven=lot.oven, span=show_span(before.start, free_from)
        )
    else:
        follows_block = window.predecessor is not None and window.predecessor.end == window.start
        after = before.name if before else window.predecessor if follows_block else tr("the plan's start")
        message = tr(
            "It needs {setup} min of setup after {after} and has {has}. The earliest start is {start}."
        ).format(setup=setup, after=after, has=lot.start - free_from, start=show_time(free_from + setup))
    yield _error(Kind.SETUP_IN, lot, message)


def _check_setup_out(plan: Plan, window: Window, lot: Lot) -> Iterator[Finding]:
    plant, order = plan.problem.plant, window.next_order
    if order is None or order.product is None:
        return
    end = plan.problem.end_of(lot)
    setup = window.setup_out(plant, lot.product)
    left = window.end - end + window.spare
    if end > window.latest_end(plant, lot.product, with_guard=False):
        message = tr(
            "It would delay {order} by {late} min: the setup takes {setup} and {left} are left."
        ).format(order=order, late=setup - left, setup=setup, left=left)
        yield _error(Kind.SETUP_OUT, lot, message)
    elif end > window.latest_end(plant, lot.product):
        message = tr("It leaves {left} of the {guard} min of Guard before {order}.").format(
            left=left - setup, guard=plant.settings.guard, order=order
        )
        yield _warning(Kind.GUARD, lot, message)
    if plant.has_setup_times and not plant.setup_is_known(lot.oven, lot.product, order.product):
        message = tr("It may delay {order}: no setup time from {before} to {after} is given.").format(
            order=order, before=lot.product, after=order.product
        )
        yield _warning(Kind.UNKNOWN_SETUP, lot, message)


def _check_stock(plan: Plan) -> Iterator[Finding]:
    """Rule 6. The lot that finds too little is the one at fault."""
    drawn: Counter[str] = Counter()
    for lot in plan.current_lots:
        supply = plan.problem.supply[lot.product]
        ready = supply.ready_by(lot.start) - drawn[lot.product]
        drawn[lot.product] += lot.quantity
        if ready < lot.quantity:
            enough = supply.time_of(drawn[lot.product])
            outlook = (
                "" if enough is None else tr(" There is enough on {time}.").format(time=show_time(enough))
            )
            message = tr("It needs {units:,} {product} and has {ready:,} ready at its start.").format(
                units=lot.quantity, product=lot.product, ready=max(ready, 0)
            )
            yield _error(Kind.STOCK, lot, message + outlook)


def _check_boards(plan: Plan) -> Iterator[Finding]:
    """Rule 7."""
    boards = plan.problem.boards_with(plan.lots)
    for lot in plan.current_lots:
        if use := boards.get(lot.product):
            end = plan.problem.end_of(lot)
            use.remove(lot.start, end)
            if shortage := use.shortage(lot.start, end):
                why = describe_shortage(use.sets, *shortage)
                message = tr("It has no {product} boards: {why}.").format(product=lot.product, why=why)
                yield _error(Kind.BOARDS, lot, message)
            use.add(lot.start, end)


def _check_earlier_lots(plan: Plan) -> Iterator[Finding]:
    """A lot that is already running breaks no rule, but the planner must hear if it is in an order's way."""
    problem = plan.problem
    for lot in plan.earlier_lots:
        end = problem.end_of(lot)
        orders = (b for b in problem.blocks[lot.oven] if b.is_order and b.end > lot.start)
        order = next(orders, None)
        if order is None or order.product is None or order.end <= problem.horizon.start:
            continue
        late = end + problem.plant.setup(lot.oven, lot.product, order.product) - order.start
        if late > 0:
            message = tr("It started before the plan and holds up {order} by {late} min.").format(
                order=order, late=late
            )
            yield _warning(Kind.RUNS_INTO_ORDER, lot, message)
