"""The stock and boards that are still free while windows are decided one by one."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan


class Ledger:
    """Starts with the plan's fixed lots. Its other lots count only once they are committed."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.boards = plan.problem.boards_with(tuple(filter(plan.is_fixed, plan.lots)))
        self._committed: Counter[str] = Counter()
        self._pins: dict[str, list[Lot]] = defaultdict(list)
        for pin in filter(plan.is_fixed, plan.current_lots):
            self._pins[pin.product].append(pin)

    def available(self, product: str, minute: Minute) -> int:
        """Q: the most that can be drawn at `minute` without starving a pin at its own Start."""
        supply = self.plan.problem.supply[product]
        free = supply.ready_by(minute)
        pinned = 0
        for pin in self._pins[product]:
            pinned += pin.quantity
            free = min(free, supply.ready_by(max(minute, pin.start)) - pinned)
        return max(0, free - self._committed[product])

    def enough_at(self, product: str, units: int) -> Minute | None:
        """When `units` first become available, if ever, with nothing more committed."""
        supply = self.plan.problem.supply[product]
        wanted = units + self._committed[product]
        moment = supply.time_of(wanted)
        for pin in self._pins[product]:
            wanted += pin.quantity
            if supply.ready_by(pin.start) < wanted:
                moment = supply.time_of(wanted)
        return moment

    def commit(self, lots: Iterable[Lot]) -> None:
        for lot in lots:
            self._committed[lot.product] += lot.quantity
            self._hold_boards(lot, 1)

    @contextmanager
    def without(self, pins: list[Lot]) -> Iterator[None]:
        """For a while, gives back what `pins` hold."""
        kept = {pin.product: self._pins[pin.product] for pin in pins}
        for pin in pins:
            self._pins[pin.product] = [other for other in self._pins[pin.product] if other is not pin]
            self._hold_boards(pin, -1)
        try:
            yield
        finally:
            self._pins.update(kept)
            for pin in pins:
                self._hold_boards(pin, 1)

    def _hold_boards(self, lot: Lot, batches: int) -> None:
        if use := self.boards.get(lot.product):
            use.add(lot.start, self.plan.problem.end_of(lot), batches)
