"""The `replay` command."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from math import inf

from mbt_planner import api
from mbt_planner.analysis.replay import DEFAULT_SECONDS, Terms, by_policy, replay
from mbt_planner.cli.progress import watching
from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.plan import Plan


def add_replay_options(parser: ArgumentParser) -> None:
    """Those that `plan` does not have."""
    parser.add_argument(
        "--every",
        type=_minutes_from(tr("hours"), HOUR),
        default=DAY,
        metavar="HOURS",
        help=tr("how often the plan is redone (default: 24)"),
    )
    parser.add_argument(
        "--look-ahead",
        type=_minutes_from(tr("days"), DAY),
        metavar="DAYS",
        help=tr("how much of the schedule each plan sees (default: all of it)"),
    )


def run_replay(past: Plan, arguments: Namespace) -> api.Report:
    planner = by_policy(arguments.policy, arguments.seconds or DEFAULT_SECONDS)
    with watching() as progress:
        result = replay(past, planner, Terms(arguments.every, arguments.look_ahead), progress.watcher)
    report = api.check(result.plan)
    # What a planner should check before a lot runs is of no interest once it has.
    return replace(report, warnings=(*result.warnings, *map(str, result.plan.problem.warnings)))


def _minutes_from(unit: str, minutes_each: int) -> Callable[[str], int]:
    def convert(text: str) -> int:
        with suppress(ValueError):
            if 1 <= (minutes := float(text) * minutes_each) < inf:
                return round(minutes)
        raise ArgumentTypeError(
            tr("{text!r} is not a number of {unit} that comes to a minute or more").format(
                text=text, unit=unit
            )
        )

    return convert
