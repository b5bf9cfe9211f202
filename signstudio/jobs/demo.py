"""Sends the sample project to a virtual sign, and films what that sign shows."""

from datetime import datetime, timedelta
from pathlib import Path

from signstudio.files.sample import sample_project
from signstudio.jobs.delivery import SendResult
from signstudio.jobs.send import send
from signstudio.jobs.snapshot import player_of
from signstudio.jobs.virtual_signs import VirtualSigns
from signstudio.render.export import save_gif
from signstudio.render.frame import Frame


class _FilmClock:
    """The world's time for the virtual sign. It moves only to the frame that is wanted."""

    def __init__(self, start: datetime) -> None:
        self._start = start
        self.seconds = 0.0

    def __call__(self) -> datetime:
        return self._start + timedelta(seconds=self.seconds)


async def run_demo(gif: Path, now: datetime) -> SendResult:
    project = sample_project(now)
    sign, clock = project.signs[0], _FilmClock(now)
    virtual_signs = VirtualSigns(clock)
    result = await send(project, sign, clock=clock, virtual_signs=virtual_signs)
    virtual = virtual_signs.get(sign, project)

    def frame_at(seconds: float) -> Frame:
        clock.seconds = seconds
        return virtual.frame()

    save_gif(frame_at, player_of(result.show, project, sign, now).duration, gif, dots=True)
    return result
