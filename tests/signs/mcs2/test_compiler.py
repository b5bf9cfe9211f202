from datetime import datetime, time, timedelta

import numpy as np
import pytest
from hypothesis import given, settings

from signstudio.model.content import length
from signstudio.model.effect import Effect
from signstudio.model.finding import Problem, Severity
from signstudio.model.inline import (
    DoubleLine,
    Include,
    Run,
    RunningCounter,
    Sensor,
    SensorKind,
    Stopwatch,
    TabStop,
    Variable,
)
from signstudio.model.message import Message
from signstudio.model.project import LiveValue
from signstudio.model.schedule import Rule
from signstudio.model.sign import ColorDepth
from signstudio.model.style import Style
from signstudio.render.readings import Readings
from signstudio.signs.mcs2.codec import as_understood
from signstudio.signs.mcs2.order import ORDER, texts_in
from tests.support import schedules, strategies
from tests.support.cell_signs import area, pages_of
from tests.support.mcs2_signs import FAMILY, HALL
from tests.support.sending import message_of, project_of

NOW = datetime(2027, 1, 4, 12)
FULL_COLOR = HALL.but(colors=ColorDepth.RGB)


def compiled(*areas, sign=FULL_COLOR):
    show = FAMILY.compile(project_of(Message("m", pages=pages_of(*areas))), sign, NOW)
    (name,) = texts_in(show.files)
    return show.files[name], [f.text for f in show.findings if f.problem is Problem.ADAPTED]


def colored(color, background=None):
    return area(Run("Hi", style=Style(color=color, background=background)))


@pytest.mark.parametrize(
    ("written", "code", "told"),
    [
        (area("Hi", effect=Effect.SCROLL_LEFT_JOINED), b"\x05S", "it will use Scroll left."),
        (area("Hi", effect=Effect.SNOW, speed=11), b"\x091", "it will use speed 8."),
        (area("Hi", effect=Effect.SNOW, hold=None), b"\nFE", "it will wait for 254 seconds."),
        (colored("blue"), b"\x0f1Hi", "it will use green."),
        (colored("#FFA500"), b"\x0f2Hi", "it will use yellow."),
        (colored("rainbow6"), b"\x0f3Hi", "it will use rainbow1."),
        (colored("#000000", "#FF2020"), b"\x0f$INV", "it will use invert"),
        (area("Hi", Stopwatch(), "!"), b"Hi!", "no stopwatch"),
        (area("Hi", Sensor(SensorKind.HUMIDITY), "!"), b"Hi!", "no other sensors"),
        (area(Sensor(unit="F", width=3, precision=1)), b"\x121", "in whole degrees"),
        (area(DoubleLine((Run("up"),), (Run("down"),))), b"up down", "one row will follow"),
        (
            area("a\tb\tc", tab_stops=(TabStop(40), TabStop(70))),
            b"$1,40$",
            "they will be 40 dots apart.",
        ),
    ],
)
def test_what_came_later_is_adapted_and_told(written, code, told):
    data, (note,) = compiled(written)
    assert code in data
    assert told in note


def test_what_looks_the_same_is_not_told():
    assert compiled(colored("blue"), sign=HALL)[1] == []
    assert compiled(area("Hi", hold=None))[1] == []
    assert compiled(area("a\tb\tc", tab_stops=(TabStop(40), TabStop(80))))[1] == []


@settings(max_examples=40, deadline=None, derandomize=True)
@given(strategies.pages())
def test_only_this_revisions_codes_are_written_and_offsets_stay(pages):
    project = project_of(Message("m", pages=pages), message_of((Run("x"), Include("m")), "outer"))
    for name, data in FAMILY.compile(project, FULL_COLOR, NOW).files.items():
        if name.endswith(".txt"):
            assert as_understood(data) == data

    def lengths(pages):
        return [[length(area.content) for area in page.areas] for page in pages]

    assert lengths(FAMILY.adapt(pages, FULL_COLOR)) == lengths(pages)


def test_a_message_with_nothing_left_gives_way_to_the_default():
    messages = message_of((Stopwatch(),), "watch"), message_of("Welcome")
    project = schedules.project_of(
        Rule("1", "watch"), Rule("2", "Welcome", priority="default"), messages=messages
    )
    show = FAMILY.compile(project, HALL, NOW)
    assert list(show.sources.values()) == ["Welcome"]
    assert [f.problem for f in show.findings] == [Problem.ADAPTED, Problem.EMPTY]


def test_a_schedule_that_never_changes_needs_no_pc():
    show = FAMILY.compile(project_of("One", "Two"), HALL, NOW)
    assert (show.needs_pc, show.changes_at, show.findings) == (False, None, ())
    assert [show.sources[name] for name in texts_in(show.files)] == ["One", "Two"]


def test_the_pc_keeps_a_counter_that_the_sign_lacks_as_a_live_value():
    counter = RunningCounter(NOW, origin=41, interval=60)
    project = project_of(Message("m", pages=pages_of(area(counter), area("Visitors", hold=100))))
    show = FAMILY.compile(project, HALL, NOW)
    assert (show.needs_pc, show.changes_at) == (True, NOW + timedelta(minutes=1))
    later = FAMILY.compile(project, HALL, show.changes_at)
    assert [data for name, data in later.files.items() if show.files[name] != data] == [b"42"]
    start = Readings(NOW)
    preview = FAMILY.preview(show, project, HALL, start)
    # A new value does not start the message again.
    assert np.array_equal(preview.frame(61, start.after(61)), preview.frame(59, start.after(59)))


def test_a_tab_in_a_value_becomes_a_space():
    project = project_of(message_of((Variable("N"),), "m")).but(values=(LiveValue("N", "a\tb"),))
    assert FAMILY.compile(project, HALL, NOW).files["N.var"] == b"a b"


def hourly():
    rules = [Rule(str(n), f"m{n}", None, None, time(n), time((n + 1) % 24)) for n in range(24)]
    messages = tuple(schedules.message(f"m{n}", f"{n} " * 20) for n in range(24))
    return schedules.project_of(*rules, messages=messages)


def test_with_little_memory_only_the_next_messages_are_stored_ahead():
    assert len(FAMILY.compile(hourly(), HALL, NOW).files) == 25
    show = FAMILY.compile(hourly(), HALL.but(memory=600), NOW)
    assert [data.split()[-1] for name, data in show.files.items() if name != ORDER] == [
        b"12",
        b"13",
        b"14",
    ]
    assert not [f for f in show.findings if f.severity is Severity.ERROR]


def test_a_later_message_that_can_never_fit_is_an_error_now():
    project = hourly()
    project = project.but(messages=(schedules.message("m0", "x " * 400), *project.messages[1:]))
    findings = FAMILY.compile(project, HALL.but(memory=600), NOW).findings
    assert [f.subject for f in findings if f.severity is Severity.ERROR] == ["m0"]


def test_the_preview_follows_the_schedule():
    project, start = schedules.notices(), Readings(datetime(2027, 1, 4, 7, 59))
    preview = FAMILY.preview(FAMILY.compile(project, HALL, start.now), project, HALL, start)
    then = start.after(61)
    due = FAMILY.play(
        FAMILY.compile_one(project, HALL, "open", then.now).files, FAMILY.screen(HALL), then
    )
    assert np.array_equal(preview.frame(61, then), due.frame(1, then))
    assert not np.array_equal(preview.frame(61, then), preview.frame(1, start.after(1)))
