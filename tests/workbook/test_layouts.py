"""Tables laid out as reports, and dates and numbers that only the whole file can settle."""

from datetime import datetime, time

import pytest

from mbt_planner.model.clock import to_datetime
from mbt_planner.workbook import DateOrder, Hints, Pasted, Question, read_plan
from tests.workbook.books import editing, monday, notices_of, problems_in
from tests.workbook.formats import as_csv, spelled


def read(*inputs, **hints):
    return read_plan(inputs, hints=Hints(**hints)).plan


def schedule(*starts):
    return [["Oven", "Product", "Quantity", "Start"], *(["MBT-01", "DDR5", 5, start] for start in starts)]


def starts_of(plan):
    return [to_datetime(order.start) for order in plan.problem.orders]


def test_every_row_that_is_not_data_is_reported(book, sheets, example):
    header, *rows = sheets["Schedule"]
    title, total = ["Line 1", "Burn-in schedule"], [None, "MBT-01 소계", None, 31600]
    sheets["Schedule"] = [
        title,
        header,
        *rows[:4],
        total,
        title,
        header,
        *rows[4:],
        [None] * 3 + [9],
        ["Page 2"],
    ]
    plan = read(book(sheets))

    assert plan == example
    assert notices_of(plan).replace("plan.xlsx, sheet Schedule: ", "").splitlines() == [
        "1 row skipped as a title, above the header: 1.",
        "1 row skipped as a total: 7.",
        "2 rows skipped as a repeated header or title: 8, 9.",
        "2 rows skipped as a note, with too little in the table's columns: 14, 15.",
    ]


def test_totals_that_look_like_whole_rows(book, sheets, example):
    sheets["Stock"][0].append("Lot")
    sheets["Stock"] += [["DDR5", 18000, "Subtotal"], ["DDR5 Total", 18000], ["합계", 29900]]
    sheets["Products"].append(["Total", 13, 24])
    assert read(book(sheets)) == example


def test_an_order_is_not_skipped_for_its_name_or_for_a_gap(book, sheets):
    sheets["Schedule"][1][0] = "Total"
    assert read(book(sheets)).problem.orders[0].lot == "Total"
    sheets["Schedule"][2][4:6] = None, None
    assert [problem.cell for problem in problems_in(book(sheets))] == ["E3"]


def test_lots_that_share_merged_cells(book, sheets):
    sheets["Schedule"].insert(2, ["L101b", None, None, 400])
    with editing(path := book(sheets)) as workbook:
        for column in "BCEF":
            workbook["Schedule"].merge_cells(f"{column}2:{column}3")
    first, second = read(path).problem.orders[:2]
    assert (second.oven, second.quantity, second.start, second.end) == ("MBT-01", 400, first.start, first.end)


def test_hidden_rows_are_read_and_counted(book, sheets, example):
    with editing(path := book(sheets)) as workbook:
        workbook["Schedule"].row_dimensions.group(3, 4, hidden=True)
    assert read(path) == example
    assert "2 hidden or filtered rows" in notices_of(read(path))


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        (["Start date", "Start time"], [monday(0), time(16)]),
        (["시작 시간", "시작일"], ["오후 4:00", "2027.01.04"]),
        (["Start", "Time"], ["20270104", "160000"]),
        (["Start", None], [46391, 2 / 3]),
        (["Date", "Start"], ["4-Jan-27", "4:00 PM"]),
        (["Start date", "Start time"], [monday(16), time(16)]),
    ],
)
def test_a_date_and_its_time_apart(book, sheets, headers, cells):
    sheets["Schedule"] = [["Oven", "Product", "Qty", *headers], ["MBT-01", "DDR5", 5, *cells]]
    assert starts_of(read(book(sheets))) == [monday(16)]


def test_a_header_of_two_rows(book, sheets):
    header = [["Oven", "Product", "Qty", "Start"], [None, None, None, "Date", "Time"]]
    sheets["Schedule"] = [*header, ["MBT-01", "DDR5", 5, monday(0), time(16)]]
    assert starts_of(read(book(sheets))) == [monday(16)]


def test_an_end_with_no_date_follows_its_start_unless_the_burn_in_is_longer(book, sheets):
    sheets["Schedule"] = [
        ["Date", "Oven", "Part", "Qty", "Start", "End"],
        [monday(0), "MBT-01", "DDR5", 5, "22:00", "02:00"],
    ]
    assert to_datetime(read(book(sheets)).problem.orders[0].end) == datetime(2027, 1, 5, 2)
    sheets["Products"][1][1] = 28
    assert [problem.cell for problem in problems_in(book(sheets))] == ["F2"]


