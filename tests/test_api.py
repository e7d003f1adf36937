import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import pytest

import mbt_planner
from mbt_planner.bundled import sample

EXAMPLE = str(sample("worked-example"))


def test_read_plan_check_write(tmp_path):
    unplanned = mbt_planner.read(EXAMPLE)
    plan = mbt_planner.plan(unplanned, "paper")
    report = mbt_planner.check(plan)

    assert (report.lots[0].start, report.lots[0].end) == (datetime(2027, 1, 4, 8), datetime(2027, 1, 4, 12))
    assert report.totals.gain == pytest.approx(134_420.16)
    assert (report.policy, report.errors, report.upper_bound) == ("paper", (), None)
    assert mbt_planner.check(unplanned).lots == ()

    mbt_planner.write(plan, str(tmp_path / "plan.xlsx"))
    assert mbt_planner.check(mbt_planner.read(tmp_path / "plan.xlsx")) == report


def test_start_moves_the_plan():
    plan = mbt_planner.plan(mbt_planner.read(EXAMPLE, start=datetime(2027, 1, 4, 9)), "paper")
    assert mbt_planner.check(plan).lots[0].start == datetime(2027, 1, 4, 9)


def test_mistakes_are_named(tmp_path):
    plan = mbt_planner.read(EXAMPLE)
    with pytest.raises(mbt_planner.InputError, match=r"gone\.xlsx"):
        mbt_planner.read(tmp_path / "gone.xlsx")
    with pytest.raises(mbt_planner.SaveError, match=r"\.xlsx"):
        mbt_planner.write(plan, tmp_path / "plan.csv")
    with pytest.raises(ValueError, match="time zone"):
        mbt_planner.read(EXAMPLE, start=datetime(2027, 1, 4, tzinfo=UTC))
    with pytest.raises(ValueError, match="no policy 'fastest'"):
        mbt_planner.plan(plan, "fastest")
    with pytest.raises(ValueError, match="seconds is -1"):
        mbt_planner.plan(plan, "paper", seconds=-1)


def test_the_api_loads_only_when_used():
    code = "import sys, mbt_planner.model.plan; print('mbt_planner.api' in sys.modules)"
    assert (
        subprocess.check_output([sys.executable, "-c", code], cwd=Path(__file__).parents[1]).strip()
        == b"False"
    )
