"""The study as Markdown, with its tables padded so that it reads in a terminal too."""

from collections.abc import Iterator
from textwrap import wrap

import pandas as pd

from mbt_planner.analysis.study.design import ASSUMPTIONS, EXPERIMENTS, Experiment
from mbt_planner.analysis.study.readings import READINGS_EXPLAINED
from mbt_planner.analysis.study.tables import TextTable, experiment_tables, margins_table, verdict

_LINE = 100


def figure_name(experiment: Experiment) -> str:
    return f"figure-{experiment.figure}.svg"


def as_text(runs: pd.DataFrame, *, with_figures: bool = False) -> Iterator[str]:
    yield from ("# The paper's study", "", *wrap(verdict(runs), _LINE), "", "## Assumed", "")
    for assumption in ASSUMPTIONS:
        yield from wrap(assumption, _LINE, initial_indent="- ", subsequent_indent="  ")
    for experiment in EXPERIMENTS:
        yield from ("", f"## Table {experiment.table}: {experiment.title}")
        if with_figures:
            yield from ("", f"![Figure {experiment.figure}]({figure_name(experiment)})")
        for table in experiment_tables(runs, experiment):
            yield from ("", f"{table.title}:", "", *_padded(table))
    margins = margins_table(runs)
    yield from ("", f"## {margins.title}", "", *wrap(READINGS_EXPLAINED, _LINE), "", *_padded(margins))


def _padded(table: TextTable) -> Iterator[str]:
    first, *others = (max(map(len, column)) for column in zip(table.headings, *table.rows, strict=True))
    rule = ("-" * first, *("-" * (width - 1) + ":" for width in others))
    for name, *figures in (table.headings, rule, *table.rows):
        yield f"| {' | '.join([name.ljust(first), *map(str.rjust, figures, others)])} |"
