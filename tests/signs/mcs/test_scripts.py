import math
import re
from datetime import date, datetime, time, timedelta
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.model.geometry import Rect
from signstudio.model.playlist import Clip, Playlist, ScriptFile, Track
from signstudio.model.schedule import Rule
from signstudio.render.screen import screen_of
from signstudio.script.parser import parse
from signstudio.script.shell import Shell
from signstudio.signs.families import family_of
from signstudio.signs.mcs.names import content_name
from signstudio.signs.mcs.scripts import Part, Parts, compile_loop, compile_schedule
from tests.support.schedules import (
    NOTICES_DUE,
    SIGN,
    message,
    notices,
    plainly_due,
    project_of,
    schedules,
)

NOW = datetime(2027, 1, 4, 6)
PARTS = Parts(
    message=lambda id: Part(id, {id: 100}),
    picture=lambda name: Part(name, {name: 100}),
    seconds=lambda id, width, height: math.inf if id == "stays" else 2.5,
    name_script=lambda data: content_name(data, "sh"),
)
PLAY = re.compile(r"play \{(\S+)\}(?: from \{(\S+)\} to \{(\S+)\})?(?: weekdays ([01]{7}))?")


def compiled(project, now=NOW, memory=10**9):
    return compile_schedule(project, SIGN, now, PARTS, memory)


def startup(scripts):
    return scripts.files["autorun.sh"].decode().replace("\r\n", "; ").removesuffix("; ")


def size(scripts):
    return sum(map(len, scripts.files.values())) + 100 * len(scripts.messages)


play_lines = cache(PLAY.findall)


def chosen(files, moment, name="autorun.sh"):
    """What the scripts show, read without the shell. Exactly one condition must hold in each."""
    text = files[name].decode()
    lines = play_lines(text)
    if not lines:
        assert re.search("sleep [1-9]|wait", text) or name == "autorun.sh"
        return {file for run in re.findall(r"run \{(.*)\}", text) for file in run.split(", ")}
    (called,) = [file for file, *condition in lines if holds(moment, *condition)]
    return chosen(files, moment, called)


def holds(moment, start, end, weekdays):
    if weekdays and weekdays[moment.isoweekday() % 7] == "0":
        return False
    if "/" in start:
        first, last = (date(*map(int, day.split("/")[::-1])) for day in (start, end))
        return first <= moment.date() <= last
    if not start:
        return True
    first, last = (time(*map(int, clock.split(":"))) for clock in (start, end))
    assert first < last
    return first <= moment.time() and (moment.time() < last or end == "23:59")


def shell_of(scripts, start):
    commands = {name: parse(data.decode()).commands for name, data in scripts.files.items()}
    return Shell("autorun.sh", commands.get, PARTS.seconds, start)


def shown(shell, elapsed):
    return {file for window in shell.windows_at(elapsed) for file in window.command.files}


@given(schedules())
def test_the_scripts_show_just_what_the_rules_say(case):
    rules, now, moments = case
    scripts = compiled(project_of(*rules), now)
    assert scripts.valid_until is None
    for moment in moments:
        assert chosen(scripts.files, moment) == plainly_due(rules, moment), moment
    shell = shell_of(scripts, now)
    for moment in moments[::13]:
        # By then the pass that was under way has ended.
        later = moment + timedelta(seconds=15)
        assert shown(shell, (later - now).total_seconds()) == plainly_due(rules, moment), moment


@given(schedules(), st.integers(0, 100))
def test_with_little_memory_the_undated_rules_go_on_after_the_part_that_fits(case, percent):
    rules, now, moments = case
    project = project_of(*rules)
    least, most = size(compiled(project, now, 0)), size(compiled(project, now))
    memory = least + max(most - least, 0) * percent // 100
    scripts = compiled(project, now, memory)
    assert size(scripts) <= memory
    undated = [
        rule.but(first_date=None, skipped_dates=())
        for rule in rules
        if rule.last_date is None and (rule.first_date or now.date()) <= now.date()
    ]
    for moment in moments[::3]:
        held = scripts.valid_until is None or moment < scripts.valid_until
        assert chosen(scripts.files, moment) == plainly_due(rules if held else undated, moment)


def daily_specials(count):
    days = (NOW.date() + timedelta(n) for n in range(count))
    specials = (Rule(str(day), str(day), day, day, time(11), time(14)) for day in days)
    return project_of(Rule("d", "usual", priority="default"), *specials)


