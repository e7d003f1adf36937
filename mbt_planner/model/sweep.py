"""The order in which openings are decided. The rules plan in it, and explanations retrace it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from heapq import heapify, heappop, heappush

from mbt_planner.model.clock import Minute
from mbt_planner.model.ledger import Ledger
from mbt_planner.model.lots import Lot
from mbt_planner.model.openings import Opening, by_oven, openings_around
from mbt_planner.model.plan import Plan
from mbt_planner.model.windows import Window


class Sweep:
    """Yields the openings around the plan's fixed lots, by start and then oven order.

    The caller answers each with `settle`, which queues what is left of it.
    """

    def __init__(self, plan: Plan, windows: Iterable[Window]) -> None:
        self.ledger = Ledger(plan)
        self._plan = plan
        pins = by_oven(filter(plan.is_fixed, plan.current_lots))
        self._queue = [
            self._entry(opening)
            for window in windows
            for opening in openings_around(plan.problem, window, pins.get(window.oven, ()))
        ]
        heapify(self._queue)

    def __iter__(self) -> Iterator[Opening]:
        while self._queue:
            yield heappop(self._queue)[-1]

    def settle(self, opening: Opening, lots: Sequence[Lot]) -> None:
        self.ledger.commit(lots)
        rest = opening.after(self._plan.problem, lots[-1]) if lots else self._past_kept_free(opening)
        if rest is not None and rest.length > 0:
            heappush(self._queue, self._entry(rest))

    def _past_kept_free(self, opening: Opening) -> Opening | None:
        """An hour kept free of all rework must not cost the rest of a long window."""
        ends = [
            stretch.end
            for stretch in self._plan.kept_free_by_oven[opening.oven]
            if stretch.product is None and stretch.end > opening.start
        ]
        return replace(opening, start=min(ends)) if ends else None

    def _entry(self, opening: Opening) -> tuple[Minute, int, Opening]:
        return opening.start, self._plan.problem.plant.oven_rank[opening.oven], opening
