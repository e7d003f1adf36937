"""The plain tables behind the editors, the autosave and the remembered plant data."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mbt_planner import check, policies
from mbt_planner.workbook import LAYOUTS, InputError, Table, as_text, replace_tables, to_plan, to_tables
from tests.plants import random_plans
from tests.workbook.books import notices_of


@settings(max_examples=40)
@given(random_plans)
def test_tables_give_back_the_plan_even_as_text(plan):
    plan = policies.plan(plan, "paper")
    tables = to_tables(plan)
    typed = {
        t: [{key: as_text(cell) for key, cell in row.items()} for row in rows] for t, rows in tables.items()
    }

    assert to_plan(tables) == plan
    assert to_plan(typed) == plan
    assert to_plan(json.loads(json.dumps(tables, default=as_text))) == plan


JUNK = [None, "", " ", 0, 1, -1, 0.5, 10**9, 1e300, True, "x", "A", "O1", "1970-01-01", "2199-12-31 23:59"]


@settings(max_examples=300)
@given(random_plans, st.randoms(use_true_random=True))
def test_any_cell_is_either_refused_or_can_be_planned(plan, rng):
    tables = to_tables(plan)
    table = rng.choice([table for table, rows in tables.items() if rows])
    rng.choice(tables[table])[rng.choice(LAYOUTS[table].columns).key] = rng.choice(JUNK)
    try:
        edited = to_plan(tables)
    except InputError as error:
        assert all(problem.table and problem.remedy for problem in error.problems)  # noqa: PT017
    else:
        assert len(check(policies.plan(edited, "paper")).lots) >= sum(map(edited.is_fixed, edited.lots))


def test_a_problem_says_which_cell_of_the_grid(example):
    tables = to_tables(example)
    tables[Table.PRODUCTS].insert(0, {})
    tables[Table.PRODUCTS][2]["holding_per_day"] = "-1"
    with pytest.raises(InputError) as refusal:
        to_plan(tables)

    (problem,) = refusal.value.problems
    assert (problem.table, problem.row, problem.column) == (Table.PRODUCTS, 2, "holding_per_day")
    assert (
        str(problem) == 'Products, row 3: Holding cost (per unit per day) "-1" is negative. Enter 0 or more.'
    )


def test_replacing_a_table_keeps_the_checked_orders_and_the_lots(example):
    plan = policies.plan(example, "paper")
    products = to_tables(plan)[Table.PRODUCTS]
    products[0]["unit_saving"] = "9"
    edited = replace_tables(plan, {Table.PRODUCTS: products})

    assert edited.problem.plant.products["DDR5"].unit_saving == 9
    assert edited.problem.orders is plan.problem.orders
    assert (edited.lots, edited.policy, edited.last_serial) == (plan.lots, "paper", 3)


def test_respelling_a_product_reaches_the_orders(example):
    products = to_tables(example)[Table.PRODUCTS]
    products[0]["name"] = "ddr5"
    assert replace_tables(example, {Table.PRODUCTS: products}).problem.orders[0].product == "ddr5"


def test_an_oven_with_orders_cannot_be_removed(example):
    with pytest.raises(InputError) as refusal:
        replace_tables(example, {Table.OVENS: to_tables(example)[Table.OVENS][:1]})
    assert {(p.table, p.value) for p in refusal.value.problems} == {
        (Table.SCHEDULE, "MBT-02"),
        (Table.DOWNTIME, "MBT-02"),
    }


def test_a_notice_goes_when_its_cause_does(example):
    emptied = replace_tables(example, {Table.STOCK: []})
    refilled = replace_tables(emptied, {Table.STOCK: [{"product": "DDR5", "quantity": "1"}]})
    assert "No Stock" in notices_of(emptied)
    assert notices_of(refilled) == ""
