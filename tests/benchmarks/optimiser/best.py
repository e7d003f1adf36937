"""The policy, called as the window calls it."""

import mbt_planner.policies.optimiser.search  # noqa: F401  loaded before the clock starts, as the peers' are
from mbt_planner import policies


def solve(plan, seconds, found):
    result = policies.plan(plan, "best", seconds=seconds, improved=found)
    if result.notice:
        raise RuntimeError(result.notice)
    found(result)
    return result.upper_bound or float("inf")
