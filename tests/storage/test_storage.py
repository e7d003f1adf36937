import json

import pytest
from hypothesis import given, settings

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.storage import table_files
from mbt_planner.storage.autosave import Autosave
from mbt_planner.storage.memory import Memory
from mbt_planner.storage.plant_tables import tables_that_differ
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import read_plan
from tests.plants import random_plans, small_plan


@settings(max_examples=25)
@given(plan=random_plans)
def test_an_autosave_gives_back_the_plan(tmp_path_factory, plan):
    plan, autosave = policies.plan(plan, "paper"), Autosave(tmp_path_factory.mktemp("autosave"))
    autosave.write(plan, {})
    assert Autosave(autosave.folder).read() == plan


def test_an_autosave_that_is_cut_off_leaves_the_one_before(tmp_path, monkeypatch):
    autosave, first, write = Autosave(tmp_path), small_plan(stock=500), table_files.write
    autosave.write(first, {})

    def all_but_the_head(path, content):
        if path.name == "head.json":
            raise OSError("the disk is full")
        write(path, content)

    monkeypatch.setattr(table_files, "write", all_but_the_head)
    with pytest.raises(OSError, match="full"):
        autosave.write(small_plan(stock=900), {})
    assert autosave.read() == first


def test_remembered_plant_data_does_not_differ_from_itself(tmp_path):
    plan, memory = read_plan([sample("day")]).plan, Memory(tmp_path)
    memory.remember_plant(plan)
    assert tables_that_differ(plan, memory.plant()) == []
    assert "Ovens" in tables_that_differ(small_plan(), memory.plant())


def test_another_lines_plan_does_not_replace_the_last_plan(tmp_path):
    ours, memory = read_plan([sample("day")]).plan, Memory(tmp_path)
    memory.remember_plant(ours)
    assert memory.remember_plan(ours, now=0)
    assert not memory.remember_plan(small_plan(), now=0)
    assert memory.last_plan() == ours


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (json.dumps({"format": table_files.FORMAT, "version": table_files.VERSION + 1}), "newer MBT Planner"),
        ('{"format": "MBT Pla', "damaged"),
        ("[]", "damaged"),
    ],
)
def test_a_newer_or_damaged_file_is_refused_and_left_alone(tmp_path, content, message):
    (tmp_path / "plant.json").write_text(content)
    with pytest.raises(StoredFileError, match=message):
        Memory(tmp_path).remember_plant(small_plan())
    assert (tmp_path / "plant.json").read_text() == content
