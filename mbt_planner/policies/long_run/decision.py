"""From the fixed lots to the new ones: sample futures, let the products bid for the slack, and lay lots."""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter

from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.long_run.futures import Futures, sample_futures
from mbt_planner.policies.long_run.laying import Layer
from mbt_planner.policies.long_run.market import Market
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.long_run.routine import Routine
from mbt_planner.policies.long_run.stages import Stage, find_stages

_ROUNDS = 4
_BIDS_PER_SECOND = 700
"""A bid is one product at one stage. A desktop core does about twice as many, all rounds included."""
_MIXES_A_BID = 20
"""Choosing among so many mixes is about as much work as a bid."""
_SHARE_FOR_TRADING = 0.7
_STEP = tr("Weighing today against the days ahead")


@dataclass(frozen=True)
class Decision:
    lots: list[Lot]
    worth_of_stock: Mapping[str, float]


def decide(
    fixed: Plan, routine: Routine, seconds: float, deadline: Deadline, watcher: Watcher
) -> Decision | None:
    """None if there is more to weigh than `seconds` allow."""
    outlook = Outlook(fixed, routine)
    futures = sample_futures(outlook)
    stages = _stages_within(seconds * _BIDS_PER_SECOND, outlook, futures, watcher)
    if stages is None:
        return None
    until = outlook.start + routine.every if routine.next_only else outlook.plan_end
    due = [stage for stage in stages if stage.start < until and not stage.is_guess]
    if not due:
        return Decision([], {})

    market = Market(outlook, futures, stages)
    for done in range(_ROUNDS):
        watcher.checkpoint(_STEP, done / _ROUNDS)
        if deadline.share_used < _SHARE_FOR_TRADING:
            market.trade()
    layer = Layer(outlook, futures, market)
    lots: list[Lot] = []
    for done, stage in enumerate(due):
        watcher.checkpoint(tr("Planning"), done / len(due))
        if deadline.has_passed():
            return None
        lots += layer.lay(stage)
    return Decision(lots, market.worth_after(lots))


def _stages_within(
    most_bids: float, outlook: Outlook, futures: Mapping[str, Futures], watcher: Watcher
) -> list[Stage] | None:
    stages, bids = [], 0
    for stage in find_stages(outlook, futures):
        watcher.checkpoint(_STEP)
        stages.append(stage)
        bids += len(stage.sizes) + len(stage.mixes) // _MIXES_A_BID
        if bids > most_bids:
            return None
    return sorted(stages, key=attrgetter("start"))
