"""The study's runs, averaged over the schedules and set beside the paper's figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import TypeAlias

import pandas as pd

from mbt_planner.analysis.study.design import EXPERIMENTS, RULES, Experiment
from mbt_planner.analysis.study.experiments import COMPARED, HABITS
from mbt_planner.analysis.study.readings import AS_DESCRIBED, READING_CAPTIONS, READINGS
from mbt_planner.language import tr
from mbt_planner.model.wording import show_money

Means: TypeAlias = Mapping[str, Sequence[float]]
"""By policy: a figure for each of an experiment's settings."""

PUBLISHED, SCORE, PROFIT = tr("As published"), tr("The paper's score, here"), tr("True profit, here")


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
    return [_experiment_table(experiment, *measure) for measure in measures(runs, experiment).items()]


def margins_table(runs: pd.DataFrame) -> TextTable:
    """For the first experiment, to which the paper's headline margins refer."""
    first = EXPERIMENTS[0]
    rows = [(measure, *_margins(means)) for measure, means in measures(runs, first).items()]
    rows += [
        (READING_CAPTIONS[reading], *_margins(_means(runs, first, "score", reading))) for reading in READINGS
    ]
    headings = (
        tr("Reading", "of the paper"),
        *(tr("Over {habit}").format(habit=habit) for habit in HABITS),
        tr("Over the better habit"),
    )
    return TextTable(tr("The rule's margin in Table 3"), headings, rows)


def verdict(runs: pd.DataFrame) -> str:
    found = measures(runs, EXPERIMENTS[0])
    published, here, profit = _margins(found[PUBLISHED]), _margins(found[SCORE]), found[PROFIT]
    best = _percent(fmean(profit["best"]) / fmean(profit["paper"]) - 1)
    return tr(
        "In the paper, its rule scores {published_stock} over stock-first and {published_value} "
        "over value-first. On these synthetic schedules it scores {stock} and {value}. In true "
        "profit, best earns {best} over the rule."
    ).format(
        published_stock=published[0], published_value=published[1], stock=here[0], value=here[1], best=best
    )


def _experiment_table(experiment: Experiment, measure: str, means: Means) -> TextTable:
    rows = [
        (setting.caption, *(show_money(mean, 0) for mean in of_setting), _percent(lead))
        for setting, lead, *of_setting in zip(
            experiment.settings, _leads(means), *means.values(), strict=True
        )
    ]
    return TextTable(measure, (tr("Setting", "of an experiment"), *means, tr("Rule's lead")), rows)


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
    return *over_each, tr("{low} to {high}").format(
        low=_percent(min(_leads(means))), high=_percent(max(_leads(means)))
    )


def _percent(share: float) -> str:
    return f"{show_money(100 * share, 1, signed=True)}%"
