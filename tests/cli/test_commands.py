import io
import json
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.cli.main import main
from mbt_planner.model.clock import to_minute
from mbt_planner.model.tasks import StoppedError
from mbt_planner.workbook import SaveError
from tests.workbook.books import editing, example_sheets, monday, write_book

PLAN_EXAMPLE = ("plan", "--sample", "worked-example", "--policy", "paper")


def test_json(run):
    status, out, err = run(*PLAN_EXAMPLE, "--json")
    result = json.loads(out)

    assert (status, err) == (0, "")
    assert result["lots"][0] == {
        "lot": "RW-0104-001",
        "oven": "MBT-01",
        "product": "DDR5",
        "quantity": 10000,
        "start": "2027-01-04T08:00",
        "end": "2027-01-04T12:00",
        "pinned": False,
    }
    assert result["totals"] == pytest.approx(
        {
            "saving": 134800,
            "rework_cost": 1300,
            "holding_cost": 882.13,
            "profit": 132617.87,
            "gain": 134420.16,
        },
        abs=0.005,
    )
    assert [result[key] for key in ("policy", "upper_bound", "window_count", "errors")] == [
        "paper",
        None,
        5,
        [],
    ]
    assert "Board turnaround" in result["warnings"][0]


def test_the_table_for_people(run):
    status, out, err = run(*PLAN_EXAMPLE)
    assert status == 0
    assert "RW-0104-003  MBT-02  GDDR6       4,900  2027-01-04 12:00  2027-01-04 15:00\n" in out
    assert out.endswith("Gain          134,420.16\n")
    assert all(line.startswith("Warning: ") for line in err.splitlines())


def test_from(run):
    _, out, _ = run(*PLAN_EXAMPLE, "--json", "--from", "2027-01-04T09:00")
    assert json.loads(out)["lots"][0]["start"] == "2027-01-04T09:00"


def test_check_agrees_with_plan_until_the_export_is_broken(run, tmp_path):
    path = tmp_path / "계획.xlsx"
    _, planned, _ = run(*PLAN_EXAMPLE, "--json", "-o", path)
    assert run("check", path, "--json")[:2] == (0, planned)

    with editing(path) as book:
        book["Rework"]["E2"] = monday(7, 59)
    status, _, err = run("check", path)
    assert status == 1
    assert "Error: RW-0104-001: It overlaps order L101" in err
    assert run("plan", path, "--policy", "paper", "-o", path)[0] == 0
    assert run("check", path)[0] == 0


def test_a_refusal_is_still_one_json_object(run, tmp_path):
    status, out, err = run("check", tmp_path / "gone.xlsx", "--json")
    result = json.loads(out)
    assert status == 2
    assert err == f"Error: {result['errors'][0]}\n"
    assert result.keys() == json.loads(run(*PLAN_EXAMPLE, "--json")[1]).keys()


def test_a_template_can_be_planned_but_not_overwritten(run, tmp_path):
    path = tmp_path / "plant.xlsx"
    assert run("template", path)[0] == 0
    before = path.read_bytes()
    assert "134,420.16" in run("plan", path, "--policy", "paper")[1]
    assert run("template", path)[0] == 2
    assert run("plan", path, "--policy", "paper", "-o", path)[:2] == (2, "")
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["plan"], "give a workbook"),
        (["plan", "a.xlsx", "--sample"], "not both"),
        (["plan", "--sample", "--policy", "fastest"], "invalid choice"),
        (["plan", "--sample", "--seconds", "nan"], "seconds above 0"),
        (["check", "--sample", "--from", "04/01/2027"], "day and month"),
        (["paln", "a.xlsx"], "A command comes first"),
    ],
)
def test_mistyped_commands(run, words, reason):
    status, _, err = run(*words)
    assert status == 2
    assert reason in err


