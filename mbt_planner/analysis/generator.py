"""Synthetic plants and schedules. A seed always gives the same one. Every figure here is an assumption."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import count, permutations
from random import Random

from mbt_planner.model.clock import DAY, HOUR, Minute, to_minute
from mbt_planner.model.plant import Capacity, Plant, Product, Settings, SetupKey
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Downtime, Order, StockEntry

START = to_minute(datetime(2027, 1, 4, 6))
SETTINGS = Settings(
    lot_forming=30,
    tray_sorting=20,
    transfer=10,
    dc_test=30,
    guard=15,
    default_setup=90,
    same_product_setup=30,
)

_SHORT_BURN_INS = (3, 4, 6, 8)
_BURN_INS = (*_SHORT_BURN_INS, 12, 16, 24, 48, 72)
_SOCKETS_PER_BOARD = (80, 120, 160, 240, 320)
_BOARDS_PER_OVEN = (48, 60, 64)
_REJECT_SHAPE = 3
"""Of the gamma distribution that scatters counts round their forecast: they miss by 58% of it, typically."""


@dataclass(frozen=True)
class Line:
    ovens: int
    groups: int
    products: int
    pause_chance: float
    """That an oven stands idle after an order, in the middle of the month."""
    mean_pause: int


LINES = {
    "small": Line(ovens=2, groups=1, products=3, pause_chance=0.16, mean_pause=9 * HOUR),
    "tight": Line(ovens=24, groups=2, products=10, pause_chance=0.25, mean_pause=4 * HOUR),
    "loose": Line(ovens=24, groups=2, products=10, pause_chance=0.3, mean_pause=6 * HOUR),
}


def generate(line: Line, seed: int, days: int = 30) -> Problem:
    """A plant with its opening stock, and a schedule in which every order's rejects are counted."""
    random = Random(seed)
    plant = _plant(line, random)
    largest = {product: size.max_lot for (_, product), size in plant.capacities.items()}
    stock = tuple(StockEntry(name, int(random.uniform(0.2, 4) * lot)) for name, lot in largest.items())
    return schedule(plant, stock, line, random, days)


def schedule(plant: Plant, stock: tuple[StockEntry, ...], line: Line, random: Random, days: int) -> Problem:
    end = START + days * DAY
    names = (f"L{number:05}" for number in count(1))
    blocks = [block for oven in plant.ovens for block in _fill_oven(plant, oven, line, random, end, names)]
    orders = tuple(block for block in blocks if isinstance(block, Order))
    downtime = tuple(block for block in blocks if isinstance(block, Downtime))
    return Problem(plant, orders, downtime, stock, stated_start=START, stated_end=end)


def _plant(line: Line, random: Random) -> Plant:
    groups = [f"G{number + 1}" for number in range(line.groups)]
    boards = {group: random.choice(_BOARDS_PER_OVEN) for group in groups}
    fill = {group: random.choice((0.8, 0.85, 0.9)) for group in groups}
    products: dict[str, Product] = {}
    capacities: dict[tuple[str, str], Capacity] = {}
    for row in range(line.products):
        name = f"P{row + 1:02}"
        # The first three are short, or a small line might have nothing that fits its slack.
        products[name] = _product(name, random.choice(_SHORT_BURN_INS if row < 3 else _BURN_INS), random)
        sockets = random.choice(_SOCKETS_PER_BOARD)
        for group in groups:
            if group == groups[row % line.groups] or random.random() < 0.4:
                most = boards[group] * sockets
                capacities[group, name] = Capacity(most, round(most * fill[group]))
    setups: dict[SetupKey, int] = {
        (group, before, after): random.randrange(45, 151, 5)
        for group in groups
        for before, after in permutations(products, 2)
    }
    ovens = {f"MBT-{row + 1:02}": groups[row % line.groups] for row in range(line.ovens)}
    return Plant(products, ovens, capacities, setups, SETTINGS)


def _product(name: str, hours: int, random: Random) -> Product:
    return Product(
        name,
        burn_in=hours * HOUR,
        unit_saving=round(random.uniform(3, 18), 2),
        rework_yield=random.choice((0.75, 0.8, 0.85)),
        rework_rate=random.choice((0.04, 0.05, 0.05, 0.07)),
        lot_cost=random.randrange(300, 2701, 100),
        holding_per_day=round(random.uniform(0.0144, 0.1152), 4),
    )


def _fill_oven(
    plant: Plant, oven: str, line: Line, random: Random, end: Minute, names: Iterator[str]
) -> Iterator[Order | Downtime]:
    """From an order that is running at the start to the first one after the end."""
    product = random.choice(plant.eligible(oven))
    start = START - random.randrange(product.burn_in)
    while True:
        quantity = round(plant.lot_size(oven, product.name).max_lot * random.uniform(0.88, 1))
        scatter = random.gammavariate(_REJECT_SHAPE, 1 / _REJECT_SHAPE)
        rejects = min(quantity, round(quantity * product.rework_rate * scatter))
        free = start + product.burn_in
        yield Order(next(names), oven, product.name, quantity, start, free, rejects)
        if start >= end:
            return
        before: str | None = product.name
        if random.random() < product.burn_in / (90 * DAY):
            repair = Downtime(oven, free, free + random.randrange(4, 13) * HOUR, "Maintenance")  # English
            yield repair
            free, before = repair.end, None
        # Orders bunch up towards the month's end, so it has a third of the slack of its beginning.
        if random.random() < line.pause_chance * (1.5 - (free - START) / (end - START)):
            free += 5 * round(random.expovariate(1 / line.mean_pause) / 5)
        if random.random() < 0.55:
            product = random.choice(plant.eligible(oven))
        start = free + plant.setup(oven, before, product.name)
