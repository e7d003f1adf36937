import json
import os
import subprocess
import sys

import pytest

from tests.workbook.books import MESSY
from tests.workbook.machine_log import COLUMNS, machine_log

AS_TOLD = [word for column in COLUMNS for word in ("--column", column)]


@pytest.fixture
def log(tmp_path):
    (tmp_path / "log.csv").write_text(machine_log())
    return tmp_path / "log.csv"


def test_a_refusal_names_the_options_that_would_open_the_file(run, log):
    status, _, err = run("plan", log)
    assert status == 2
    assert all(f'--column "{column}"' in err for column in COLUMNS)
    assert "--assume" in err


def test_a_machine_log_is_planned_on_assumptions_and_says_so(run, log):
    words = ("plan", log, "--policy", "paper", "--assume", *AS_TOLD)
    status, out, _ = run(*words, "--json")
    assert (status, bool(json.loads(out)["lots"]), json.loads(out)["prices_assumed"]) == (0, True, True)
    assert "assumed prices" in run(*words)[1]


def test_dates_settles_day_and_month(run):
    status, out, _ = run("plan", MESSY / "day-or-month.xlsx", "--policy", "paper", "--dates", "dmy", "--json")
    assert (status, json.loads(out)["lots"][0]["start"]) == (0, "2027-01-04T08:00")


@pytest.mark.parametrize(
    ("column", "reason"), [("Oven", "not NAME=HEADER"), ("Owen=Resource", "not a column")]
)
def test_a_mistake_in_column(run, log, column, reason):
    status, _, err = run("check", log, "--column", column)
    assert (status, reason in err) == (2, True)


def test_korean_paths_and_names_on_a_western_console(tmp_path):
    (path := tmp_path / "일정.csv").write_text(machine_log(parts=("기어", "=1+1\x1b[2J")), "cp949")
    command = [sys.executable, "-m", "mbt_planner", "plan", path, "--policy", "paper", "--assume", *AS_TOLD]
    done = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"})

    assert done.returncode == 0
    assert rb"\uc77c\uc815.csv" in done.stderr
    assert rb"=1+1\x1b[2J" in done.stderr
    assert b"\x1b" not in done.stdout + done.stderr
