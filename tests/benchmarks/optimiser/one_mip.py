"""A peer: the whole problem as one MIP, in the policy's own formulation and with HiGHS's own settings."""

from contextlib import suppress

from mbt_planner.model.tasks import StoppedError
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.handover import hand_over
from mbt_planner.policies.optimiser.drafts import Draft
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.mip import Choice
from mbt_planner.policies.optimiser.slots import Slots
from mbt_planner.policies.optimiser.starts import needed_starts, spaced_starts
from tests.benchmarks.optimiser.contest import best_by_rule

HIGHS_DEFAULTS = {
    "threads": 2,
    "presolve": "choose",
    "mip_heuristic_run_feasibility_jump": True,
    "mip_detect_symmetry": True,
    "mip_find_analytic_centre": True,
}


def solve(plan, seconds, found):
    deadline, first = Deadline(seconds), best_by_rule(plan)
    found(first)
    with suppress(StoppedError):
        lanes = Lanes(plan.with_lots(filter(plan.is_fixed, plan.lots)), deadline)
        draft = Draft.of(Slots.of_lots(lanes, (lot for lot in first.lots if not first.is_fixed(lot))))
        slots = needed_starts(lanes, deadline) or spaced_starts(lanes)

        def show(better):
            found(hand_over(plan, better.lots(), "one MIP"))

        show(Choice(draft, slots | draft.slots).solve(deadline, HIGHS_DEFAULTS, found=show))
