import re

import pytest

from signstudio.model import playlist_edits as edits
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt


def length(track, clip):
    return clip.seconds or 4


def timeline(*rows):
    """A letter is a second of a clip, and a dot a second of a gap."""
    tracks = (
        Track(tuple(Clip(m[3], len(m[2]), len(m[1])) for m in re.finditer(r"(\.*)((\w)\3*)", row)))
        for row in rows
    )
    return Playlist("p", "P", tuple(tracks))


def test_times_follow_from_gaps_and_lengths():
    playlist = edits.insert_clips(timeline(".aa..b", "c"), ClipAt(0, 1), [Clip("full")])
    assert edits.clip_times(playlist.tracks[0], length) == [(1, 3), (3, 7), (9, 10)]
    assert edits.pass_seconds(playlist, length) == 10


@pytest.mark.parametrize(
    ("before", "time", "after"),
    [
        ("", 2.2, "..xx"),
        ("aaaabbbb", 1, "xxaaaabbbb"),
        ("aaaabbbb", 3, "aaaaxxbbbb"),
        ("aaaabbbb", 5, "aaaaxxbbbb"),
        ("aa......bb", 4, "aa..xx..bb"),
        ("aa...bb", 4, "aa..xxbb"),
    ],
)
def test_dropping(before, time, after):
    playlist, at = edits.drop_clip(timeline(before), 0, time, Clip("x", 2), length)
    assert playlist == timeline(after)
    assert playlist.tracks[0].clips[at.clip].message == "x"


@pytest.mark.parametrize(
    ("before", "index", "time", "after"),
    [
        ("aa..bb..cc", 1, 4, "aa..bb..cc"),
        ("aa..bb..cc", 1, 5, "aa...bb.cc"),
        ("aa..bb..cc", 1, 2, "aabb....cc"),
        ("aabbbbcc", 0, 1, ".aabbbbcc"),
        ("aabbbbcc", 0, 3, "bbbbaacc"),
        ("aabbbbcc", 0, 6, "bbbbccaa"),
        ("aabbbbcc", 0, 10, "bbbbcc....aa"),
        ("aabbbbcc", 2, 3, "aaccbbbb"),
        ("aabbbbcc", 2, -3, "ccaabbbb"),
    ],
)
def test_moving_along_a_track(before, index, time, after):
    playlist, at = edits.move_clip(timeline(before), ClipAt(0, index), 0, time, length)
    assert playlist == timeline(after)
    assert playlist.tracks[0].clips[at.clip].message == "abc"[index]


def test_moving_to_another_track():
    moved = edits.move_clip(timeline("aabb", "ccc"), ClipAt(0, 0), 1, 4, length)
    assert moved == (timeline("bb", "ccc.aa"), ClipAt(1, 1))


@pytest.mark.parametrize(("seconds", "after"), [(3, "aaa.bb"), (6, "aaaaaabb"), (0, "a..bb")])
def test_trimming_the_end(seconds, after):
    assert edits.trim_end(timeline("aa..bb"), ClipAt(0, 0), seconds, length) == timeline(after)


@pytest.mark.parametrize(("time", "after"), [(3, "a..bbc"), (0, "abbbbc"), (9, "a...bc")])
def test_trimming_the_start_keeps_the_end(time, after):
    assert edits.trim_start(timeline("a.bbbc"), ClipAt(0, 1), time, length) == timeline(after)


def test_inserting_and_deleting():
    doubled = edits.insert_clips(timeline(".aab"), ClipAt(0, 1), [Clip("a", 2)])
    assert doubled.tracks[0].clips == (Clip("a", 2, 1), Clip("a", 2), Clip("b", 1))
    assert edits.delete_clips(doubled, [ClipAt(0, 0), ClipAt(0, 2)]) == timeline("aa")


def test_a_playlist_always_keeps_a_track():
    two = edits.put_track(timeline("a"), 1, timeline("b").tracks[0])
    assert edits.delete_track(two, 0) == timeline("b")
    assert edits.delete_track(timeline("b"), 0) == timeline("")
