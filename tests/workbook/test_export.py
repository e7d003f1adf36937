"""What the export holds, and that it gives back the same plan."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mbt_planner import check, policies
from mbt_planner.workbook import (
    LAYOUTS,
    Kind,
    Table,
    read_plan,
    save_plan,
    to_plan,
    to_tables,
    write_template,
)
from mbt_planner.workbook.names import name_key
from tests.cases import case_plan
from tests.plants import random_plans
from tests.workbook.books import editing, monday, notices_of

AWKWARD = [
    "=1+1",
    "+1",
    "-x",
    "@x",
    "007",
    "1E5",
    "NA",
    "#N/A",
    "TRUE",
    "2027-01-04",
    "설비 1호기",
    "<r>&</r>",
]
AWKWARD += ["a\x07b", "a\x00b", "a\r\nb", "a  b", "_x0041_", "x005F_", "'a", "http://a", "🔥", "a\uffffb"]
texts = st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=8)
names = texts.map(str.strip).filter(name_key)


@st.composite
def awkward_plans(draw):
    """Random plants with awkward names, blanks for defaults, and every optional column in use."""
    tables = to_tables(policies.plan(draw(random_plans), "paper"))
    old_names = ["A", "B", "C", "D", "O1", "O2", "O3", "O4", "G", "H"]
    renamed = dict(
        zip(old_names, draw(st.lists(names, min_size=10, max_size=10, unique_by=name_key)), strict=True)
    )
    rng = draw(st.randoms(use_true_random=True))
    tables[Table.NEEDS] = [{"product": "A", "quantity": 5, "by": monday(13), "extra_saving": 0.1}]
    others = {
        Kind.LABEL: draw(st.lists(names, min_size=1, max_size=3)),
        Kind.TEXT: [" a ", *draw(st.lists(texts, max_size=3))],
        Kind.COUNT: [1, 2],
        Kind.AMOUNT: [0.0432, 1e-7, 123456.789],
        Kind.SHARE: [0, 1, "7.3%"],
        Kind.YES_NO: ["yes"],
        Kind.STATUS: ["started", "done"],
    }
    for table in Table:
        for row in tables[table] if table is not Table.MARKER else ():
            for column in LAYOUTS[table].columns:
                if column.kind in (Kind.NAME, Kind.OVEN, Kind.PRODUCT, Kind.GROUP):
                    row[column.key] = renamed.get(row[column.key])
                elif not column.required and rng.random() < 0.4:
                    choices = [monday(3)] if column.key in ("due", "since") else others.get(column.kind, [])
                    row[column.key] = rng.choice([None, *choices])
    return to_plan(tables)


@settings(max_examples=30)
@given(awkward_plans())
def test_export_then_import_changes_nothing(plan):
    with TemporaryDirectory() as folder:
        path = Path(folder, "plan.xlsx")
        stamp = save_plan(plan, path)
        opened = read_plan([path])

    assert opened.plan == plan
    assert to_tables(opened.plan) == to_tables(plan)  # the order of rows too, which breaks ties
    assert check(opened.plan).totals == check(plan).totals
    assert opened.is_export
    assert opened.stamps == {path: stamp}


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "plan.xlsx"
    save_plan(replace(policies.plan(case_plan("worked-example"), "paper"), upper_bound=201844.11), path)
    return openpyxl.load_workbook(path)


def rows(sheet):
    header, *rest = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rest]


def test_sheets_are_ready_to_filter_and_print(exported):
    reports = ["Summary", "Timeline", "Work list", "Windows", "Sources", "Results", "Ageing", "Need cover"]
    assert exported.sheetnames == [*list(Table)[:-1], *reports, "Findings", "MBT Planner"]
    assert exported.active.title == "Summary"
    timeline = exported["Timeline"]
    assert (timeline.freeze_panes, timeline.auto_filter.ref) == ("A2", "A1:J13")
    assert timeline.print_title_rows == "$1:$1"
    assert timeline.column_dimensions["B"].width > len("2027-01-04 08:00")


def test_summary(exported):
    lines = {label: rest for label, *rest in exported["Summary"].values}
    assert lines["Gain"][0] == pytest.approx(134_420.16)
    assert lines["Upper bound"][0] == 201_844.11
    assert lines["Orders"][0] == "No order delayed"
    assert lines["DDR5"] == pytest.approx([19_480, 2, 18_000, 1480, 115_200, 1000, 115_049.6])
    assert lines["LPDDR5"] == [8500, 0, 0, 8500, 0, 0, 0]


def test_timeline_has_orders_and_rework_by_oven_and_time(exported):
    timeline = [(r["Lot"], r["Start"], r["Gap before (min)"]) for r in rows(exported["Timeline"])]
    assert timeline[:4] == [
        ("L101", monday(4), None),
        ("RW-0104-001", monday(8), 0),
        ("RW-0104-002", monday(12), 0),
        ("L102", monday(22), 360),
    ]
    assert timeline[6:8] == [("L201", monday(5), None), ("RW-0104-003", monday(12), 60)]


def test_windows_has_the_worked_examples_figures(exported):
    windows = rows(exported["Windows"])
    assert [(row["Row"], row["Product"]) for row in windows[1:3]] == [
        ("chosen", "DDR5"),
        ("candidate", "LPDDR5"),
    ]
    assert [windows[1][key] for key in "QMHWI"] == pytest.approx([18_000, 115_200, 335.16, 1000, 113_864.84])
    assert "needs 405 min, has 360" in [row["Remark"] for row in windows]
    assert sum(row["Gain"] or 0 for row in windows) == pytest.approx(134_420.16)


def test_sources_add_up_to_each_lot_even_a_starved_one(example, tmp_path):
    tables = to_tables(example)
    tables[Table.REWORK] = [{"oven": "MBT-01", "product": "LPDDR5", "quantity": 8000, "start": monday(14)}]
    save_plan(to_plan(tables), tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx")

    of_the_lot = [row for row in rows(book["Sources"]) if row["Oven"]]
    assert [(row["Source lot"], row["Units"], row["Basis"]) for row in of_the_lot] == [
        (None, 7000, "stock"),
        ("L201", 700, "counted rejects"),
        (None, 300, "missing: not ready in time"),
    ]
    assert rows(book["Findings"])[0]["Severity"] == "Error"


def test_a_default_is_blank_and_marked(exported):
    assert ("Board turnaround (min)", None, "Board turnaround (min): 0") in exported["Settings"].values


def test_text_never_becomes_a_formula(example, tmp_path):
    plan = policies.plan(example, "paper")
    save_plan(plan.with_lots([replace(plan.lots[0], name="=1+1", note="=A1")]), tmp_path / "plan.xlsx")
    cells = [
        cell for sheet in openpyxl.load_workbook(tmp_path / "plan.xlsx") for row in sheet for cell in row
    ]
    assert {cell.data_type for cell in cells if cell.value in ("=1+1", "=A1")} == {"s"}


def test_edits_made_in_excel_come_back(example, tmp_path):
    path = tmp_path / "plan.xlsx"
    save_plan(policies.plan(example, "paper"), path)
    with editing(path) as book:
        book["Rework"]["D2"], book["Rework"]["F2"] = 9000, "yes"
    plan = read_plan([path]).plan
    assert (plan.lots[0].quantity, plan.lots[0].pinned, notices_of(plan)) == (9000, True, "")


def test_an_export_that_was_sorted_widened_and_edited_opens_whole(example, tmp_path):
    planned, path = policies.plan(example, "paper"), tmp_path / "plan.xlsx"
    save_plan(planned, path)
    with editing(path) as book:
        for sheet in (book["Schedule"], book["Rework"]):
            _, *body = sheet.values
            sheet.delete_rows(2, len(body))
            for row in reversed(body):
                sheet.append(row)
            sheet.insert_cols(2)
            sheet["B1"], sheet["B2"] = "Checked by", "Kim"
        book["Rework"]["E2"] = 4800
    plan = read_plan([path]).plan

    assert plan.problem.orders == planned.problem.orders[::-1]
    assert (plan.lots[:-1], plan.lots[-1].quantity) == (planned.lots[:-1], 4800)
    assert "columns are ignored: Checked by" in notices_of(plan)


def test_a_name_that_looks_like_a_total_survives_the_export(example, tmp_path):
    tables = to_tables(example)
    tables[Table.STOCK][0]["lot"] = "Total"
    save_plan(to_plan(tables), tmp_path / "plan.xlsx")
    assert read_plan([tmp_path / "plan.xlsx"]).plan.problem.stock[0].lot == "Total"


def test_an_export_owes_nothing_to_remembered_data(example, tmp_path):
    save_plan(example, tmp_path / "plan.xlsx")
    remembered = {Table.SETTINGS: [{"setting": "Board turnaround (min)", "value": 30}]}
    assert read_plan([tmp_path / "plan.xlsx"], remembered=remembered).plan == example


def test_the_template_is_the_worked_example_with_a_guide(example, tmp_path):
    path = tmp_path / "template.xlsx"
    write_template(path)
    opened = read_plan([path])
    assert (opened.plan, opened.is_export, notices_of(opened.plan)) == (example, False, "")
    assert ("Rework yield", "80%") in [row[1:3] for row in openpyxl.load_workbook(path)["Read me"].values]
