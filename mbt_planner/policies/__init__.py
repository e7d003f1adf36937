"""The ways to fill the slack, behind one `plan`."""

from collections.abc import Callable
from dataclasses import dataclass

from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.policies.best import BEST, plan_best
from mbt_planner.policies.handover import hand_over
from mbt_planner.policies.long_run.policy import LONG_RUN, plan_long_run
from mbt_planner.policies.long_run.routine import DAILY, Routine
from mbt_planner.policies.rules import PAPER, RULES, fill_by_rule

__all__ = ["BEST", "DEFAULT_POLICY", "LONG_RUN", "PAPER", "POLICIES", "plan"]


@dataclass(frozen=True)
class Policy:
    title: str
    takes: str
    """What it takes in each window, in words that complete "takes …"."""
    searches: bool = False
    """Whether it improves its plan over time, and bounds the gain."""
    stand_in: str | None = None
    """For one that is slow to give its first plan: the rule whose plan may be shown until then."""


POLICIES = {
    BEST: Policy(tr("Best"), tr("what earns most over the whole plan"), searches=True),
    LONG_RUN: Policy(
        tr("Long run"),
        tr("what earns most over the days ahead, when the plan is redone each morning"),
        stand_in=PAPER,
    ),
    PAPER: Policy(tr("Paper's rule"), tr("the greatest index I")),
    "stock-first": Policy(tr("Stock first"), tr("the most stock")),
    "value-first": Policy(tr("Value first"), tr("the greatest unit saving")),
}
DEFAULT_POLICY = BEST


def plan(
    current: Plan,
    policy: str = DEFAULT_POLICY,
    watcher: Watcher = UNWATCHED,
    *,
    seconds: float | None = None,
    improved: Callable[[Plan], None] = lambda plan: None,
    routine: Routine = DAILY,
) -> Plan:
    """Keeps the lots that are pinned or have started, and replaces the others.

    A policy that searches takes at most `seconds` (None: a limit that suits the plan's size), and hands
    each better plan to `improved` on the calling thread. Once it has a plan, a stop returns that plan.
    `routine` tells `long-run` how often and until when the plan is redone.
    """
    if policy not in POLICIES:
        raise ValueError(f"There is no policy {policy!r}. Use one of: {', '.join(POLICIES)}.")
    if policy == BEST:
        return plan_best(current, watcher, seconds, improved)
    if policy == LONG_RUN:
        return plan_long_run(current, watcher, seconds, improved, routine)
    return hand_over(current, fill_by_rule(current.only_fixed(), RULES[policy], watcher), policy)
