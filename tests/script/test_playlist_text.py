import math
from datetime import datetime
from textwrap import dedent

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.model import project_edits
from signstudio.model.geometry import Rect
from signstudio.model.playlist import Background, Border, Clip, Playlist, Track
from signstudio.model.playlist_edits import clip_times
from signstudio.model.project import Attachment, Project
from signstudio.script.file_names import file_names
from signstudio.script.playlist_text import script_of, with_script
from signstudio.script.playlists import Playlists
from signstudio.script.spans import run_of
from signstudio.script.timeline import Display, window_name
from tests.support.schedules import message

NOW = datetime(2027, 1, 4, 12)
SECONDS = {"news": 7.3, "menu": 3, "blip": 0.1, "stays": math.inf}
# Like a scroll, the news takes longer in a wider window.
DISPLAY = Display(128, 32, lambda id, w, h: SECONDS[id] + (id == "news") * (w - 128) / 37)
PROJECT = Project(
    messages=tuple(message(id, id.title()) for id in SECONDS),
    attachments=(Attachment("0123456789abcdef.png", b""),),
)
EMPTY = Playlist("list", "Morning")
WHOLE = "{0,0,128,32}"


def text_of(playlist, project=PROJECT):
    return script_of(project, playlist, DISPLAY)[0]


def edited(text, project=PROJECT, playlist=EMPTY):
    return with_script(project, playlist, text.replace(";", "\n"), DISPLAY)


def holding(playlist):
    return PROJECT.but(playlists=(playlist,))


def test_a_row_of_clips():
    clips = Clip("news"), Clip("menu"), Clip("menu", seconds=120, gap=2)
    assert text_of(EMPTY.but(tracks=(Track(clips),))) == dedent("""\
        window A {0,0,128,32} run {News.txt, Menu.txt} once
        wait A
        sleep 2
        window A {0,0,128,32} run {Menu.txt}
        sleep 2 min
        close A
    """)


def test_two_tracks_move_at_once_and_a_full_pass_is_followed_without_a_break():
    top = Track((Clip("news"), Clip("menu", 5)), Rect(0, 0, 128, 16), Border(), zorder=1)
    bottom = Track((Clip("menu", 10, gap=1),), Rect(0, "#/2", "#", "#/2"))
    assert text_of(EMPTY.but(tracks=(top, bottom))) == dedent("""\
        // Window B is at {0,#/2,#,#/2}
        set border thickness=1 color=#FF0000
        set zorder 1
        window A {0,0,128,16} run {News.txt} once
        sleep 1
        window B {0,16,128,16} run {Menu.txt}
        wait A
        set border thickness=1 color=#FF0000
        set zorder 1
        window A {0,0,128,16} run {Menu.txt}
        sleep 4
        close B
        sleep 1
        close A
    """)


clips = st.builds(
    Clip,
    st.sampled_from(list(SECONDS)),
    st.none() | st.integers(1, 12) | st.just(3600),
    st.just(0) | st.integers(0, 9),
)
sides = st.integers(0, 140) | st.sampled_from(["#", "#/2", "(#-8)/3"])
colors = st.sampled_from(["#FF8000", "#000000"])
pictures = st.just(PROJECT.attachments[0].name)
tracks = st.builds(
    Track,
    st.lists(clips, max_size=6).map(tuple),
    st.just(Rect()) | st.builds(Rect, sides, st.integers(-2, 20), sides, sides),
    st.none() | st.builds(Border, st.integers(0, 3), st.integers(0, 2), colors),
    st.none()
    | st.just(Background(transparent=True))
    | st.builds(Background, colors)
    | st.builds(Background, st.none() | colors, pictures, st.booleans()),
    st.integers(0, 2),
)
playlists = st.lists(tracks, min_size=1, max_size=4).map(lambda t: EMPTY.but(tracks=tuple(t)))


@settings(max_examples=120)
@given(playlists)
def test_timeline_to_script_to_timeline_loses_nothing(playlist):
    assert with_script(PROJECT, EMPTY, text_of(playlist), DISPLAY) == playlist


