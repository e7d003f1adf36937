"""What a plan decides: rework lots, and stretches to leave alone."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute


class Status(StrEnum):
    PLANNED = "planned"
    STARTED = "started"
    DONE = "done"

    @property
    def caption(self) -> str:
        """The value is what files hold."""
        return {"planned": tr("planned"), "started": tr("started"), "done": tr("done")}[self]


@dataclass(frozen=True, slots=True)
class Lot:
    """A rework lot. Its name identifies it within a plan, and is empty until the plan gives it one."""

    oven: str
    product: str
    quantity: int
    start: Minute
    name: str = ""
    pinned: bool = False
    status: Status = Status.PLANNED
    good_units: int | None = None
    note: str = ""
    planned_quantity: int | None = None
    """For a lot that really ran with another quantity."""

    @property
    def place(self) -> tuple[str, str, Minute]:
        """What makes it the same lot in two plans that name their lots differently."""
        return self.oven, self.product, self.start


@dataclass(frozen=True, slots=True)
class KeptFree:
    oven: str
    start: Minute
    end: Minute
    product: str | None = None
    """None: free of all rework."""

    def bars(self, product: str, start: Minute, end: Minute) -> bool:
        """Whether a lot of `product` on this stretch's oven would run into it."""
        return self.product in (None, product) and self.start < end and start < self.end


def by_oven(lots: Iterable[Lot]) -> dict[str, list[Lot]]:
    grouped: dict[str, list[Lot]] = {}
    for lot in lots:
        grouped.setdefault(lot.oven, []).append(lot)
    return grouped
