"""The plan's needs as columns, by product and then deadline."""

import numpy as np

from mbt_planner.model.plan import Plan
from mbt_planner.policies.arrays import Floats, Ints, paired, running_sum


class Needs:
    def __init__(self, fixed: Plan) -> None:
        problem = fixed.problem
        products = problem.plant.products
        rows = {name: row for row, name in enumerate(products)}
        needs = sorted(problem.needs, key=lambda need: (rows[need.product], need.by))
        self.product = np.array([rows[need.product] for need in needs], np.int64)
        self.by = np.array([max(0, need.by - problem.horizon.start) for need in needs], np.int64)
        self.quantity = np.array([need.quantity for need in needs], np.float64)
        self.extra_saving = np.array([need.extra_saving for need in needs], np.float64)
        self.rework_yield = np.array([products[need.product].rework_yield for need in needs], np.float64)
        pinned = [
            sum(
                pin.quantity
                for pin in fixed.current_lots
                if pin.product == need.product and problem.end_of(pin) <= need.by
            )
            for need in needs
        ]
        self.from_pins: Floats = self.rework_yield * pinned
        """The good units that fixed lots have made by the deadline."""
        self.still_wanted = running_sum(self.product[::-1], self.quantity[::-1])[::-1]
        """By this need and the product's later ones."""

    def __len__(self) -> int:
        return len(self.product)

    @property
    def worth(self) -> float:
        """What meeting them all would add."""
        return float(self.quantity @ self.extra_saving.clip(0))

    def first_served(self, products: Ints, ends: Ints) -> Ints:
        """The first need that each lot is in time for, or -1."""
        index = np.searchsorted(paired(self.product, self.by), paired(products, ends))
        return np.where(np.append(self.product, -1)[index] == products, index, -1)
