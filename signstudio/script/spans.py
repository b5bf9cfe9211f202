"""One pass of any playlist as it runs, for drawing on a timeline."""

from collections.abc import Iterator
from datetime import datetime
from itertools import cycle, islice
from typing import NamedTuple

from signstudio.model.geometry import Box
from signstudio.model.project import Project
from signstudio.script.look import Look
from signstudio.script.playlists import Playlists
from signstudio.script.shell import OpenWindow
from signstudio.script.ticks import seconds_of
from signstudio.script.timeline import Display

_MOST_REPEATS = 1_000


class Span(NamedTuple):
    message: str
    # Seconds from the start of the pass.
    start: float
    end: float
    box: Box
    look: Look
    # Of the window command, in the script that holds it.
    line: int


class Run(NamedTuple):
    # By window name, in the order in which the windows first open.
    spans: dict[str, list[Span]]
    seconds: float


def run_of(project: Project, id: str, display: Display, start: datetime) -> Run:
    """`start` is the time on the sign's clock, by which `play` chooses."""
    windows, seconds = Playlists(project, display).shell(id, start).first_pass()
    spans: dict[str, list[Span]] = {}
    for window in windows:
        spans.setdefault(window.command.name, []).extend(_spans(window, seconds, display))
    return Run(spans, seconds)


def _spans(window: OpenWindow, length: float, display: Display) -> Iterator[Span]:
    command, look, opened, ends = window
    time, end = seconds_of(opened), min(seconds_of(ends), length)
    files = command.files
    if len(files) == 1:
        yield Span(files[0], time, end, command.box, look, command.place.line)
        return
    for file in files if command.once else islice(cycle(files), max(len(files), _MOST_REPEATS)):
        following = min(time + display.finite_seconds(file, *window.inside[2:]), end)
        if round(following - time, 3) <= 0:
            return
        yield Span(file, time, following, command.box, look, command.place.line)
        time = following
