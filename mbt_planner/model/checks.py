"""The rules that a plan keeps. Policies' plans and hand edits all pass through `check_lots`."""

from collections import Counter
from collections.abc import Iterator, Sequence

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
        message = f"{lot.oven} cannot run {lot.product}: Capacity has no row for it in group"
        yield _error(Kind.NOT_ELIGIBLE, lot, f"{message} {plant.ovens[lot.oven]}.")
    elif lot.quantity > capacity.max_lot:
        yield _error(Kind.LOT_SIZE, lot, f"It holds {units}; Max lot on {lot.oven} is {capacity.max_lot:,}.")
    elif lot.quantity < capacity.min_lot:
        yield _warning(
            Kind.LOT_SIZE, lot, f"It holds {units}; Min lot on {lot.oven} is {capacity.min_lot:,}."
        )
    if stretch := plan.stretch_barring(lot):
        yield _warning(
            Kind.KEPT_FREE, lot, f"{lot.oven} is kept free {show_span(stretch.start, stretch.end)}."
        )
    lead, notice = plant.settings.lead, lot.start - plan.problem.horizon.start
    if notice < lead and not plan.has_started(lot):
        message = f"Prepare it now: it starts {notice} min into the plan, and preparing takes {lead} min."
        yield _warning(Kind.PREPARE_NOW, lot, message)


def _outside_window(plan: Plan, lot: Lot) -> Finding:
    """Rule 3, for a lot that is known to break it."""
    end = plan.problem.end_of(lot)
    for block in plan.slack.blocks[lot.oven]:
        if block.start < end and lot.start < block.end:
            message = f"It overlaps {block} on {lot.oven}, {show_span(block.start, block.end)}."
            break
    else:
        message = f"It ends on {show_time(end)}, after the plan's end, {show_time(plan.problem.horizon.end)}."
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
            side = "before" if window.predecessor is None else "after"
            message = f"Check that {lot.oven} is free: the schedule has nothing on it {side} this lot."
            yield _warning(Kind.CHECK_OVEN_FREE, lot, message)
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
        message = f"It overlaps {before.name} on {lot.oven}, {show_span(before.start, free_from)}."
    else:
        follows_block = window.predecessor is not None and window.predecessor.end == window.start
        after = before.name if before else window.predecessor if follows_block else "the plan's start"
        message = (
            f"It needs {setup} min of setup after {after} and has {lot.start - free_from}. "
            f"The earliest start is {show_time(free_from + setup)}."
        )
    yield _error(Kind.SETUP_IN, lot, message)


def _check_setup_out(plan: Plan, window: Window, lot: Lot) -> Iterator[Finding]:
    plant, order = plan.problem.plant, window.next_order
    if order is None or order.product is None:
        return
    end = plan.problem.end_of(lot)
    setup = window.setup_out(plant, lot.product)
    left = window.end - end + window.spare
    if end > window.latest_end(plant, lot.product, with_guard=False):
        message = (
            f"It would delay {order} by {setup - left} min: the setup takes {setup} and {left} are left."
        )
        yield _error(Kind.SETUP_OUT, lot, message)
    elif end > window.latest_end(plant, lot.product):
        message = f"It leaves {left - setup} of the {plant.settings.guard} min of Guard before {order}."
        yield _warning(Kind.GUARD, lot, message)
    if plant.has_setup_times and not plant.setup_is_known(lot.oven, lot.product, order.product):
        message = f"It may delay {order}: no setup time from {lot.product} to {order.product} is given."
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
            outlook = "" if enough is None else f" There is enough on {show_time(enough)}."
            message = f"It needs {lot.quantity:,} {lot.product} and has {max(ready, 0):,} ready at its start."
            yield _error(Kind.STOCK, lot, message + outlook)


def _check_boards(plan: Plan) -> Iterator[Finding]:
    """Rule 7."""
    boards = plan.problem.boards_with(plan.lots)
    for lot in plan.current_lots:
        if use := boards.get(lot.product):
            end = plan.problem.end_of(lot)
            use.remove(lot.start, end)
            if shortage := use.shortage(lot.start, end):
                message = f"It has no {lot.product} boards: {describe_shortage(use.sets, *shortage)}."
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
            message = f"It started before the plan and holds up {order} by {late} min."
            yield _warning(Kind.RUNS_INTO_ORDER, lot, message)