def test_the_longest_stretch_that_fits_is_sent_and_named():
    scripts = compiled(daily_specials(100), memory=10_000)
    days = (scripts.valid_until.date() - NOW.date()).days
    assert len(scripts.messages) == days + 1
    assert size(scripts) <= 10_000 < size(compiled(daily_specials(days + 1)))
    (finding,) = scripts.findings
    assert finding.problem == "partial-schedule"
    assert f"until {scripts.valid_until:%a %Y-%m-%d} 00:00" in finding.text


def test_years_of_dates_keep_the_start_up_script_small():
    project = daily_specials(800)
    scripts = compiled(project)
    assert len(scripts.files["autorun.sh"]) < 400
    for day in range(0, 830, 29):
        moment = NOW + timedelta(day, hours=6)
        assert chosen(scripts.files, moment) == plainly_due(project.rules, moment)
    assert chosen(scripts.files, datetime(2000, 1, 1, 12)) == {"usual"}


def test_a_change_every_minute_fits_the_size_of_a_script():
    times = [time(*divmod(minute, 60)) for minute in range(1438)]
    rules = [Rule(str(n), "ab"[n % 2], None, None, *times[n : n + 2]) for n in range(1437)]
    scripts = compiled(project_of(*rules))
    assert max(map(len, scripts.files.values())) < 4000
    assert chosen(scripts.files, datetime(2027, 1, 5, 13, 7)) == {"b"}


@pytest.mark.parametrize(("moment", "names"), NOTICES_DUE)
def test_the_notices_on_a_virtual_sign(moment, names):
    clock = [NOW]
    family = family_of(SIGN)
    sign = family.virtual(SIGN, screen_of(SIGN), lambda: clock[0])
    sign.restore(family.compile(notices(), SIGN, NOW).files)
    seen = set()
    for second in range(20, 60, 2):
        clock[0] = datetime.fromisoformat(moment) + timedelta(seconds=second)
        seen.add(" ".join(sign.text().split()))
    assert seen == set(names)


def test_with_no_timed_rules_one_window_loops_the_messages():
    expired = Rule("old", "old", last_date=date(2026, 1, 1), priority=5)
    scripts = compiled(project_of(Rule("1", "a"), Rule("2", "b"), Rule("3", "a"), expired))
    assert scripts.files == {"autorun.sh": b"window A {0,0,128,32} run {a, b}\r\n"}
    assert (scripts.messages, scripts.findings) == (("a", "b"), ())


def test_a_blank_sign_sleeps_and_is_warned_of():
    scripts = compiled(project_of())
    assert startup(scripts) == "loop:; sleep 1; goto loop"
    assert [finding.problem for finding in scripts.findings] == ["blank-sign"]


def test_a_pass_finishes_and_the_next_follows_without_a_blank():
    rules = Rule("1", "a", end_time=time(8)), Rule("2", "b", start_time=time(8))
    shell = shell_of(compiled(project_of(*rules)), datetime(2027, 1, 4, 7, 59, 59))
    assert [shown(shell, elapsed) for elapsed in (0, 2.499, 2.5, 5)] == [{"a"}, {"a"}, {"b"}, {"b"}]


def test_a_message_that_holds_for_good_cannot_stop_the_others():
    assert startup(compiled(project_of(Rule("1", "stays")))) == "window A {0,0,128,32} run {stays}"
    scripts = compiled(project_of(Rule("1", "stays"), Rule("2", "b")))
    assert [shown(shell_of(scripts, NOW), elapsed) for elapsed in (59, 61)] == [{"stays"}, {"b"}]
    assert [(f.problem, f.subject) for f in scripts.findings] == [("never-ends", "stays")]


def test_thousands_of_messages_are_split_over_scripts():
    rules = [Rule(str(n), f"{n:08}.txt") for n in range(5000)]
    scripts = compiled(project_of(*rules))
    assert (len(scripts.messages), scripts.findings) == (5000, ())
    assert "00004999.txt" in shown(shell_of(scripts, NOW), 4999 * 2.5)


MESSAGES = message("a"), message("b"), message("stays"), message("off").but(enabled=False)


def written(id, text):
    files = tuple(ScriptFile(name, name) for name in re.findall(r"[{ ]([a-z]+)[,}]", text))
    text = text.replace("; ", "\n").replace("@", "{0,0,8,8} run")
    return Playlist(id, id.title(), script=text, files=files)


def with_playlists(*playlists, rules=()):
    return project_of(Rule("p", "p"), *rules, playlists=playlists, messages=MESSAGES)


