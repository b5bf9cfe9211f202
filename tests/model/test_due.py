from datetime import date, datetime, time, timedelta

import pytest
from hypothesis import given, settings

from signstudio.model.agenda import agenda, blank_findings, blank_stretches
from signstudio.model.due import due_at, is_expired
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.schedule import Rule
from tests.support.schedules import SIGN, message, notices, plainly_due, project_of, schedules


def at(day, hour=0, minute=0):
    return datetime(2027, 1, day, hour, minute)


@settings(max_examples=30)
@given(schedules())
def test_the_moment_and_the_agenda_agree_with_a_plain_evaluation(case):
    rules, now, moments = case
    project = project_of(*rules)
    slots = list(agenda(project, now, now + timedelta(30)))
    assert [slot.start for slot in slots[1:]] == [slot.end for slot in slots[:-1]]
    for moment in moments[::3]:
        expected = plainly_due(rules, moment)
        assert set(due_at(project, moment).messages) == expected
        assert all(set(s.plays) == expected for s in slots if s.start <= moment < s.end)


def test_why_something_is_due():
    due = due_at(notices(), at(6, 13, 55))
    assert [rule.plays for rule in due.winning] == ["drill"]
    assert [rule.plays for rule in due.outranked] == ["open", "welcome"]


def test_what_cannot_play_hides_nothing():
    rules = [Rule(id, id, priority=9) for id in ("off", "skipped", "empty", "list", "gone")]
    project = project_of(
        *rules,
        Rule("low", "low"),
        playlists=[Playlist("list", "List", (Track((Clip("off"), Clip("empty"))),))],
        messages=(
            message("off").but(enabled=False),
            message("skipped"),
            message("empty", " \n"),
            message("low"),
        ),
    )
    assert due_at(project, at(4), SIGN.but(skips=("skipped",))).plays == ("low",)
    assert due_at(project, at(4), SIGN).plays == ("skipped",)


@pytest.mark.parametrize(
    ("changes", "last_moment"),
    [
        ({}, at(10, 23, 59)),
        ({"end_time": time(10)}, at(10, 9, 59)),
        ({"start_time": time(22), "end_time": time(2)}, at(11, 1, 59)),
        ({"weekdays": (0, 1, 2, 3, 4), "skipped_dates": (date(2027, 1, 8),)}, at(7, 23, 59)),
    ],
)
def test_a_rule_expires_with_its_last_turn(changes, last_moment):
    rule = Rule("r", "a", last_date=date(2027, 1, 10), **changes)
    assert not is_expired(rule, last_moment)
    assert is_expired(rule, last_moment + timedelta(minutes=1))
    assert not is_expired(rule.but(last_date=date.max), last_moment + timedelta(minutes=1))


def test_a_blank_sign_is_foreseen():
    project = project_of(Rule("r", "a", end_time=time(10)))
    assert [slot[:2] for slot in blank_stretches(project, at(4), at(5, 12))] == [
        (at(4, 10), at(5)),
        (at(5, 10), at(5, 12)),
    ]
    (finding,) = blank_findings(project, at(4, 9))
    assert "from Mon 2027-01-04 10:00 until Tue 2027-01-05 00:00" in finding.text
    assert "from now on" in blank_findings(project_of(), at(4))[0].text
    assert blank_findings(notices(), at(4)) == []
