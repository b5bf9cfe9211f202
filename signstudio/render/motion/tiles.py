"""Painted parts of surfaces, kept so that a frame costs only a copy."""

from functools import lru_cache

from signstudio.model.geometry import Box
from signstudio.render.effects import flash_is_on
from signstudio.render.frame import Frame
from signstudio.render.layout import AreaLayout

# The last moment of something lies this far before its end.
INSTANT = 0.001


def tile(layout: AreaLayout, window: Box, seconds: float, frozen: bool = False) -> Frame:
    """Read-only. Frozen, it is as it was just before `seconds`, with flashing text lit."""
    flash_on = frozen or not layout.flashes or flash_is_on(seconds)
    if frozen:
        seconds = max(seconds - INSTANT, 0.0)
    return _painted(layout, window, seconds if layout.animation_seconds else 0.0, flash_on)


# One cache for all players, so that memory does not grow with the number of messages.
@lru_cache(maxsize=24)
def _painted(layout: AreaLayout, window: Box, seconds: float, flash_on: bool) -> Frame:
    frame = layout.paint(window, seconds, flash_on)
    frame.flags.writeable = False
    return frame
