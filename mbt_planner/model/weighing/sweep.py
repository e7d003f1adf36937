"""The order in which openings are decided. The rules plan in it, and explanations retrace it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from heapq import heappop, heappush

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot, by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import Opening, openings_around, whole
from mbt_planner.model.windows import Window


class Sweep:
    """Yields the openings around the plan's fixed lots, by start and then oven order.

    The caller answers each with `settle` or `follow`, which queue what is left of it. Each window in
    `announce` also yields an opening of no length at its start, even if pins fill it. That needs no answer.
    """

    def __init__(self, plan: Plan, windows: Iterable[Window], announce: Iterable[Window] = ()) -> None:
        self.ledger = Ledger(plan)
        self._plan = plan
        self._queue: list[tuple[Minute, int, Minute, Opening]] = []
        pins = by_oven(filter(plan.is_fixed, plan.current_lots))
        for window in windows:
            for opening in openings_around(plan.problem, window, pins.get(window.oven, ())):
                self._push(opening)
        for window in announce:
            self._push(replace(whole(window), end=window.start))

    def __iter__(self) -> Iterator[Opening]:
        while self._queue:
            opening = heappop(self._queue)[-1]
            self.ledger.advance(opening.start)
            yield opening

    def settle(self, opening: Opening, lots: Sequence[Lot]) -> None:
        self.ledger.commit(lots)
        if lots:
            self._push_rest(opening, lots[-1])
        else:
            self.skip_kept_free(opening, before=opening.end - 1)

    def follow(self, opening: Opening, lot: Lot) -> None:
        """For a lot that no rule laid. It may have waited, so it claims its stock only at its own Start."""
        self.ledger.reserve(lot)
        self._push_rest(opening, lot)

    def skip_kept_free(self, opening: Opening, before: Minute) -> bool:
        """Goes on after a stretch that ends by `before`: an hour kept free must not cost a long window."""
        ends = [
            stretch.end
            for stretch in self._plan.kept_free_by_oven[opening.oven]
            if stretch.product is None and opening.start < stretch.end <= before
        ]
        if ends:
            self._push(replace(opening, start=min(ends)))
        return bool(ends)

    def _push_rest(self, opening: Opening, lot: Lot) -> None:
        rest = opening.after(self._plan.problem, lot)
        if rest.length > 0:
            self._push(rest)

    def _push(self, opening: Opening) -> None:
        rank = self._plan.problem.plant.oven_rank[opening.oven]
        heappush(self._queue, (opening.start, rank, opening.end, opening))
