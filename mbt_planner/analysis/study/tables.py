"""The study's runs, averaged over the schedules and set beside the paper's figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import TypeAlias

import pandas as pd

from mbt_planner.analysis.study.design import EXPERIMENTS, RULES, Experiment
from mbt_planner.analysis.study.experiments import COMPARED, HABITS
from mbt_planner.analysis.study.readings import AS_DESCRIBED, READINGS
from mbt_planner.model.wording import show_money

Means: TypeAlias = Mapping[str, Sequence[float]]
"""By policy: a figure for each of an experiment's settings."""

PUBLISHED, SCORE, PROFIT = "As published", "The paper's score, here", "True profit, here"


@dataclass(frozen=True)
class TextTable:
    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]


def measures(runs: pd.DataFrame, experiment: Experiment) -> dict[str, Means]:
    return {
        PUBLISHED: {rule: [s.published[i] for s in experiment.settings] for i, rule in enumerate(RULES)},
        SCORE: _means(runs, experiment, "score"),
        PROFIT: _means(runs, experiment, "profit"),
    }


def experiment_tables(runs: pd.DataFrame, experiment: Experiment) -> list[TextTable]:
    """One for each measure."""
    return [
        TextTable(
            measure,
            ("Setting", *means, "Rule's lead"),
            [
                (
                    setting.name,
                    *(show_money(of[row], 0) for of in means.values()),
                    _percent(_leads(means)[row]),
                )
                for row, setting in enumerate(experiment.settings)
            ],
        )
        for measure, means in measures(runs, experiment).items()
    ]


def margins_table(runs: pd.DataFrame) -> TextTable:
    """For the first experiment, to which the paper's headline margins refer."""
    first = EXPERIMENTS[0]
    rows = [(measure, *_margins(means)) for measure, means in measures(runs, first).items()]
    rows += [
        (f"Habits: {reading.lower()}", *_margins(_means(runs, first, "score", reading)))
        for reading in READINGS
    ]
    headings = ("Reading", *(f"Over {habit}" for habit in HABITS), "Over the better habit")
    return TextTable("The rule's margin in Table 3", headings, rows)


def verdict(runs: pd.DataFrame) -> str:
    found = measures(runs, EXPERIMENTS[0])
    published, here, profit = _margins(found[PUBLISHED]), _margins(found[SCORE]), found[PROFIT]
    best = _percent(fmean(profit["best"]) / fmean(profit["paper"]) - 1)
    return (
        f"In the paper, its rule scores {published[0]} over stock-first and {published[1]} over value-first. "
        f"On these synthetic schedules it scores {here[0]} and {here[1]}. "
        f"In true profit, best earns {best} over the rule."
    )


def _means(runs: pd.DataFrame, experiment: Experiment, column: str, reading: str = AS_DESCRIBED) -> Means:
    means = runs[runs["table"] == experiment.table].groupby(["reading", "policy", "setting"])[column].mean()
    return {
        policy: [
            means[reading if policy in HABITS else AS_DESCRIBED, policy, s.name] for s in experiment.settings
        ]
        for policy in COMPARED
    }


def _leads(means: Means) -> list[float]:
    """Of the paper's rule over the better habit, setting by setting."""
    return [rule / max(habits) - 1 for rule, *habits in zip(*(means[name] for name in RULES), strict=True)]


def _margins(means: Means) -> tuple[str, ...]:
    over_each = (_percent(fmean(means["paper"]) / fmean(means[habit]) - 1) for habit in HABITS)
    return *over_each, f"{_percent(min(_leads(means)))} to {_percent(max(_leads(means)))}"


def _percent(share: float) -> str:
    return f"{show_money(100 * share, 1, signed=True)}%"
