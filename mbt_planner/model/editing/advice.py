"""Answers to two questions: how to run stock that waits too long, and how to fill an urgent need."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mbt_planner.language import tr
from mbt_planner.model.ageing import Overdue, overdue_unit_minutes
from mbt_planner.model.clock import show_time
from mbt_planner.model.editing.edits import set_pinned
from mbt_planner.model.editing.offers import Blocker, Offers
from mbt_planner.model.editing.swaps import Swap, describe_change
from mbt_planner.model.lots import Lot
from mbt_planner.model.needs import Cover, extra_saving
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import Need
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.model.wording import show_money

_PRICED_IN_FULL = 12  # of the ways that look best


@dataclass(frozen=True)
class Remedy:
    blocker: Blocker
    swap: Swap | None
    """The cheapest way found to run the stock. Its lot may be under Min lot, if nothing else helps."""

    @property
    def offer(self) -> str:
        if self.swap is None:
            return tr("No way to run it sooner was found.")
        lot, change = self.swap.added[0], show_money(self.swap.gain_change, signed=True)
        losses = f": {self.swap.name_losses(3)}" if self.swap.losses else ""
        return tr("Running {units:,} on {oven}, {time}, changes the gain by {change}{losses}.").format(
            units=lot.quantity, oven=lot.oven, time=show_time(lot.start), change=change, losses=losses
        )


@dataclass(frozen=True)
class Answer:
    swap: Swap
    """Its plan holds the need, with the lots that serve it pinned."""
    cover: Cover
    blocker: Blocker | None
    """Why no more was found."""

    @property
    def extra(self) -> float:
        return self.cover.units * self.cover.need.extra_saving


def remedy_for(plan: Plan, overdue: Overdue) -> Remedy:
    offers = Offers(plan, overdue.product, overdue.start_by)
    as_it_is = overdue_unit_minutes(plan, overdue.product)
    # Too late is better than never.
    lots = _any_lots(offers) or _any_lots(Offers(plan, overdue.product, plan.problem.horizon.end))
    swaps = offers.swaps(lots[:_PRICED_IN_FULL])
    helping = (swap for swap in swaps if overdue_unit_minutes(swap.plan, overdue.product) < as_it_is)
    return Remedy(offers.blocker(), max(helping, key=lambda swap: swap.gain_change, default=None))


def why_unmet(plan: Plan, cover: Cover) -> Blocker | None:
    return None if cover.is_met else _offers_for(plan, cover.need).blocker()


def answer_need(plan: Plan, need: Need, watcher: Watcher = UNWATCHED) -> Answer:
    """Adds lots one by one, by three measures in turn, and keeps the way that covers most and costs least."""
    asked = plan.with_problem(replace(plan.problem, needs=(*plan.problem.needs, need)))
    asked.problem.borrow_layout(plan.problem)
    orders: tuple[Callable[[Lot], float], ...] = (
        lambda lot: 0,
        lambda lot: -lot.quantity,
        lambda lot: lot.start,
    )
    ways = [describe_change(plan, _pin_its_lots(_serve(asked, order, watcher))) for order in orders]
    best = max(ways, key=lambda way: (round(_newest(way.plan).units, 6), way.gain_change))
    return Answer(best, _newest(best.plan), why_unmet(best.plan, _newest(best.plan)))


def _any_lots(offers: Offers) -> list[Lot]:
    return offers.lots() or offers.lots(under_min_lot=True)


def _serve(plan: Plan, order: Callable[[Lot], float], watcher: Watcher) -> Plan:
    while not (cover := _newest(plan)).is_met:
        watcher.checkpoint(tr("Looking for room"))
        offers, earned = _offers_for(plan, cover.need), extra_saving(plan.problem, plan.lots)
        swaps = offers.swaps(sorted(offers.lots(), key=order)[:_PRICED_IN_FULL])
        # A lot that a dearer need snaps up is progress too: the next one is then free for this need.
        helping = (
            swap.plan
            for swap in swaps
            if _newest(swap.plan).units > cover.units or extra_saving(plan.problem, swap.plan.lots) > earned
        )
        if (better := next(helping, None)) is None:
            break
        plan = better
    return plan


def _pin_its_lots(plan: Plan) -> Plan:
    return set_pinned(plan, {lot.name for lot, _ in _newest(plan).shares}, True)


def _newest(plan: Plan) -> Cover:
    return plan.covers[-1]


def _offers_for(plan: Plan, need: Need) -> Offers:
    return Offers(plan, need.product, need.by - plan.problem.plant.products[need.product].burn_in)
