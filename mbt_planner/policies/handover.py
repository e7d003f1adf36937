"""How a policy's lots become a plan: named, and checked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from mbt_planner.language import tr
from mbt_planner.model.checks import check_lots
from mbt_planner.model.findings import Finding, Kind
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan

_FOR_THE_PLANNER_ONLY = (Kind.LOT_SIZE, Kind.GUARD, Kind.KEPT_FREE)


class BrokenRuleError(RuntimeError):
    """A policy placed a lot that the checker refuses. That is a fault in the policy."""


def hand_over(old: Plan, added: Sequence[Lot], policy: str) -> Plan:
    """`old` with `added` in place of the lots that are not fixed. No plan leaves here unchecked."""
    result = replace(
        old.with_lots([*filter(old.is_fixed, old.lots), *_keep_names(old, added)]), policy=policy
    )
    if finding := next(_faults_of_the_policy(result), None):
        message = tr("The policy {policy} broke a rule. {finding}")
        raise BrokenRuleError(message.format(policy=policy, finding=finding))
    return result


def _faults_of_the_policy(plan: Plan) -> Iterator[Finding]:
    """Only the planner's own lots may be at fault, and only those that are so without the new ones."""
    on_pins = []
    for finding in check_lots(plan):
        if finding.lot and plan.is_fixed(plan.by_name[finding.lot]):
            on_pins += [finding] if finding.is_error else []
        elif finding.is_error or finding.kind in _FOR_THE_PLANNER_ONLY:
            yield finding
    if on_pins:
        broken = {finding.lot for finding in check_lots(plan.only_fixed()) if finding.is_error}
        yield from (finding for finding in on_pins if finding.lot not in broken)


def _keep_names(old: Plan, added: Sequence[Lot]) -> list[Lot]:
    """A lot that comes back on the same oven at an overlapping time is the same lot to the shop floor."""
    known: dict[tuple[str, str], list[Lot]] = defaultdict(list)
    for lot in old.lots:
        if not old.is_fixed(lot):
            known[lot.oven, lot.product].append(lot)
    products = old.problem.plant.products
    matches = [
        (shift, index, twin)
        for index, lot in enumerate(added)
        for twin in known.get((lot.oven, lot.product), ())
        if (shift := abs(twin.start - lot.start)) < products[lot.product].burn_in
    ]
    lots, given = list(added), set()
    for _, index, twin in sorted(matches, key=lambda match: (match[0], match[2].start)):
        lot = lots[index]
        if not lot.name and twin.name not in given:
            given.add(twin.name)
            lots[index] = replace(twin, start=lot.start, quantity=lot.quantity)
    return lots
