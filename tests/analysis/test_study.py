from xml.etree import ElementTree

import pytest

from mbt_planner import policies
from mbt_planner.analysis.study import experiments
from mbt_planner.analysis.study.design import EXPERIMENTS, RULES, problem_for
from mbt_planner.analysis.study.readings import AS_DESCRIBED, READINGS
from mbt_planner.analysis.study.scoring import as_planned, by_rule
from mbt_planner.analysis.study.scoring import run as run_chooser
from mbt_planner.analysis.study.tables import margins_table
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.tasks import StoppedError, Watcher
from tests.cases import case_plan
from tests.plants import small_plan


@pytest.fixture
def study(run, runs, monkeypatch):
    monkeypatch.setattr(experiments, "run_study", lambda watcher: runs)
    return lambda *words: run("study", *words)


def test_the_score_is_the_sum_of_the_chosen_indices():
    example = case_plan("worked-example")
    by_the_rule = run_chooser(example.problem, by_rule("paper"))

    # DDR5's index, and GDDR6's when it is the only candidate and leaves no stock.
    assert by_the_rule.score == pytest.approx(113_864.84 + 19_600 - 300, abs=0.01)
    assert by_the_rule.profit == pytest.approx(132_617.87, abs=0.01)
    assert run_chooser(example.problem, as_planned(policies.plan(example, "paper"))) == by_the_rule


@pytest.mark.parametrize("rule", RULES)
def test_it_runs_the_same_rules_as_the_planner(rule):
    problem = problem_for(EXPERIMENTS[0].settings[4], seed=3)

    assert run_chooser(problem, by_rule(rule)).profit == price_plan(policies.plan(Plan(problem), rule)).profit


def test_settings_differ_in_costs_alone():
    plain, varied = (problem_for(EXPERIMENTS[0].settings[row], seed=1) for row in (0, 4))
    costs = [(p.unit_saving, p.holding_per_minute * 1e5, p.lot_cost) for p in varied.plant.products.values()]

    assert (plain.orders, plain.stock) == (varied.orders, varied.stock)
    assert costs == [pytest.approx(row) for row in [(5, 1, 500), (8, 3, 500), (10, 5, 500)]]


def test_the_readings_do_what_they_say():
    assert READINGS["Part-filled lots"](small_plan(stock=50).problem, "stock-first").units == 100
    assert READINGS["One lot a window"](small_plan().problem, "stock-first").lots == 2
    assert READINGS["One product a window"](small_plan(stock=200).problem, "value-first").lots == 2


def test_best_earns_at_least_what_each_rule_does(runs):
    profits = runs[runs["reading"] == AS_DESCRIBED].pivot(index=["table", "setting"], columns="policy")[
        "profit"
    ]

    assert len(profits) == 21
    assert (profits["best"] >= profits[list(RULES)].max(axis=1) - 0.01).all()


def test_the_published_figures_give_the_papers_own_margins(runs):
    assert margins_table(runs).rows[0] == ("As published", "+43.7%", "+22.1%", "+10.0% to +33.3%")


def test_the_command_prints_the_tables_and_saves_over_an_earlier_study(study, runs, tmp_path):
    folder = tmp_path / "new" / "study"
    assert study("-o", folder)[0] == 0
    status, out, _ = study("-o", folder)

    assert status == 0
    assert all(f"## Table {number}" in out for number in range(3, 7))
    assert len((folder / "runs.csv").read_text().splitlines()) == 1 + len(runs)
    for number in range(4, 8):
        assert f"(figure-{number}.svg)" in (folder / "study.md").read_text(encoding="utf-8")
        assert "As published" in ElementTree.parse(folder / f"figure-{number}.svg").getroot().itertext()


@pytest.mark.parametrize("name", ["study.md", "runs.csv", "figure-6.svg"])
def test_it_overwrites_nobody_elses_file(study, tmp_path, name):
    (tmp_path / name).write_text("mine")
    status, out, err = study("-o", tmp_path)

    assert (status, out) == (2, "")
    assert f"{name} was not written by the study" in err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_it_can_be_stopped():
    with pytest.raises(StoppedError):
        experiments.run_study(Watcher(stop=lambda: True))