@given(playlists)
def test_no_clip_starts_early_or_a_second_late(playlist):
    run = run_of(holding(playlist), "list", DISPLAY, NOW)
    for index, track in enumerate(playlist.tracks):
        if DISPLAY.shows(track):
            planned = clip_times(track, DISPLAY.clip_seconds)
            for (start, _), span in zip(
                planned, run.spans.get(window_name(index), ()), strict=True
            ):
                assert -1e-4 < span.start - start < 1


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"window main {WHOLE} run {{news.TXT, Menu.txt}}", (Clip("news"), Clip("menu"))),
        (f"top:;window A {WHOLE} run {{News.txt}} once;wait A;goto top", (Clip("news"),)),
        (
            f"sleep 1;sleep 2;window A {WHOLE} run {{Menu.txt}};sleep 1h;close A",
            (Clip("menu", 3600, 3),),
        ),
    ],
)
def test_a_hand_written_script_that_a_timeline_can_express_becomes_one(text, expected):
    playlist = edited(text)
    assert (playlist.script, playlist.tracks) == (None, (Track(expected),))


def test_comments_stay_until_the_timeline_is_changed():
    text = f"// Ask Reception first\nwindow A {WHOLE} run {{News.txt}} once\nwait A\n"
    playlist = edited(text)
    assert (playlist.script, text_of(playlist)) == (None, text)
    changed = playlist.but(tracks=(Track((Clip("menu"),)),))
    assert text_of(changed) == f"window A {WHOLE} run {{Menu.txt}} once\nwait A\n"


@pytest.mark.parametrize(
    "text",
    [
        "// B lasts as long as A\n@A {News.txt} once;@B {Menu.txt};wait A;close B",
        "@A {News.txt, Menu.txt};sleep 30;close A",
        "@A {Menu.txt} once;wait A;sleep 5",
        "@K {Menu.txt};top:;@A {News.txt} once;wait A;goto top",
        "@B {Menu.txt} once;@A {Menu.txt} once;wait A,B",
        "goto end;@A {Menu.txt};end:",
        "@A {Gone.txt}",
        "@A {Menu.txt} once;wait A;slep",
        "top:;goto top",
    ],
)
def test_any_other_script_stays_as_text(text):
    for name in "ABK":
        text = text.replace(f"@{name}", f"window {name} {WHOLE} run").replace(";", "\n")
    assert edited(text).script == text_of(edited(text)) == text


HAND_WRITTEN = (
    "set background image=pic01234.png;window K {0,0,32,32} run {Menu.txt, Blip.txt};"
    "top:;window A {32,0,96,32} run {Menu.txt} once;wait A;sleep 2;goto top"
)


def test_renaming_a_message_does_not_break_a_script():
    playlist = edited(HAND_WRITTEN)
    project = project_edits.put_message(holding(playlist), message("menu", "Lunch"))
    project = project_edits.put_message(project, message("news", "Menu"))
    again = with_script(project, playlist, playlist.script + "\n// more", DISPLAY)
    assert again.uses() == playlist.uses() == ("0123456789abcdef.png", "menu", "blip")
    assert Playlists(project, DISPLAY).findings("list") == []


def test_the_project_knows_what_a_script_uses():
    project = holding(edited(HAND_WRITTEN))
    assert [user.id for user in project_edits.users_of(project, "blip")] == ["list"]
    assert project_edits.without_unused_attachments(project) == project
    (finding,) = Playlists(project_edits.remove_content(project, "blip"), DISPLAY).findings("list")
    assert (finding.problem, finding.subject, finding.line) == ("missing-file", "list", 2)


def test_the_run_of_a_script_as_spans():
    run = run_of(holding(edited(HAND_WRITTEN)), "list", DISPLAY, NOW)
    assert run.seconds == 5
    assert {name: [span[:3] for span in spans] for name, spans in run.spans.items()} == {
        "K": [("menu", 0, 3), ("blip", 3, 3.1), ("menu", 3.1, 5)],
        "A": [("menu", 0, 3)],
    }


def test_a_clip_that_is_too_short_gives_the_time_needed():
    playlist = EMPTY.but(tracks=(Track((Clip("news", 5), Clip("menu", 3), Clip("stays", 1))),))
    (finding,) = Playlists(holding(playlist), DISPLAY).findings("list")
    assert finding.problem == "clip-too-short"
    assert finding.text.startswith('"News" needs 8 seconds to finish')


def test_file_names_are_readable_short_and_distinct():
    titles = [
        "Welcome to Northgate",
        "Welcome!",
        "Café menu",
        "50% off",
        "你好",
        "con",
        "To do list",
    ]
    project = Project(messages=tuple(map(message, titles)), playlists=(Playlist("p", "Autorun"),))
    assert list(file_names(project).values()) == [
        "Welcome.txt", "Welcom_2.txt", "CafeMenu.txt", "50Off.txt", "Message.txt", "con_.txt",
        "ToDoList.txt", "Autorun_.sh",
    ]  # fmt: skip
