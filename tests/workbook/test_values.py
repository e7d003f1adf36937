from datetime import UTC, datetime, time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mbt_planner.model.clock import to_minute
from mbt_planner.model.lots import Status
from mbt_planner.workbook import Kind, as_text
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.values import parse, to_cell

FOUR_PM = to_minute(datetime(2027, 1, 4, 16))


@pytest.mark.parametrize(
    ("kind", "cells", "value"),
    [
        (Kind.COUNT, [9600, 9600.0, 9599.9999999, "9600", "9,600", "9 600", "9\xa0600", "\uff19600"], 9600),
        (Kind.AMOUNT, [0.8, "0.8", "0,8", ".8", "8e-1", "0,800"], 0.8),
        (Kind.AMOUNT, ["1,500.25", "1500,25"], 1500.25),
        (Kind.AMOUNT, ["1.125"], 1.125),
        (Kind.SHARE, [0.8, 80, "80", "80%", "80 %", "0,8"], 0.8),
        (Kind.SHARE, [1, 100, "100%"], 1.0),
        (Kind.SHARE, ["0.7%"], 0.007),
        (Kind.HOURS, [4, "4 h", "4시간", "240 min", time(4), timedelta(hours=4)], 240),
        (Kind.HOURS, [0.33, 1 / 3], 20),
        (Kind.MINUTES, [90, "90 min", "1.5 h", time(1, 30)], 90),
        (
            Kind.TIME,
            [datetime(2027, 1, 4, 15, 59, 59, 997000), "2027-01-04T16:00", "2027.01.04 16:00"],
            FOUR_PM,
        ),
        (Kind.TIME, ["2027/1/4 4:00 PM", "2027-01-04 오후 4:00", "2027. 1. 4. 16:00:00"], FOUR_PM),
        (Kind.TIME, ["2027-01-03 24:00", "2027-01-04", "2027-01-04 12:00 AM"], FOUR_PM - 16 * 60),
        (Kind.TIMES_OF_DAY, ["18:00, 06:00", "6:00; 6:00 pm"], (360, 1080)),
        (Kind.TIMES_OF_DAY, [time(6)], (360,)),
        (Kind.YES_NO, ["Yes ", True, 1, "예"], True),
        (Kind.YES_NO, ["NO", False, 0], False),
        (Kind.STATUS, ["Started"], Status.STARTED),
        (Kind.NAME, [1, 1.0, " 1 "], "1"),
        (Kind.NAME, ["007"], "007"),
    ],
)
def test_spellings_of_one_value(kind, cells, value):
    assert [parse(kind, cell) for cell in cells] == [value] * len(cells)


@pytest.mark.parametrize(
    ("kind", "cells", "reason"),
    [
        (Kind.COUNT, ["9.600", "9.000"], "could mean 9"),
        (Kind.AMOUNT, ["1,500"], "could mean 1500 or 1.5"),
        (Kind.COUNT, [1.5, "96,5"], "not a whole number"),
        (Kind.COUNT, [-1, "-1", "−1"], "negative"),
        (Kind.COUNT, [float("inf"), float("nan"), "1e999", 10**400], "out of range"),
        (Kind.COUNT, ["nan", "many", "1_000", "1,23,456", True, datetime(2027, 1, 4)], "not a number"),
        (Kind.POSITIVE_COUNT, [0], "zero"),
        (Kind.SHARE, [101, "150%"], "more than 100%"),
        (Kind.SHARE, ["%"], "not a number"),
        (Kind.HOURS, [0], "less than a minute"),
        (Kind.MINUTES, [12.5], "whole number of minutes"),
        (Kind.TIME, ["04/01/2027 16:00", "27-01-04", "4.1.2027"], "day and month"),
        (Kind.TIME, [time(16), "16:00"], "no date"),
        (Kind.TIME, ["2027-02-30 10:00"], "calendar"),
        (
            Kind.TIME,
            ["2027-01-04 25:00", "2027-01-04 13:00 PM", 9600],
            "not a date",
        ),
        (
            Kind.TIME,
            [datetime(2027, 1, 4, tzinfo=UTC), "2027-01-04T16:00+09:00", "2027-01-04T16:00Z"],
            "time zone",
        ),
        (Kind.TIME, [datetime(1900, 1, 4)], "year 1900"),
        (Kind.YES_NO, ["maybe"], "not understood"),
        (Kind.NAME, [datetime(2027, 1, 2)], "not a name"),
        (Kind.TEXT, ["x" * 40_000, "x\r\n" * 4_000], "too long"),
    ],
)
def test_doubtful_values_are_refused(kind, cells, reason):
    for cell in cells:
        with pytest.raises(UnreadableError, match=reason):
            parse(kind, cell)


@given(st.integers(1, 500_000))
def test_any_whole_minutes_survive_being_shown_and_typed_again(minutes):
    for kind in (Kind.HOURS, Kind.MINUTES, Kind.TIME, Kind.COUNT):
        assert parse(kind, as_text(to_cell(kind, minutes))) == minutes
