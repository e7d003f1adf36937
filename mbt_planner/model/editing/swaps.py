"""Running other lots in place of what is planned: the new plan, its cost, and who loses out."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import filterfalse

from mbt_planner.language import tr
from mbt_planner.model.checks import check_lots
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.weighing.candidates import Candidate
from mbt_planner.model.weighing.ledger import Ledger
from mbt_planner.model.weighing.openings import Opening
from mbt_planner.model.wording import some_of


@dataclass(frozen=True, slots=True)
class Loss:
    lot: Lot
    units: int

    def __str__(self) -> str:
        lot = self.lot
        which = (
            tr("{name} (your pin, {product} on {oven})") if lot.pinned else tr("{name} ({product} on {oven})")
        )
        fate = tr("{lot} is dropped") if self.units == lot.quantity else tr("{lot} loses {units:,} units")
        return fate.format(
            lot=which.format(name=lot.name, product=lot.product, oven=lot.oven), units=self.units
        )


@dataclass(frozen=True, slots=True)
class Swap:
    plan: Plan
    gain_change: float
    added: Sequence[Lot]
    losses: Sequence[Loss]

    def name_losses(self, most: int) -> str:
        return some_of([str(loss) for loss in self.losses], most)


def swap_in(plan: Plan, opening: Opening, candidate: Candidate) -> Swap:
    """Pins the candidate's lots. Other lots give up the time, stock and boards that it needs."""
    return _replace_lots(plan, _in_the_way(plan, opening, candidate.lots[-1]), candidate.lots)


def squeeze_in(plan: Plan, lot: Lot) -> Swap:
    """The same for one lot, which must leave the pins their time, stock and boards."""
    return _replace_lots(plan, in_the_way_of(plan, lot), [lot])


def in_the_way_of(plan: Plan, lot: Lot) -> list[Lot]:
    """The policy's lots that overlap `lot` or its setups."""
    problem, window = plan.problem, plan.slack.at(lot.oven, lot.start)

    def leaves_room(first: Lot, then: Lot) -> bool:
        return (
            problem.end_of(first) + problem.plant.setup(lot.oven, first.product, then.product) <= then.start
        )

    others = filterfalse(plan.is_fixed, plan.lots_in(window) if window else ())
    return [other for other in others if not (leaves_room(other, lot) or leaves_room(lot, other))]


def describe_change(old: Plan, new: Plan) -> Swap:
    left = {lot.name: lot.quantity for lot in new.lots}
    losses = [Loss(lot, lost) for lot in old.lots if (lost := lot.quantity - left.get(lot.name, 0))]
    added = [lot for lot in new.lots if lot.name not in old.by_name]
    return Swap(new, price_plan(new).gain - price_plan(old).gain, added, losses)


def _replace_lots(plan: Plan, displaced: Sequence[Lot], lots: Sequence[Lot]) -> Swap:
    if started := next(filter(plan.has_started, displaced), None):
        raise RefusedError(tr("{lot} has started, so it cannot be replaced.").format(lot=started.name))
    pins = [replace(lot, pinned=True) for lot in lots]
    gone = {lot.name for lot in displaced}
    rest = [lot for lot in plan.lots if lot.name not in gone]
    trimmed = _trim(plan.with_lots([*rest, *pins]), lots[0].product)
    rest = [trimmed.get(lot.name, lot) for lot in rest]
    return describe_change(plan, _mended(plan, [*(lot for lot in rest if lot.quantity), *pins]))


def _in_the_way(plan: Plan, opening: Opening, last: Lot) -> list[Lot]:
    """The opening's lots up to the first that can still follow `last` and keep its stock."""
    problem = plan.problem
    inside = [lot for lot in plan.lots_in(opening.window) if opening.start <= lot.start < opening.end]
    for index, lot in enumerate(inside):
        follows = lot.start >= problem.end_of(last) + problem.plant.setup(lot.oven, last.product, lot.product)
        if follows and not any(later.pinned and later.product == last.product for later in inside[index:]):
            return inside[:index]
    return inside


def _mended(old: Plan, lots: list[Lot]) -> Plan:
    """Taking a lot out changes the setup between its neighbours, which may then not fit either."""
    plan = old.with_lots(lots)
    errors = [finding for finding in check_lots(plan) if finding.is_error]
    known = {finding.lot for finding in check_lots(old) if finding.is_error} if errors else set()
    for error in errors:
        if error.lot and error.lot not in known:
            if plan.is_fixed(plan.by_name[error.lot]):
                raise RefusedError(tr("It would break a pin. {error}").format(error=error))
            return _mended(old, [lot for lot in lots if lot.name != error.lot])
    return plan


def _trim(plan: Plan, product: str) -> dict[str, Lot]:
    """The policy's lots of `product` that must shrink, by name. Under Min lot they shrink to nothing."""
    ledger = Ledger(plan)
    boards = ledger.boards.get(product)
    trimmed = {}
    for lot in plan.current_lots:
        if lot.product != product or plan.is_fixed(lot):
            continue
        ledger.advance(lot.start)
        capacity = plan.problem.plant.capacity(lot.oven, product)
        units = min(lot.quantity, ledger.available(product, lot.start))
        too_few = units < lot.quantity and (capacity is None or units < capacity.min_lot)
        if too_few or (boards and boards.shortage(lot.start, plan.problem.end_of(lot))):
            units = 0
        if units < lot.quantity:
            trimmed[lot.name] = replace(lot, quantity=units)
        if units:
            ledger.commit([replace(lot, quantity=units)])
    return trimmed
