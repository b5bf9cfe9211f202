"""What a player shows, saved as a picture: for the command line, and to mail for approval."""

from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path

import numpy as np

from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.export import save_gif, save_png
from signstudio.render.frame import Frame
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.signs.families import family_of
from signstudio.signs.family import Show

_STEP = 0.1
# Longer than the slowest effect stands still between two dots, and shorter than a flash.
_STEPS_AT_REST = 3
_MOST_STEPS = 600


def show_of(project: Project, sign: Sign, now: datetime, id: str | None = None) -> Show:
    """What Send would send or, given an id, just that message or playlist."""
    family = family_of(sign)
    return family.compile_one(project, sign, id, now) if id else family.compile(project, sign, now)


def player_of(
    show: Show, project: Project, sign: Sign, now: datetime, id: str | None = None
) -> Player:
    return family_of(sign).preview(show, project, sign, Readings(now), id)


def save_snapshot(
    player: Player, now: datetime, path: Path, *, after: float | None = None, dots: bool = False
) -> None:
    """A .gif is one pass. Anything else is a PNG of the moment `after`, or of a telling one."""
    start = Readings(now)

    def frame_at(seconds: float) -> Frame:
        return player.frame(seconds, start.after(seconds))

    if path.suffix.lower() == ".gif":
        save_gif(lambda seconds: frame_at((after or 0) + seconds), player.duration, path, dots)
    else:
        frame = telling_frame(frame_at, player.duration) if after is None else frame_at(after)
        save_png(frame, path, dots)


def telling_frame(frame_at: Callable[[float], Frame], duration: float) -> Frame:
    """The first page once all of it has arrived; of a scroll, the moment that shows most."""
    steps = max(int(min(duration / _STEP, _MOST_STEPS)), 1)
    frame = _first_page(frame_at(step * _STEP) for step in range(steps))
    if frame.any() or not _MOST_STEPS * _STEP < duration < np.inf:
        return frame
    return _first_page(frame_at(step * duration / _MOST_STEPS) for step in range(_MOST_STEPS))


def _first_page(frames: Iterable[Frame]) -> Frame:
    samples = iter(frames)
    fullest = previous = next(samples)
    rested: Frame | None = None
    # The rectangles around what has come to rest.
    taken = np.zeros(fullest.shape, bool)
    still_for = 0
    for frame in samples:
        still_for = still_for + 1 if np.array_equal(frame, previous) else 0
        previous = frame
        # Further areas only add dots elsewhere; the next page changes those that are there.
        if rested is not None and np.any(taken & (frame != rested)):
            break
        if fullest.any() and not frame.any():
            break
        if still_for == _STEPS_AT_REST and frame.any():
            rows, columns = np.nonzero((frame != 0) & ~taken)
            if rows.size:
                taken[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1] = True
            rested = frame
        if np.count_nonzero(frame) > np.count_nonzero(fullest):
            fullest = frame
    return fullest if rested is None else rested
