"""Replays generated months, and prints how much of hindsight's lead over the paper's rule each policy gets.

    python -m tests.benchmarks.replay RESULTS.jsonl [--months N] [--first-seed N]

Seeds under 3000 are for tuning. The results file remembers each trial: delete it after changing a policy.
"""

from argparse import ArgumentParser
from pathlib import Path
from time import process_time

import numpy as np

from mbt_planner.analysis.generator import LINES
from tests.benchmarks.replay.trials import CONDITIONS, HINDSIGHT, Results, Trial, line_of, month

SIGHTS = {None: "whole schedule", 3: "three days"}
RESAMPLES = 10_000


class Months:
    """Each month counts alike: a lead is a percentage of what the paper's rule gained in that month."""

    def __init__(self, results, seeds):
        self._results, self.seeds = results, seeds
        self.lines = np.array([line_of(seed) for seed in seeds])
        self._resamples = np.random.default_rng(0).integers(len(seeds), size=(RESAMPLES, len(seeds)))

    def figures(self, *trial, figure="gain"):
        return np.array([self._results[Trial(seed, *trial)][figure] for seed in self.seeds])

    def leads(self, policy, days, condition="as stated", over="paper"):
        gap = self.figures(policy, days, condition) - self.figures(over, days, condition)
        return 100 * gap / self.figures("paper", days, condition)

    def hindsight(self, days, figure="gain"):
        return 100 * (self.figures(HINDSIGHT, figure=figure) / self.figures("paper", days) - 1)

    def mean(self, leads):
        low, high = np.percentile(leads[self._resamples].mean(axis=1), [2.5, 97.5])
        return f"{leads.mean():+.1f}% ({low:+.1f} to {high:+.1f})"

    def share(self, leads, of):
        shares = leads[self._resamples].sum(axis=1) / of[self._resamples].sum(axis=1)
        low, high = np.percentile(100 * shares, [2.5, 97.5])
        return f"{leads.sum() / of.sum():.0%} ({low:.0f} to {high:.0f})"


def main():
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("results", type=Path)
    parser.add_argument("--months", type=int, default=30)
    parser.add_argument("--first-seed", type=int, default=3000)
    arguments = parser.parse_args()
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.months)
    months = Months(Results(arguments.results), seeds)
    for table in (captured, by_line, under_stress, speed):
        headings, *rows = table(months)
        for row in (headings, ["---"] * len(headings), *rows):
            print(f"| {' | '.join(row)} |")
        print()


def captured(months):
    yield "Policy", "Sees", "Lead", "Share of hindsight's", "Of the bound's", "Worst month", "Months behind"
    for days, sight in SIGHTS.items():
        hindsight, bound = months.hindsight(days), months.hindsight(days, "upper_bound")
        for policy in ("long-run", "best"):
            leads = months.leads(policy, days)
            shares = months.share(leads, hindsight), f"{leads.sum() / bound.sum():.0%}"
            yield (
                f"`{policy}`",
                sight,
                months.mean(leads),
                *shares,
                f"{leads.min():+.1f}%",
                str(sum(leads < 0)),
            )


def by_line(months):
    yield "Lead of", *LINES, "all"
    rows = {"hindsight": months.hindsight(None)}
    for days, sight in SIGHTS.items():
        rows[f"`long-run`, {sight}"] = months.leads("long-run", days)
        rows[f"`long-run` over `best`, {sight}"] = months.leads("long-run", days, over="best")
    for title, leads in rows.items():
        yield title, *(f"{leads[months.lines == line].mean():+.1f}%" for line in LINES), months.mean(leads)


def under_stress(months):
    yield "Condition", *(f"Lead, {sight}" for sight in SIGHTS.values())
    for condition in list(CONDITIONS)[1:]:
        yield condition, *(months.mean(months.leads("long-run", days, condition)) for days in SIGHTS)


def speed(months):
    """Never remembered, so it is timed on the four busiest months only."""
    yield "A month on 24 ovens", "Orders", "Processor time, slowest"
    busiest = sorted(months.seeds, key=lambda seed: len(month(seed).problem.orders))[-4:]
    orders = " to ".join(f"{len(month(seed).problem.orders):,}" for seed in (busiest[0], busiest[-1]))
    for policy in ("paper", "stock-first", "value-first", "long-run"):
        yield f"`{policy}`", orders, f"{max(seconds_for(Trial(seed, policy)) for seed in busiest):.1f} s"


def seconds_for(trial):
    month(trial.seed)
    began = process_time()
    trial.run()
    return process_time() - began


if __name__ == "__main__":
    main()
