"""Finds the timeline that commands stand for, if there is one."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import replace
from datetime import datetime
from itertools import combinations
from types import UnionType

from signstudio.model.geometry import WHOLE_SIGN, Box, Rect
from signstudio.model.playlist import Clip, Track
from signstudio.script import commands as c
from signstudio.script.look import Look
from signstudio.script.route import route
from signstudio.script.shell import OpenWindow, Shell
from signstudio.script.ticks import FOR_EVER, SECOND, ticks_of
from signstudio.script.timeline import Display, timeline_commands, window_name

# A window's name and appearance: each that occurs becomes a track.
_Lane = tuple[str, Box, Look]
_NAMES = {window_name(index): index for index in range(26 * 27)}


def plain_rect(box: Box, display: Display) -> Rect:
    return WHOLE_SIGN if box == (0, 0, display.width, display.height) else Rect(*box)


def read_timeline(
    commands: c.Commands, display: Display, noted: Mapping[str, Track]
) -> tuple[Track, ...] | None:
    """`noted` has, by window name, what commands cannot say: arithmetic, and empty tracks.

    The answer is checked by writing it out again and running both.
    """
    straight = _straight(commands)
    if straight is None:
        return None
    windows, length = _run(straight, display)
    if len(windows) < _count(straight, c.Window):
        return None
    lanes: dict[_Lane, list[OpenWindow]] = {}
    for window in windows:
        lanes.setdefault(_lane(window), []).append(window)
    # Each track, with the name that it had and its windows.
    used = {name for name, _, _ in lanes}
    found: list[tuple[str, Track, list[OpenWindow]]] = [
        (name, track, []) for name, track in noted.items() if name not in used
    ]
    for (name, box, look), own in lanes.items():
        clips = _clips(own)
        if clips is None:
            return None
        is_noted = name in noted and display.box(noted[name]) == box
        rect = noted[name].window if is_noted else plain_rect(box, display)
        found.append((name, Track(clips, rect, *look), own))
    if all(name in _NAMES for name, _, _ in found):
        found.sort(key=lambda entry: _NAMES[entry[0]])
    tracks = tuple(track for _, track, _ in found)

    names = {_lane(own[0]): window_name(i) for i, (_, _, own) in enumerate(found) if own}
    given = [w._replace(command=replace(w.command, name=names[_lane(w)])) for w in windows]
    again, length_again = _run(timeline_commands(tracks, display), display)
    if length != length_again or _showings(given, display) != _showings(again, display):
        return None
    if _have_ties(tracks, display) and _stacking(given) != _stacking(again):
        return None
    return tracks or (Track(),)


def _straight(commands: c.Commands) -> c.Commands | None:
    """One pass with no jumps; None if the script does more than repeat that."""
    start, loop = route(commands)
    labels = c.label_positions(commands)
    if len(start + loop) < len(commands) or len(labels) < _count(commands, c.Label):
        return None
    if any(isinstance(one, c.Goto) and one.label not in labels for one in commands):
        return None
    if _count(commands, c.Play) or (loop and _count(start, c.Label | c.Goto) < len(start)):
        return None
    straight = tuple(one for one in start + loop if not isinstance(one, c.Label | c.Goto))
    last = straight[-1] if straight else None
    if isinstance(last, c.Setting) or (loop and _leaves_open(straight)):
        return None
    is_alone = _count(straight, c.Setting) == len(straight) - 1
    if is_alone and isinstance(last, c.Window) and not last.once:
        # A lone window that repeats is a playlist that repeats.
        return (*straight[:-1], replace(last, once=True), c.Wait((last.name,)))
    return straight if straight or not loop else None


def _count(commands: c.Commands, kind: type | UnionType) -> int:
    return sum(isinstance(command, kind) for command in commands)


def _leaves_open(commands: c.Commands) -> bool:
    names: set[str] = set()
    for command in commands:
        if isinstance(command, c.Window):
            names.add(command.name)
        elif isinstance(command, c.Wait | c.Close):
            names.difference_update(command.names)
    return bool(names)


def _run(commands: c.Commands, display: Display) -> tuple[list[OpenWindow], float]:
    """The windows in the order of their commands, and the length of the pass."""
    shell = Shell("", lambda _: commands, display.finite_seconds, datetime.min)
    windows, seconds = shell.first_pass()
    order = {id(command): index for index, command in enumerate(commands)}
    return sorted(windows, key=lambda window: order[id(window.command)]), seconds


def _lane(window: OpenWindow) -> _Lane:
    return window.command.name, window.command.box, window.look


def _clips(windows: list[OpenWindow]) -> tuple[Clip, ...] | None:
    clips: list[Clip] = []
    time = 0
    for command, _, opened, ends in windows:
        gap = max((opened - time) // SECOND, 0)
        time += gap * SECOND
        first, *others = command.files
        if command.once:
            clips += [Clip(first, gap=gap), *map(Clip, others)]
            time += ends - opened
        elif others or not SECOND <= ends - time < FOR_EVER // 2:
            return None
        else:
            seconds = (ends - time) // SECOND
            clips.append(Clip(first, seconds, gap))
            time += seconds * SECOND
    return tuple(clips)


def _showings(windows: list[OpenWindow], display: Display) -> Counter[Hashable]:
    """When and where each message shows, however the full passes are grouped into windows."""
    showings: Counter[Hashable] = Counter()
    for window in windows:
        command, look, time, ends = window
        for file in command.files:
            length = ticks_of(display.finite_seconds(file, *window.inside[2:]))
            end = min(time + length, ends) if command.once else ends
            showings[command.name, command.box, *look.settings(), file, time, end] += 1
            time = end
    return showings


def _have_ties(tracks: tuple[Track, ...], display: Display) -> bool:
    """Whether the order in which windows open decides which is in front."""
    return any(
        one.zorder == other.zorder and _overlap(display.box(one), display.box(other))
        for one, other in combinations((track for track in tracks if track.clips), 2)
    )


def _overlap(one: Box, other: Box) -> bool:
    across = one.x < other.right and other.x < one.right
    return across and one.y < other.bottom and other.y < one.bottom


def _stacking(windows: list[OpenWindow]) -> list[str]:
    return [window.command.name for window in windows]
