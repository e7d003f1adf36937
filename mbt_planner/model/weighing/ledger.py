"""The stock and boards that are still free while windows are decided one by one."""

from bisect import insort
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import filterfalse
from operator import attrgetter
from typing import Self

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan


class Ledger:
    """Starts with the plan's fixed lots reserved. Its other lots count only once they are entered.

    A committed lot has taken its units already. A reserved one must find them at its own Start.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.boards = plan.problem.boards_with(plan.earlier_lots)
        self._committed: Counter[str] = Counter()
        self._reserved: dict[str, list[Lot]] = defaultdict(list)
        self._now = plan.problem.horizon.start
        for pin in filter(plan.is_fixed, plan.current_lots):
            self.reserve(pin)

    @classmethod
    def with_every_lot(cls, plan: Plan) -> Self:
        """For adding to the plan as it stands."""
        ledger = cls(plan)
        for lot in filterfalse(plan.is_fixed, plan.current_lots):
            ledger.reserve(lot)
        return ledger

    def available(self, product: str, minute: Minute) -> int:
        """Q: the most that can be drawn at `minute` without starving a reserved lot."""
        supply = self.plan.problem.supply[product]
        free = supply.ready_by(minute)
        reserved = 0
        for lot in self._still_reserved(product):
            reserved += lot.quantity
            free = min(free, supply.ready_by(max(minute, lot.start)) - reserved)
        return max(0, free - self._committed[product])

    def enough_at(self, product: str, units: int) -> Minute | None:
        """When `units` first become available, if ever, with nothing more entered."""
        supply = self.plan.problem.supply[product]
        reserved = self._still_reserved(product)
        wanted = units + self._committed[product]
        moment = supply.time_of(wanted)
        for lot in reserved:
            wanted += lot.quantity
            if supply.ready_by(lot.start) < wanted:
                moment = supply.time_of(wanted)
        return moment

    def commit(self, lots: Iterable[Lot]) -> None:
        for lot in lots:
            self._committed[lot.product] += lot.quantity
            self._hold_boards(lot, 1)

    def reserve(self, lot: Lot) -> None:
        insort(self._reserved[lot.product], lot, key=attrgetter("start"))
        self._hold_boards(lot, 1)

    def advance(self, minute: Minute) -> None:
        """Promises to ask about no earlier time, so that reservations before it need no second look."""
        self._now = minute

    @contextmanager
    def without(self, lots: list[Lot]) -> Iterator[None]:
        """For a while, gives back what the reserved `lots` hold."""
        for lot in lots:
            self._reserved[lot.product].remove(lot)
            self._hold_boards(lot, -1)
        try:
            yield
        finally:
            for lot in lots:
                self.reserve(lot)

    def _still_reserved(self, product: str) -> list[Lot]:
        reserved = self._reserved[product]
        while reserved and reserved[0].start < self._now:
            self._committed[product] += reserved.pop(0).quantity
        return reserved

    def _hold_boards(self, lot: Lot, batches: int) -> None:
        if use := self.boards.get(lot.product):
            use.add(lot.start, self.plan.problem.end_of(lot), batches)