def test_half_a_time_is_refused_at_its_own_cell(book, sheets):
    times = [
        [monday(0), "16:00"],
        [monday(0), "17:00"],
        [monday(0), None],
        [monday(0), "soon"],
        [None, "1:00"],
    ]
    sheets["Schedule"] = [
        ["Oven", "Part", "Qty", "Start date", "Start time"],
        *(["MBT-01", "DDR5", 5, *t] for t in times),
    ]
    assert [problem.cell for problem in problems_in(book(sheets))] == ["E4", "E5", "D6"]


@pytest.mark.parametrize(
    "starts",
    [("04/01/2027 16:00", "13/01/2027 16:00"), ("1/4/27 4:00 PM", "1/13/27 4:00 PM")],
)
def test_one_date_settles_the_order_of_all(book, sheets, starts):
    plan = read(book({**sheets, "Schedule": schedule(*starts)}))
    assert starts_of(plan) == [monday(16), datetime(2027, 1, 13, 16)]
    assert f'dates such as "{starts[1]}" are read' in notices_of(plan)


@pytest.mark.parametrize(
    ("text", "order"), [("04/01/2027 16:00", "dmy"), ("01.04.2027 16:00", "mdy"), ("27-01-04 16:00", "ymd")]
)
def test_an_open_order_is_asked_for_once(book, sheets, text, order):
    path = book({**sheets, "Schedule": schedule(text, text)})
    (problem,) = problems_in(path)
    assert problem.question is Question.DATES
    assert starts_of(read(path, dates=DateOrder(order))) == [monday(16)] * 2


def test_a_date_against_the_order_of_the_others(book, sheets):
    starts = ("13/01/2027 16:00", "14/01/2027 16:00", "01/15/2027 16:00")
    assert [problem.cell for problem in problems_in(book({**sheets, "Schedule": schedule(*starts)}))] == [
        "D4"
    ]


def test_dates_that_excel_converted_by_halves(book, sheets):
    (problem,) = problems_in(
        book({**sheets, "Schedule": schedule(datetime(2027, 12, 1, 4), "13/01/2027 04:00")})
    )
    assert "swapped day and month" in problem.wrong


@pytest.mark.parametrize(("rework_yield", "lot_cost"), [("0,8", "1.500"), ("0.8", "1,500")])
def test_one_number_settles_the_decimal_mark_of_all(book, sheets, rework_yield, lot_cost):
    rows = [[name, "4", "8", rework_yield, lot_cost] for name in ("DDR5", "LPDDR5", "GDDR6")]
    products = as_csv([["Product", "Burn-in (h)", "Unit saving", "Rework yield", "Lot cost"], *rows], ";")
    product = read(book(sheets), Pasted(products)).problem.plant.products["DDR5"]
    assert (product.rework_yield, product.lot_cost) == (0.8, 1500)


def test_a_matrix_under_a_title_or_in_a_sheet_of_any_name(book, sheets):
    matrix = [[None, "DDR5", "GDDR6"], ["DDR5", "-", 90], ["GDDR6", 45, "-"]]
    expected = {(None, "DDR5", "GDDR6"): 90, (None, "GDDR6", "DDR5"): 45}
    assert read(book({**sheets, "Setups": [["Changeovers"], *matrix]})).problem.plant.setups == expected
    matrix[0][0] = "From \\ To"
    assert read(book(sheets), Pasted(as_csv(matrix))).problem.plant.setups == expected


def test_a_schedule_under_other_headers_is_not_taken_for_downtime(book, sheets, example):
    sheets["Schedule"][0][2:4] = "Material", "Units"
    today = Pasted(as_csv(sheets.pop("Schedule")))
    problems = problems_in(book(sheets), today)

    assert problems[0].suggestion == ("Product", "Material")
    assert read(book(sheets), today, columns=[("Product", "material"), ("Qty", "Units")]) == example


def test_an_end_under_another_header_is_not_left_out(book, sheets):
    sheets["Schedule"][0][5] = "Track out"
    (problem,) = problems_in(book(sheets))
    assert problem.suggestion == ("End", "Track out")


def test_a_named_column_displaces_the_usual_one_and_must_exist(book, sheets):
    sheets["Stock"] = [["Product", "Quantity", "Counted"], ["DDR5", 1, 2]]
    assert read(book(sheets), columns=[("Quantity", "Counted")]).problem.stock[0].quantity == 2
    (problem,) = problems_in(book(sheets), hints=Hints([("Quantity", "Cuonted")]))
    assert problem.value == "Cuonted"


def test_timestamps_that_excel_cut_are_refused_once_for_each_column(book, sheets):
    sheets["Schedule"] = spelled([*sheets["Schedule"], *sheets["Schedule"][1:]], "%M:%S.0")
    start, end = problems_in(book(sheets))
    assert (start.cell, end.cell) == ("E2", "F2")
    assert "has no date" in start.wrong
    assert "15 more cells: E3, E4" in start.remedy
