"""What a policy would really have earned: plan each morning, run the day's lots, and price what ran."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from mbt_planner import policies
from mbt_planner.analysis.execution import Execution
from mbt_planner.analysis.mornings import Mornings
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, Minute, show_duration, show_span, show_time
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Order
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.model.wording import counted, some_of
from mbt_planner.policies.long_run.routine import Routine
from mbt_planner.workbook import InputError, Table
from mbt_planner.workbook.errors import InputProblem

DEFAULT_SECONDS = 2.0

Planner: TypeAlias = Callable[[Plan, Routine, Watcher], Plan]


@dataclass(frozen=True)
class Terms:
    """In minutes."""

    every: int = DAY
    look_ahead: int | None = None
    """None: the whole schedule."""


@dataclass(frozen=True)
class Replay:
    plan: Plan
    """The lots that ran, on the counted rejects."""
    cut_short: int
    """Lots that ran with less than was planned."""
    called_off: int
    warnings: tuple[str, ...]


def by_policy(policy: str, seconds: float = DEFAULT_SECONDS) -> Planner:
    def planner(morning: Plan, routine: Routine, watcher: Watcher) -> Plan:
        return policies.plan(morning, policy, watcher, seconds=seconds, routine=routine)

    return planner


def replay(past: Plan, planner: Planner, terms: Terms, watcher: Watcher = UNWATCHED) -> Replay:
    """Of the past's own rework, only the pins and the lots that started before it are kept."""
    require_counts(past.problem)
    warnings = [*_about_counts(past.problem), *_about_own_lots(past), *_about_terms(terms)]
    start, end = past.problem.horizon.start, past.problem.horizon.end
    mornings, execution = Mornings(past), Execution(past)
    routine = Routine(terms.every, closes=end, next_only=True)
    policy = None
    notices: dict[str, list[Minute]] = defaultdict(list)
    for now in range(start, end, terms.every):
        watcher.checkpoint(tr("Replaying"), (now - start) / (end - start))
        morning = mornings.at(now, min(end, now + (terms.look_ahead or end - now)), execution.ran)
        if policy is None or _has_room_before(morning, now + terms.every):
            morning = planner(morning, routine, Watcher(watcher.stop))
            policy = morning.policy
        if morning.notice:
            notices[morning.notice].append(now)
        for lot in morning.current_lots:
            if lot.start < now + terms.every:
                execution.run(lot)
    watcher.checkpoint(tr("Replaying"), 1.0)  # a search that is stopped returns a plan, and not its best
    warnings += (_about_notice(notice, times) for notice, times in notices.items())
    ran = replace(past.with_lots([*past.earlier_lots, *execution.ran]), policy=policy)
    return Replay(ran, execution.cut_short, execution.called_off, tuple(warnings))


def require_counts(problem: Problem) -> None:
    if not any(order.rejects is not None for order in _ending_in(problem)):
        span = show_span(problem.horizon.start, problem.horizon.end)
        wrong = tr(
            "No order that ends in the plan ({span}) has counted Rejects, so there is nothing to replay."
        ).format(span=span)
        remedy = tr("Use a past schedule, and give each order's Bin0 + Bin2 count in a Rejects column.")
        raise InputError([InputProblem(wrong, remedy, table=Table.SCHEDULE)])


def _ending_in(problem: Problem) -> Iterator[Order]:
    horizon = problem.horizon
    return (run.order for run in problem.runs if horizon.start < run.block.end <= horizon.end)


def _about_counts(problem: Problem) -> Iterator[str]:
    uncounted = [order for order in _ending_in(problem) if order.rejects is None]
    if uncounted:
        unnamed = tr("{oven} at {time}")
        names = some_of([o.lot or unnamed.format(oven=o.oven, time=show_time(o.start)) for o in uncounted])
        yield tr("Rejects is blank for {orders}, so the forecast stands in: {names}.").format(
            orders=counted(len(uncounted), "order"), names=names
        )


def _about_notice(notice: str, times: Sequence[Minute]) -> str:
    if len(times) == 1:
        text = tr("At 1 planning time, first on {time}: {notice}")
    else:
        text = tr("At {number:,} planning times, first on {time}: {notice}")
    return text.format(number=len(times), time=show_time(times[0]), notice=notice)


def _about_own_lots(past: Plan) -> Iterator[str]:
    unpinned = sum(not lot.pinned for lot in past.current_lots)
    if unpinned == 1:
        yield tr("The replay plans afresh, without the 1 unpinned lot in Rework.")
    elif unpinned:
        yield tr("The replay plans afresh, without the {number:,} unpinned lots in Rework.").format(
            number=unpinned
        )


def _about_terms(terms: Terms) -> Iterator[str]:
    if terms.look_ahead is not None and terms.look_ahead < terms.every:
        unseen = show_duration(terms.every - terms.look_ahead)
        yield tr(
            "The look-ahead ends {length} before the next planning time, so no rework is planned for then."
        ).format(length=unseen)


def _has_room_before(morning: Plan, moment: Minute) -> bool:
    """If not, no policy could start a lot by then, and a search would be wasted."""
    plant = morning.problem.plant
    return any(
        product.burn_in <= window.length
        for window in morning.slack.windows
        if window.start < moment
        for product in plant.eligible(window.oven)
    )
