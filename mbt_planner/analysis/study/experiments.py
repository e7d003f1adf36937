"""Runs every setting on every schedule."""

from collections.abc import Iterator
from dataclasses import asdict

import pandas as pd

from mbt_planner import policies
from mbt_planner.analysis.study.design import EXPERIMENTS, RULES, SCHEDULES, problem_for
from mbt_planner.analysis.study.readings import AS_DESCRIBED, READINGS
from mbt_planner.analysis.study.scoring import Outcome, as_planned, by_rule, run
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.problem import Problem
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.policies.best import BEST

HABITS = RULES[1:]
COMPARED = (*RULES, BEST)

_SEEDS = range(SCHEDULES)
_SECONDS = 60
"""Far more than a search takes on these lines, so that the results do not depend on the machine."""


def run_study(watcher: Watcher = UNWATCHED, seeds: range = _SEEDS) -> pd.DataFrame:
    """A row for each run: its table, setting, schedule, reading and policy, and then its `Outcome`."""
    trials = [(e.table, setting, seed) for e in EXPERIMENTS for setting in e.settings for seed in seeds]
    rows = []
    for done, (table, setting, seed) in enumerate(trials):
        watcher.checkpoint(tr("Running the study"), done / len(trials))
        trial = {"table": table, "setting": setting.name, "schedule": seed + 1}
        for reading, policy, outcome in _outcomes(problem_for(setting, seed), Watcher(watcher.stop)):
            rows.append({**trial, "reading": reading, "policy": policy, **asdict(outcome)})
    # A search that is stopped returns a plan, and not its best.
    watcher.checkpoint(tr("Running the study"), 1.0)
    return pd.DataFrame(rows)


def _outcomes(problem: Problem, watcher: Watcher) -> Iterator[tuple[str, str, Outcome]]:
    for rule in RULES:
        yield AS_DESCRIBED, rule, run(problem, by_rule(rule))
    best = policies.plan(Plan(problem), BEST, watcher, seconds=_SECONDS)
    yield AS_DESCRIBED, BEST, run(problem, as_planned(best))
    for reading, run_habit in READINGS.items():
        for habit in HABITS:
            yield reading, habit, run_habit(problem, habit)
