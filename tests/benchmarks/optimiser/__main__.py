"""Measures `best` against its targets, its own bound and two peers, and prints Markdown tables.

    python -m tests.benchmarks.optimiser [FOLDER] [--only NAME ...] [--fresh N] [--no-peers]

FOLDER holds workbooks and an expected.json with each one's `best_known`. Without it, the project's own
cases are used. The CP-SAT peer needs `pip install ortools`.
"""

import json
import os
import sys
from argparse import ArgumentParser
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from mbt_planner.model.pricing import price_plan
from mbt_planner.workbook import read_plan
from tests.benchmarks.optimiser.contest import best_by_rule, compete
from tests.benchmarks.optimiser.fresh import freshen
from tests.cases import EXPECTED, case_path


@dataclass(frozen=True)
class Target:
    seconds: float
    share_of_known: float
    share_of_bound: float = 0.95
    races_peers: bool = False


TARGETS = {
    "worked-example": Target(3, 0.999),
    "small": Target(3, 0.999),
    "day": Target(3, 0.999),
    "edges-2": Target(3, 0.999),
    "week": Target(10, 0.998, races_peers=True),
    "month": Target(30, 1, races_peers=True),
    "edges-1": Target(30, 1, share_of_bound=0),
    "tenfold": Target(300, 1),
}
"""By the start of a case's name."""
PEERS = {"one_mip": "One MIP", "cp_sat": "CP-SAT"}
MOST_MEGABYTES = 4096
FIRST_SEED = 101
"""Lower seeds were used for tuning."""


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--only", nargs="+", default=[""], metavar="NAME", help="cases whose names start so")
    parser.add_argument(
        "--fresh", type=int, default=0, metavar="N", help="N fresh plants in place of each case"
    )
    parser.add_argument("--no-peers", action="store_true")
    arguments = parser.parse_args()
    peers = {} if arguments.no_peers else PEERS
    if peers and not find_spec("ortools"):
        parser.error("The CP-SAT peer needs OR-Tools. Run `pip install ortools`, or add --no-peers.")

    headings = ["Case", "Limit", "Took", "Peak", "Gain", "Over rules", "Of known", "Of bound"]
    headings += [*peers.values(), "Passed both"] if peers else []
    show([*headings, "Load", "Missed"])
    show(["---"] * (len(headings) + 2))
    any_missed = False
    for name, plan, known, target in cases(arguments):
        cells, missed = measure(plan, known, target, peers)
        show(
            [
                name,
                *cells,
                f"{os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else "",
                ", ".join(missed),
            ]
        )
        any_missed |= bool(missed)
    return int(any_missed)


def cases(arguments):
    folder = arguments.folder
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8")) if folder else EXPECTED
    for prefix, target in TARGETS.items():
        for name, figures in expected.items():
            if name.startswith(prefix) and name.startswith(tuple(arguments.only)):
                plan = read_plan([folder / f"{name}.xlsx" if folder else case_path(name)]).plan
                if not arguments.fresh:
                    yield name, plan, figures.get("best_known", {}).get("gain"), target
                for seed in range(FIRST_SEED, FIRST_SEED + arguments.fresh):
                    yield f"{name} #{seed}", freshen(plan, seed), None, target


def measure(plan, known, target, peers):
    """With no best known plan, the better peer's stands in for it."""
    best = compete("best", plan, target.seconds)
    rivals = [compete(peer, plan, target.seconds) for peer in peers]
    by_rule = price_plan(best_by_rule(plan)).gain
    known = known or max((rival.gain for rival in rivals), default=None)
    is_proven = best.bound - best.gain < 0.005
    cells = [
        f"{target.seconds} s",
        f"{best.seconds:.1f} s",
        f"{best.peak_megabytes:.0f} MB" if best.peak_megabytes else "",
        f"{best.gain:,.0f}",
        f"{best.gain / by_rule - 1:+.1%}",
        f"{best.gain / known:.3%}" if known else "",
        "proven" if is_proven else f"{best.gain / best.bound:.2%}",
    ]
    met = {
        "time": best.seconds <= 1.2 * target.seconds,
        "memory": (best.peak_megabytes or 0) < MOST_MEGABYTES,
        "gain": best.gain >= target.share_of_known * known - 0.005
        if known
        else is_proven or best.gain > by_rule,
        "bound": best.gain >= target.share_of_bound * best.bound if target.share_of_bound else True,
    }
    if rivals:
        better = max(rivals, key=lambda rival: (round(rival.gain, 2), -rival.seconds))
        passed = best.seconds_to(better.gain)
        cells += [f"{rival.gain / best.gain:.3%} in {rival.seconds:.1f} s" for rival in rivals]
        cells.append(f"{passed:.1f} s" if passed <= best.seconds else "never")
        met["race"] = not target.races_peers or passed <= min(better.seconds, target.seconds) / 5
    return cells, [what for what, is_met in met.items() if not is_met]


def show(cells):
    print("| " + " | ".join(cells) + " |", flush=True)


if __name__ == "__main__":
    sys.exit(main())
