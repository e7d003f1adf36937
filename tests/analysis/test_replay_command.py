import json
import subprocess
import sys
from dataclasses import replace

import pytest

from mbt_planner.workbook import save_plan
from tests.analysis.test_replay import EXPECTED, HERE, with_orders
from tests.plants import small_plan

MONTH = HERE / "replay-small-2.xlsx"


def test_json_has_the_lots_that_ran_and_their_price(run):
    status, out, _ = run("replay", MONTH, "--policy", "paper", "--look-ahead", "1", "--every", "24", "--json")
    result, expected = json.loads(out), EXPECTED["replay-small-2"]["paper_1_day"]

    assert (status, result["policy"], result["errors"], result["upper_bound"]) == (0, "paper", [], None)
    assert len(result["lots"]) == expected["lot_count"]
    assert result["totals"]["gain"] == pytest.approx(expected["gain"], abs=0.01)


def test_a_schedule_without_counts_is_refused(run, tmp_path):
    save_plan(with_orders(small_plan(), lambda order: replace(order, rejects=None)), tmp_path / "new.xlsx")
    status, out, err = run("replay", tmp_path / "new.xlsx")

    assert (status, out) == (2, "")
    assert "Rejects column" in err


@pytest.mark.parametrize("value", ["0", "-1", "nan", "inf", "daily", "0.0001"])
@pytest.mark.parametrize("option", ["--every", "--look-ahead"])
def test_terms_must_come_to_a_minute(run, option, value):
    status, _, err = run("replay", MONTH, option, value)

    assert status == 2
    assert f"{option}: {value!r} is not a number" in err


def test_it_loads_no_qt():
    script = "import sys; from mbt_planner.cli.main import main; print(main(), 'PySide6' in sys.modules)"
    command = [sys.executable, "-c", script, "replay", MONTH, "--policy", "paper"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=HERE.parents[1], check=True)

    assert done.stdout.endswith("0 False\n")
