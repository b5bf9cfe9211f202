"""An area whose sheets each arrive by its effect and then hold."""

import math
from bisect import bisect_right
from collections.abc import Callable

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box
from signstudio.render.effects import resting, transition, transition_seconds
from signstudio.render.frame import Frame
from signstudio.render.layout import AreaLayout
from signstudio.render.motion.cover import WHOLE
from signstudio.render.motion.tiles import tile


class Paged:
    cover = WHOLE

    def __init__(self, layout: AreaLayout) -> None:
        self.layout = layout
        area, box = layout.area, layout.box
        self._effect = Effect.HOLD if layout.is_off_sign else area.effect
        hold = area.hold if area.effect.holds else 0
        self._starts: list[float] = []
        self._arrivals: list[float] = []
        end = 0.0
        for sheet in range(1 if hold is None else layout.sheet_count):
            seed = layout.seed + sheet
            arrival = transition_seconds(self._effect, box.width, box.height, area.speed, seed)
            self._starts.append(end)
            self._arrivals.append(arrival)
            end += arrival + (math.inf if hold is None else hold)
        self.duration = max(end, layout.animation_seconds)

    def seconds_to(self, offset: int) -> float:
        """When the sheet that holds this offset begins."""
        sheet = min(self.layout.sheet_of(self.layout.line_at(offset)), self.layout.sheet_count - 1)
        return self._starts[sheet] if sheet < len(self._starts) else math.inf

    def frame(self, seconds: float, beneath: Callable[[], Frame]) -> Frame:
        sheet = bisect_right(self._starts, seconds) - 1
        start, arrival, seed = self._starts[sheet], self._arrivals[sheet], self.layout.seed + sheet
        new = tile(self.layout, self._window(sheet), seconds)
        if seconds - start >= arrival:
            return resting(self._effect, new, seconds - start - arrival, seed)
        old = tile(self.layout, self._window(sheet - 1), start, frozen=True) if sheet else beneath()
        progress = (seconds - start) / arrival
        return transition(self._effect, old, new, progress, seed, self.layout.depth)

    def last_frame(self, beneath: Callable[[], Frame]) -> Frame:
        end = self.duration if math.isfinite(self.duration) else 0.0
        return tile(self.layout, self._window(len(self._starts) - 1), end, frozen=True)

    def _window(self, sheet: int) -> Box:
        box = self.layout.box
        return Box(0, sheet * box.height, box.width, box.height)
