"""The stock at a later time, worked out from an earlier plan when nobody has counted it again."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import inf

from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.order_changes import OrderChanges, Run
from mbt_planner.model.plant import Plant
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import StockEntry
from mbt_planner.model.stock import rejects_of


def carry_stock(
    old: Problem, new_plant: Plant, orders: OrderChanges, ran: Iterable[Lot], until: Minute
) -> tuple[StockEntry, ...]:
    """The old stock, plus the rejects of orders that have ended since, less what `ran` drew.

    The newer schedule has the last word on when an order ended and on its rejects. An order that it no
    longer lists is taken to have run as scheduled.
    """
    since = old.horizon.start
    was_estimate = any(entry.estimated for entry in old.stock)
    entries = list(old.stock)
    for before, after in orders.pairs:
        # A count holds what had really ended by then. An estimate holds what was thought to have.
        in_old_stock = (before if was_estimate else after).block.end <= since
        if in_old_stock and after.block.end > since:
            entries = list(_take_back(entries, _entry(old.plant, before)))
            in_old_stock = False
        if not in_old_stock and after.block.end <= until:
            entries.append(_entry(new_plant, after))
    for plant, runs in ((old.plant, orders.only_old), (new_plant, orders.only_new)):
        entries += (_entry(plant, run) for run in runs if since < run.block.end <= until)

    drawn: Counter[str] = Counter()
    for lot in ran:
        drawn[lot.product] += lot.quantity
    entries.sort(key=lambda entry: -inf if entry.since is None else entry.since)
    return tuple(replace(entry, estimated=True) for entry in _less(entries, drawn))


def _entry(plant: Plant, run: Run) -> StockEntry:
    return StockEntry(run.order.product, rejects_of(plant, run.order), run.order.lot, run.block.end)


def _take_back(entries: list[StockEntry], early: StockEntry) -> Iterator[StockEntry]:
    """For an order that ran late: its rejects were entered too soon, and will arrive again."""
    its_own_first = sorted(entries, key=lambda entry: (entry.lot, entry.since) != (early.lot, early.since))
    return _less(its_own_first, Counter({early.product: early.quantity}))


def _less(entries: Iterable[StockEntry], drawn: Counter[str]) -> Iterator[StockEntry]:
    for entry in entries:
        taken = min(entry.quantity, drawn[entry.product])
        drawn[entry.product] -= taken
        if taken < entry.quantity:
            yield replace(entry, quantity=entry.quantity - taken)
