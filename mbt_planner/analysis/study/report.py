"""The study as Markdown, with its tables padded so that it reads in a terminal too."""

from collections.abc import Iterator
from textwrap import wrap

import pandas as pd

from mbt_planner.analysis.study.design import ASSUMPTIONS, EXPERIMENTS, Experiment
from mbt_planner.analysis.study.readings import READINGS_EXPLAINED
from mbt_planner.analysis.study.tables import TextTable, experiment_tables, margins_table, verdict
from mbt_planner.language import tr
from mbt_planner.model.wording import text_width

_LINE = 100


def figure_name(experiment: Experiment) -> str:
    return f"figure-{experiment.figure}.svg"


def as_text(runs: pd.DataFrame, *, with_figures: bool = False) -> Iterator[str]:
    yield from ("# " + tr("The paper's study"), "", *wrap(verdict(runs), _LINE), "")
    yield from ("## " + tr("Assumed"), "")
    for assumption in ASSUMPTIONS:
        yield from wrap(assumption, _LINE, initial_indent="- ", subsequent_indent="  ")
    for experiment in EXPERIMENTS:
        title = tr("Table {number}: {title}").format(number=experiment.table, title=experiment.title)
        yield from ("", f"## {title}")
        if with_figures:
            figure = tr("Figure {number}").format(number=experiment.figure)
            yield from ("", f"![{figure}]({figure_name(experiment)})")
        for table in experiment_tables(runs, experiment):
            yield from ("", f"{table.title}:", "", *_padded(table))
    margins = margins_table(runs)
    yield from ("", f"## {margins.title}", "", *wrap(READINGS_EXPLAINED, _LINE), "", *_padded(margins))


def _padded(table: TextTable) -> Iterator[str]:
    first, *others = (
        max(map(text_width, column)) for column in zip(table.headings, *table.rows, strict=True)
    )
    rule = ("-" * first, *("-" * (width - 1) + ":" for width in others))
    for name, *figures in (table.headings, rule, *table.rows):
        padded = (
            " " * (width - text_width(cell)) + cell for cell, width in zip(figures, others, strict=True)
        )
        yield f"| {name}{' ' * (first - text_width(name))} | {' | '.join(padded)} |"
