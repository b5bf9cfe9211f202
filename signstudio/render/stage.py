"""Plays a script: runs it in the shell, and lays its windows over one another."""

from collections.abc import Callable, Mapping
from datetime import timedelta
from functools import cache, cached_property, lru_cache

import numpy as np

from signstudio.model.geometry import Box
from signstudio.model.playlist import Background
from signstudio.render.color import reduce, rgb_of
from signstudio.render.frame import Frame, blank
from signstudio.render.message_player import MessagePlayer, Sequence
from signstudio.render.pictures import PictureError, read_picture
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.script.commands import Commands
from signstudio.script.look import drawn_size, inset
from signstudio.script.parser import parse, script_text
from signstudio.script.shell import MAX_WINDOWS, OpenWindow, Shell
from signstudio.script.ticks import seconds_of

OpenText = Callable[[str, Screen, Readings], MessagePlayer]

# A clock that is further than this from where the time played has taken it was set.
_CLOCK_SLACK = timedelta(seconds=1)


class ScriptPlayer:
    """Conditions follow the clock of the readings, so setting a sign's clock takes effect."""

    def __init__(
        self,
        name: str,
        files: Mapping[str, bytes],
        screen: Screen,
        start: Readings,
        open_text: OpenText,
    ) -> None:
        self._name = name
        self._files = files
        self._screen = screen
        self._start = start
        self._open_text = open_text
        self._script = cache(self._read_script)
        self._seconds = cache(self._pass_seconds)
        self._message = lru_cache(256)(self._open_message)
        self._sequence = lru_cache(MAX_WINDOWS)(self._open_sequence)
        # By a window's name and opening, the seconds that a change of lengths has moved it on.
        self._slips: dict[tuple[str, int], float] = {}
        self._origin = start.now
        self._shell = Shell(name, self._script, self._seconds, start.now)

    @cached_property
    def duration(self) -> float:
        """One pass of what plays at the start; a second if nothing does."""
        shell = Shell(self._name, self._script, self._seconds, self._start.now)
        return shell.first_pass().seconds or 1.0

    def frame(self, elapsed: float, readings: Readings) -> Frame:
        windows = self._windows(elapsed, readings)
        if windows and self._fills_sign(top := windows[-1]) and (content := self._content(top)):
            return content.frame(self._place(top, elapsed), readings)
        frame = blank(self._screen.width, self._screen.height)
        for window in windows:
            self._paint(frame, window, self._place(window, elapsed), readings)
        return frame

    def text_at(self, elapsed: float, readings: Readings) -> str:
        """The words in each window, from the top left."""
        windows = sorted(self._windows(elapsed, readings), key=lambda w: (w.inside.y, w.inside.x))
        texts = (
            content.text_at(self._place(window, elapsed), readings)
            for window in windows
            if (content := self._content(window))
        )
        return "\n".join(filter(None, texts))

    def reread_messages(self, elapsed: float, readings: Readings) -> None:
        """Each window goes on from where it is, though their lengths may have changed."""
        windows = self._windows(elapsed, readings)
        places = [(w, self._content(w), self._place(w, elapsed)) for w in windows]
        for remembered in (self._seconds, self._message, self._sequence):
            remembered.cache_clear()
        self._shell.forget_lengths()
        self._slips = {
            (window.command.name, window.opened): new.same_place(old, place) - _age(window, elapsed)
            for window, old, place in places
            if old and (new := self._content(window))
        }

    def _place(self, window: OpenWindow, elapsed: float) -> float:
        return _age(window, elapsed) + self._slips.get((window.command.name, window.opened), 0.0)

    def _windows(self, elapsed: float, readings: Readings) -> list[OpenWindow]:
        origin = readings.now - timedelta(seconds=elapsed)
        if abs(origin - self._origin) > _CLOCK_SLACK:
            self._origin = origin
            self._shell = Shell(self._name, self._script, self._seconds, origin)
        return self._shell.windows_at(elapsed)

    def _fills_sign(self, window: OpenWindow) -> bool:
        """Nothing shows but its messages."""
        whole = Box(0, 0, self._screen.width, self._screen.height)
        return window.inside == whole and window.look.background is None

    def _paint(self, frame: Frame, window: OpenWindow, age: float, readings: Readings) -> None:
        box, (border, background, _) = window.command.box, window.look
        within = inset(box, border.thickness if border else 0)
        background = background or Background()
        under = frame[self._visible(within).slices]
        if border:
            kept = under.copy()
            frame[self._visible(box).slices] = self._color(border.color)
            under[:] = kept
        if not background.transparent and under.size:
            under[:] = self._color(background.color) if background.color else 0
            if (picture := self._picture(background, within, age)) is not None:
                self._lay_over(frame, picture, within)
        if content := self._content(window):
            self._lay_over(frame, content.frame(age, readings), window.inside)

    def _lay_over(self, frame: Frame, dots: Frame, box: Box) -> None:
        """Puts lit dots at the box's corner; unlit ones let what is below show."""
        height, width = dots.shape
        seen = self._visible(Box(box.x, box.y, min(width, box.width), min(height, box.height)))
        if seen.width and seen.height:
            part = dots[seen._replace(x=seen.x - box.x, y=seen.y - box.y).slices]
            np.copyto(frame[seen.slices], part, where=part != 0)

    def _picture(self, background: Background, box: Box, age: float) -> Frame | None:
        data = self._files.get(background.picture or "")
        if data is None:
            return None
        try:
            dots = read_picture(data, self._screen.colors).frame(age)
        except PictureError:
            return None
        if not background.tile:
            return dots
        width, height = drawn_size(box.width, box.height)
        return dots.take(np.arange(height), 0, mode="wrap").take(np.arange(width), 1, mode="wrap")

    def _visible(self, box: Box) -> Box:
        return box.cut_to(self._screen.width, self._screen.height)

    def _color(self, color: str) -> int:
        return int(reduce(np.full((1, 1), rgb_of(color), np.uint32), self._screen.colors)[0, 0])

    def _content(self, window: OpenWindow) -> Sequence | None:
        _, _, width, height = window.inside
        return self._sequence(window.command.files, width, height, window.command.once)

    def _open_sequence(
        self, names: tuple[str, ...], width: int, height: int, once: bool
    ) -> Sequence | None:
        players = [player for name in names if (player := self._message(name, width, height))]
        return Sequence(players, loop=not once) if players else None

    def _open_message(self, name: str, width: int, height: int) -> MessagePlayer | None:
        if name not in self._files or not width or not height:
            return None
        return self._open_text(name, self._screen.resized(*drawn_size(width, height)), self._start)

    def _pass_seconds(self, name: str, width: int, height: int) -> float:
        player = self._message(name, width, height)
        return player.duration if player else 0.0

    def _read_script(self, name: str) -> Commands | None:
        data = self._files.get(name)
        return None if data is None else parse(script_text(data)).commands


def _age(window: OpenWindow, elapsed: float) -> float:
    return max(elapsed - seconds_of(window.opened), 0.0)
