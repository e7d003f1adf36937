"""From the workbook to the cent: the three rules against figures worked out apart from this program."""

from dataclasses import asdict

import pytest

import mbt_planner
from tests.cases import EXPECTED, case_plan

HALF_A_CENT = 0.005 + 1e-6


@pytest.mark.parametrize("policy", ["paper", "stock-first", "value-first"])
@pytest.mark.parametrize("case", EXPECTED)
def test_rule_matches_the_reference(case, policy):
    expected = EXPECTED[case][policy]
    report = mbt_planner.check(mbt_planner.plan(case_plan(case), policy))

    assert report.errors == ()
    assert report.window_count == EXPECTED[case]["window_count"]
    assert len(report.lots) == expected["lot_count"]
    totals = asdict(report.totals)
    assert totals == pytest.approx({name: expected[name] for name in totals}, rel=0, abs=HALF_A_CENT)
    if "lots" in expected:
        lots = report.to_dict()["lots"]
        assert [[lot["oven"], lot["product"], lot["quantity"], lot["start"]] for lot in lots] == expected[
            "lots"
        ]
