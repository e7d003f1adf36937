"""Which lots serve which needs, assigned so that the extra saving is greatest."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from math import fsum

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Need

_CRUMB = 1e-6  # of a unit; good units are quantity × yield, so not whole


@dataclass(frozen=True, slots=True)
class Cover:
    need: Need
    shares: Sequence[tuple[Lot, float]]
    """The good units that each lot gives it, by End."""
    there_at: Minute | None
    """When the last of those lots ends."""

    @property
    def units(self) -> float:
        return fsum(units for _, units in self.shares)

    @property
    def whole_units(self) -> int:
        return int(self.units + _CRUMB)

    @property
    def is_met(self) -> bool:
        return self.units > self.need.quantity - _CRUMB


def cover_needs(problem: Problem, lots: Iterable[Lot]) -> list[Cover]:
    """In the order of the needs.

    The dearest need chooses first, and takes the latest lots that are in time. That leaves the earliest,
    which can serve any need that the latest could, so no other assignment earns more.
    """
    if not problem.needs:
        return []
    by_product: dict[str, list[Lot]] = defaultdict(list)
    for lot in sorted(lots, key=lambda lot: lot.start):
        if lot.start >= problem.horizon.start:
            by_product[lot.product].append(lot)
    left = {
        name: [lot.quantity * problem.plant.products[name].rework_yield for lot in by_product[name]]
        for name in {need.product for need in problem.needs}
    }
    covers: dict[int, Cover] = {}
    dearest_first = sorted(enumerate(problem.needs), key=lambda entry: (-entry[1].extra_saving, entry[1].by))
    for row, need in dearest_first:
        wanted, good, shares = float(need.quantity), left[need.product], []
        for index, lot in reversed(list(enumerate(by_product[need.product]))):
            if problem.end_of(lot) <= need.by and (units := min(wanted, good[index])) > _CRUMB:
                shares.append((lot, units))
                good[index] -= units
                wanted -= units
        covers[row] = Cover(need, shares[::-1], problem.end_of(shares[0][0]) if shares else None)
    return [covers[row] for row in sorted(covers)]


def needs_left(problem: Problem, lots: Iterable[Lot]) -> list[Need]:
    """For a later plan, in which `lots` have run and are no longer priced."""
    unmet = (cover for cover in cover_needs(problem, lots) if not cover.is_met)
    return [replace(cover.need, quantity=cover.need.quantity - cover.whole_units) for cover in unmet]


def extra_by_lot(covers: Iterable[Cover]) -> Mapping[str, float]:
    extras: dict[str, float] = {}
    for cover in covers:
        for lot, units in cover.shares:
            extras[lot.name] = extras.get(lot.name, 0.0) + units * cover.need.extra_saving
    return extras


def extra_saving(problem: Problem, lots: Iterable[Lot]) -> float:
    return fsum(cover.units * cover.need.extra_saving for cover in cover_needs(problem, lots))
