"""Where a lot may go without breaking a rule, entering the Guard or starving another lot."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot, by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import openings_around


@dataclass(frozen=True, slots=True)
class Starts:
    """Every minute from `first` to `last`, both included."""

    first: Minute
    last: Minute


class Places:
    """For one lot, with those named in `lifted` taken out of the plan. Ovens are searched on demand."""

    def __init__(self, plan: Plan, lot: Lot, lifted: Collection[str] = ()) -> None:
        self._plan = plan.with_lots(other for other in plan.lots if other.name not in {lot.name, *lifted})
        self._lot = lot
        self.burn_in = plan.problem.end_of(lot) - lot.start
        self._lots = by_oven(self._plan.current_lots)
        ledger = Ledger.with_every_lot(self._plan)
        self._stock_from = ledger.enough_at(lot.product, lot.quantity)
        self._boards = ledger.boards.get(lot.product)
        self._found: dict[str, list[Starts]] = {}

    def on(self, oven: str) -> list[Starts]:
        if oven not in self._found:
            self._found[oven] = list(self._search(oven))
        return self._found[oven]

    def snap(self, oven: str, wanted: Minute, reach: int) -> Minute | None:
        """The earliest legal start within `reach` minutes, or else the legal start nearest to `wanted`."""
        near = [starts for starts in self.on(oven) if starts.first - reach <= wanted <= starts.last + reach]
        for starts in near:
            if starts.first >= wanted - reach:
                return starts.first
        return min((min(wanted, s.last) for s in near), key=lambda start: wanted - start, default=None)

    def _search(self, oven: str) -> Iterator[Starts]:
        problem, product = self._plan.problem, self._lot.product
        capacity = problem.plant.capacity(oven, product)
        if capacity is None or capacity.max_lot < self._lot.quantity or self._stock_from is None:
            return
        for window in self._plan.slack.by_oven[oven]:
            if window.known_free and window.length >= self.burn_in:
                for opening in openings_around(problem, window, self._lots.get(oven, ())):
                    first = max(opening.earliest_start(problem.plant, product), self._stock_from)
                    starts = Starts(first, opening.latest_end(problem.plant, product) - self.burn_in)
                    if starts.first <= starts.last:
                        yield from _without(starts, sorted(self._barred(oven, starts)))

    def _barred(self, oven: str, starts: Starts) -> Iterator[tuple[Minute, Minute]]:
        """Stretches in which the lot must not start, both ends excluded."""
        for stretch in self._plan.kept_free_by_oven[oven]:
            if stretch.product is None:
                yield stretch.start - self.burn_in, stretch.end
        if self._boards:
            held = self.burn_in + self._plan.problem.plant.settings.board_turnaround
            for since, until in self._boards.shortages(starts.first, starts.last + self.burn_in):
                yield since - held, until


def _without(starts: Starts, barred: Iterable[tuple[Minute, Minute]]) -> Iterator[Starts]:
    first = starts.first
    for after, before in barred:
        if first <= min(after, starts.last):
            yield Starts(first, min(after, starts.last))
        first = max(first, before)
    if first <= starts.last:
        yield Starts(first, starts.last)
