"""What programs may rely on. Add to these lists, but never take anything out or rename it."""

import json
import re
from dataclasses import fields, replace
from inspect import signature

import pytest

import mbt_planner
from mbt_planner.bundled import SAMPLES, sample
from mbt_planner.cli.main import Exit, main
from mbt_planner.model.days.facts import count_rejects
from mbt_planner.model.schedule import Need
from mbt_planner.policies import POLICIES
from tests.plants import at

SIGNATURES = {
    "read": "(path, /, *more, start=None, dates=None, columns=None, assume=False)",
    "plan": "(current, /, policy='best', *, seconds=None)",
    "check": "(current, /)",
    "write": "(current, /, path)",
}
READING = "--sample --from --dates --column --assume --json --language"
FLAGS = {
    "": "--sample --from --language",
    "plan": f"{READING} --policy --seconds -o --output --pdf --shop-floor",
    "check": f"{READING} --pdf --shop-floor",
    "replay": f"{READING} --policy --seconds --every --look-ahead",
    "study": "-o --output --language",
    "template": "--language",
}
REPORT = "policy lots totals upper_bound window_count errors warnings prices_assumed"
LOT = "lot oven product quantity start end pinned"
TOTALS = "saving rework_cost holding_cost profit gain"
SHOP_FLOOR = {
    "work_list": "lot oven lot_forming tray_sorting transfer dc_test setup start latest_start",
    "sources": "lot product source quantity basis",
    "results": "product planned_saving realised_saving measured_yield measured_rate",
    "ageing": "product under_1_day 1_to_3_days 3_to_7_days 7_to_14_days over_14_days age_unknown "
    "past_max_wait from blocked_by remedy",
    "needs": "product quantity by covered there_at lots blocked_by",
}


def missing(promised, present):
    return set(promised.split()) - set(present)


def test_the_python_api():
    assert set(mbt_planner.__all__) == {*SIGNATURES, "Report", "InputError", "SaveError"}
    for name, promised in SIGNATURES.items():
        whole = signature(getattr(mbt_planner, name))
        bare = [parameter.replace(annotation=parameter.empty) for parameter in whole.parameters.values()]
        assert str(whole.replace(parameters=bare, return_annotation=whole.empty)) == promised
    report = mbt_planner.check(mbt_planner.plan(mbt_planner.read(sample("worked-example")), "paper"))
    for promised, value in ((REPORT, report), (LOT, report.lots[0]), (TOTALS, report.totals)):
        assert not missing(promised, (field.name for field in fields(value)))


@pytest.mark.parametrize("command", FLAGS)
def test_the_flags(command, capsys):
    with pytest.raises(SystemExit):
        main([*command.split(), "--help"])
    assert not missing(FLAGS[command], re.findall(r"-[-\w]+", capsys.readouterr().out))


def test_the_names_and_exit_codes():
    assert not missing("best long-run paper stock-first value-first", POLICIES)
    assert not missing("worked-example day week month", SAMPLES)
    assert (Exit.DONE, Exit.PLAN_HAS_ERROR, Exit.REFUSED) == (0, 1, 2)


def test_the_json_keys(tmp_path, capsys):
    plan = count_rejects(mbt_planner.read(sample("worked-example")), 0, 400)
    needs = (Need("GDDR6", 100, at("20:00"), 1),)
    mbt_planner.write(plan.with_problem(replace(plan.problem, needs=needs)), tmp_path / "day.xlsx")
    main(["plan", str(tmp_path / "day.xlsx"), "--policy", "paper", "--json", "--shop-floor"])
    report = json.loads(capsys.readouterr().out)
    entries = [(promised, report[key][0]) for key, promised in SHOP_FLOOR.items()]
    for promised, entry in [(REPORT, report), (LOT, report["lots"][0]), (TOTALS, report["totals"]), *entries]:
        assert not missing(promised, entry)
