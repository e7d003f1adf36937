"""Seeded synthetic plants so small that every plan can be tried: minutes for hours, units for thousands."""

import random
from dataclasses import replace

from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Capacity, Plant, Product, Settings
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Downtime, Need, Order, StockEntry
from tests.plants import MONDAY


def tiny_plan(seed):
    """May have board sets, downtime, kept-free stretches, needs, broken pins and roundabout setups."""
    rng = random.Random(seed)
    plant = _plant(rng)
    ovens, products = list(plant.ovens), list(plant.products)
    end = MONDAY + rng.randint(7, {1: 15, 2: 11, 3: 8}[len(ovens)])

    def some(most):
        count = rng.choice([0, rng.randint(1, most)])
        return [(rng.choice(ovens), rng.randint(MONDAY - 1, end)) for _ in range(count)]

    problem = Problem(
        plant,
        orders=tuple(order for oven in ovens for order in _orders(rng, oven, products, end)),
        downtime=tuple(Downtime(oven, start, start + rng.randint(0, 2)) for oven, start in some(1)),
        stock=tuple(StockEntry(name, rng.randint(2, 5)) for name in products),
        stated_start=rng.choice([MONDAY] * 5 + [None]),
        stated_end=rng.choice([end] * 5 + [None]),
    )
    kept_free = [
        KeptFree(oven, at, at + rng.randint(1, 3), rng.choice([None, *products])) for oven, at in some(2)
    ]
    lots = [
        Lot(oven, rng.choice(products), rng.randint(1, 3), start, pinned=rng.random() < 0.7)
        for oven, start in some(3)
    ]
    needs = [
        Need(
            rng.choice(products), rng.randint(1, 5), rng.randint(MONDAY - 1, end + 2), rng.choice([1, 6, 40])
        )
        for _ in range(rng.choice([0, 0, 0, 1, 2, 4]))
    ]
    return Plan(replace(problem, needs=tuple(needs)), kept_free=tuple(kept_free)).with_lots(lots)


def _plant(rng):
    products = {
        name: Product(
            name,
            burn_in=rng.choice([2, 2, 3, 4]),
            unit_saving=rng.choice([0.0, 3.0, 8.0, 8.0, 12.5]),
            lot_cost=rng.choice([0.0, 2.0, 9.0]),
            holding_per_day=rng.choice([0.0, 30.0, 700.0]),
            board_sets=rng.choice([None] * 6 + [0, 1, 1, 1, 1, 2, 2]),
        )
        for name in "ABC"[: rng.choice([1, 2, 2, 2, 3, 3])]
    }
    ovens = {f"O{number}": rng.choice("GH") for number in range(rng.choice([1, 2, 2, 3]))}
    capacities = {
        (group, name): Capacity(most, most - rng.randint(0, 1))
        for group in "GH"
        for name in products
        if (most := rng.choice([0, 2, 2, 2, 3, 3, 3, 4]))
    }
    setups = {
        (rng.choice([None, None, "G"]), before, after): rng.choice([0, 0, 1, 6])
        for before in products
        for after in products
        if rng.random() < 0.8
    }
    minutes = ["dc_test", "guard", "default_setup", "same_product_setup", "board_turnaround"]
    return Plant(
        products, ovens, capacities, setups, Settings(**{m: rng.choice([0, 0, 1, 2]) for m in minutes})
    )


def _orders(rng, oven, products, until):
    start = MONDAY - rng.randint(0, 3)
    while start < until + 3:
        end = start + rng.randint(0, 3)
        yield Order(f"{oven}-{start}", oven, rng.choice(products), 100, start, end, rng.randint(0, 3))
        start = end + rng.choice([5, 6, 7, 10])
