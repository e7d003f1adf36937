"""Every format and encoding gives the same plan, or a refusal that names the cause."""

import codecs
import json

import pytest

from mbt_planner import check, plan
from mbt_planner.cli.refusals import reasons_for
from mbt_planner.workbook import InputError, Pasted, read_plan
from mbt_planner.workbook.formats import limits
from tests.workbook import formats, fuzzing, oversized
from tests.workbook.books import MESSY, editing, notices_of, patch_xml, problems_in
from tests.workbook.formats import as_csv, as_html_table

PLANT = MESSY / "plant.xlsx"
EXPECTED = json.loads((MESSY / "expected.json").read_text())
WRITERS = [formats.as_xlsb, formats.as_ods, formats.as_xml_2003, formats.as_html, formats.as_web_archive]


@pytest.fixture
def file(tmp_path):
    def write(content, name="today.xls"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return write


@pytest.mark.parametrize("name", EXPECTED)
def test_messy_files(name, example):
    case = EXPECTED[name]
    paths = [MESSY / file for file in case["files"]]
    if "message_has" in case:
        message = "\n".join(reasons_for(InputError(problems_in(*paths))))
        assert [part for part in case["message_has"] if part not in message] == []
    else:
        assert check(plan(read_plan(paths).plan, "paper")).totals == check(plan(example, "paper")).totals


@pytest.mark.parametrize("write", WRITERS)
def test_a_whole_workbook_in_another_format(file, sheets, example, write):
    assert read_plan([file(write(sheets))]).plan == example


@pytest.mark.parametrize("write", WRITERS)
def test_an_error_is_never_read_as_a_blank(file, sheets, write):
    sheets["Schedule"][2][6] = formats.NOT_AVAILABLE
    (problem,) = problems_in(file(write(sheets)))
    assert (problem.sheet, problem.cell, problem.value) == ("Schedule", "G3", "#N/A")


@pytest.mark.parametrize("write", [*WRITERS[:4], lambda _: (MESSY / "libreoffice.xls").read_bytes()])
def test_a_file_that_is_cut_short(file, sheets, write):
    content = write(sheets)
    (problem,) = problems_in(file(content[: len(content) * 2 // 3]))
    assert "cut short" in problem.wrong


@pytest.mark.parametrize(
    ("encoding", "mark", "lot"),
    [
        ("utf-8", b"", "로트 é"),
        ("utf-8", codecs.BOM_UTF8, "로트"),
        ("utf-16-le", codecs.BOM_UTF16_LE, "로트"),
        ("utf-16-be", b"", "로트"),
        ("cp949", b"", "긴급 똠"),
        ("cp1252", b"", "Größe"),
        ("cp1252", b"", "Café – 1"),
    ],
)
@pytest.mark.parametrize(("delimiter", "newline"), [(",", "\r\n"), (";", "\n"), ("\t", "\r")])
def test_encodings_and_delimiters(file, sheets, encoding, mark, lot, delimiter, newline):
    sheets["Schedule"][1][0] = f"{lot}, 1; 2"
    text = as_csv([["Schedule, Monday"], [], *sheets["Schedule"]], delimiter, lineterminator=newline)
    orders = read_plan([PLANT, file(mark + text.encode(encoding))]).plan.problem.orders
    assert (len(orders), orders[0].lot) == (8, f"{lot}, 1; 2")


def test_what_excel_adds_to_a_csv(file, sheets):
    sheets["Schedule"][1][0] = '="007"'
    text = f"sep=;\r\n{as_csv(sheets['Schedule'], ';')}" + ";;;;;;\r\n" * 1000
    assert read_plan([PLANT, file(text)]).plan.problem.orders[0].lot == "007"


def test_a_csv_may_be_known_by_its_name(file, book, sheets):
    kept = file("Oven,Start,End\nMBT-01,2027-01-04 08:00,2027-01-04 12:00\n", "line 1-Kept free.csv")
    assert len(read_plan([book(sheets), kept]).plan.kept_free) == 1


def test_pasted_cells_are_read_like_a_file(sheets, example):
    assert read_plan([PLANT, Pasted(as_csv(sheets["Schedule"], "\t"))]).plan == example


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Acme\tKim", '"\t"'),
        ('"\tKim', '"\tLee'),
        ('"A" grade\tKim', '5"\t"'),
        ('"two\nlines"\tKim', "Acme\tLee"),
    ],
)
def test_quotation_marks_in_pasted_cells_shift_no_column(book, sheets, first, second):
    text = f"Product\tCustomer\tOwner\tQuantity\tBin\r\nDDR5\t{first}\t400\t1\r\nDDR5\t{second}\t500\t2\r\n"
    stock = read_plan([book(sheets), Pasted(text, "Stock")]).plan.problem.stock
    assert [entry.quantity for entry in stock] == [400, 500]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Product,Quantity\nDDR5,18,000\n", "Row 2 has 3 fields"),
        ("Product,Quantity,Lot\nDDR5,18,000,\nGDDR6,5,\n", "Row 2 has 4 fields"),
        ('Product,Quantity,Lot\nDDR5,1,"\nDDR5,2,A\nDDR5,3,"\n', "quotation mark"),
        ('Product,Quantity,Lot\nDDR5,1,"A', "quotation mark"),
        ("Product,Quantity,Lot\nDDR5,1,A\nDDR5,18", "cut short"),
        ('Product\tLot\tBy\tQuantity\tBin\nDDR5\t"a\nb"\tKim\t4\t1\nDDR5\t"\t"\t5\t2\n', "quotation mark"),
    ],
)
def test_a_csv_whose_rows_would_be_misread(file, book, sheets, text, reason):
    (problem,) = problems_in(book(sheets), file(text))
    assert reason in problem.wrong


