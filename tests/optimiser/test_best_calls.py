"""How `best` behaves towards its caller: what it shows, how it stops and how it fails."""

import subprocess
import sys
from itertools import pairwise
from math import inf
from threading import Event, get_ident

import highspy
import pytest

from mbt_planner import policies
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.policies import best
from mbt_planner.policies.optimiser import search
from tests.cases import EXPECTED, case_plan
from tests.optimiser.exhaustive import faults


def gain(plan):
    return price_plan(plan).gain


def best_rule(case):
    gains = (EXPECTED[case][rule]["gain"] for rule in policies.rules.RULES)
    return pytest.approx(max(gains), abs=0.006)


def test_each_plan_shown_is_valid_and_no_worse_and_keeps_its_names(monkeypatch):
    monkeypatch.setattr(best, "_SECONDS_BETWEEN_PLANS", 0)
    shown, threads = [], set()

    def improved(plan):
        shown.append(plan)
        threads.add(get_ident())

    watcher = Watcher(stop=lambda: bool(shown) and gain(shown[-1]) > gain(shown[0]) * 1.05)
    final = policies.plan(case_plan("edges-1"), "best", watcher, seconds=inf, improved=improved)

    assert threads == {get_ident()}
    assert gain(shown[0]) == best_rule("edges-1")
    for before, after in pairwise(shown):
        assert (after.policy, faults(after)) == ("best", [])
        assert gain(before) - 1e-3 <= gain(after) < after.upper_bound - 0.005
        names = {(lot.oven, lot.product, lot.start): lot.name for lot in before.lots}
        assert all(names.get((lot.oven, lot.product, lot.start), lot.name) == lot.name for lot in after.lots)
    assert gain(final) >= gain(shown[-1]) - 1e-3
    assert final.last_serial == len(final.lots)


def test_a_stop_before_any_plan_raises():
    with pytest.raises(StoppedError):
        policies.plan(case_plan("day"), "best", Watcher(stop=lambda: True))


@pytest.mark.parametrize("ended_by", ["stop", "time"])
def test_it_ends_without_waiting_for_a_solver_that_does_not_answer(monkeypatch, ended_by):
    is_stuck, may_go_on = Event(), Event()

    def stuck(*_):
        is_stuck.set()
        may_go_on.wait()

    monkeypatch.setattr(search, "search", stuck)
    watcher, seconds = (Watcher(stop=is_stuck.is_set), inf) if ended_by == "stop" else (Watcher(), 0.1)
    try:
        plan = policies.plan(case_plan("day"), "best", watcher, seconds=seconds)
    finally:
        may_go_on.set()
    assert (gain(plan), plan.notice, plan.upper_bound) == (best_rule("day"), None, None)


def test_when_the_solver_fails_the_best_rules_plan_comes_with_a_notice(monkeypatch):
    monkeypatch.setattr(highspy.Highs, "run", lambda _: highspy.HighsStatus.kError)
    plan = policies.plan(case_plan("worked-example"), "best", seconds=inf)
    assert (gain(plan), plan.upper_bound) == (best_rule("worked-example"), None)
    assert plan.notice.startswith("The optimiser failed.")


def test_a_plan_that_the_checker_refuses_is_never_shown(monkeypatch):
    def careless(fixed, unpinned, standing, deadline):
        doubled = [*standing.result.lots()] * 2
        standing.offer(lambda: doubled, 2 * standing.result.gain)

    monkeypatch.setattr(search, "search", careless)
    shown = []
    plan = policies.plan(case_plan("day"), "best", seconds=inf, improved=shown.append)
    assert [gain(each) for each in [*shown, plan]] == [best_rule("day")] * 2
    assert "broke a rule" in plan.notice


def run_python(*lines):
    setup = "import sys", "from mbt_planner import policies", "from tests.plants import small_plan"
    command = [sys.executable, "-c", "\n".join([*setup, *lines])]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_without_highspy_it_still_plans():
    said = run_python(
        "sys.modules['highspy'] = None",
        "plan = policies.plan(small_plan(), 'best', seconds=1e6)",
        "print(bool(plan.lots), plan.notice)",
    )
    assert said.startswith("True The optimiser failed")
    assert "highspy" in said


def test_a_rule_loads_neither_numpy_nor_highspy():
    said = run_python(
        "policies.plan(small_plan(), 'paper')", "print({'numpy', 'highspy'} & set(sys.modules))"
    )
    assert said.strip() == "set()"


def test_the_default_limit_grows_with_the_plant():
    assert [best.default_seconds(case_plan(case)) for case in ("day", "week", "month")] == [3, 10, 30]
