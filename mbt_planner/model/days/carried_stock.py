"""The stock at a later time, worked out from an earlier plan when nobody has counted it again."""

from collections.abc import Iterable
from dataclasses import replace
from math import inf

from mbt_planner.model.blocks import Run
from mbt_planner.model.clock import Minute
from mbt_planner.model.days.order_changes import OrderChanges
from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Plant
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Drawn, StockEntry
from mbt_planner.model.stock import rejects_of


def carry_stock(
    old: Problem, new_plant: Plant, orders: OrderChanges, ran: Iterable[Lot], until: Minute
) -> tuple[list[StockEntry], list[Drawn]]:
    """The old stock, plus the rejects of orders ended since, less the draws of `ran`; and those.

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
            entries = take_back(entries, _entry(old.plant, before))
            in_old_stock = False
        elif in_old_stock and after.order.rejects != before.order.rejects:
            entries = recount(old, entries, _entry(old.plant, before), _entry(new_plant, after).quantity)
        if not in_old_stock and after.block.end <= until:
            entries.append(_entry(new_plant, after))
    for plant, runs in ((old.plant, orders.only_old), (new_plant, orders.only_new)):
        entries += (_entry(plant, run) for run in runs if since < run.block.end <= until)

    drawn: list[Drawn] = []
    for lot in sorted(ran, key=lambda lot: lot.start):
        entries, draws = draw_oldest(entries, lot.name, lot.product, lot.quantity)
        drawn += draws
    return [replace(entry, estimated=True) for entry in _oldest_first(entries) if entry.quantity], drawn


def draw_oldest(
    entries: list[StockEntry], lot: str, product: str, units: int
) -> tuple[list[StockEntry], list[Drawn]]:
    """What is left, and what was drawn. A lot that finds too little takes what there is."""
    left, taken = _less(_oldest_first(entries), product, units)
    return left, [Drawn(lot, entry.quantity, entry.lot, entry.since, estimated=True) for entry in taken]


def recount(problem: Problem, entries: list[StockEntry], old: StockEntry, rejects: int) -> list[StockEntry]:
    """Corrects an order's rejects, if they entered the stock as an estimate. A count is true already."""
    own = (old.lot, old.since)
    in_stock = any(entry.estimated and (entry.lot, entry.since) == own for entry in problem.stock)
    if not (in_stock or any(draw.estimated and (draw.source, draw.since) == own for draw in problem.drawn)):
        return entries
    change = replace(old, quantity=abs(rejects - old.quantity), estimated=True)
    return take_back(entries, change) if rejects < old.quantity else put_back(entries, change)


def put_back(entries: list[StockEntry], more: StockEntry) -> list[StockEntry]:
    for index, entry in enumerate(entries):
        if (entry.product, entry.lot, entry.since) == (more.product, more.lot, more.since):
            return [
                *entries[:index],
                replace(entry, quantity=entry.quantity + more.quantity),
                *entries[index + 1 :],
            ]
    return [*entries, more] if more.quantity else entries


def take_back(entries: list[StockEntry], wrong: StockEntry) -> list[StockEntry]:
    """For rejects that an estimate should not have held: from their own entry first, then the oldest."""
    others_last = sorted(_oldest_first(entries), key=lambda e: (e.lot, e.since) != (wrong.lot, wrong.since))
    return _oldest_first(_less(others_last, wrong.product, wrong.quantity)[0])


def _entry(plant: Plant, run: Run) -> StockEntry:
    return StockEntry(run.order.product, rejects_of(plant, run.order), run.order.lot, run.block.end)


def _oldest_first(entries: list[StockEntry]) -> list[StockEntry]:
    return sorted(entries, key=lambda entry: -inf if entry.since is None else entry.since)


def _less(entries: list[StockEntry], product: str, units: int) -> tuple[list[StockEntry], list[StockEntry]]:
    left, taken = [], []
    for entry in entries:
        if part := min(entry.quantity, units) if entry.product == product else 0:
            taken.append(replace(entry, quantity=part))
            entry, units = replace(entry, quantity=entry.quantity - part), units - part
        if entry.quantity:
            left.append(entry)
    return left, taken
