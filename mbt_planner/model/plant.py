"""The plant's standing data: what it makes, on which ovens, and how long things take."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple, TypeAlias

from mbt_planner.model.clock import DAY, HOUR


@dataclass(frozen=True)
class Product:
    name: str
    burn_in: int
    unit_saving: float
    rework_yield: float = 0.8
    rework_rate: float = 0.05
    lot_cost: float = 0.0
    holding_per_day: float = 0.0
    board_sets: int | None = None
    max_wait_days: float | None = None
    defaulted: frozenset[str] = frozenset()
    """The fields that nobody stated."""

    def __post_init__(self) -> None:
        if self.burn_in < 1:
            raise ValueError(f"{self.name}: burn-in must last at least a minute, not {self.burn_in}")
        if self.holding_per_day < 0:
            raise ValueError(f"{self.name}: holding cost cannot be negative, as {self.holding_per_day} is")

    @property
    def holding_per_minute(self) -> float:
        return self.holding_per_day / DAY


PRODUCT_DEFAULTS = frozenset({"rework_yield", "rework_rate", "lot_cost", "holding_per_day"})
"""The fields of a product in which a blank stands for a figure."""


@dataclass(frozen=True)
class Capacity:
    max_lot: int
    stated_min_lot: int | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.min_lot <= self.max_lot or self.max_lot < 1:
            raise ValueError(f"no lot can hold from {self.min_lot} to {self.max_lot} units")

    @cached_property
    def min_lot(self) -> int:
        if self.stated_min_lot is None:
            return -(-self.max_lot * 85 // 100)
        return max(self.stated_min_lot, 1)


@dataclass(frozen=True)
class Settings:
    """Durations are in minutes."""

    lot_forming: int = 0
    tray_sorting: int = 0
    transfer: int = 0
    dc_test: int = 0
    guard: int = 0
    default_setup: int = 0
    same_product_setup: int = 0
    board_turnaround: int = 0
    start_includes_setup: bool = False
    shift_starts: tuple[int, ...] = (6 * HOUR, 14 * HOUR, 22 * HOUR)
    defaulted: frozenset[str] = frozenset()
    """The fields that nobody stated."""

    @property
    def lead(self) -> int:
        """How long rejects take from their order's End to being ready for an oven."""
        return self.lot_forming + self.tray_sorting + self.transfer + self.dc_test


SetupKey: TypeAlias = tuple[str | None, str, str]
"""Group (None for every group), from product, to product."""


class Figure(Enum):
    """What can be inferred from a schedule when the plant's own data is missing."""

    GROUP = auto()
    BURN_IN = auto()
    UNIT_SAVING = auto()
    MIN_LOT = auto()
    MAX_LOT = auto()
    SETUP = auto()
    USUAL_SETUP = auto()
    """Default setup or Same-product setup."""


class Assumption(NamedTuple):
    figure: Figure
    subject: tuple[str | None, ...]
    """The oven, the product or the setting; or the key of a capacity or of a setup."""


@dataclass(frozen=True)
class Plant:
    """The order of `products` and `ovens` is the order of their sheets, and breaks ties."""

    products: Mapping[str, Product]
    ovens: Mapping[str, str]
    """Each oven's group."""
    capacities: Mapping[tuple[str, str], Capacity]
    """By group and product."""
    setups: Mapping[SetupKey, int]
    settings: Settings
    assumed: frozenset[Assumption] = frozenset()
    """The figures that were inferred, and that nobody has confirmed since."""

    def assumes(self, *figures: Figure) -> bool:
        return any(assumption.figure in figures for assumption in self.assumed)

    @cached_property
    def oven_rank(self) -> Mapping[str, int]:
        return {oven: rank for rank, oven in enumerate(self.ovens)}

    @cached_property
    def _eligible_by_group(self) -> Mapping[str, tuple[Product, ...]]:
        return {
            group: tuple(p for p in self.products.values() if (group, p.name) in self.capacities)
            for group in set(self.ovens.values())
        }

    def eligible(self, oven: str) -> tuple[Product, ...]:
        return self._eligible_by_group[self.ovens[oven]]

    def capacity(self, oven: str, product: str) -> Capacity | None:
        return self.capacities.get((self.ovens[oven], product))

    def lot_size(self, oven: str, product: str) -> Capacity:
        """For a product that is known to be eligible."""
        return self.capacities[self.ovens[oven], product]

    def setup(self, oven: str, before: str | None, after: str) -> int:
        """Minutes to change over. `before` is None after downtime, or when nothing came before."""
        if before is None:
            return self.settings.default_setup
        listed = self._listed_setup(oven, before, after)
        if listed is not None:
            return listed
        return self.settings.same_product_setup if before == after else self.settings.default_setup

    def setup_is_known(self, oven: str, before: str, after: str) -> bool:
        """False when a change of product takes no time only because nobody gave one."""
        return (
            before == after
            or "default_setup" not in self.settings.defaulted
            or self._listed_setup(oven, before, after) is not None
        )

    @property
    def has_setup_times(self) -> bool:
        return bool(self.setups) or "default_setup" not in self.settings.defaulted

    def _listed_setup(self, oven: str, before: str, after: str) -> int | None:
        minutes = self.setups.get((self.ovens[oven], before, after))
        return self.setups.get((None, before, after)) if minutes is None else minutes
