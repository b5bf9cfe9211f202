"""One area's turn in a message, with its fields kept live."""

import math
from collections.abc import Callable

from signstudio.model.inline import Field
from signstudio.model.message import walk
from signstudio.render.fields import field_text
from signstudio.render.frame import Frame
from signstudio.render.layout import AreaLayout, Files
from signstudio.render.layout.typesetter import Typesetter
from signstudio.render.motion import Motion, motion_of
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen


class Turn:
    """Its place and length are fixed by the readings with which the message started."""

    def __init__(self, layout: AreaLayout, screen: Screen, start: Readings, files: Files) -> None:
        self._screen, self._files = screen, files
        self.planned = motion_of(layout)
        self.box, self.duration = layout.box, self.planned.duration
        items = walk(layout.area.content)
        self._fields = tuple(dict.fromkeys(item for item in items if isinstance(item, Field)))
        self.is_live = bool(self._fields)
        self._planned_texts = self.field_texts(start)
        self._latest = self._planned_texts, self.planned

    def field_texts(self, readings: Readings) -> tuple[str, ...]:
        return tuple(field_text(field, readings, self._screen.charset) for field in self._fields)

    def motion(self, readings: Readings) -> Motion:
        texts = self.field_texts(readings)
        if texts == self._planned_texts:
            return self.planned
        latest_texts, motion = self._latest
        if texts != latest_texts:
            old = self.planned.layout
            typesetter = Typesetter(self._screen, readings, self._files)
            motion = motion_of(AreaLayout(old.area, old.place, typesetter, old.seed))
            self._latest = texts, motion
        return motion

    def frame(self, seconds: float, readings: Readings, beneath: Callable[[], Frame]) -> Frame:
        motion = self.motion(readings)
        if seconds >= self.duration:
            return motion.last_frame(beneath)
        if motion.duration != self.duration and math.isfinite(self.duration):
            # Text that has grown plays faster, so that none of it is lost.
            seconds *= motion.duration / self.duration
        return motion.frame(seconds, beneath)