def test_a_web_page_in_several_tables_with_spans(file, sheets, example):
    header, *rows = sheets["Schedule"]
    first = as_html_table(rows[:4]).replace("<td>MBT-01", "<td rowspan=4>@", 1).replace("<td>MBT-01</td>", "")
    pages = [as_html_table([header]), first.replace("@", "MBT-01"), as_html_table([header, *rows[4:]])]
    assert read_plan([PLANT, file(f"<html><style>td {{}}</style>{''.join(pages)}")]).plan == example


def test_an_xls_whose_sectors_run_in_a_ring(file):
    content = bytearray((MESSY / "stock.xls").read_bytes())
    assert read_plan([PLANT, MESSY / "semicolons.csv", file(content)]).plan.problem.stock[0].quantity == 5
    chain = 512 + 512 * int.from_bytes(content[60:64], "little")
    content[chain + 8 : chain + 12] = bytes(4)
    assert "damaged" in problems_in(file(content))[0].wrong


@pytest.mark.parametrize("root_claims_it", [False, True])
@pytest.mark.parametrize(("lot", "encoding"), [("긴급 로트", "cp949"), ("Größe", "cp1252")])
def test_an_xls_as_old_libraries_write_it(file, book, sheets, lot, encoding, root_claims_it):
    rows = [["Product", "Quantity", "Lot"], ["DDR5", "5", lot]]
    stock = file(formats.as_excel_95("Stock", rows, encoding, root_claims_it=root_claims_it))
    assert [entry.lot for entry in read_plan([book(sheets), stock]).plan.problem.stock] == [lot]


def test_an_xlsb_whose_cells_leave_out_their_column(file, sheets, example):
    assert read_plan([file(formats.as_xlsb(sheets, short_cells=True))]).plan == example


def test_a_workbook_that_lists_an_old_macro_module(book, sheets, example):
    module = b'<sheet name="Module1" sheetId="99" state="veryHidden" xmlns:m="urn:m" m:id=""/>'
    patch_xml(path := book(sheets), b"</sheets>", module + b"</sheets>")
    assert read_plan([path]).plan == example


def test_strict_xlsx(book, sheets, example):
    path, strict = book(sheets), b"http://purl.oclc.org/ooxml/"
    patch_xml(path, b"http://schemas.openxmlformats.org/spreadsheetml/2006/", strict + b"spreadsheetml/")
    patch_xml(path, b"http://schemas.openxmlformats.org/officeDocument/2006/", strict + b"officeDocument/")
    assert read_plan([path]).plan == example


@pytest.mark.parametrize("number_format", ["0 pcs", '0 "days"', "[Red]#,##0"])
def test_a_number_format_with_letters_is_not_a_date(book, sheets, example, number_format):
    with editing(path := book(sheets)) as workbook:
        workbook["Schedule"]["D2"].number_format = number_format
    assert read_plan([path]).plan == example


def test_a_placeholder_zero_is_refused_until_excel_has_calculated_it(book, sheets):
    sheets["Stock"][1][1] = "=9000*2"
    patch_xml(path := book(sheets), b"</f><v />", b"</f><v>0</v>")
    (problem,) = problems_in(path)
    assert (problem.cell, "not calculated" in problem.wrong) == ("B2", True)

    patch_xml(path, b' fullCalcOnLoad="1"', b"")
    assert read_plan([path]).plan.problem.stock[0].quantity == 0


def test_a_stray_cell_far_from_the_table(tmp_path):
    opened = read_plan([oversized.stray_cell(tmp_path)])
    assert opened.plan == read_plan([oversized.clean(tmp_path)]).plan
    assert "1048576" in notices_of(opened.plan)


def test_rows_after_a_long_formatted_stretch_are_read(book, sheets, example):
    empty = b"".join(b'<row r="%d"><c r="A%d" s="1"/></row>' % (row, row) for row in range(10, 20_000))
    path = book({**sheets, "Schedule": [*sheets["Schedule"][:-1], *[[]] * 30_000, sheets["Schedule"][-1]]})
    patch_xml(path, b'<row r="30009"', empty + b'<row r="30009"')
    assert read_plan([path]).plan == example


def test_a_file_over_the_size_limit(tmp_path):
    assert "100 MB" in problems_in(oversized.too_large(tmp_path))[0].wrong


def test_the_limit_of_rows(monkeypatch, file, book, sheets):
    paths = [book(sheets), *(file(write(sheets), write.__name__) for write in WRITERS[:2])]
    monkeypatch.setattr(limits, "MOST_ROWS", longest := max(map(len, sheets.values())) - 1)
    assert all(read_plan([path]).plan.problem.orders for path in paths)
    monkeypatch.setattr(limits, "MOST_ROWS", longest - 1)
    for path in [*paths, file(as_csv(sheets["Settings"]))]:
        with pytest.raises(InputError, match=f"more than {longest - 1} rows"):
            read_plan([path])


def test_the_limit_of_unzipped_size(monkeypatch, book, sheets):
    monkeypatch.setattr(limits, "MOST_UNZIPPED", 10_000)
    assert "unzips" in problems_in(book(sheets))[0].wrong


def test_damaged_files_are_read_or_refused(tmp_path):
    assert set(fuzzing.fuzz(tmp_path, cases=150, seed=1)) == {"read", "refused"}
