"""The problems of what is not sent now, but may be one day."""

from datetime import date, datetime

import pytest

from signstudio.jobs.check import check_project
from signstudio.model.finding import Problem, Severity
from signstudio.model.inline import Include, Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.project_edits import always
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES

NOW = datetime(2027, 1, 4, 9)
SIGN = Sign("lobby", "Lobby")


def message(id, *content, **area):
    return Message(id, pages=(Page((Area(content, **area),)),))


ODD = message("m", Run("Café 中"))
OFF = ODD.but(enabled=False)


def found(other, *rules, sign=SIGN, playlists=()):
    messages = (message("usual", Run("Hi")), other)
    project = Project((sign,), messages, playlists=playlists, rules=(always("usual"), *rules))
    findings = check_project(project, sign, NOW)
    assert len(set(findings)) == len(findings)
    return {(f.subject, f.problem, f.severity) for f in findings}


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
@pytest.mark.parametrize(
    ("other", "rules"),
    [
        (OFF, [always("m")]),
        (ODD, []),
        (ODD, [Rule("r", "m", first_date=date(2027, 6, 1))]),
        (ODD, [Rule("r", "m", priority=-1)]),
    ],
    ids=["switched off", "no rule", "not yet due", "outranked"],
)
def test_a_message_that_does_not_play_still_shows_its_problems(family, other, rules):
    shown = found(other, *rules, sign=family.new_sign(SIGN.but(family=family.key)))
    assert ("m", Problem.MISSING_CHARACTER, Severity.WARNING) in shown


def test_an_error_in_what_is_not_sent_stops_nothing():
    looping = message("m", Run("Hi"), Include("m"))
    assert found(looping, always("m")) == {("m", Problem.INCLUDE_LOOP, Severity.ERROR)}
    assert found(looping) == {("m", Problem.INCLUDE_LOOP, Severity.WARNING)}
    broken = Playlist("p", "Broken", script="goto nowhere", enabled=False)
    assert ("p", Problem.SCRIPT, Severity.WARNING) in found(ODD, playlists=(broken,))


def test_nothing_is_said_of_what_is_over_or_not_for_this_sign_or_only_set_aside():
    assert not found(ODD, Rule("r", "m", last_date=date(2026, 12, 31)))
    assert not found(ODD, always("m"), sign=SIGN.but(skips=("m",)))
    assert not found(message("m"))
    waiting = Playlist("p", "Empty")
    assert not found(message("m", Run("Stay"), hold=None), playlists=(waiting,))
