"""A workbook written in either language opens in both. Each language needs a process of its own."""

import json
import re
import subprocess
import sys
from dataclasses import replace
from shutil import copy

import openpyxl
import pytest

from mbt_planner.bundled import sample
from mbt_planner.catalogues import read_catalogue
from mbt_planner.workbook import (
    LAYOUTS,
    SETTINGS,
    SaveError,
    Table,
    check_destination,
    read_plan,
    save_plan,
    to_plan,
    to_tables,
)
from mbt_planner.workbook.captions import KOREAN, spellings
from mbt_planner.workbook.export.reports import REPORT_HEADINGS
from mbt_planner.workbook.marker import READ_ME
from mbt_planner.workbook.names import title_key
from tests.workbook.books import editing, example_sheets, monday, write_book

ENGLISH_WORD = re.compile(r"\b[A-Za-z][a-z]{2,}\b")


def run(language, *words):
    command = [sys.executable, "-X", "utf8", "-m", "mbt_planner", *map(str, words), "--language", language]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def save_again(language, source, target):
    """The same policy gives the same lots, so planning again changes nothing."""
    done = run(language, "plan", source, "--policy", "paper", "-o", target, "--json", "--shop-floor")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def texts_in(sheets):
    return [cell for sheet in sheets for row in sheet.values for cell in row if isinstance(cell, str)]


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    """A planned export that uses every table. A note and a lot are spelled like the format's own words."""
    tables = to_tables(read_plan([sample("worked-example")]).plan)
    lot = {"oven": "MBT-01", "product": "DDR5", "quantity": 8000}
    tables[Table.REWORK] = [
        {**lot, "name": "yes", "start": monday(8).replace(day=3), "status": "done", "good_units": 6000},
        {**lot, "name": "예", "start": monday(8), "pinned": "yes", "note": "planned"},
        {**lot, "name": "{RW}", "start": monday(12), "status": "started", "note": "완료 {0}"},
    ]
    tables[Table.DRAWN] = [{"lot": "yes", "quantity": 8000, "source": "L-1", "estimated": "yes"}]
    tables[Table.NEEDS] = [{"product": "DDR5", "quantity": 50_000, "by": monday(20), "extra_saving": 2}]
    tables[Table.KEPT_FREE] = [{"oven": "MBT-02", "start": monday(20), "end": monday(21)}]
    tables[Table.STOCK][0]["estimated"] = "yes"
    tables[Table.PRODUCTS][0] |= {"assumed": "Unit saving", "max_wait_days": 0.1, "lot_cost": None}
    tables[Table.CAPACITY][0]["assumed"] = "Max lot"
    tables[Table.SETTINGS].append({"setting": "Start includes setup", "value": "no"})
    for row in tables[Table.SETTINGS]:
        if row["setting"] == "Default setup (min)":
            row["assumed"] = "Value"
    path = tmp_path_factory.mktemp("english") / "plan.xlsx"
    save_plan(to_plan(tables), path)
    save_again("en", path, path)
    return path


@pytest.fixture(scope="module")
def korean(english, tmp_path_factory):
    """The same plan, saved over a copy of it by a program that runs in Korean."""
    path = copy(english, tmp_path_factory.mktemp("korean") / "계획.xlsx")
    save_again("ko", path, path)
    return path


def test_a_korean_export_opens_in_english_as_the_same_plan(english, korean):
    opened, expected = read_plan([korean]), read_plan([english]).plan
    assert opened.is_export
    assert opened.plan == expected
    assert to_tables(opened.plan) == to_tables(expected)
    assert opened.plan.problem.notices == expected.problem.notices
    assert len(expected.problem.plant.assumed) == 3
    assert {"planned", "완료 {0}"} < {lot.note for lot in opened.plan.lots}


@pytest.mark.parametrize("language", ["en", "ko"])
def test_a_korean_export_is_saved_over_in_both_languages(english, korean, tmp_path, language):
    path = copy(korean, tmp_path / "plan.xlsx")
    report = save_again(language, path, path)
    assert to_tables(read_plan([path]).plan) == to_tables(read_plan([english]).plan)
    assert openpyxl.load_workbook(path).active.title == {"en": "Summary", "ko": "요약"}[language]
    assert [*report["totals"]] == ["saving", "rework_cost", "holding_cost", "profit", "gain"]


