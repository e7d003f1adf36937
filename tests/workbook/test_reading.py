"""Workbooks that differ from the clean one, yet mean the same or say how they were taken."""

from datetime import datetime

import pytest
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, to_excel

from mbt_planner.model.clock import to_minute
from mbt_planner.workbook import FileStamp, Table, read_plan, to_tables
from tests.workbook.books import editing, monday, notices_of, patch_xml


def read(*paths, **options):
    return read_plan(paths, **options).plan


def each_cell(sheets, change):
    return {name: [[change(cell) for cell in row] for row in rows] for name, rows in sheets.items()}


def test_what_comes_with_the_plan(book, sheets, example):
    path = book({**sheets, "Needs": [["Product", "Quantity", "By", "Extra saving"]]})
    opened = read_plan([path])

    assert opened.plan == example
    assert opened.given == {*sheets, Table.NEEDS}
    assert opened.stamps == {path: FileStamp.of(path)}
    assert not opened.is_export
    assert notices_of(opened.plan) == ""


def test_korean_names_synonyms_titles_and_any_column_order(book, sheets, example):
    rows = [["로트", "EQP ID", " device ", "QTY", "시작", "Finish", "불량수량"], *sheets.pop("Schedule")[1:]]
    sheets["일정"] = [["Burn-in schedule"], [], *([None, *reversed(row)] for row in rows)]
    assert read(book(sheets)) == example


def test_names_are_spelled_as_in_ovens_and_products(book, sheets, example):
    sheets["Schedule"][1][1:3] = ["mbt-01\xa0", "\uff24\uff24\uff32\uff15"]
    sheets["Capacity"][1][0] = "a"
    assert read(book(sheets)) == example


def test_names_that_look_like_something_else(book, sheets):
    sheets = each_cell(
        sheets, lambda c: {"DDR5": "007", "LPDDR5": "NA", "GDDR6": "1E5", "MBT-01": 1}.get(c, c)
    )
    sheets["Ovens"][1][0] = "1"
    problem = read(book(sheets)).problem
    assert list(problem.plant.products) == ["007", "NA", "1E5"]
    assert problem.orders[0].oven == "1"


@pytest.mark.parametrize("epoch", [WINDOWS_EPOCH, MAC_EPOCH])
def test_serial_numbers_are_dates_in_the_workbooks_own_system(book, sheets, example, epoch):
    path = book(each_cell(sheets, lambda cell: to_excel(cell, epoch) if isinstance(cell, datetime) else cell))
    with editing(path) as workbook:
        workbook.epoch = epoch
    assert read(path) == example


def test_a_wrong_stated_size_loses_no_rows(book, sheets, example):
    path = book(sheets)
    patch_xml(path, b'<dimension ref="A1:G9"', b'<dimension ref="A1:B2"')
    assert read(path) == example


def test_formulas_give_their_saved_values(book, sheets, example):
    sheets["Stock"][1][1] = "=9000*2"
    sheets["Schedule"][1][6] = '=""'
    path = book(sheets)
    with editing(path) as workbook:
        workbook["Schedule"]["G3"].number_format = "0"  # a cell with a style and no value
    patch_xml(path, b"<f>9000*2</f><v />", b"<f>9000*2</f><v>18000</v>")
    patch_xml(path, b'<c r="G2"><f>', b'<c r="G2" t="str"><f>')
    assert read(path) == example


def test_sheets_of_other_names_are_known_by_their_headers(book, sheets, example):
    plan = read(book({f"Sheet{number}": rows for number, rows in enumerate(sheets.values())}))
    assert plan == example
    assert "sheet Sheet1 is read as Schedule" in notices_of(plan)


def test_a_schedule_with_an_unknown_header_is_not_taken_for_stock(book, sheets):
    del sheets["Stock"]
    sheets["Old"] = [
        ["Lot", "Resource", "Product", "Quantity", "Start"],
        ["L", "MBT-01", "DDR5", 5, monday(1)],
    ]
    plan = read(book(sheets))
    assert plan.problem.stock == ()
    assert "sheets are ignored: Old" in notices_of(plan)


