"""Fresh synthetic plants in the shape of a given one, so that the search is not tuned to a few files."""

import random
from dataclasses import replace

from mbt_planner.model.clock import HOUR
from mbt_planner.model.plan import Plan


def freshen(plan, seed):
    """Keeps the sizes and the load. Draws new economics, setups and stock, and shifts each oven's orders."""
    rng, problem = random.Random(seed), plan.problem
    products = list(problem.plant.products.values())

    def scaled(value):
        return value * rng.uniform(0.6, 1.4)

    plant = replace(
        problem.plant,
        products={
            product.name: replace(
                product,
                unit_saving=round(scaled(rng.choice(products).unit_saving), 2),
                lot_cost=round(scaled(rng.choice(products).lot_cost)),
                holding_per_day=scaled(rng.choice(products).holding_per_day),
                rework_rate=scaled(product.rework_rate),
            )
            for product in products
        },
        setups={key: 5 * round(scaled(minutes) / 5) for key, minutes in problem.plant.setups.items()},
    )
    shifts = {oven: rng.randint(-6 * HOUR, 6 * HOUR) for oven in plant.ovens}

    def shifted(block):
        shift = shifts[block.oven]
        return replace(block, start=block.start + shift, end=None if block.end is None else block.end + shift)

    return Plan(
        replace(
            problem,
            plant=plant,
            orders=tuple(replace(shifted(order), rejects=None) for order in problem.orders),
            downtime=tuple(map(shifted, problem.downtime)),
            stock=tuple(replace(entry, quantity=round(scaled(entry.quantity))) for entry in problem.stock),
        )
    )
