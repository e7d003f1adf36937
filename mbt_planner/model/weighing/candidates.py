"""What each product could do with an opening, and its index (the paper's eq. 2 to 12)."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import fsum

from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Product
from mbt_planner.model.pricing import price_lots
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.obstacles import KeptOut, NoBoards, Obstacle, TooLittleStock, TooShort
from mbt_planner.model.weighing.openings import Opening


@dataclass(frozen=True, slots=True)
class Candidate:
    product: Product
    available: int
    """Q."""
    lots: tuple[Lot, ...]
    saving: float
    """M (eq. 10)."""
    holding: float
    """H (eq. 11): what all candidates' remaining stock costs over the opening."""
    rework_cost: float
    """W (eq. 12)."""

    @property
    def index(self) -> float:
        """I (eq. 9)."""
        return self.saving - (self.holding + self.rework_cost)

    @property
    def units(self) -> int:
        return sum(lot.quantity for lot in self.lots)


@dataclass(frozen=True, slots=True)
class Options:
    """Every product that the oven can run is in one of the two, in the order of Products."""

    opening: Opening
    candidates: tuple[Candidate, ...]
    obstacles: Mapping[str, Obstacle]


def weigh(ledger: Ledger, opening: Opening) -> Options:
    problem = ledger.plan.problem
    laid: list[tuple[Product, int, tuple[Lot, ...]]] = []
    obstacles: dict[str, Obstacle] = {}
    for product in problem.plant.eligible(opening.oven):
        lots = lay_lots(ledger, opening, product)
        if isinstance(lots, tuple):
            laid.append((product, ledger.available(product.name, opening.start), lots))
        else:
            obstacles[product.name] = lots

    candidates = []
    for product, available, lots in laid:
        units = sum(lot.quantity for lot in lots)
        holding = opening.length * fsum(
            other.holding_per_minute * (stock - units if other is product else stock)
            for other, stock, _ in laid
        )
        price = price_lots(problem, lots)
        candidates.append(Candidate(product, available, lots, price.saving, holding, price.rework_cost))
    return Options(opening, tuple(candidates), obstacles)


def lay_lots(ledger: Ledger, opening: Opening, product: Product) -> tuple[Lot, ...] | Obstacle:
    """Lots back to back while time, boards and stock last (eq. 3 to 8), or what stops the first."""
    plant, oven, name = ledger.plan.problem.plant, opening.oven, product.name
    start, latest_end = opening.earliest_start(plant, name), opening.latest_end(plant, name)
    if start + product.burn_in > latest_end:
        return TooShort(opening.length + start + product.burn_in - latest_end, opening.length)

    capacity = plant.lot_size(oven, name)
    stock = ledger.available(name, opening.start)
    if stock < capacity.min_lot:
        return TooLittleStock(stock, capacity.min_lot, ledger.enough_at(name, capacity.min_lot))

    lots: list[Lot] = []
    # A copy, because with Board turnaround a lot can still hold its set when the next one starts.
    boards = ledger.boards[name].copy() if name in ledger.boards else None
    while stock >= capacity.min_lot and start + product.burn_in <= latest_end:
        lot, end = Lot(oven, name, min(stock, capacity.max_lot), start), start + product.burn_in
        if stretch := ledger.plan.stretch_barring(lot):
            return tuple(lots) or KeptOut(stretch)
        if boards:
            if shortage := boards.shortage(start, end):
                return tuple(lots) or NoBoards(boards.sets, *shortage)
            boards.add(start, end)
        lots.append(lot)
        stock -= lot.quantity
        start = end + plant.setup(oven, name, name)
    return tuple(lots)
