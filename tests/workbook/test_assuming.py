"""Starting from a bare schedule. What is assumed says so, everywhere, until it is confirmed."""

import pytest

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.model.assessment import Orders, assess
from mbt_planner.model.plant import Figure
from mbt_planner.storage.autosave import Autosave
from mbt_planner.storage.memory import Memory
from mbt_planner.workbook import Hints, Question, Table, read_plan, save_plan, to_tables
from tests.workbook.books import editing, monday, problems_in, write_book

ASSUME = Hints(assume=True)


@pytest.fixture
def bare(book, sheets):
    return book({"Sheet1": sheets["Schedule"]}, "bare.xlsx")


@pytest.fixture
def assumed(bare):
    return read_plan([bare], hints=ASSUME).plan


def test_nothing_is_assumed_unasked(bare):
    problems = problems_in(bare)
    assert [problem.table for problem in problems] == [Table.PRODUCTS, Table.OVENS, Table.CAPACITY]
    assert all(problem.question is Question.PLANT for problem in problems)


def test_what_the_worked_examples_schedule_shows(assumed):
    plant = assumed.problem.plant
    assert plant.ovens == {"MBT-01": "G1", "MBT-02": "G1"}
    assert {p.name: p.burn_in for p in plant.products.values()} == {"DDR5": 240, "LPDDR5": 360, "GDDR6": 180}
    assert [(size.min_lot, size.max_lot) for size in plant.capacities.values()][:1] == [(8160, 9600)]
    assert (plant.setups, plant.settings.default_setup) == ({("G1", "LPDDR5", "GDDR6"): 60}, 120)
    assert {assumption.figure for assumption in plant.assumed} == set(Figure)


def test_assumed_setups_err_on_the_long_side_and_no_oven_gains_a_product(tmp_path):
    true = read_plan([sample("day")]).plan
    rows = [
        [o[key] for key in ("oven", "product", "quantity", "start", "end")]
        for o in to_tables(true)[Table.SCHEDULE]
    ]
    path = write_book(tmp_path / "bare.xlsx", {"Sheet1": [["Oven", "Part", "Qty", "Start", "End"], *rows]})
    plant, real = read_plan([path], hints=ASSUME).plan.problem.plant, true.problem.plant

    changes = [(o, a.name, b.name) for o in plant.ovens for a in plant.eligible(o) for b in plant.eligible(o)]
    assert len(changes) > 200
    assert [change for change in changes if plant.setup(*change) < real.setup(*change)] == []
    assert all(plant.capacity(o, p).max_lot <= real.capacity(o, p).max_lot for o, p, _ in changes)


def test_no_promise_is_made_on_assumed_figures(assumed):
    assessment = assess(policies.plan(assumed, "paper"))
    assert assessment.orders is Orders.UNCONFIRMED
    assert any("assumed prices" in finding.message for finding in assessment.warnings)


def test_marks_survive_the_export_the_autosave_and_the_memory(assumed, bare, tmp_path):
    save_plan(assumed, tmp_path / "plan.xlsx")
    autosave, memory = Autosave(tmp_path / "autosave"), Memory(tmp_path)
    autosave.write(assumed, {})
    memory.remember_plant(assumed)

    assert read_plan([tmp_path / "plan.xlsx"]).plan == assumed
    assert autosave.read() == assumed
    assert read_plan([bare], remembered=memory.plant()).plan == assumed


def test_clearing_the_marks_in_excel_confirms(assumed, tmp_path):
    save_plan(assumed, path := tmp_path / "plan.xlsx")
    with editing(path) as workbook:
        for title, *cells in (
            column for name in ("Products", "Setups", "Settings") for column in workbook[name].columns
        ):
            for cell in cells if title.value == "Assumed" else ():
                cell.value = "Unit saving" if cell.parent.title == "Products" else None
    plan = read_plan([path]).plan

    assert assess(plan).orders is Orders.SAFE
    assert plan.problem.plant.assumes(Figure.UNIT_SAVING)
    save_plan(plan, path)
    assert read_plan([path]).plan == plan


def test_what_a_file_states_is_neither_replaced_nor_added_to(book, sheets, example):
    assert read_plan([book(sheets)], hints=ASSUME).plan == example
    sheets["Schedule"][1][2] = "DDR6"
    assert [problem.value for problem in problems_in(book(sheets), hints=ASSUME)] == ["DDR6"]


def test_the_remembered_plant_gains_only_what_is_new(book, sheets, example):
    remembered = to_tables(example, without={Table.SCHEDULE, Table.MARKER})
    path = book({"Sheet1": [*sheets["Schedule"], ["L9", "MBT-01", "HBM", 500, monday(12), monday(14)]]})
    plant = read_plan([path], remembered=remembered, hints=ASSUME).plan.problem.plant

    assert {assumption.subject for assumption in plant.assumed} == {("HBM",), ("A", "HBM")}
    assert plant.setups == example.problem.plant.setups


def test_another_lines_plant_is_not_mixed_in(book, example):
    path = book(
        {"Sheet1": [["Oven", "Part", "Qty", "Start", "End"], ["Lathe", "Gear", 5, monday(1), monday(2)]]}
    )
    remembered = to_tables(example, without={Table.SCHEDULE, Table.MARKER})
    assert list(read_plan([path], remembered=remembered, hints=ASSUME).plan.problem.plant.ovens) == ["Lathe"]


def test_a_schedule_that_shows_no_burn_in_time(book):
    path = book({"Sheet1": [["Oven", "Part", "Qty", "Start"], ["Lathe", "Gear", 5, monday(1)]]})
    assert "no burn-in time can be inferred" in problems_in(path, hints=ASSUME)[0].wrong