def test_a_timeline_leaves_out_what_is_switched_off_or_has_no_room():
    tracks = Track((Clip("off", 9), Clip("a", 4))), Track((Clip("b"),), Rect(200, 0, 8, 8))
    project = with_playlists(Playlist("p", "P", tracks, enabled=False))
    scripts = compile_loop(project, SIGN, "p", PARTS)
    assert startup(scripts) == "loop:; window A {0,0,128,32} run {a}; sleep 4; close A; goto loop"
    assert [finding.problem for finding in scripts.findings] == ["clipped"]


def test_a_playlist_with_nothing_to_show_hides_nothing():
    playlist = Playlist("p", "P", (Track((Clip("off"),)),))
    scripts = compiled(with_playlists(playlist, rules=[Rule("b", "b", priority="default")]))
    assert startup(scripts) == "window A {0,0,128,32} run {b}"
    assert [(f.problem, f.subject) for f in scripts.findings] == [("empty", "p")]


def test_a_script_that_loops_runs_as_written_alone_and_one_round_at_a_time_with_others():
    playlist = written("p", "window K @ {a}; top:; window A @ {a} once; wait A; goto top")
    assert startup(compiled(with_playlists(playlist))).endswith("wait A; goto top")
    shared = compiled(with_playlists(playlist, rules=[Rule("b", "b")]))
    assert startup(shared).endswith("once; wait A; close K; goto loop")
    assert [shown(shell_of(shared, NOW), t) for t in (1, 3, 6)] == [{"b"}, {"a"}, {"b"}]


def test_a_script_that_only_opens_windows_gets_one_pass_of_them():
    playlist = written("p", "window A @ {a}; window B @ {a, a}")
    shared = compiled(with_playlists(playlist, rules=[Rule("b", "b")]))
    assert startup(shared).endswith("sleep 5; close A,B; goto loop")


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        ("window A @ {stays} once", "sleep 1 min; close A; goto loop"),
        ("window A @ {a}; set zorder 1; sleep 2", "run {a}; sleep 2; close A; goto loop"),
        ("play {sub} weekdays 1000000; wait A", "wait A; sleep 1; goto loop"),
    ],
)
def test_a_pass_of_a_script_takes_some_time_and_leaves_nothing_behind(text, ending):
    sub = written("sub", "window A @ {a} once")
    project = with_playlists(written("p", text), sub, rules=[Rule("b", "b")])
    assert startup(compiled(project)).endswith(ending)


def test_a_loop_whose_message_is_switched_off_still_sleeps():
    text = "window K @ {a}; top:; set zorder 1; window A @ {off} once; wait A; goto top"
    scripts = compiled(with_playlists(written("p", text)))
    assert startup(scripts) == "window K {0,0,8,8} run {a}; top:; sleep 1; wait A; goto top"


def test_a_script_plays_other_playlists_and_warns_if_one_never_returns():
    sub = written("sub", "top:; window A @ {a} once; wait A; goto top")
    scripts = compiled(with_playlists(written("p", "play {sub}"), sub, rules=[Rule("b", "b")]))
    assert shown(shell_of(scripts, NOW), 1000) == {"a"}
    assert list(scripts.sources.values()) == ["sub"]
    assert [(f.problem, f.subject) for f in scripts.findings] == [("never-ends", "p")]


def test_a_script_that_plays_itself_is_refused():
    project = with_playlists(
        written("p", "play {sub}"), written("sub", "window A @ {a} once; wait A; play {sub}")
    )
    (finding,) = compiled(project).findings
    assert (finding.severity, finding.subject, finding.line) == ("error", "sub", 3)


def test_a_start_in_the_last_minute_is_said_to_wait_for_midnight_and_an_end_reaches_it():
    usual = Rule("d", "usual", priority="default")
    starts = compiled(project_of(usual, Rule("r", "late", None, None, time(23, 59), time(6))))
    assert [chosen(starts.files, datetime(2027, 1, *at)) for at in ((4, 23, 59), (5, 0, 0))] == [
        {"usual"},
        {"late"},
    ]
    ((subject, text),) = ((finding.subject, finding.text) for finding in starts.findings)
    assert (subject, "start at midnight" in text) == ("late", True)
    ends = compiled(project_of(usual, Rule("r", "late", None, None, time(18), time(23, 59))))
    assert (chosen(ends.files, datetime(2027, 1, 4, 23, 59)), ends.findings) == ({"late"}, ())
