"""Data that can be planned as it is, but may not be what the planner meant."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.findings import Finding
from mbt_planner.model.problem import Problem
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.remarks import as_notice


def oddities(problem: Problem) -> list[Finding]:
    return [as_notice(message) for message in _messages(problem)]


def _messages(problem: Problem) -> Iterator[str]:
    plant = problem.plant
    for table, keys in ((Table.CAPACITY, plant.capacities), (Table.SETUPS, plant.setups)):
        if groups := sorted({key[0] for key in keys if key[0]} - set(plant.ovens.values())):
            yield tr("{table} has rows for groups that no oven is in, which are not used: {groups}.").format(
                table=table.caption, groups=some_of(groups)
            )
    if not problem.orders:
        yield tr("The Schedule has no orders, so every oven counts as free.")
    if not problem.stock:
        yield tr("No Stock is given, so the plan starts with no rejects waiting.")
    if lots := [o.lot or o.product for o in problem.orders if o.rejects and o.rejects > o.quantity]:
        yield tr("Rejects is more than Quantity for {lots}.").format(lots=some_of(lots))
    if problem.orders and all(order.rejects == 0 for order in problem.orders):
        yield tr("Rejects is 0 for every order, so none are forecast. Leave it blank until it is counted.")
