"""The `long-run` policy as its caller sees it. The work is fixed by the plan's size, not by the clock."""

from collections.abc import Callable
from dataclasses import replace

from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.policies.best import default_seconds, plan_best
from mbt_planner.policies.handover import hand_over
from mbt_planner.policies.long_run.routine import Routine
from mbt_planner.policies.optimiser.standing import Deadline

LONG_RUN = "long-run"


def plan_long_run(
    current: Plan, watcher: Watcher, seconds: float | None, improved: Callable[[Plan], None], routine: Routine
) -> Plan:
    """Hands over to `best`, and says so, if the plan is too large for the time or the method fails."""
    seconds = default_seconds(current) if seconds is None else seconds
    deadline = Deadline(seconds)
    fixed = current.with_lots(filter(current.is_fixed, current.lots))
    try:
        # Imported late: the rules do without NumPy.
        from mbt_planner.policies.long_run.decision import decide

        if decision := decide(fixed, routine, seconds, deadline, watcher):
            return replace(
                hand_over(current, decision.lots, LONG_RUN), worth_of_stock=decision.worth_of_stock
            )
        reason = f"The plan is too large for {LONG_RUN} to weigh in {seconds:g} s"
    except StoppedError:
        raise
    except Exception as failure:
        reason = f"{LONG_RUN} failed ({type(failure).__name__}: {failure})"
    plan = plan_best(current, watcher, max(deadline.seconds_left, seconds / 10), improved)
    notice = f"{reason}, so this is the plan of best. {plan.notice or ''}"
    return replace(plan, policy=LONG_RUN, notice=notice.strip())
