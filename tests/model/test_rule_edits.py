from datetime import date, datetime, time

import pytest

from signstudio.model.rule_edits import ever_holds, moved, put_rule, spanning
from signstudio.model.schedule import Rule
from tests.support.schedules import project_of

ALWAYS = Rule("always", "a")
LUNCH = Rule("lunch", "a", start_time=time(11, 30), end_time=time(13, 30))


def day(number):
    return date(2027, 1, number)


def test_a_first_time_replaces_always_and_a_second_is_added():
    project = put_rule(project_of(ALWAYS), LUNCH)
    assert project.rules == (LUNCH,)
    assert len(put_rule(project, LUNCH.but(id="tea")).rules) == 2


def test_default_content_stays_the_default_when_it_is_also_given_a_time():
    default = ALWAYS.but(priority="default")
    assert put_rule(project_of(default), LUNCH).rules == (default, LUNCH)


def test_moving_back_over_midnight_takes_the_days_along():
    rule = Rule("r", "a", day(4), date.max, time(0, 30), time(2), (0,), (day(11),))
    assert moved(rule, 0, -60) == Rule(
        "r", "a", day(3), date(9999, 12, 30), time(23, 30), time(1), (6,), (day(10),)
    )
    assert moved(rule, 1).last_date == date.max


def test_moving_an_endless_daily_rule_leaves_its_holidays():
    rule = LUNCH.but(skipped_dates=(day(1),))
    assert moved(rule, 2) == rule


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ((4, 9), (4, 10), (4, 4, time(9), time(10))),
        ((4, 18), (5, 1), (4, 4, time(18), time(1))),
        ((4, 0), (5, 0), (4, 4, None, None)),
        ((4, 11), (8, 13), (4, 8, time(11), time(13))),
        ((4, 13), (8, 11), (4, 8, time(11), time(13))),
        ((4, 20), (7, 0), (4, 6, time(20), time(0))),
    ],
)
def test_a_stretch_of_the_calendar_becomes_a_rule(start, end, expected):
    first, last, *times = expected
    rule = spanning(ALWAYS, datetime(2027, 1, *start), datetime(2027, 1, *end))
    assert rule == Rule("always", "a", day(first), day(last), *times)


def test_weekends_between_monday_and_friday_never_hold():
    assert not ever_holds(Rule("r", "a", day(4), day(8), weekdays=(5, 6)))
    assert ever_holds(Rule("r", "a", day(4), day(9), weekdays=(5, 6)))
