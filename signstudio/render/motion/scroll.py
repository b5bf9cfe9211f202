"""An area whose content enters at the right or the bottom and pushes out what was there."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box
from signstudio.model.inline import Pause
from signstudio.render.effects import dots_per_second
from signstudio.render.frame import Frame, blank
from signstudio.render.layout import AreaLayout
from signstudio.render.motion.cover import Cover
from signstudio.render.motion.tiles import tile

_SHORTEST_TILE = 128
# Keeps a rounding error from holding the text back by a dot.
_ROUNDING = 1e-6


class Scroll:
    """*Travel* is how many dots have entered the area."""

    def __init__(self, layout: AreaLayout) -> None:
        self.layout = layout
        area, first, last = layout.area, layout.shown_lines[0], layout.shown_lines[-1]
        self._leftward = area.effect.scrolls_left
        joined = area.effect in (Effect.SCROLL_LEFT_JOINED, Effect.SCROLL_UP_JOINED)
        # The part of the surface that passes through, with the gap that joins it to its neighbour.
        if self._leftward:
            self._room, self._origin = layout.box.width, first.x
            self._length = first.xs[-1] if joined or first.row.end == 0 else first.row.width
        else:
            self._room, self._origin = layout.box.height, first.y - first.gap
            self._length = last.bottom - self._origin if layout.flow.text else 0
        self._speed = dots_per_second(area.speed)
        self._travel = self._length + (0 if joined else self._room)

        # The travel and the time at which each stretch between pauses begins.
        self._stops, self._resumes = [0], [0.0]
        self._pause_offsets: list[int] = []
        for offset, marker in layout.markers if self._leftward else ():
            if isinstance(marker, Pause) and math.isfinite(self._resumes[-1]):
                self._pause_offsets.append(offset)
                stop = self._travel_to(offset)
                wait = math.inf if marker.seconds is None else marker.seconds
                self._resumes.append(self._time_at(stop, len(self._stops) - 1) + wait)
                self._stops.append(stop)
        if math.isinf(self._resumes[-1]):
            self._travel = self._stops[-1]
        end = self._time_at(self._travel, len(self._stops) - 1)
        if area.effect.holds:
            end += math.inf if area.hold is None else area.hold
        self.duration = max(end, layout.animation_seconds)
        share = self._travel / self._room
        self.cover = Cover(left=share) if self._leftward else Cover(up=share)

    def seconds_to(self, offset: int) -> float:
        """When this offset enters the area."""
        return self._time_at(self._travel_to(offset), bisect_left(self._pause_offsets, offset))

    def frame(self, seconds: float, beneath: Callable[[], Frame]) -> Frame:
        stretch = bisect_right(self._resumes, seconds) - 1
        moved = int((seconds - self._resumes[stretch]) * self._speed + _ROUNDING)
        stop = self._stops[stretch + 1] if stretch + 1 < len(self._stops) else self._travel
        return self._view(min(self._stops[stretch] + moved, stop), seconds, beneath, frozen=False)

    def last_frame(self, beneath: Callable[[], Frame]) -> Frame:
        end = self.duration if math.isfinite(self.duration) else 0.0
        return self._view(self._travel, end, beneath, frozen=True)

    def _time_at(self, travel: int, stretch: int) -> float:
        return self._resumes[stretch] + (travel - self._stops[stretch]) / self._speed

    def _travel_to(self, offset: int) -> int:
        line = self.layout.line_at(offset)
        at = line.x_at(self.layout.flow.positions[offset]) if self._leftward else line.y
        return min(at - self._origin, self._travel)

    def _view(
        self, travel: int, seconds: float, beneath: Callable[[], Frame], frozen: bool
    ) -> Frame:
        box = self.layout.box
        frame = blank(box.width, box.height)
        strip = self._along(frame)
        if travel < self._room:
            strip[: self._room - travel] = self._along(beneath())[travel:]
        # Dot n of the content is at n + shift in the area.
        shift = self._room - travel
        size = max(self._room, _SHORTEST_TILE)
        start, end = max(-shift, 0), min(travel, self._length)
        while start < end:
            first = start - start % size
            stop = min(first + size, end)
            at = self._origin + first
            window = Box(at, 0, size, box.height) if self._leftward else Box(0, at, box.width, size)
            painted = self._along(tile(self.layout, window, seconds, frozen))
            strip[start + shift : stop + shift] = painted[start - first : stop - first]
            start = stop
        return frame

    def _along(self, frame: Frame) -> Frame:
        """A view whose first axis is the direction of movement."""
        return frame.T if self._leftward else frame
