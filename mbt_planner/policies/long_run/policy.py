"""The `long-run` policy as its caller sees it. The work is fixed by the plan's size, not by the clock."""

from collections.abc import Callable
from dataclasses import replace

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.policies.best import default_seconds, plan_best
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.handover import hand_over
from mbt_planner.policies.long_run.routine import Routine

LONG_RUN = "long-run"


def plan_long_run(
    current: Plan, watcher: Watcher, seconds: float | None, improved: Callable[[Plan], None], routine: Routine
) -> Plan:
    """Hands over to `best`, and says so, if the plan is too large for the time or the method fails."""
    seconds = default_seconds(current) if seconds is None else seconds
    deadline = Deadline(seconds)
    try:
        if plan := _plan(current, routine, seconds, deadline, watcher):
            return plan
        reason = tr(
            "The plan is too large for {policy} to weigh in {seconds:g} s, so this is the plan of best."
        ).format(policy=LONG_RUN, seconds=seconds)
    except StoppedError:
        raise
    except Exception as failure:
        reason = tr("{policy} failed ({kind}: {failure}), so this is the plan of best.").format(
            policy=LONG_RUN, kind=type(failure).__name__, failure=failure
        )
    plan = plan_best(current, watcher, max(deadline.seconds_left, seconds / 10), improved)
    notice = f"{reason} {plan.notice or ''}"
    return replace(plan, policy=LONG_RUN, notice=notice.strip())


def _plan(
    current: Plan, routine: Routine, seconds: float, deadline: Deadline, watcher: Watcher
) -> Plan | None:
    from mbt_planner.policies.long_run.decision import decide  # late, since the rules do without NumPy

    for_needs = _lots_for_needs(current, seconds / 3, watcher) if current.problem.needs else []
    settled = [*filter(current.is_fixed, current.lots), *(replace(lot, pinned=True) for lot in for_needs)]
    decision = decide(current.with_lots(settled), routine, seconds, deadline, watcher)
    if decision is None:
        return None
    plan = hand_over(current, [*for_needs, *decision.lots], LONG_RUN)
    return replace(plan, worth_of_stock=decision.worth_of_stock)


def _lots_for_needs(current: Plan, seconds: float, watcher: Watcher) -> list[Lot]:
    """`best` weighs the needs. Whole windows are taken, since a lot's setups depend on its neighbours."""
    best = plan_best(current, watcher, seconds, lambda _: None)
    return [
        Lot(lot.oven, lot.product, lot.quantity, lot.start)
        for lots in best.lots_by_window.values()
        if any(lot.name in best.extra_savings and not best.is_fixed(lot) for lot in lots)
        for lot in lots
        if not best.is_fixed(lot)
    ]
