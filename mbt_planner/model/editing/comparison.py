"""How two plans for one problem differ, and taking one in place of the other."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan


@dataclass(frozen=True)
class Difference:
    only_ours: frozenset[str]
    only_theirs: Sequence[Lot]


def differences(ours: Plan, theirs: Plan) -> Difference:
    def key(lot: Lot) -> tuple[object, ...]:
        return (*lot.place, lot.quantity)

    our_keys, their_keys = set(map(key, ours.lots)), set(map(key, theirs.lots))
    return Difference(
        frozenset(lot.name for lot in ours.lots if key(lot) not in their_keys),
        [lot for lot in theirs.lots if key(lot) not in our_keys],
    )


def without_overrides(plan: Plan) -> Plan:
    """Only what nobody can change any more: the lots that have started."""
    return plan.with_lots(filter(plan.has_started, plan.lots)).with_kept_free(())


def adopt(ours: Plan, theirs: Plan) -> Plan:
    """A lot that stays where it is keeps its name and note. The others get names never used before."""
    known = {lot.place: lot for lot in ours.lots}
    lots = []
    for lot in theirs.lots:
        same = known.pop(lot.place, None)
        lots.append(replace(lot, name=same.name, note=same.note) if same else replace(lot, name=""))
    adopted = replace(theirs, last_serial=ours.last_serial).with_lots(lots)
    return replace(theirs, lots=adopted.lots, last_serial=adopted.last_serial)
