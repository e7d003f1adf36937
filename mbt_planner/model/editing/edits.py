"""The planner's edits. Each takes a plan and returns a new one, or refuses with the reason."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from mbt_planner.language import tr
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import show_time
from mbt_planner.model.findings import Finding, Kind
from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.plan import Plan


class RefusedError(Exception):
    """The edit would break a rule. The message says which, in the planner's words."""


def place(plan: Plan, lots: Sequence[Lot]) -> Plan:
    """Pins `lots`. Each replaces the lot of its name, or is added if it has none.

    The one breach that is let through is starving another lot, which the checks then mark.
    """
    return place_and_check(plan, lots, lambda: check_lots(plan))[0]


def place_and_check(
    plan: Plan, lots: Sequence[Lot], findings_before: Callable[[], Iterable[Finding]]
) -> tuple[Plan, list[Finding]]:
    """`place` with the new plan's findings, for a drag, which cannot afford to check twice."""
    for lot in lots:
        _refuse_the_impossible(plan, lot)
    names = {lot.name for lot in lots}
    others = [lot for lot in plan.lots if lot.name not in names]
    edited = plan.with_lots([*others, *(replace(lot, pinned=True) for lot in lots)])
    for lot in lots if plan.kept_free else ():
        edited = edited.with_kept_free(_without_ban_on(edited, lot))

    touched, findings = edited.by_name.keys() - {lot.name for lot in others}, check_lots(edited)
    errors = [f for f in findings if f.is_error and (f.lot in touched or f.kind is not Kind.STOCK)]
    known = set(findings_before()) if errors else set()  # an old error is no reason to refuse
    if new := sorted((e for e in errors if e not in known), key=lambda error: error.lot not in touched):
        raise RefusedError(new[0].message if len(lots) == 1 and new[0].lot in touched else new[0])
    return edited, findings


def delete(plan: Plan, names: Collection[str]) -> Plan:
    """Each lot's place is kept free of its product, so that no policy brings it back."""
    rest = plan.with_lots(lot for lot in plan.lots if lot.name not in names)
    bans = (_ban(rest, lot) for lot in plan.current_lots if lot.name in names)
    return rest.with_kept_free(dict.fromkeys([*plan.kept_free, *bans]))


def set_pinned(plan: Plan, names: Collection[str], pinned: bool) -> Plan:
    return plan.with_lots(replace(lot, pinned=pinned) if lot.name in names else lot for lot in plan.lots)


def keep_free(plan: Plan, stretch: KeptFree) -> Plan:
    """Clears the stretch of the policy's lots. The planner's own are never dropped unasked."""
    if stretch.end <= stretch.start:
        raise RefusedError(tr("The stretch must end after it starts."))
    barred = [
        lot
        for lot in plan.lots
        if lot.oven == stretch.oven and stretch.bars(lot.product, lot.start, plan.problem.end_of(lot))
    ]
    if own := next(filter(plan.is_fixed, barred), None):
        if plan.has_started(own):
            raise RefusedError(tr("{lot} has started there. Move or delete it first.").format(lot=own.name))
        raise RefusedError(tr("{lot} is pinned there. Move or delete it first.").format(lot=own.name))
    cleared = plan.with_lots(lot for lot in plan.lots if lot not in barred)
    return cleared.with_kept_free(dict.fromkeys([*plan.kept_free, stretch]))


def release(plan: Plan, stretches: Collection[KeptFree]) -> Plan:
    return plan.with_kept_free(stretch for stretch in plan.kept_free if stretch not in stretches)


def _refuse_the_impossible(plan: Plan, lot: Lot) -> None:
    """What the checks cannot see, because they take a lot in the past for a fact."""
    old = plan.by_name.get(lot.name)
    if old and plan.has_started(old):
        if (lot.place, lot.quantity) != (old.place, old.quantity):
            raise RefusedError(tr("{lot} has started, so only its note can change.").format(lot=old.name))
    elif lot.start < plan.problem.horizon.start:
        start = show_time(plan.problem.horizon.start)
        raise RefusedError(tr("It would start before the plan does, {start}.").format(start=start))
    if lot.quantity < 1:
        raise RefusedError(tr("A lot holds at least one unit."))


def _ban(rest: Plan, lot: Lot) -> KeptFree:
    """Covers the idle time on both sides too, or the lot would come back a minute later."""
    start, end = lot.start, rest.problem.end_of(lot)
    if window := rest.slack.at(lot.oven, lot.start):
        neighbours = rest.lots_in(window)
        ends = (rest.problem.end_of(other) for other in neighbours if other.start < lot.start)
        starts = (other.start for other in neighbours if other.start >= lot.start)
        start = min(start, max(ends, default=window.start))
        end = max(end, min(starts, default=window.end))
    return KeptFree(lot.oven, start, end, lot.product)


def _without_ban_on(plan: Plan, lot: Lot) -> Iterator[KeptFree]:
    """Putting a product back by hand lifts the ban that deleting it left there."""
    end = plan.problem.end_of(lot)
    for stretch in plan.kept_free:
        if stretch.oven == lot.oven and stretch.product and stretch.bars(lot.product, lot.start, end):
            pieces: Iterable[KeptFree] = (replace(stretch, end=lot.start), replace(stretch, start=end))
            yield from (piece for piece in pieces if piece.start < piece.end)
        else:
            yield stretch
