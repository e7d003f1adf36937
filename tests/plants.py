"""Small synthetic plants for tests: one to check by hand, and seeded random ones."""

import random
from datetime import datetime

from hypothesis import strategies

from mbt_planner.model.clock import HOUR, to_minute
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Capacity, Plant, Product, Settings
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Downtime, Order, StockEntry

MONDAY = to_minute(datetime(2027, 1, 4))


def at(clock, day=0):
    hours, minutes = clock.split(":")
    return MONDAY + (day * 24 + int(hours)) * HOUR + int(minutes)


def small_plan(lots=(), *, orders=None, stock=1000, board_sets=None, downtime=(), kept_free=(), **settings):
    """Ovens O1 and O2 run A (2 h) and B (3 h), O3 only B. O1 and O2 are idle from 08:00 to 20:00.

    A lot holds 100 to 200 units. A to B takes 30 minutes, B to A 45. The plan runs from 06:00 to midnight.
    """
    plant = Plant(
        products={
            "A": Product("A", 120, 10.0, lot_cost=50.0, holding_per_day=0.1, board_sets=board_sets),
            "B": Product("B", 180, 12.0, lot_cost=60.0, holding_per_day=0.2),
        },
        ovens={"O1": "G", "O2": "G", "O3": "H"},
        capacities={key: Capacity(200, 100) for key in [("G", "A"), ("G", "B"), ("H", "B")]},
        setups={(None, "A", "B"): 30, (None, "B", "A"): 45},
        settings=Settings(**settings),
    )
    if orders is None:
        orders = [
            Order(f"{oven}-{number}", oven, "B", 1000, start, end, rejects=0)
            for oven in ("O1", "O2")
            for number, (start, end) in enumerate([(at("05:00"), at("08:00")), (at("20:00"), at("24:00"))], 1)
        ]
        orders.append(Order("O3-1", "O3", "B", 1000, at("06:00"), at("24:00"), rejects=0))
    entries = (StockEntry("A", stock), StockEntry("B", stock))
    problem = Problem(plant, tuple(orders), tuple(downtime), entries, (), at("06:00"), at("24:00"))
    return Plan(problem, kept_free=tuple(kept_free)).with_lots(lots)


def random_plan(seed, *, pins=True):
    """Has overlaps, empty orders, downtime, board sets, and pins that may well be broken."""
    rng = random.Random(seed)
    plant = _random_plant(rng)
    ovens, products = list(plant.ovens), list(plant.products)
    end = MONDAY + rng.randint(20, 60) * HOUR

    def moment():
        return rng.randrange(MONDAY - 3 * HOUR, end + HOUR, 5)

    def stretches(kind, most, *more):
        starts = [moment() for _ in range(rng.randint(0, most))]
        return tuple(
            kind(rng.choice(ovens), s, s + rng.randint(1, 240), *map(rng.choice, more)) for s in starts
        )

    problem = Problem(
        plant,
        orders=tuple(order for oven in ovens for order in _random_orders(rng, plant, oven, end)),
        downtime=stretches(Downtime, 3, ["", "PM"]),
        stock=tuple(StockEntry(name, rng.randint(1, 600), f"S-{name}") for name in products),
        stated_start=rng.choice([MONDAY, MONDAY, None]),
        stated_end=rng.choice([end, end, None]),
    )
    lots = [
        Lot(rng.choice(ovens), rng.choice(products), rng.randint(20, 150), moment(), pinned=True)
        for _ in range(rng.randint(0, 3) if pins else 0)
    ]
    return Plan(problem, kept_free=stretches(KeptFree, 2, [None, *products])).with_lots(lots)


random_plans = strategies.integers(0, 2**32).map(random_plan)


def _random_plant(rng):
    products = {
        name: Product(
            name,
            burn_in=rng.choice([60, 90, 120, 240]),
            unit_saving=rng.choice([0.5, 3.0, 8.0, 12.5]),
            rework_yield=rng.choice([0.7, 0.8, 1.0]),
            rework_rate=rng.choice([0.05, 0.07, 0.29]),
            lot_cost=rng.choice([0.0, 40.0, 300.0]),
            holding_per_day=rng.choice([0.0, 0.05, 2.0]),
            board_sets=rng.choice([None, None, 1, 2]),
        )
        for name in "ABCD"[: rng.randint(1, 4)]
    }
    ovens = {f"O{number}": rng.choice("GH") for number in range(1, rng.randint(2, 5))}
    groups = sorted(set(ovens.values()))
    capacities = {
        (group, name): Capacity(rng.choice([100, 150, 200]), rng.choice([None, 30, 100]))
        for group in groups
        for name in products
        if name == "A" or rng.random() < 0.8
    }
    setups = {
        (rng.choice([None, *groups]), before, after): rng.choice([0, 10, 30, 200])
        for before in products
        for after in products
        if rng.random() < 0.6
    }
    minutes = ["lot_forming", "dc_test", "guard", "default_setup", "same_product_setup", "board_turnaround"]
    settings = Settings(
        **{name: rng.choice([0, 5, 25]) for name in minutes}, start_includes_setup=rng.random() < 0.2
    )
    return Plant(products, ovens, capacities, setups, settings)


def _random_orders(rng, plant, oven, until):
    start = MONDAY - rng.randint(0, 300)
    while start < until + 2 * HOUR:
        product = rng.choice(list(plant.products.values()))
        length = rng.choice([product.burn_in] * 4 + [0, 400])
        end = None if length == product.burn_in and rng.random() < 0.3 else start + length
        rejects = rng.choice([None, rng.randint(0, 120)])
        yield Order(
            f"L{oven}-{start % 10000}", oven, product.name, rng.randint(120, 900), start, end, rejects
        )
        start += max(1, length + rng.choice([-20, 0, 30, 150, 300, 700]))
