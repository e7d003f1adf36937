"""Properties of the parsers of numbers, dates and headers."""

from contextlib import suppress
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mbt_planner.model.clock import to_minute
from mbt_planner.workbook import LAYOUTS, DateOrder, Hints, Kind, Table
from mbt_planner.workbook.captions import spellings
from mbt_planner.workbook.cells import EPOCH_1900, EPOCH_1904, Line
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.finding.headers import find_header
from mbt_planner.workbook.finding.notation import settled_order
from mbt_planner.workbook.names import title_key
from mbt_planner.workbook.values import Notation, parse
from mbt_planner.workbook.values.numbers import decimal_mark_shown

MOMENTS = st.datetimes(datetime(1970, 1, 1), datetime(2069, 12, 30)).map(
    lambda m: m.replace(second=0, microsecond=0)
)
CLEAR = ["%Y-%m-%d %H:%M", "%Y.%m.%d %H:%M:%S.000", "%Y%m%d%H%M%S", "%Y%m%d %H%M", "%Y/%m/%d %I:%M %p"]
CLEAR += ["%d-%b-%y %I:%M %p", "%a, %d %B %Y %H:%M", "%b %d, %Y %H:%M", "%Y년 %m월 %d일 (월) %H시 %M분"]
OPEN = {DateOrder.DMY: "%d/%m/%Y %H:%M", DateOrder.MDY: "%m/%d/%y %H:%M", DateOrder.YMD: "%y.%m.%d %H:%M"}


def full_width(text):
    return "".join(chr(ord(c) + 0xFEE0) if "!" <= c <= "~" else c for c in text)


DISGUISES = st.sampled_from([str, str.upper, str.lower, full_width, " {}\xa0".format, "\ufeff{}".format])


@given(st.integers(0, 10**9), st.sampled_from(["", ",", " ", "\xa0", "\u202f", "'"]), DISGUISES)
def test_a_count_with_any_grouping(count, separator, disguise):
    assert parse(Kind.COUNT, disguise(f"{count:,}".replace(",", separator))) == count


@given(st.integers(0, 10**9), st.integers(0, 4), st.sampled_from([".,", ",.", ". ", ", "]))
def test_an_amount_in_a_file_that_shows_its_decimal_mark(digits, decimals, marks):
    amount = digits / 10**decimals
    text = f"{amount:,.{decimals}f}".translate(str.maketrans(".,", marks))
    assert parse(Kind.AMOUNT, text, Notation(decimal_mark=marks[0])) == amount
    assert decimal_mark_shown(text, is_count=False) in (None, marks[0])


@given(MOMENTS, st.sampled_from(CLEAR), DISGUISES, st.sampled_from([None, *DateOrder]))
def test_a_clear_date_needs_no_order(moment, spelling, disguise, order):
    assert parse(Kind.TIME, disguise(moment.strftime(spelling)), Notation(date_order=order)) == to_minute(
        moment
    )


@given(st.lists(MOMENTS, min_size=1, max_size=4), st.sampled_from(DateOrder))
def test_open_dates_are_read_rightly_or_not_at_all(moments, order):
    texts, minutes = [moment.strftime(OPEN[order]) for moment in moments], [*map(to_minute, moments)]
    assert [parse(Kind.TIME, text, Notation(date_order=order)) for text in texts] == minutes
    if settled := settled_order(texts):
        assert [parse(Kind.TIME, text, Notation(date_order=settled)) for text in texts] == minutes
    with pytest.raises(UnreadableError, match="day and month"):
        parse(Kind.TIME, texts[0])


@given(MOMENTS, st.sampled_from([EPOCH_1900, EPOCH_1904]), st.sampled_from([float, "{:.5f}".format]))
def test_a_serial_number_in_either_system(moment, epoch, store):
    serial = (moment - epoch).total_seconds() / 86_400
    assert parse(Kind.TIME, store(serial), Notation(epoch)) == to_minute(moment)


@given(
    st.sampled_from([kind for kind in Kind if kind is not Kind.ENTRY]),
    st.text("0123456789 .,:/-+e%ht시²", max_size=20) | st.text(max_size=8) | st.floats() | st.integers(),
)
def test_anything_is_either_a_value_or_refused(kind, cell):
    with suppress(UnreadableError):
        assert parse(kind, cell, Notation(EPOCH_1900, DateOrder.DMY)) is not None


@given(st.sampled_from(Table), st.data())
def test_a_header_in_any_order_spelling_and_place(table, data):
    columns = data.draw(st.permutations(LAYOUTS[table].columns))
    left = data.draw(st.integers(0, 5))
    cells = {
        left + position: data.draw(DISGUISES)(
            data.draw(st.sampled_from([*spellings(column.title), *column.synonyms]))
        )
        for position, column in enumerate(columns)
    }
    header = find_header(table, [Line(1, {0: "Daily report", 2: columns[0].title}), Line(3, cells)], Hints())
    assert header.positions == {column.key: left + position for position, column in enumerate(columns)}


@pytest.mark.parametrize("table", Table)
def test_no_header_has_two_meanings_in_one_table(table):
    layout = LAYOUTS[table]
    for column in layout.columns + layout.stand_ins:
        assert {
            layout.by_header[title_key(name)] for name in (*spellings(column.title), *column.synonyms)
        } == {column}
