"""The paper's rule and the shop-floor habits: one opening at a time, never waiting for stock."""

from collections.abc import Callable
from typing import TypeAlias

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.model.weighing.candidates import Candidate, weigh
from mbt_planner.model.weighing.sweep import Sweep

Preference: TypeAlias = Callable[[Candidate], float]

PAPER = "paper"
RULES: dict[str, Preference] = {
    PAPER: lambda candidate: round(candidate.index, 6),
    "stock-first": lambda candidate: candidate.available,
    "value-first": lambda candidate: candidate.product.unit_saving,
}


def fill_by_rule(fixed: Plan, preference: Preference, watcher: Watcher) -> list[Lot]:
    """The lots to add to `fixed`. Of equal candidates, the earlier row of Products wins."""
    horizon = fixed.problem.horizon
    added: list[Lot] = []
    sweep = Sweep(fixed, (window for window in fixed.shown_windows if window.known_free))
    for opening in sweep:
        watcher.checkpoint(tr("Planning"), (opening.start - horizon.start) / (horizon.end - horizon.start))
        chosen = max(weigh(sweep.ledger, opening).candidates, key=preference, default=None)
        lots = chosen.lots if chosen else ()
        added += lots
        sweep.settle(opening, lots)
    return added