@pytest.mark.parametrize(
    ("words", "paths", "start"),
    [
        ([], [], None),
        (["--sample"], [sample("day")], None),
        (
            ["a.xlsx", "--from", "2027-01-04 09:00", "b.xlsx"],
            [Path("a.xlsx"), Path("b.xlsx")],
            to_minute(monday(9)),
        ),
    ],
)
def test_no_command_opens_the_window(monkeypatch, words, paths, start):
    launch = SimpleNamespace(run_window=lambda paths, start: (paths, start))
    monkeypatch.setitem(sys.modules, "mbt_planner.gui.launch", launch)
    assert main(words) == (paths, start)


def test_names_are_safe_on_any_console(monkeypatch, tmp_path):
    renamed = {"MBT-01": "1호기", "DDR5": "DDR_x001B_[2J"}
    sheets = {
        name: [[renamed.get(c, c) for c in row] for row in rows] for name, rows in example_sheets().items()
    }
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    monkeypatch.setattr(sys, "stdout", console)

    assert main(["plan", str(write_book(tmp_path / "plan.xlsx", sheets)), "--policy", "paper"]) == 0
    assert rb"1\ud638\uae30  DDR\x1b[2J" in console.buffer.getvalue()


def search_that_is_interrupted(monkeypatch, *, after_a_plan):
    by_rule = policies.plan

    def search(current, policy, watcher, *, seconds, improved):
        assert seconds == 2.5
        if after_a_plan:
            improved(replace(by_rule(current, policy), upper_bound=250_000.0))
        signal.raise_signal(signal.SIGINT)
        watcher.checkpoint("Searching")

    monkeypatch.setattr(policies, "plan", search)


def test_ctrl_c_gives_and_saves_the_best_plan_so_far(run, monkeypatch, tmp_path):
    search_that_is_interrupted(monkeypatch, after_a_plan=True)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    status, out, err = run(*PLAN_EXAMPLE, "--seconds", 2.5, "-o", tmp_path / "plan.xlsx")

    assert status == 0
    assert "Upper bound   250,000.00" in out
    assert "best gain so far 134,420.16" in err
    assert "Stopped. This is the best plan found so far." in err
    assert "134,420.16" in run("check", tmp_path / "plan.xlsx")[1]


def test_ctrl_c_before_there_is_a_plan(run, monkeypatch):
    search_that_is_interrupted(monkeypatch, after_a_plan=False)
    handler = signal.getsignal(signal.SIGINT)  # not the default one in a background job
    assert run(*PLAN_EXAMPLE, "--seconds", 2.5) == (130, "", "Error: Stopped. Nothing was saved.\n")
    assert signal.getsignal(signal.SIGINT) is handler


@pytest.mark.parametrize(("failure", "status"), [(SaveError("Disk full."), 2), (StoppedError(), 130)])
def test_a_plan_that_was_not_saved_is_still_shown(run, monkeypatch, tmp_path, failure, status):
    monkeypatch.setattr("mbt_planner.cli.main.save_plan", Mock(side_effect=failure))
    exit_status, out, err = run(*PLAN_EXAMPLE, "--json", "-o", tmp_path / "plan.xlsx")
    result = json.loads(out)
    assert (exit_status, len(result["lots"]), err) == (status, 3, f"Error: {result['errors'][0]}\n")


def test_the_best_plan_comes_with_its_bound(run):
    result = json.loads(run("plan", "--sample", "worked-example", "--policy", "best", "--json")[1])
    assert [result["totals"]["gain"], result["upper_bound"]] == pytest.approx([201_844.11] * 2, abs=0.01)


def test_planning_loads_neither_qt_nor_pandas():
    command = [sys.executable, "-X", "importtime", "-m", "mbt_planner", *PLAN_EXAMPLE]
    done = subprocess.run(command, capture_output=True, text=True, check=True, cwd=Path(__file__).parents[2])
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "mbt_planner.workbook.formats.xlsx" in loaded
    assert not loaded & {"PySide6", "pyqtgraph", "pandas"}
