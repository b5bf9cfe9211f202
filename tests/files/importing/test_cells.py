from datetime import date, datetime, time, timedelta

import pytest

from signstudio.files.importing.tables import values
from signstudio.files.importing.tables.dates import DateOrder, read_date
from signstudio.files.importing.tables.table import CellError
from signstudio.files.importing.tables.times import read_time
from signstudio.model.effect import Effect


def spellings(table):
    return [(cell, meaning) for meaning, cells in table.items() for cell in cells]


TIMES = {
    (8, 0): ["8am", "8 AM", "8 a.m.", "08:00", "8:00", "08.00", "8", "0800", "8h", "08:00:00", 8],
    (20, 0): ["8:00 PM", "8pm", "8:00\u202fPM", "8.00pm", "20h00", "20:00 PM", time(20), 20 / 24],
    (0, 30): ["12:30 AM", "00:30", "0.30", timedelta(minutes=30)],
    (12, 0): ["12pm", "noon", "0.5", 0.5, time(11, 59, 59, 997000)],
    (0, 0): ["12am", "midnight", "0:00", time(0)],
    (24, 0): ["24:00", "24:00:00", "23:59:59", timedelta(days=1), datetime(1900, 1, 1)],
}


@pytest.mark.parametrize(("cell", "meaning"), spellings(TIMES), ids=str)
def test_times(cell, meaning):
    assert read_time(cell) == timedelta(hours=meaning[0], minutes=meaning[1])


@pytest.mark.parametrize("cell", ["25:00", "24:01", "8:60", "13am", "8.5", 8.3, "0.25", "soon", -1])
def test_what_is_not_surely_a_time_is_refused(cell):
    with pytest.raises(CellError):
        read_time(cell)


@pytest.mark.parametrize(
    "cell",
    [
        *("2027-01-04", "2027/1/4", "2027.01.04", "20270104", "2027-01-04 00:00:00", "46391"),
        *("4/1/2027", "04.01.2027", "04-01-27", "4. 1. 2027", "4/1/2027 12:00:00 AM"),
        *("4 Jan 2027", "04-Jan-27", "Jan 4, 2027", "Jan. 4th 2027", "4th of January 2027"),
        *("Monday, January 4, 2027", "Mon 4/1/27", "2027-01-04T00:00", "04JAN2027", "2027 Jan 4"),
        *(date(2027, 1, 4), datetime(2027, 1, 4), 46391),
    ],
    ids=str,
)
def test_dates(cell):
    assert read_date(cell, DateOrder.DAY_FIRST) == (date(2027, 1, 4), None)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("4 Jan", "no year"),
        ("4/1", "no year"),
        ("30/2/2027", "not a day of the calendar"),
        ("Tue 4 Jan 2027", "is a Monday"),
        ("27-01-04", "four digits"),
        ("2027-01-04T08:00Z", "time zone"),
        ("next week", "not a date"),
        ("1/1/1", "not a date"),
        (time(8), "not a date"),
    ],
)
def test_what_is_not_surely_a_date_is_refused(cell, cause):
    with pytest.raises(CellError, match=cause):
        read_date(cell, DateOrder.DAY_FIRST)


DAYS = {
    (0, 1, 2, 3, 4): ["Mon-Fri", "mon – fri", "Monday to Friday", "weekdays", "M-F", "Week days"],
    (0, 4, 5, 6): ["Fri-Mon", "Mon, Fri-Sun"],
    (5, 6): ["Sat, Sun", "weekends", "Sat & Sun", "Saturdays and Sundays", "Sa/Su", "Sat.;Sun."],
    (1, 3): ["Tues, Thurs", "Tu Th", "every Tuesday and Thursday"],
    (0, 1, 2, 3, 4, 5, 6): ["daily", "Every day", "all", "Mon-Sun", "all week", "always"],
    (0, 1, 3, 4): ["weekdays except Wed"],
    (): ["never"],
}


@pytest.mark.parametrize(("cell", "meaning"), spellings(DAYS), ids=str)
def test_days(cell, meaning):
    assert values.read_days(cell) == meaning


@pytest.mark.parametrize("cell", ["T", "S", "1-5", "Mon-", "Funday", "every other Monday", "on"])
def test_unclear_days_are_refused(cell):
    with pytest.raises(CellError):
        values.read_days(cell)


@pytest.mark.parametrize(
    ("read", "table", "bad"),
    [
        (values.read_priority, {9: ["9", "9.0", 9], -1: ["-1"], "default": ["Default"]}, "1.5"),
        (
            values.read_color,
            {"green": ["GREEN"], "#FF8000": ["#ff8000", "FF8000"], "#000080": ["navy"]},
            "greenish",
        ),
        (
            values.read_effect,
            {Effect.SCROLL_LEFT: ["scroll"], Effect.SLIDE_UP: ["Slide Up", "slide_up"]},
            "dissolve",
        ),
        (
            values.read_seconds,
            {5: ["5", "5 s", "5 seconds", "5,0", "0:05", time(0, 0, 5)], 120: ["2 min"]},
            "255",
        ),
    ],
)
def test_other_values(read, table, bad):
    assert [(cell, read(cell)) for cell, _ in spellings(table)] == spellings(table)
    with pytest.raises(CellError):
        read(bad)
