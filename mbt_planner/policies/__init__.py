"""The ways to fill the slack, behind one `plan`."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mbt_planner.model.checks import check_lots
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.policies.rules import Preference, fill_by_rule


@dataclass(frozen=True)
class Policy:
    title: str
    takes: str
    """What it takes in each window, in words that complete "takes …"."""
    preference: Preference


POLICIES = {
    "paper": Policy("Paper's rule", "the greatest index I", lambda candidate: round(candidate.index, 6)),
    "stock-first": Policy("Stock first", "the most stock", lambda candidate: candidate.available),
    "value-first": Policy(
        "Value first", "the greatest unit saving", lambda candidate: candidate.product.unit_saving
    ),
}
DEFAULT_POLICY = "paper"


def plan(
    current: Plan,
    policy: str = DEFAULT_POLICY,
    watcher: Watcher = UNWATCHED,
    *,
    seconds: float | None = None,
    improved: Callable[[Plan], None] = lambda plan: None,
) -> Plan:
    """Keeps the lots that are pinned or have started, and replaces the others.

    A policy that searches takes at most `seconds`, and hands each better plan to `improved`.
    """
    if policy not in POLICIES:
        raise ValueError(f"There is no policy {policy!r}. Use one of: {', '.join(POLICIES)}.")
    fixed = current.with_lots(filter(current.is_fixed, current.lots))
    added = _keep_names(current, fill_by_rule(fixed, POLICIES[policy].preference, watcher))
    result = replace(fixed.with_lots([*fixed.lots, *added]), policy=policy)
    _verify(result)
    return result


def _keep_names(old: Plan, added: list[Lot]) -> list[Lot]:
    """A lot that comes back in the same place is the same lot to the shop floor."""
    known = {(lot.oven, lot.product, lot.start): lot for lot in old.lots if not old.is_fixed(lot)}
    return [
        replace(known.get((lot.oven, lot.product, lot.start), lot), quantity=lot.quantity) for lot in added
    ]


def _verify(result: Plan) -> None:
    """No plan leaves here unchecked. Only the planner's own lots may be at fault."""
    for finding in check_lots(result):
        if finding.is_error and finding.lot and not result.is_fixed(result.by_name[finding.lot]):
            raise RuntimeError(f"The policy {result.policy} broke a rule. {finding}")