def test_a_korean_export_has_no_english_but_its_marker_and_the_planners_own(english, korean):
    *sheets, marker = openpyxl.load_workbook(korean)
    assert [*marker.values] == [*openpyxl.load_workbook(english)[Table.MARKER].values]
    texts = [*(sheet.title for sheet in sheets), *texts_in(sheets)]
    assert {word for text in texts for word in ENGLISH_WORD.findall(text)} == {"yes", "planned"}
    assert {"예", "아니요", "완료", "시작됨", "최대 수량"} <= {*texts_in(sheets[: len(Table) - 1])}


@pytest.mark.parametrize(
    ("export", "sheet", "heading", "loss"),
    [
        ("english", "요약", "메모", "sheet 요약"),
        ("english", "Timeline", "비고", "column K of Timeline"),
        ("korean", "Summary", "Note", "sheet Summary"),
        ("korean", "타임라인", "Remark", "column K of 타임라인"),
    ],
)
def test_an_addition_named_in_the_other_language_is_not_overwritten(
    request, tmp_path, export, sheet, heading, loss
):
    path = copy(request.getfixturevalue(export), tmp_path / "plan.xlsx")
    with editing(path) as book:
        (book[sheet] if sheet in book else book.create_sheet(sheet))["K1"] = heading
    with pytest.raises(SaveError, match=loss):
        check_destination(path)


def test_the_korean_template_is_korean_and_opens_in_english(tmp_path):
    path = tmp_path / "양식.xlsx"
    assert run("ko", "template", path).returncode == 0
    texts = texts_in(openpyxl.load_workbook(path))
    assert {word for text in texts for word in ENGLISH_WORD.findall(text)} == {"Planner"}
    opened, example = read_plan([path]), read_plan([sample("worked-example")]).plan
    assert not opened.is_export
    assert opened.plan.problem == replace(example.problem, notices=())
    assert opened.plan.problem.notices == ()


def test_import_errors_are_korean_and_keep_the_files_own_words(tmp_path):
    sheets = example_sheets()
    header, first, *_ = sheets["Schedule"]
    first[header.index("Quantity")] = "{many}"
    refused = run("ko", "check", write_book(tmp_path / "a.xlsx", sheets), "--json")
    assert refused.returncode == 2
    assert json.loads(refused.stdout)["errors"] == [
        'a.xlsx, Schedule 시트, D2 셀: 수량 "{many}": 숫자가 아닙니다. 숫자 서식의 셀에 숫자만 입력하세요.'
    ]


def test_the_table_for_people_is_korean():
    done = run("ko", "plan", sample("worked-example"), "--policy", "paper", "--shop-floor")
    assert "이익 증가분" in done.stdout
    assert set(ENGLISH_WORD.findall(done.stdout + done.stderr)) == {"paper"}


def test_every_name_in_a_workbook_has_one_meaning_in_korean():
    sheets = [*(table for table in Table if table is not Table.MARKER), READ_ME, *REPORT_HEADINGS]
    columns = ([column.title for column in layout.readable] for layout in LAYOUTS.values())
    for names in (sheets, [setting.title for setting in SETTINGS], *columns):
        assert len({title_key(spelling) for name in names for spelling in spellings(name)}) == 2 * len(names)


def test_the_workbook_and_the_window_use_the_same_words():
    catalogue = read_catalogue("ko")
    assert {name: catalogue.get((name, ""), korean) for name, korean in KOREAN.items()} == KOREAN


def test_a_long_finding_gets_a_row_that_is_tall_enough(korean):
    sheet = openpyxl.load_workbook(korean)["점검 결과"]
    shortest, *_, longest = sorted(sheet["E"][1:], key=lambda cell: len(cell.value))
    assert sheet.row_dimensions[shortest.row].height is None
    assert sheet.row_dimensions[longest.row].height >= 30
