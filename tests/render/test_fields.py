from dataclasses import replace
from datetime import datetime

import pytest

from signstudio.model.inline import (
    Clock,
    CounterUnit,
    RunningCounter,
    Sensor,
    SensorKind,
    Stopwatch,
    StopwatchFormat,
    TimeCounter,
    TimeElement,
    TimeForm,
    TimePart,
    Variable,
)
from signstudio.render.fields import field_text
from tests.support.layouts import READINGS

NEW_YEAR = datetime(2027, 1, 1)


def text(field, **readings):
    return field_text(field, replace(READINGS, **readings), "ascii")


def clock(element, form="bare"):
    return Clock((TimePart(TimeElement(element), TimeForm(form)),))


@pytest.mark.parametrize(
    ("element", "bare", "zeros", "spaces"),
    [
        ("day", "8", "08", " 8"),
        ("month", "1", "01", " 1"),
        ("year-short", "7", "07", " 7"),
        ("year", "2007", "2007", "2007"),
        ("hour-12", "4", "04", " 4"),
        ("hour-24", "16", "16", "16"),
        ("minute", "5", "05", " 5"),
        ("second", "9", "09", " 9"),
    ],
)
def test_numbers_of_the_clock(element, bare, zeros, spaces):
    shown = [text(clock(element, form), now=datetime(2007, 1, 8, 16, 5, 9)) for form in TimeForm]
    assert shown == [bare, zeros, spaces, bare, bare, bare]


@pytest.mark.parametrize(
    ("element", "usual", "upper", "lower", "title"),
    [
        ("month-abbreviation", "Jan", "JAN", "jan", "Jan"),
        ("month-name", "January", "JANUARY", "january", "January"),
        ("weekday-abbreviation", "Fri", "FRI", "fri", "Fri"),
        ("weekday-name", "Friday", "FRIDAY", "friday", "Friday"),
        ("am-pm-letter", "P", "P", "p", "P"),
        ("am-pm", "PM", "PM", "pm", "Pm"),
        ("day-suffix", "th", "TH", "th", "Th"),
    ],
)
def test_words_of_the_clock(element, usual, upper, lower, title):
    assert [text(clock(element, form)) for form in TimeForm] == [*[usual] * 3, upper, lower, title]


def test_midnight_is_12_am_and_noon_is_12_pm():
    field = Clock((TimePart(TimeElement.HOUR_12), "–", TimePart(TimeElement.AM_PM)))
    assert [text(field, now=NEW_YEAR.replace(hour=h)) for h in (0, 12)] == ["12-AM", "12-PM"]


def test_day_suffixes():
    days = (1, 2, 3, 4, 11, 12, 13, 21, 22, 23, 30, 31)
    shown = (text(clock("day-suffix"), now=NEW_YEAR.replace(day=day)) for day in days)
    assert " ".join(shown) == "st nd rd th th th th st nd rd th st"


@pytest.mark.parametrize(
    ("unit", "shown", "stopped"),
    [
        ("days", "7", "0"),
        ("hours", "184", "0"),
        ("minutes", "11045", "0"),
        ("seconds", "662709", "0"),
        ("hh:mm:ss", "184:05:09", "00:00:00"),
        ("hh:mm", "184:05", "00:00"),
        ("mm:ss", "11045:09", "00:00"),
    ],
)
def test_counters_count_either_way_and_stop_at_zero(unit, shown, stopped):
    unit = CounterUnit(unit)
    assert text(TimeCounter(NEW_YEAR, unit, up=True)) == shown
    assert text(TimeCounter(READINGS.now, unit), now=NEW_YEAR) == shown
    assert text(TimeCounter(NEW_YEAR, unit)) == stopped
    assert text(TimeCounter(READINGS.now, unit, up=True), now=NEW_YEAR) == stopped


def test_the_vendors_day_counters():
    now = datetime(2007, 12, 25)
    assert text(TimeCounter(datetime(2008, 1, 1)), now=now) == "7"
    assert text(TimeCounter(datetime(2000, 1, 1), up=True), now=now) == "2915"


def test_a_count_past_eight_digits_shows_dashes():
    counter = TimeCounter(NEW_YEAR, CounterUnit.SECONDS, up=True)
    start = replace(READINGS, now=NEW_YEAR)
    assert text(counter, now=start.after(99_999_999).now) == "99999999"
    assert text(counter, now=start.after(100_000_000).now) == "--------"


def test_a_countdown_ticks_with_the_clock():
    counter = TimeCounter(READINGS.after(10).now, CounterUnit.SECONDS)
    assert [text(counter, now=READINGS.after(s).now) for s in (0, 0.9, 1)] == ["10", "10", "9"]


@pytest.mark.parametrize(
    ("up", "thousands", "shown"),
    [(True, False, "1920"), (True, True, "1,920"), (False, False, "80")],
)
def test_a_running_counter_steps_once_an_interval(up, thousands, shown):
    counter = RunningCounter(NEW_YEAR, 1000, step=5, interval=3600, up=up, thousands=thousands)
    assert text(counter) == shown


def test_a_running_counter_waits_for_its_moment_and_may_go_below_zero():
    assert text(RunningCounter(datetime(2030, 1, 1), origin=42)) == "42"
    assert text(RunningCounter(NEW_YEAR, up=False, thousands=True)) == "-662,709"


@pytest.mark.parametrize(
    ("sensor", "reading", "shown", "absent"),
    [
        (Sensor(), 20, "20°C", "??°C"),
        (Sensor(unit="F"), 20, "68°F", "??°F"),
        (Sensor(unit="K"), 20, "293K", "???K"),
        (Sensor(), -0.2, "0°C", "??°C"),
        (Sensor(SensorKind.HUMIDITY, "%", width=2, precision=1), 57.6, "57.6%", "??.?%"),
        (Sensor(SensorKind.HUMIDITY, "%", show_unit=False, width=3), 57.6, " 58", "???"),
        (Sensor(SensorKind.DEW_POINT, width=3, precision=2), -4.5, " -4.50°C", "???.??°C"),
        (Sensor(SensorKind.TEMPERATURE_A, "F", show_unit=False, width=2), 40, "104", "??"),
        (Sensor(SensorKind.TEMPERATURE_B, "K", width=3, precision=2), 0, "273.15K", "???.??K"),
    ],
)
def test_sensors(sensor, reading, shown, absent):
    assert text(sensor, sensors={sensor.kind: reading}) == shown
    assert text(sensor, sensors={}) == absent


@pytest.mark.parametrize(
    ("format", "early", "largest", "seconds"),
    [
        ("hh:mm:ss", "00:00:59", "23:59:59", 24 * 3600),
        ("hh:mm", "00:00", "23:59", 24 * 3600),
        ("mm:ss", "00:59", "59:59", 3600),
        ("mm:ss.cc", "00:59.07", "59:59.99", 3600),
        ("m:ss", "0:59", "99:59", 6000),
        ("mmm:ss", "0:59", "999:59", 60_000),
    ],
)
def test_stopwatches_roll_over_after_their_largest_display(format, early, largest, seconds):
    times = (5907, seconds * 100 - 1, *[0] * 7, seconds * 100 + 5907)
    shown = [text(Stopwatch(n, StopwatchFormat(format)), stopwatches=times) for n in (0, 1, 9)]
    assert shown == [early, largest, early]


def test_a_value_is_folded_and_an_unset_one_is_empty():
    assert text(Variable("dish"), values={"dish": "Crêpe\x03"}) == "Crepe"
    assert text(Variable("dish")) == ""
