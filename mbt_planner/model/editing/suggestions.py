"""A sensible lot to offer when the planner wants to add one."""

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot, by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Product
from mbt_planner.model.pricing import price_lots
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import Opening, openings_around


def suggest_lot(plan: Plan, oven: str, near: Minute, product: str | None = None) -> Lot | None:
    """In the window at `near`: the lot that fits and gains most, or else one that nearly fits."""
    window = plan.slack.at(oven, near)
    products = [p for p in plan.problem.plant.eligible(oven) if product in (None, p.name)]
    lots = by_oven(plan.current_lots).get(oven, ())
    openings = list(openings_around(plan.problem, window, lots)) if window else []
    if not openings or not products:
        return None
    ledger = Ledger.with_every_lot(plan)

    def merit(offer: tuple[Opening, Lot]) -> tuple[bool, bool, bool, float]:
        opening, lot = offer
        return (
            plan.problem.end_of(lot) <= opening.latest_end(plan.problem.plant, lot.product),
            opening.start <= near < opening.end,
            ledger.available(lot.product, lot.start) >= lot.quantity,
            price_lots(plan.problem, [lot]).gain,
        )

    return max(((o, _fullest(ledger, o, p)) for o in openings for p in products), key=merit)[1]


def _fullest(ledger: Ledger, opening: Opening, product: Product) -> Lot:
    """It waits for Min lot if there is time to."""
    plant = ledger.plan.problem.plant
    size = plant.lot_size(opening.oven, product.name)
    start, enough = opening.earliest_start(plant, product.name), ledger.enough_at(product.name, size.min_lot)
    if enough is not None and start < enough <= opening.latest_end(plant, product.name) - product.burn_in:
        start = enough
    units = min(ledger.available(product.name, start), size.max_lot)
    return Lot(opening.oven, product.name, units or size.min_lot, start)
