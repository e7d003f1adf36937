"""Synthetic reference workbooks, and figures for them that were worked out apart from this program.

`edges` and `pins` are bent so that each corner of the model changes the result. The samples that ship with
the program are cases too. For each case, `expected.json` has:

- `window_count`: all windows, bare changeovers included.
- `paper`, `stock-first`, `value-first`: the rule's totals and, for the smaller cases, its lots.
- `best_known`: the best valid plan found so far, if one was looked for.
- `upper_bound`: a gain that no valid plan exceeds, if one is known.
"""

import json
from functools import cache
from pathlib import Path

from mbt_planner.bundled import SAMPLES, sample
from mbt_planner.workbook import read_plan

_HERE = Path(__file__).parent

EXPECTED = json.loads((_HERE / "expected.json").read_text(encoding="utf-8"))


def case_path(name):
    return sample(name) if name in SAMPLES else _HERE / f"{name}.xlsx"


@cache
def case_plan(name):
    return read_plan([case_path(name)]).plan
