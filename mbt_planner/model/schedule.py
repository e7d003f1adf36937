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
    """Good units wanted by a time. Kept with the workbook, but neither planned for nor priced."""

    product: str
    quantity: int
    by: Minute
    extra_saving: float
