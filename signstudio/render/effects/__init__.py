"""How a page arrives and rests, as pure functions of time. The player runs the scrolls.

A result may be one of the frames that were passed in, so it must not be changed.
"""

from signstudio.model.effect import Effect
from signstudio.model.sign import ColorDepth
from signstudio.render.effects.catalog import TRANSITIONS, chosen
from signstudio.render.effects.change import Change, noise
from signstudio.render.effects.timing import dots_per_second, flash_is_on, stretch
from signstudio.render.frame import Frame, blank

__all__ = ["dots_per_second", "flash_is_on", "resting", "transition", "transition_seconds"]

_TWINKLES_PER_SECOND = 8
# Of 256 dots, this many are out at a time.
_TWINKLING_DOTS = 64


def transition(
    effect: Effect,
    old: Frame,
    new: Frame,
    progress: float,
    seed: int,
    depth: ColorDepth = ColorDepth.RGB,
) -> Frame:
    """`old` at progress 0 and `new` at 1. `depth` colours what the effect itself draws."""
    if progress <= 0:
        return old
    entry = TRANSITIONS.get(chosen(effect, seed))
    if entry is None or progress >= 1 or not new.size:
        return new
    return entry.draw(Change(old, new, progress, seed, depth))


def transition_seconds(effect: Effect, width: int, height: int, speed: int, seed: int) -> float:
    entry = TRANSITIONS.get(chosen(effect, seed))
    return round(entry.seconds * stretch(width, height, speed), 2) if entry else 0.0


def resting(effect: Effect, page: Frame, seconds: float, seed: int) -> Frame:
    """The page `seconds` after it arrived. It is whole at 0."""
    height, width = page.shape
    if effect is Effect.FLASH and not flash_is_on(seconds):
        return blank(width, height)
    if effect is Effect.TWINKLE and (step := int(seconds * _TWINKLES_PER_SECOND)):
        return page * (noise(height, width, seed + step) >= _TWINKLING_DOTS)
    return page
