"""Files as version 1 stored them. They are never written again: every later release must open them whole."""

from pathlib import Path

import pytest

from mbt_planner.model.lots import KeptFree, Lot
from mbt_planner.model.pricing import price_plan
from mbt_planner.storage.autosave import Autosave
from mbt_planner.storage.memory import Memory
from mbt_planner.storage.plant_tables import tables_that_differ
from mbt_planner.workbook import check_destination, read_plan
from tests.plants import at

STORED = Path(__file__).parent / "fixtures" / "version-1"


@pytest.mark.parametrize(
    "load",
    [
        lambda: read_plan([STORED / "plan.xlsx"]).plan,
        Memory(STORED).last_plan,
        Autosave(STORED / "unsaved" / "window").read,
    ],
    ids=["workbook", "last plan", "autosave"],
)
def test_a_stored_plan_opens_whole(load):
    plan = load()
    assert plan.lots == (
        Lot("MBT-01", "DDR5", 10_000, at("08:00"), "RW-0104-001"),
        Lot("MBT-01", "DDR5", 8_000, at("12:00"), "RW-0104-002", pinned=True, note="메모 =1+1"),
    )
    assert plan.kept_free == (KeptFree("MBT-02", at("11:00"), at("17:00"), "GDDR6"),)
    assert (plan.policy, plan.last_serial, plan.problem.horizon.start) == ("paper", 3, at("09:00"))
    assert [(entry.quantity, entry.estimated) for entry in plan.problem.stock][-1] == (480, True)
    assert price_plan(plan).gain == pytest.approx(51_045.60)
    assert tables_that_differ(plan, Memory(STORED).plant()) == []


def test_a_stored_workbook_may_still_be_saved_over(tmp_path):
    (tmp_path / "plan.xlsx").write_bytes((STORED / "plan.xlsx").read_bytes())
    assert check_destination(tmp_path / "plan.xlsx") is not None
