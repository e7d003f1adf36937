"""The day's facts, as the planner gave them."""

from dataclasses import dataclass

from mbt_planner.model.clock import Minute


@dataclass(frozen=True, slots=True)
class Order:
    lot: str
    oven: str
    product: str
    quantity: int
    start: Minute
    end: Minute | None = None
    """None: when its burn-in time is up."""
    rejects: int | None = None
    """None: not counted yet, so forecast."""
    due: Minute | None = None


@dataclass(frozen=True, slots=True)
class Downtime:
    oven: str
    start: Minute
    end: Minute
    reason: str = ""


@dataclass(frozen=True, slots=True)
class StockEntry:
    """Rejects that were waiting when the plan started."""

    product: str
    quantity: int
    lot: str = ""
    since: Minute | None = None
    estimated: bool = False
    """Carried forward from an earlier plan, not counted."""


@dataclass(frozen=True, slots=True)
class Need:
    """Good units wanted by a time, each worth `extra_saving` beyond its unit saving."""

    product: str
    quantity: int
    by: Minute
    extra_saving: float


@dataclass(frozen=True, slots=True)
class Drawn:
    """Rejects that went into a rework lot before the plan began. Kept so that the lot stays traceable."""

    lot: str
    quantity: int
    source: str = ""
    since: Minute | None = None
    estimated: bool = False
    """Nobody has counted the stock since."""
