from datetime import datetime

import pytest

from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.playlist import Border, Clip, Playlist, ScriptFile, Track
from signstudio.render.readings import Readings
from signstudio.render.screen import screen_of
from signstudio.script.checks import Checker
from signstudio.script.parser import parse
from signstudio.script.playlist_text import with_script
from signstudio.script.timeline import Display
from signstudio.signs.families import family_of
from signstudio.signs.mcs.playback import open_text, play_script
from signstudio.signs.mcs.script_files import (
    FileNameError,
    display_of,
    export_playlist,
)
from tests.support.schedules import SIGN, message, notices

NOW = datetime(2027, 1, 4, 6)
START, SCREEN = Readings(NOW), screen_of(SIGN)
LUNCH = Playlist(
    "lunch",
    "Lunch time",
    (
        Track((Clip("soup"), Clip("late", 9)), Rect(0, 0, "#", 12), Border()),
        Track((Clip("open", 6, gap=1), Clip("welcome")), Rect(0, 12, "#", 20)),
    ),
)
PROJECT = notices().but(playlists=(LUNCH,))


def script_findings(name, files):
    """What is wrong in a script among a sign's files, and in those that it plays."""

    def seconds(text, width, height):
        return open_text(text, files, SCREEN.resized(width, height), START).duration

    checker = Checker(
        lambda script: parse(files[script].decode()),
        lambda _, file, kind: file if file in files else None,
        Display(SCREEN.width, SCREEN.height, seconds),
    )
    return checker.findings(name)


def test_exported_files_play_as_the_playlist_does_and_read_back():
    files = export_playlist(PROJECT, SIGN, LUNCH, NOW)
    assert list(files) == ["Lunch.sh", "SoupOf.txt", "Receptio.txt", "Late.txt", "Welcome.txt"]
    assert script_findings("Lunch.sh", files) == []
    exported = play_script("Lunch.sh", files, SCREEN, START)
    family = family_of(SIGN)
    sent = family.play(family.compile_one(PROJECT, SIGN, "lunch", NOW).files, SCREEN, START)
    assert exported.duration == sent.duration
    for elapsed in range(1, int(sent.duration), 2):
        frame = sent.frame(elapsed, START.after(elapsed))
        assert frame.any()
        assert (frame == exported.frame(elapsed, START.after(elapsed))).all()
    blank, display = Playlist("lunch", "Lunch time"), display_of(PROJECT, SIGN, NOW)
    assert with_script(PROJECT, blank, files["Lunch.sh"].decode(), display) == LUNCH


def test_a_script_is_exported_with_its_comments_and_the_scripts_that_it_plays():
    text = "// Only at noon\nplay {Lunch.sh} from {12:00} to {13:00}\n"
    noon = with_script(PROJECT, Playlist("noon", "Noon"), text, display_of(PROJECT, SIGN, NOW))
    files = export_playlist(PROJECT, SIGN, noon, NOW)
    assert files.pop("Noon.sh") == text.replace("\n", "\r\n").encode()
    assert files == export_playlist(PROJECT, SIGN, LUNCH, NOW)


@pytest.mark.parametrize("name", ["../up.txt", "C:x.txt", "LATE.txt", "aux.txt"])
def test_a_name_that_cannot_go_into_the_folder_is_refused(name):
    files = ScriptFile("Late.txt", "late"), ScriptFile(name, "soup")
    with pytest.raises(FileNameError, match=name):
        export_playlist(PROJECT, SIGN, Playlist("odd", "Odd", script="", files=files), NOW)


def test_the_compiled_schedule_passes_the_checks():
    files = family_of(SIGN).compile(PROJECT, SIGN, NOW).files
    assert script_findings("autorun.sh", files) == []


def test_a_long_scroll_in_a_short_clip_gives_the_time_needed():
    long = message("long", "word " * 60, effect=Effect.SCROLL_LEFT)
    playlist = Playlist("p", "P", (Track((Clip("long", 5),)),))
    project = PROJECT.but(messages=(long,), playlists=(playlist,))
    needed = display_of(project, SIGN, NOW).seconds("long", 128, 32)
    (finding,) = family_of(SIGN).compile_one(project, SIGN, "p", NOW).findings
    assert needed > 20
    assert f"needs {-int(-needed // 1)} seconds" in finding.text
