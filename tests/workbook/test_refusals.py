"""Bad input gets one message that names each place, value and remedy."""

from datetime import datetime, time

import pytest

from mbt_planner.bundled import sample
from mbt_planner.workbook import InputError, Table, read_plan
from tests.workbook.books import editing, monday, problems_in


def places(problems):
    return [(problem.sheet, problem.cell) for problem in problems]


def test_every_problem_is_in_one_message(book, sheets):
    sheets["Schedule"][2][3] = "#N/A"
    sheets["Schedule"][3][2] = "LPDDR5X"
    sheets["Schedule"][3][5] = monday(1)
    sheets["Products"][1][1] = None
    with pytest.raises(InputError) as refusal:
        read_plan([book(sheets)])

    assert str(refusal.value).splitlines() == [
        "The input has 4 problems:",
        '- plan.xlsx, sheet Schedule, cell D3: Quantity "#N/A" is an error value. '
        "Repair the formula, or type the value.",
        '- plan.xlsx, sheet Schedule, cell C4: Product "LPDDR5X" is not in Products. '
        "Did you mean LPDDR5? If not, add it to Products.",
        '- plan.xlsx, sheet Schedule, cell F4: End "2027-01-04 01:00" is before Start, 2027-01-05 04:00. '
        "Correct one of the two.",
        "- plan.xlsx, sheet Products, cell B2: Burn-in (h) is blank. Fill it in, or delete the row.",
    ]


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "reason"),
    [
        ("Schedule", "G2", "=D2*0.05", "formula with no saved value"),
        ("Schedule", "E2", "04/01/2027 04:00", "day and month"),
        ("Schedule", "E2", 9600, "year 1926"),
        ("Downtime", "A2", "MBT-2", "Did you mean MBT-02?"),
        ("Capacity", "C2", 10_001, "above Max lot"),
        ("Capacity", "D2", None, "Max lot is blank"),
        ("Settings", "A8", "Gaurd (min)", "Did you mean Guard (min)?"),
        ("Settings", "A8", "Guard (hours)", "Did you mean Guard (min)?"),
        ("Settings", "B8", "soon", 'Guard (min) "soon" is not a number'),
        ("Settings", "B3", monday(5), "is not after it"),
        ("Settings", "B3", datetime(2028, 1, 5, 6, 1), "more than 366 days"),
        ("Settings", "B2", datetime(2025, 1, 4), "more than 366 days"),
        ("Stock", "C1", "Qty", "both mean Quantity"),
    ],
)
def test_one_bad_cell(book, sheets, sheet, cell, value, reason):
    path = book(sheets)
    with editing(path) as workbook:
        workbook[sheet][cell] = value
    (problem,) = problems_in(path)
    assert (problem.file, problem.sheet, problem.cell) == ("plan.xlsx", sheet, cell)
    assert reason in str(problem)


def test_more_good_units_than_went_in_are_refused(book, sheets):
    header = ["Oven", "Product", "Quantity", "Start", "Status", "Good units"]
    sheets["Rework"] = [header, ["MBT-01", "DDR5", 9000, monday(8), "done", 9001]]
    assert places(problems_in(book(sheets))) == [("Rework", "F2")]


def test_boards_and_sockets_cannot_make_a_max_lot_that_an_export_could_not_hold(book, sheets):
    sheets["Capacity"] = [["Group", "Product", "Boards", "Sockets per board"], ["A", "DDR5", 40_000, 40_000]]
    assert places(problems_in(book(sheets))) == [("Capacity", "C2")]


def test_a_plan_of_366_days_is_read(book, sheets):
    sheets["Settings"][2][1] = datetime(2028, 1, 5, 6)
    horizon = read_plan([book(sheets)]).plan.problem.horizon
    assert horizon.end - horizon.start == 366 * 24 * 60


