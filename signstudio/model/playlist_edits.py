"""Pure edits on a playlist's timeline.

A clip follows the one before it after a gap of whole seconds. Where a clip leaves or shrinks, the
later ones close up; where one arrives or grows, it uses up the gap after it and pushes the rest.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.tuples import spliced

# A clip's length in seconds on a track. That of a full pass depends on the track's window.
Length = Callable[[Track, Clip], float]


class ClipAt(NamedTuple):
    """The index of a track, and of a clip in it."""

    track: int
    clip: int


def clip_times(track: Track, length: Length) -> list[tuple[float, float]]:
    """The start and end of each clip."""
    times = []
    end = 0.0
    for clip in track.clips:
        start = end + clip.gap
        end = start + length(track, clip)
        times.append((start, end))
    return times


def pass_seconds(playlist: Playlist, length: Length) -> float:
    ends = (end for track in playlist.tracks for _, end in clip_times(track, length))
    return max(ends, default=0.0)


def put_track(playlist: Playlist, index: int, track: Track) -> Playlist:
    """Replaces a track or, one past the last, adds it."""
    return playlist.but(tracks=spliced(playlist.tracks, index, index + 1, track))


def delete_track(playlist: Playlist, index: int) -> Playlist:
    """A playlist always keeps one track."""
    return playlist.but(tracks=spliced(playlist.tracks, index, index + 1) or (Track(),))


def insert_clips(playlist: Playlist, at: ClipAt, clips: Iterable[Clip]) -> Playlist:
    """Before the clip at this place; one past the last appends."""
    return _splice(playlist, at, 0, *clips)


def put_clip(playlist: Playlist, at: ClipAt, clip: Clip) -> Playlist:
    return _splice(playlist, at, 1, clip)


def delete_clips(playlist: Playlist, places: Iterable[ClipAt]) -> Playlist:
    """Each goes with the gap before it."""
    for at in sorted(set(places), reverse=True):
        playlist = _splice(playlist, at, 1)
    return playlist


def drop_clip(
    playlist: Playlist, track: int, time: float, clip: Clip, length: Length
) -> tuple[Playlist, ClipAt]:
    """Starts a clip as near this time as it can. Dropped on another, it takes the nearer side."""
    times = clip_times(playlist.tracks[track], length)
    at = ClipAt(track, sum((start + end) / 2 < time for start, end in times))
    room = times[at.clip - 1][1] if at.clip else 0.0
    gap = max(round(time - room), 0)
    if at.clip == len(times):
        return _splice(playlist, at, 0, clip.but(gap=gap)), at
    following = _clip(playlist, at)
    clip = clip.but(gap=min(gap, following.gap))
    taken = clip.gap + length(playlist.tracks[track], clip)
    return _splice(playlist, at, 1, clip, _earlier(following, taken)), at


def move_clip(
    playlist: Playlist, at: ClipAt, track: int, time: float, length: Length
) -> tuple[Playlist, ClipAt]:
    """To start at this time on this track. Also gives its new place.

    Moved between the same two neighbours, it leaves the next one where it is if there is room.
    """
    clip, own = _clip(playlist, at), playlist.tracks[at.track]
    times = clip_times(own, length)
    start, end = times[at.clip]
    if track == at.track:
        middles = [(a + b) / 2 for a, b in times]
        # It changes places with a neighbour once its leading edge is past that one's middle.
        edge = time + end - start if time > start else time
        index = sum(middle < edge for i, middle in enumerate(middles) if i != at.clip)
        if index == at.clip:
            moved = clip.but(gap=max(round(time - start) + clip.gap, 0))
            return _resized(playlist, at, moved, moved.gap - clip.gap), at
        if index > at.clip and time <= times[index][1] + 0.5:
            # Against the last clip that it passed, which has closed up behind it.
            time = times[index][1] - (end - start + clip.gap)
    return drop_clip(_splice(playlist, at, 1), track, time, clip, length)


def trim_end(playlist: Playlist, at: ClipAt, seconds: float | None, length: Length) -> Playlist:
    """Gives it this length; None is one full pass."""
    clip, track = _clip(playlist, at), playlist.tracks[at.track]
    trimmed = clip.but(seconds=None if seconds is None else max(round(seconds), 1))
    growth = length(track, trimmed) - length(track, clip)
    return _resized(playlist, at, trimmed, max(growth, 0))


def trim_start(playlist: Playlist, at: ClipAt, time: float, length: Length) -> Playlist:
    """Starts it at this time, keeping its end, as far as the gap before it allows."""
    clip = _clip(playlist, at)
    start, end = clip_times(playlist.tracks[at.track], length)[at.clip]
    seconds = max(round(end - start), 1)
    later = min(max(round(time - start), -clip.gap), seconds - 1)
    if not later:
        return playlist
    return put_clip(playlist, at, clip.but(gap=clip.gap + later, seconds=seconds - later))


def _clip(playlist: Playlist, at: ClipAt) -> Clip:
    return playlist.tracks[at.track].clips[at.clip]


def _splice(playlist: Playlist, at: ClipAt, count: int, *new: Clip) -> Playlist:
    track = playlist.tracks[at.track]
    clips = spliced(track.clips, at.clip, at.clip + count, *new)
    return put_track(playlist, at.track, track.but(clips=clips))


def _resized(playlist: Playlist, at: ClipAt, clip: Clip, growth: float) -> Playlist:
    """Replaces a clip whose end has moved by `growth`, which the gap after it takes up."""
    following = playlist.tracks[at.track].clips[at.clip + 1 : at.clip + 2]
    return _splice(playlist, at, 2, clip, *(_earlier(one, growth) for one in following))


def _earlier(clip: Clip, seconds: float) -> Clip:
    return clip.but(gap=max(round(clip.gap - seconds), 0))
