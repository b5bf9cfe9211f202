"""What every preview and virtual sign plays."""

from typing import Protocol

from signstudio.render.frame import Frame
from signstudio.render.readings import Readings


class Player(Protocol):
    @property
    def duration(self) -> float:
        """Seconds in one pass; infinite if it stops on a page for good."""

    def frame(self, elapsed: float, readings: Readings) -> Frame:
        """What shows `elapsed` seconds after the start. The caller must not change the array."""
