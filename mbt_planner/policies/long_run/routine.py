"""The planner's routine: how often the plan is redone, and for how long."""

from dataclasses import dataclass

from mbt_planner.model.clock import DAY, Minute


@dataclass(frozen=True)
class Routine:
    every: int = DAY
    closes: Minute | None = None
    """When the books close and stock stops being worth anything. None: the plant goes on."""
    next_only: bool = False
    """Whether nobody will look at the lots that start after the next planning time."""


DAILY = Routine()
