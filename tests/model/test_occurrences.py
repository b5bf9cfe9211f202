from datetime import date, datetime, timedelta

from hypothesis import given, settings

from signstudio.model.occurrences import Occurrences
from tests.support.schedules import notices, plainly_due, project_of, schedules


def at(day, hour=0, minute=0):
    return datetime(2027, 1, day, hour, minute)


def test_occurrences_mark_what_a_higher_priority_hides():
    project, day = notices(), date(2027, 1, 6)
    turns = Occurrences(project, day, day)
    assert {r.plays: turns.of(r, day).hidden for r in (*turns.constant, *turns.starting[day])} == {
        "welcome": ((at(6, 8), at(6, 17)),),
        "open": ((at(6, 13, 30), at(6, 14, 30)),),
        "soup": (),
        "drill": (),
    }


def test_an_occurrence_across_midnight_belongs_to_the_day_on_which_it_starts():
    project, friday, saturday = notices(), date(2027, 1, 8), date(2027, 1, 9)
    turns = Occurrences(project, saturday, saturday)
    assert turns.starting[saturday] == []
    assert turns.of(project.rules[4], friday) == (at(8, 18), at(9, 1), ())
    assert turns.of(project.rules[0], saturday).hidden == ((at(9), at(9, 1)),)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(schedules())
def test_what_is_not_marked_hidden_is_what_plays(schedule):
    rules, now, moments = schedule
    last = now.date() + timedelta(14)
    turns = Occurrences(project_of(*rules), now.date(), last)
    for moment in (moment for moment in moments if moment.date() <= last):
        showing = set()
        for day in (moment.date() - timedelta(1), moment.date()):
            for rule in (*turns.constant, *turns.starting[day]):
                start, end, hidden = turns.of(rule, day)
                if start <= moment < end and not any(a <= moment < b for a, b in hidden):
                    showing.add(rule.plays)
        assert showing == plainly_due(rules, moment)
        assert any(a <= moment < b for a, b in turns.blank(moment.date())) == (not showing)
