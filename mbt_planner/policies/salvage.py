"""What a policy may keep of a plan that has been edited, or whose schedule has changed."""

from collections.abc import Iterator

from mbt_planner.model.lots import Lot, by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import Opening, openings_around


def salvage(current: Plan) -> list[Lot]:
    """The lots that are not fixed and that a policy could have placed, unnamed. Some may hold less."""
    problem = current.problem
    pins = by_oven(filter(current.is_fixed, current.current_lots))
    supplied = by_oven(_supplied(current))
    return [
        lot
        for window in current.lots_by_window
        if window is not None and window.known_free
        for opening in openings_around(problem, window, pins.get(window.oven, ()))
        for lot in _fitting(current, opening, supplied.get(window.oven, []))
    ]


def _supplied(current: Plan) -> Iterator[Lot]:
    """The lots that find stock and boards without taking a pin's."""
    problem, ledger = current.problem, Ledger(current)
    for lot in current.current_lots:
        capacity = problem.plant.capacity(lot.oven, lot.product)
        if capacity is None or current.is_fixed(lot) or current.stretch_barring(lot):
            continue
        quantity = min(lot.quantity, capacity.max_lot, ledger.available(lot.product, lot.start))
        boards = ledger.boards.get(lot.product)
        if quantity >= capacity.min_lot and not (boards and boards.shortage(lot.start, problem.end_of(lot))):
            kept = Lot(lot.oven, lot.product, quantity, lot.start)
            ledger.commit([kept])
            yield kept


def _fitting(current: Plan, opening: Opening, lots: list[Lot]) -> list[Lot]:
    problem, plant = current.problem, current.problem.plant
    kept: list[Lot] = []
    rest = opening
    for lot in lots:
        if lot.start >= rest.earliest_start(plant, lot.product) and problem.end_of(lot) <= opening.end:
            kept.append(lot)
            rest = rest.after(problem, lot)
    while kept and problem.end_of(kept[-1]) > opening.latest_end(plant, kept[-1].product):
        kept.pop()
    return kept
