"""What was planned against what came of it, and the figures that the plant has measured."""

from dataclasses import dataclass
from math import fsum

from mbt_planner.model.lots import Lot, Status
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Product


@dataclass(frozen=True, slots=True)
class Outcome:
    lot: Lot
    planned_saving: float
    realised_saving: float | None
    """None until the lot is done and its good units are known."""


@dataclass(frozen=True, slots=True)
class Measured:
    product: Product
    reworked: int
    good_units: int
    tested: int
    """The units of the orders whose rejects were counted."""
    rejects: int
    planned_saving: float
    """Of the lots whose good units are known."""
    realised_saving: float

    @property
    def rework_yield(self) -> float | None:
        return self.good_units / self.reworked if self.reworked else None

    @property
    def rework_rate(self) -> float | None:
        return self.rejects / self.tested if self.tested else None


def outcome(plan: Plan, lot: Lot) -> Outcome:
    product = plan.problem.plant.products[lot.product]
    planned = (lot.planned_quantity or lot.quantity) * product.rework_yield * product.unit_saving
    good_units = lot.good_units if lot.status is Status.DONE else None
    return Outcome(lot, planned, None if good_units is None else good_units * product.unit_saving)


def measure(plan: Plan) -> list[Measured]:
    """For each product of which something has been counted."""
    products = plan.problem.plant.products
    done: dict[str, list[Outcome]] = {name: [] for name in products}
    for lot in plan.lots:
        if (result := outcome(plan, lot)).realised_saving is not None:
            done[lot.product].append(result)
    counts: dict[str, list[tuple[int, int]]] = {name: [] for name in products}
    for order in plan.problem.orders:
        if order.rejects is not None:
            counts[order.product].append((order.quantity, order.rejects))
    return [
        Measured(
            product,
            reworked=sum(result.lot.quantity for result in done[name]),
            good_units=sum(result.lot.good_units or 0 for result in done[name]),
            tested=sum(quantity for quantity, _ in counts[name]),
            rejects=sum(rejects for _, rejects in counts[name]),
            planned_saving=fsum(result.planned_saving for result in done[name]),
            realised_saving=fsum(result.realised_saving or 0 for result in done[name]),
        )
        for name, product in products.items()
        if done[name] or counts[name]
    ]
