"""Messages and playlists, one pass each, as a GIF in LED dots to mail for approval."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from signstudio.errors import SignStudioError
from signstudio.jobs.snapshot import player_of, show_of
from signstudio.model.finding import Problem, Severity
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.export import save_gif
from signstudio.render.frame import Frame
from signstudio.render.player import Player
from signstudio.render.readings import Readings

# A longer GIF has too few frames a second to read a scroll by.
LONGEST_SECONDS = 300
_ENDLESS_SECONDS = 30


class ReelError(SignStudioError):
    """There is nothing that a sign would show."""


class Reel(NamedTuple):
    seconds: float
    # There was more than fits.
    cut_short: bool


def save_reel(
    project: Project,
    sign: Sign,
    ids: Sequence[str],
    now: datetime,
    path: Path,
    progress: Callable[[float], object],
) -> Reel:
    """`progress` gets the share that is done. If it raises, no file is written."""
    players: list[Player] = []
    starts, total = [], 0.0
    for id in ids:
        if total > LONGEST_SECONDS:
            break
        progress(0)
        player = _player(project, sign, id, now)
        if player and player.duration > 0:
            players.append(player)
            starts.append(total)
            total += _ENDLESS_SECONDS if math.isinf(player.duration) else player.duration
    if not players:
        raise ReelError("There is nothing to show, so no GIF was made.")
    length, start = min(total, LONGEST_SECONDS), Readings(now)

    def frame_at(seconds: float) -> Frame:
        progress(seconds / length)
        index = bisect_right(starts, seconds) - 1
        return players[index].frame(seconds - starts[index], start.after(seconds))

    save_gif(frame_at, length, path, dots=True)
    return Reel(length, total > length)


def _player(project: Project, sign: Sign, id: str, now: datetime) -> Player | None:
    show = show_of(project, sign, now, id)
    for finding in show.findings:
        if finding.severity is Severity.ERROR:
            raise ReelError(f"No GIF was made, as this could not be sent. {finding.text}")
    if any((f.problem, f.subject, f.spot) == (Problem.EMPTY, id, None) for f in show.findings):
        return None
    return player_of(show, project, sign, now, id)
