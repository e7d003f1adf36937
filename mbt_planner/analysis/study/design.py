"""What the paper's experiments vary and what it reports, and what had to be assumed to run them again."""

from dataclasses import dataclass, replace
from itertools import permutations
from random import Random
from typing import TypeAlias

from mbt_planner.analysis.generator import LINES, SETTINGS, schedule
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.plant import Capacity, Plant, Product, SetupKey
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import StockEntry

Triple: TypeAlias = tuple[float, float, float]

RULES = ("paper", "stock-first", "value-first")
SCHEDULES = 10

# Assumed, and fixed before any result was seen. The paper gives none of them.
_PRODUCTS = ("A", "B", "C")
_DAYS = 7
_BURN_IN_HOURS = (3, 4, 6)
_LOT = Capacity(10_000, 8_000)
_OPENING_LOTS = (0.2, 4)
ASSUMPTIONS = (
    tr(
        "Each of the {schedules} schedules lasts {days} days on the generator's small line: both "
        "ovens run all three products, and stand idle for 9 hours on average after about one "
        "order in six."
    ).format(schedules=SCHEDULES, days=_DAYS),
    tr("Burn-in takes 3, 4 and 6 hours, dealt to the products afresh for each schedule."),
    tr("A lot holds {least:,} to {most:,} units. Each product opens with 0.2 to 4 full lots.").format(
        least=_LOT.min_lot, most=_LOT.max_lot
    ),
    tr("A change of product takes 45 to 150 minutes, and the same product 30. Lead is 90 minutes, Guard 15."),
    tr("Rejects are exactly 5% of each order, and known in advance. Rework yield is 80%."),
    tr(
        "The paper's unit of time is a minute. Its lists of three costs go to the products in the same order."
    ),
)
_CAPTIONS = {
    "None": tr("None", "no cost differs"),
    "Saving": tr("Saving", "of one unit"),
    "Lot cost": tr("Lot cost"),
    "Holding": tr("Holding"),
    "Saving, holding": tr("Saving, holding"),
    "Saving, lot cost": tr("Saving, lot cost"),
}


@dataclass(frozen=True)
class Setting:
    name: str
    """In English, as runs.csv has it."""
    published: Triple
    """The paper's mean scores, in the order of `RULES`."""
    unit_saving: Triple = (8, 8, 8)
    holding: Triple = (3, 3, 3)
    """Per unit and minute, in units of 0.00001."""
    lot_cost: Triple = (500, 500, 500)

    @property
    def caption(self) -> str:
        return _CAPTIONS.get(self.name, self.name)


@dataclass(frozen=True)
class Experiment:
    table: int
    figure: int
    title: str
    settings: tuple[Setting, ...]
    is_sweep: bool = True


def _rising(first: float, step: float) -> Triple:
    return first, first + step, first + 2 * step


_SAVINGS, _HOLDINGS, _LOT_COSTS = (5, 8, 10), (1, 3, 5), (300, 500, 800)

EXPERIMENTS = (
    Experiment(
        3,
        4,
        tr("Which costs differ between products"),
        (
            Setting("None", (304_614, 220_090, 228_532)),
            Setting("Saving", (361_332, 217_448, 314_863), _SAVINGS),
            Setting("Lot cost", (275_344, 224_863, 210_092), lot_cost=_LOT_COSTS),
            Setting("Holding", (289_590, 218_081, 217_880), holding=_HOLDINGS),
            Setting("Saving, holding", (347_011, 220_475, 315_398), _SAVINGS, _HOLDINGS),
            Setting("Saving, lot cost", (320_049, 220_003, 267_483), _SAVINGS, lot_cost=_LOT_COSTS),
        ),
        is_sweep=False,
    ),
    Experiment(
        4,
        5,
        tr("Step in unit saving between products"),
        (
            Setting("+1", (314_788, 246_980, 294_500), _rising(8, 1)),
            Setting("+2", (364_920, 288_541, 342_037), _rising(8, 2)),
            Setting("+3", (432_298, 320_064, 387_923), _rising(8, 3)),
            Setting("+4", (485_361, 356_781, 427_791), _rising(8, 4)),
            Setting("+5", (549_870, 391_263, 479_308), _rising(8, 5)),
        ),
    ),
    Experiment(
        5,
        6,
        tr("Step in holding cost between products (× 0.00001)"),
        (
            Setting("+0.5", (287_420, 202_455, 197_754), holding=_rising(3, 0.5)),
            Setting("+1.0", (279_512, 197_212, 193_090), holding=_rising(3, 1.0)),
            Setting("+1.5", (270_641, 191_330, 186_502), holding=_rising(3, 1.5)),
            Setting("+2.0", (260_098, 184_569, 182_257), holding=_rising(3, 2.0)),
            Setting("+2.5", (252_649, 181_005, 178_369), holding=_rising(3, 2.5)),
        ),
    ),
    Experiment(
        6,
        7,
        tr("Step in lot cost between products"),
        (
            Setting("+300", (280_944, 221_753, 211_450), lot_cost=_rising(500, 300)),
            Setting("+500", (279_471, 216_008, 208_862), lot_cost=_rising(500, 500)),
            Setting("+700", (278_633, 214_422, 205_977), lot_cost=_rising(500, 700)),
            Setting("+900", (277_486, 211_470, 202_866), lot_cost=_rising(500, 900)),
            Setting("+1100", (274_077, 209_961, 200_137), lot_cost=_rising(500, 1100)),
        ),
    ),
)


def problem_for(setting: Setting, seed: int) -> Problem:
    """The seed alone decides the schedule and the stock, so every setting meets the same ones."""
    random = Random(seed)
    hours = random.sample(_BURN_IN_HOURS, len(_PRODUCTS))
    costs = zip(_PRODUCTS, hours, setting.unit_saving, setting.lot_cost, setting.holding, strict=True)
    products = {
        name: Product(name, burn_in * HOUR, saving, 0.8, 0.05, lot_cost, holding * 1e-5 * DAY)
        for name, burn_in, saving, lot_cost, holding in costs
    }
    setups: dict[SetupKey, int] = {
        (None, before, after): random.randrange(45, 151, 5) for before, after in permutations(_PRODUCTS, 2)
    }
    capacities = {("G1", name): _LOT for name in _PRODUCTS}
    plant = Plant(products, {"MBT-01": "G1", "MBT-02": "G1"}, capacities, setups, SETTINGS)
    stock = tuple(StockEntry(name, int(random.uniform(*_OPENING_LOTS) * _LOT.max_lot)) for name in _PRODUCTS)
    problem = schedule(plant, stock, LINES["small"], random, _DAYS)
    return replace(problem, orders=tuple(replace(order, rejects=None) for order in problem.orders))