def test_a_mistyped_year_is_found_when_no_span_is_stated(book, sheets):
    del sheets["Settings"]
    sheets["Schedule"][4][5] = datetime(2072, 1, 5, 14)
    assert places(problems_in(book(sheets))) == [("Schedule", "F5")]


def test_repeated_rows_must_agree(book, sheets):
    sheets["Ovens"] += [["mbt-01", "A"], ["MBT-02", "B"]]
    sheets["Setups"].append(["A", "DDR5", "LPDDR5", 91])
    sheets["Settings"].append(["guard", 5])
    problems = problems_in(book(sheets))
    assert places(problems) == [("Settings", "A11"), ("Ovens", "A5"), ("Setups", "C5")]
    assert "also in cell A3" in problems[1].wrong


def test_a_matrix_names_its_own_cells(book, sheets):
    sheets["Setups"] = [["From", "DDR5", "DDR6"], ["GDDR6", -1, 5]]
    assert places(problems_in(book(sheets))) == [("Setups", "B2"), ("Setups", "C1")]


@pytest.mark.parametrize(("cells", "refused"), [("D2:D4", ["D3", "D4"]), ("E2:F2", ["F2"])])
def test_a_merged_cell_is_neither_a_blank_nor_counted_twice(book, sheets, cells, refused):
    path = book(sheets)
    with editing(path) as workbook:
        workbook["Schedule"].merge_cells(cells)
    assert [problem.cell for problem in problems_in(path)] == refused


@pytest.mark.parametrize("row", [[monday(0), time(4)], ["2027-01-04", None]])
def test_a_date_is_not_taken_for_midnight_when_its_time_is_elsewhere(book, sheets, row):
    sheets["Schedule"] = [["Oven", "Product", "Quantity", "Start", "At"], ["MBT-01", "DDR5", 9600, *row]]
    assert places(problems_in(book(sheets))) == [("Schedule", "D1")]


def test_orders_sorted_above_their_header_are_not_dropped(book, sheets):
    sheets["Schedule"][:2] = reversed(sheets["Schedule"][:2])
    assert places(problems_in(book(sheets))) == [("Schedule", "B1")]


def test_a_missing_table_or_column_is_reported_once(book, sheets):
    del sheets["Ovens"]
    sheets["Products"][0][1] = "Burn-in (min)"
    problems = problems_in(book(sheets))
    assert [(problem.table, problem.wrong) for problem in problems] == [
        (Table.PRODUCTS, "There is no Burn-in (h) column."),
        (Table.OVENS, "The table is missing."),
    ]


def test_no_orders_and_no_span(book, sheets):
    del sheets["Settings"], sheets["Schedule"][1:]
    assert [problem.wrong for problem in problems_in(book(sheets))] == ["There are no orders."]


def test_two_sheets_for_one_table(book, sheets):
    (problem,) = problems_in(book({**sheets, "일정": sheets["Schedule"]}))
    assert "both look like Schedule" in problem.wrong


def test_a_file_with_no_table_is_not_passed_over(book, sheets):
    (problem,) = problems_in(book(sheets), book({"Notes": [["Call Kim"]]}, "notes.xlsx"))
    assert str(problem).startswith("notes.xlsx: No table was recognised")


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "empty"),
        (b"Oven,Product\n", "No table"),
        (bytes(range(256)), "neither a workbook nor"),
        (b"<## NASCA DRM FILE - VER1.00 ##>", "DRM"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le"), "password"),
        (sample("worked-example").read_bytes()[:5000], "cut short"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_cannot_be_read(tmp_path, content, reason):
    path = tmp_path / "today.xlsx"
    path.write_bytes(content)
    (problem,) = problems_in(path)
    assert problem.file == "today.xlsx"
    assert reason in problem.wrong


def test_paths_that_are_not_files(tmp_path):
    missing, folder = problems_in(tmp_path / "gone.xlsx", tmp_path)
    assert "no such file" in missing.wrong
    assert "folder" in folder.wrong
