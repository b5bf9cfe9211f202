"""A timeline as commands. Their files are message ids and attachment names.

A script has one thread, and sleeps only whole seconds. So a full pass ends with `wait`, exactly,
and everything else happens at the first moment that a sleep can reach: never before its time on
the timeline, and less than a second after it. That error does not add up, and rounding down
gives the timeline back.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from signstudio.model.geometry import Box
from signstudio.model.playlist import Clip, Track
from signstudio.script import commands as c
from signstudio.script.look import Look, drawn_size
from signstudio.script.shell import Seconds
from signstudio.script.ticks import SECOND, ticks_of

# A message that holds for good gets turns of this length wherever something else must follow it.
ENDLESS_TURN = 60


@dataclass(frozen=True)
class Display:
    """The sign's size, and how long each message takes on it, by id."""

    width: int
    height: int
    seconds: Seconds

    def box(self, track: Track) -> Box:
        """Cut to the sign, unless nothing would be left."""
        box = track.window.on(self.width, self.height)
        if box.width and box.height:
            return box
        box = track.window.uncut(self.width, self.height)
        return box._replace(width=max(box.width, 0), height=max(box.height, 0))

    def shows(self, track: Track) -> bool:
        """Whether any room for messages is left in its window."""
        inside = look_of(track).inside(track.window.on(self.width, self.height))
        return bool(inside.width and inside.height)

    def pass_seconds(self, track: Track, message: str) -> float:
        inside = look_of(track).inside(self.box(track))
        return self._seconds(message, inside.width, inside.height)

    def clip_seconds(self, track: Track, clip: Clip) -> float:
        """Its length on the timeline."""
        inside = look_of(track).inside(self.box(track))
        return clip.seconds or self.finite_seconds(clip.message, inside.width, inside.height)

    def finite_seconds(self, message: str, width: int, height: int) -> float:
        seconds = self._seconds(message, width, height)
        return ENDLESS_TURN if math.isinf(seconds) else seconds

    def _seconds(self, message: str, width: int, height: int) -> float:
        if not width or not height:
            return 0.0
        return self.seconds(message, *drawn_size(width, height))


class _Event(NamedTuple):
    # Ticks on the timeline.
    due: int
    commands: c.Commands
    # For the end of a full pass: its length, counted from when its window really opened.
    after: int | None = None


def look_of(track: Track) -> Look:
    return Look(track.border, track.background, track.zorder)


def window_name(index: int) -> str:
    """A to Z, then AA."""
    rest, letter = divmod(index, 26)
    return (window_name(rest - 1) if rest else "") + chr(ord("A") + letter)


def timeline_commands(tracks: Sequence[Track], display: Display) -> c.Commands:
    """One pass, after which no window is open."""
    queues = [
        list(_events(track, window_name(index), display))[::-1]
        for index, track in enumerate(tracks)
    ]
    commands: list[c.Command] = []
    now = 0
    latest = [0] * len(tracks)

    def reachable(index: int) -> tuple[int, bool, int]:
        due, _, after = queues[index][-1]
        if after is not None:
            return latest[index] + after, False, index
        return now + max(-((now - due) // SECOND), 0) * SECOND, True, index

    while waiting := [index for index, queue in enumerate(queues) if queue]:
        time, sleeps, index = min(map(reachable, waiting))
        if sleeps and time > now:
            commands.append(c.Sleep((time - now) // SECOND))
        commands += queues[index].pop().commands
        now = latest[index] = time
    return tuple(commands)


def _events(track: Track, name: str, display: Display) -> Iterator[_Event]:
    time = 0
    for clips in _runs(track.clips):
        first, messages = clips[0], tuple(clip.message for clip in clips)
        time += first.gap * SECOND
        window = c.Window(name, display.box(track), messages, once=first.seconds is None)
        yield _Event(time, (*look_of(track).settings(), window))
        if first.seconds is None:
            length = sum(ticks_of(display.clip_seconds(track, clip)) for clip in clips)
            time += length
            yield _Event(time, (c.Wait((name,)),), after=length)
        else:
            time += first.seconds * SECOND
            yield _Event(time, (c.Close((name,)),))


def _runs(clips: tuple[Clip, ...]) -> list[list[Clip]]:
    """Full passes that touch share a window, so that each comes in over the one before."""
    runs: list[list[Clip]] = []
    for clip in clips:
        if runs and runs[-1][-1].seconds is None and clip.seconds is None and not clip.gap:
            runs[-1].append(clip)
        else:
            runs.append([clip])
    return runs