def test_boards_times_sockets_is_max_lot(book, sheets, example):
    rows = [[*row[:3], 40, row[3] // 40] for row in sheets["Capacity"][1:]]
    sheets["Capacity"] = [["Group", "Product", "Min lot", "Boards", "Sockets per board"], *rows]
    assert read(book(sheets)) == example


@pytest.mark.parametrize("corner", ["From \\ To", None])
def test_setup_matrix(book, sheets, corner):
    sheets["Setups"] = [[corner, "DDR5", "LPDDR5"], ["DDR5", 0, 90], ["LPDDR5", 45]]
    assert read(book(sheets)).problem.plant.setups == {
        (None, "DDR5", "DDR5"): 0,
        (None, "DDR5", "LPDDR5"): 90,
        (None, "LPDDR5", "DDR5"): 45,
    }


def test_a_machine_log_as_it_comes(book, sheets):
    """Zero quantities and durations, repeated lot names, overlaps, and no Setups."""
    del sheets["Setups"]
    sheets["Schedule"] += [["L101", "MBT-01", "DDR5", 0, monday(5), monday(5)]] * 2
    assert [order.quantity for order in read(book(sheets)).problem.orders[-3:]] == [6000, 0, 0]


def test_whatever_is_passed_over_is_said(book, sheets):
    sheets["Notes"] = [["Call Kim"]]
    sheets["Stock"][0].append("Shelf")
    sheets["Stock"][1] += ["B4", "count again"]
    sheets["Settings"].append(["Prepared by", "Kim"])
    sheets["Capacity"].append(["Z", "DDR5", 1, 2])
    sheets["Products"][1][4] = 5
    notices = notices_of(read(book(sheets)))

    assert "sheets are ignored: Notes" in notices
    assert "columns are ignored: Shelf, D (no header)" in notices
    assert '"Prepared by" in Settings' in notices
    assert "no oven is in, which are not used: Z" in notices
    assert "0.05 is read as 5% and 5 as 5%" in notices


def test_a_copied_rework_row_gets_its_own_name(book, sheets):
    lots = [["R1", "MBT-01", "DDR5", 8000, monday(hour)] for hour in (8, 12)]
    plan = read(book({**sheets, "Rework": [["Lot", "Oven", "Product", "Quantity", "Start"], *lots]}))
    assert [lot.name for lot in plan.lots] == ["R1", "RW-0104-001"]
    assert "cell A3 gets a new name" in notices_of(plan)


def test_a_later_file_replaces_a_table(book, sheets):
    stock = book({"Sheet1": [["Product", "Qty"], ["DDR5", 5]]}, "stock.xlsx")
    plan = read(book(sheets), stock)
    assert [entry.quantity for entry in plan.problem.stock] == [5]
    assert "Stock in stock.xlsx replaces the one in plan.xlsx" in notices_of(plan)


def test_start_overrides_plan_start(book, sheets):
    assert read(book(sheets), start=to_minute(monday(9))).problem.horizon.start == to_minute(monday(9))


def test_remembered_tables_fill_in_but_never_yesterdays_span(book, sheets, example):
    settings = [["Setting", "Value"], ["Default setup (min)", 15], ["Transfer (min)", None]]
    path = book({"Schedule": sheets["Schedule"], "Settings": settings, "Downtime": sheets["Downtime"][:1]})
    opened = read_plan([path], remembered=to_tables(example, without={Table.SCHEDULE, Table.MARKER}))
    problem = opened.plan.problem

    assert opened.given == {Table.SCHEDULE, Table.SETTINGS, Table.DOWNTIME}
    assert problem.plant.products == example.problem.plant.products
    assert (problem.plant.settings.default_setup, problem.plant.settings.transfer) == (15, 10)
    assert (problem.downtime, problem.stated_start, problem.stated_end) == ((), None, None)
    assert "remembered plant data: Stock, Products, Ovens, Capacity, Setups, Lot" in notices_of(opened.plan)


def test_remembered_rows_about_another_plant_are_left_out(book, sheets, example):
    del sheets["Downtime"]
    remembered = {Table.DOWNTIME: [{"oven": "Elsewhere", "start": monday(1), "end": monday(2)}]}
    plan = read(book(sheets), remembered=remembered)
    assert plan.problem.downtime == ()
    assert "Left out of the remembered Downtime" in notices_of(plan)
