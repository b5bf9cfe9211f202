"""What a marquee or a tricolor shows. The documents name the effects but give no timings."""

import math
from bisect import bisect_right
from collections.abc import Callable
from datetime import datetime
from itertools import accumulate

from signstudio.model.effect import Effect
from signstudio.render.effects import flash_is_on, transition
from signstudio.render.fields import field_text
from signstudio.render.frame import Frame, blank
from signstudio.render.message_player import SHORTEST_MESSAGE
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.blocks.drawing import Strip
from signstudio.signs.blocks.memory import FIRST, Memory
from signstudio.signs.blocks.message import Block, Dialect, Halt, Segment
from signstudio.signs.cells.cell import Cell, Line, Stamp

EFFECTS = {
    Block.JUMP: Effect.HOLD,
    Block.UP: Effect.SLIDE_UP,
    Block.DOWN: Effect.SLIDE_DOWN,
    Block.OPEN: Effect.ROLL_FROM_CENTER,
    Block.WIPE: Effect.ROLL_RIGHT,
    Block.BLINK: Effect.SHUTTER_1,
}
_DOTS_PER_SECOND = (60, 40, 25, 15)
_BLOCK_SECONDS = 0.8
_ROUNDING = 1e-6

# Paints a strip with its start at this x.
Paint = Callable[[Strip, int], Frame]


class _Block:
    def __init__(self, segment: Segment, screen: Screen, pause: float) -> None:
        self._block, self._strip = segment.block or Block.JUMP, Strip(segment, screen)
        left = max(screen.width - self._strip.width, 0) // 2 if segment.centered else 0
        self._left = left - left % self._strip.pitch
        self._arrival = 0.0 if self._block is Block.JUMP else _BLOCK_SECONDS
        holds = (_seconds(halt, pause) for _, halt in self._strip.halts)
        self.duration = max(self._arrival + sum(holds), SHORTEST_MESSAGE)

    def frame(self, seconds: float, paint: Paint, before: Callable[[], Frame]) -> Frame:
        new = paint(self._strip, self._left)
        if seconds >= self._arrival:
            return new
        progress = seconds / self._arrival
        if self._block is Block.BLINK:
            return transition(Effect.ROLL_FROM_CENTER, before().T, new.T, progress, 0).T.copy()
        return transition(EFFECTS[self._block], before(), new, progress, 0)


class _Scroll:
    """It pushes out what was there, halts as a halt comes in, and runs until it has left."""

    def __init__(self, segment: Segment, screen: Screen, pause: float, speed: float) -> None:
        self._strip, self._width, self._speed = Strip(segment, screen), screen.width, speed
        self._stops = [0, *(x for x, _ in self._strip.halts), self._strip.width + screen.width]
        waited = accumulate((_seconds(halt, pause) for _, halt in self._strip.halts), initial=0.0)
        self._resumes = [x / speed + wait for x, wait in zip(self._stops, waited, strict=False)]
        self.duration = self._resumes[-1] + (self._stops[-1] - self._stops[-2]) / speed

    def frame(self, seconds: float, paint: Paint, before: Callable[[], Frame]) -> Frame:
        stretch = bisect_right(self._resumes, seconds) - 1
        moved = int((seconds - self._resumes[stretch]) * self._speed + _ROUNDING)
        travel = min(self._stops[stretch] + moved, self._stops[stretch + 1])
        frame = paint(self._strip, self._width - travel)
        if travel < self._width:
            frame[:, : self._width - travel] = before()[:, travel:]
        return frame


def _seconds(halt: Halt, pause: float) -> float:
    return pause if halt is Halt.PAUSE else math.inf


class _Loop:
    """One message, round and round."""

    def __init__(self, text: bytes, dialect: Dialect, memory: Memory, screen: Screen) -> None:
        self._screen, self._flash_rate = screen, memory.flash_rate
        self.segments = dialect.decode(text) or (Segment((), Block.JUMP),)
        pause, speed = dialect.pause_seconds, _DOTS_PER_SECOND[memory.speed]
        self._parts = [
            _Block(segment, screen, pause)
            if segment.block
            else _Scroll(segment, screen, pause, speed)
            for segment in self.segments
        ]
        self._starts = list(accumulate((part.duration for part in self._parts), initial=0.0))
        self.duration = self._starts.pop()

    def frame(self, elapsed: float, now: datetime) -> Frame:
        flash_on = flash_is_on(elapsed * self._flash_rate)
        passes, seconds = divmod(elapsed, self.duration)
        index = bisect_right(self._starts, seconds) - 1

        def paint(strip: Strip, left: int) -> Frame:
            return strip.paint(left, now, flash_on)

        def dark() -> Frame:
            return blank(self._screen.width, self._screen.height)

        def before() -> Frame:
            last = self._parts[index - 1]
            return last.frame(last.duration, paint, dark) if index or passes else dark()

        return self._parts[index].frame(seconds - self._starts[index], paint, before)


def seconds_to_read(dialect: Dialect, memory: Memory, screen: Screen) -> float:
    """Of the first message: a pass, in which a freeze counts as a pause. 0 if it only stands."""
    pause, freeze = (dialect.bytes_for.get(halt) for halt in (Halt.PAUSE, Halt.FREEZE))
    text = bytes(pause if pause and byte == freeze else byte for byte in memory.messages[FIRST])
    loop = _Loop(text, dialect, memory, screen)
    return 0.0 if [segment.block for segment in loop.segments] == [Block.JUMP] else loop.duration


class BlockPlayer:
    """Plays message `first` from `start`, and whatever the time events switch to."""

    def __init__(
        self, dialect: Dialect, memory: Memory, screen: Screen, start: Readings, first: int = FIRST
    ) -> None:
        self._dialect, self._memory, self._screen = dialect, memory, screen
        self._start, self._first = start, first
        self._loops: dict[int, _Loop] = {}
        self.duration = self._loop(first).duration

    def frame(self, elapsed: float, readings: Readings) -> Frame:
        loop, seconds = self._locate(elapsed)
        return loop.frame(seconds, readings.now)

    def text_at(self, elapsed: float, readings: Readings) -> str:
        """The words of the whole message that is on, a line for each of the sign's."""
        segments = self._locate(elapsed)[0].segments
        lines = (_words(segment, line, readings) for segment in segments for line in Line)
        return "\n".join(filter(None, lines))

    def _locate(self, elapsed: float) -> tuple[_Loop, float]:
        start, elapsed = self._start, max(elapsed, 0.0)
        number, since = self._memory.playing(self._first, start.now, start.after(elapsed).now)
        return self._loop(number), max(elapsed - (since - start.now).total_seconds(), 0.0)

    def _loop(self, number: int) -> _Loop:
        if number not in self._loops:
            text = self._memory.messages.get(number, b"")
            self._loops[number] = _Loop(text, self._dialect, self._memory, self._screen)
        return self._loops[number]


def _words(segment: Segment, line: Line, readings: Readings) -> str:
    shown = [item.shows for item in segment.items if isinstance(item, Cell) and item.line is line]
    return "".join(
        field_text(shows.clock, readings, "ascii") if isinstance(shows, Stamp) else shows
        for shows, before in zip(shown, (None, *shown), strict=False)
        if isinstance(shows, str) or line is Line.SINGLE or shows is not before
    ).strip()
