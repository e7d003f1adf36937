"""Ways to get one more lot of a product into a plan by some time, and what stands in the way."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.editing.places import Places
from mbt_planner.model.editing.swaps import Swap, in_the_way_of, squeeze_in
from mbt_planner.model.lots import Lot, by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_lots
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import openings_around


class Blocker(StrEnum):
    NO_WINDOW = tr("no window is long enough")
    UNDER_MIN_LOT = tr("the stock is under Min lot")
    NO_BOARDS = tr("no board set is free")
    OUTBID = tr("other lots outbid it for every window")
    PASSED_OVER = tr("there is room, but the policy passed over it")


@dataclass(frozen=True, slots=True)
class _Room:
    oven: str
    latest_start: Minute
    min_lot: int


class Offers:
    """Pins stay, and so do the product's own lots that start in time. Any other lot may have to give way."""

    def __init__(self, plan: Plan, product: str, start_by: Minute) -> None:
        self._plan, self._product, self._start_by = plan, product, start_by
        self._kept = plan.with_lots(
            lot
            for lot in plan.lots
            if plan.is_fixed(lot) or (lot.product == product and lot.start <= start_by)
        )
        self._ledger = Ledger.with_every_lot(self._kept)
        self._rooms = list(self._find_rooms())

    def blocker(self) -> Blocker:
        if not self._rooms:
            return Blocker.NO_WINDOW
        if all(self._ledger.available(self._product, r.latest_start) < r.min_lot for r in self._rooms):
            return Blocker.UNDER_MIN_LOT
        lots = self.lots()
        if not lots:
            return Blocker.NO_BOARDS
        return Blocker.OUTBID if all(in_the_way_of(self._plan, lot) for lot in lots) else Blocker.PASSED_OVER

    def lots(self, *, under_min_lot: bool = False) -> list[Lot]:
        """As full as the stock allows. The likely cheapest come first."""
        places: dict[int, Places] = {}
        lots: list[Lot] = []
        for oven, min_lot in dict.fromkeys((room.oven, room.min_lot) for room in self._rooms):
            least = 1 if under_min_lot else min_lot
            if least not in places:
                places[least] = Places(self._kept, Lot(oven, self._product, least, self._start_by))
            lots += (lot for lot in self._lots_on(oven, places[least]) if not self._plan.stretch_barring(lot))
        return sorted(lots, key=self._rough_gain, reverse=True)

    def swaps(self, lots: list[Lot]) -> Iterator[Swap]:
        for lot in lots:
            with suppress(RefusedError):
                yield squeeze_in(self._plan, lot)

    def _find_rooms(self) -> Iterator[_Room]:
        problem, plant = self._plan.problem, self._plan.problem.plant
        burn_in, kept = plant.products[self._product].burn_in, by_oven(self._kept.current_lots)
        for window in self._kept.slack.usable:
            if window.start <= self._start_by and (size := plant.capacity(window.oven, self._product)):
                for opening in openings_around(problem, window, kept.get(window.oven, ())):
                    first = opening.earliest_start(plant, self._product)
                    last = min(opening.latest_end(plant, self._product) - burn_in, self._start_by)
                    ends = (Lot(window.oven, self._product, 1, start) for start in (first, last))
                    if first <= last and not all(map(self._plan.stretch_barring, ends)):
                        yield _Room(window.oven, last, size.min_lot)

    def _lots_on(self, oven: str, places: Places) -> Iterator[Lot]:
        """At each end of every legal stretch, and right after each lot that might then stay."""
        problem, plant = self._plan.problem, self._plan.problem.plant
        max_lot = plant.lot_size(oven, self._product).max_lot
        after_others = [
            problem.end_of(lot) + plant.setup(oven, lot.product, self._product)
            for lot in self._plan.current_lots
            if lot.oven == oven
        ]
        for starts in places.on(oven):
            last = min(starts.last, self._start_by)
            for start in sorted({starts.first, last, *after_others}):
                if starts.first <= start <= last:
                    units = min(max_lot, self._ledger.available(self._product, start))
                    yield Lot(oven, self._product, units, start)

    def _rough_gain(self, lot: Lot) -> float:
        problem = self._plan.problem
        return price_lots(problem, [lot]).gain - price_lots(problem, in_the_way_of(self._plan, lot)).gain
