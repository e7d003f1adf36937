"""Why each window got what it got.

It is worked out from the plan alone, by retracing the rules' sweep along the plan's own lots. So it holds
for a plan that was edited or read from a file, and for a rule's plan it gives the very figures the rule saw.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import Price, price_in_plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.model.weighing.candidates import Candidate, Options, lay_lots, weigh
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import Opening, whole
from mbt_planner.model.weighing.sweep import Sweep
from mbt_planner.model.windows import Window


@dataclass(frozen=True, slots=True)
class Decision:
    """The options for a whole window, or for a piece that earlier lots left of it."""

    options: Options
    chosen: Candidate | None
    """The candidate that the plan runs, if it runs one of them exactly."""

    @property
    def highest(self) -> Candidate | None:
        return max(self.options.candidates, key=lambda candidate: round(candidate.index, 6), default=None)


@dataclass(frozen=True, slots=True)
class Explanation:
    window: Window
    lots: Sequence[Lot]
    price: Price
    decisions: Sequence[Decision]
    """The first is for the whole window, as if its pins were released. The rest are for what is left."""
    not_in_group: Sequence[str]
    """The products that the oven's group cannot run."""


def explain(plan: Plan, windows: Sequence[Window], watcher: Watcher = UNWATCHED) -> list[Explanation]:
    """One for each of `windows`, which belong to `plan.slack`."""
    decisions: dict[Window, list[Decision]] = {window: [] for window in windows}
    until = max((window.end for window in windows), default=plan.problem.horizon.start)
    swept = {*windows, *(w for w in plan.lots_by_window if w is not None and w.start < until)}
    sweep = Sweep(plan, swept, announce=(w for w in windows if _has_pins(plan, w)))
    for opening in sweep:
        if opening.start >= until:
            break
        watcher.checkpoint(tr("Explaining"))
        window = opening.window
        if window in decisions and not decisions[window] and _has_pins(plan, window):
            with sweep.ledger.without([lot for lot in plan.lots_in(window) if plan.is_fixed(lot)]):
                decisions[window].append(_decide(sweep.ledger, whole(window), plan.lots_in(window)))
        if opening.length:
            ahead = _unpinned_lots_in(plan, opening)
            if window in decisions:
                decisions[window].append(_decide(sweep.ledger, opening, ahead))
            _retrace(sweep, opening, ahead)
    plant = plan.problem.plant
    not_run = {
        group: [product for product in plant.products if (group, product) not in plant.capacities]
        for group in {plant.ovens[window.oven] for window in windows}
    }
    return [
        Explanation(
            w,
            plan.lots_in(w),
            price_in_plan(plan, plan.lots_in(w)),
            decisions[w],
            not_run[plant.ovens[w.oven]],
        )
        for w in windows
    ]


def _has_pins(plan: Plan, window: Window) -> bool:
    return any(map(plan.is_fixed, plan.lots_in(window)))


def _unpinned_lots_in(plan: Plan, opening: Opening) -> list[Lot]:
    lots = plan.lots_in(opening.window)
    return [lot for lot in lots if opening.start <= lot.start < opening.end and not plan.is_fixed(lot)]


def _decide(ledger: Ledger, opening: Opening, ahead: Sequence[Lot]) -> Decision:
    options = weigh(ledger, opening)
    return Decision(options, next((c for c in options.candidates if _begins_with(ahead, c.lots)), None))


def _retrace(sweep: Sweep, opening: Opening, ahead: Sequence[Lot]) -> None:
    if not ahead:
        sweep.settle(opening, ())
        return
    plan = sweep.ledger.plan
    product = plan.problem.plant.products[ahead[0].product]
    eligible = plan.problem.plant.capacity(opening.oven, product.name) is not None
    laid = lay_lots(sweep.ledger, opening, product) if eligible else None
    if isinstance(laid, tuple) and _begins_with(ahead, laid):
        sweep.settle(opening, laid)
    elif not sweep.skip_kept_free(opening, before=ahead[0].start):
        sweep.follow(opening, ahead[0])


def _begins_with(lots: Sequence[Lot], laid: Sequence[Lot]) -> bool:
    def places(some: Iterable[Lot]) -> list[tuple[str, int, int]]:
        return [(lot.product, lot.quantity, lot.start) for lot in some]

    return places(lots[: len(laid)]) == places(laid)
