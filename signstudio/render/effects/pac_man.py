"""Pac Man eats the old page from left to right, and the new one drops in."""

from functools import lru_cache

import numpy as np

from signstudio.model.sign import ColorDepth
from signstudio.render.color import reduce
from signstudio.render.color_patterns import AMBER
from signstudio.render.effects.change import Change, overlap, phase, put
from signstudio.render.frame import Frame, Mask

_MEAL_SHARE = 0.75
_BITES = 6
# The slope of the jaws through one bite.
_JAWS = (1.0, 0.65, 0.3, 0.0, 0.3, 0.65)
# The page lands at this point of its drop, then bounces by this share of the height.
_LANDING, _BOUNCE = 0.65, 0.12


def pac_man(change: Change) -> Frame:
    height, width = change.new.shape
    out = np.zeros(change.new.shape, np.uint32)
    if change.progress >= _MEAL_SHARE:
        put(out, change.new, 0, -round(height * _above(phase(change.progress, _MEAL_SHARE, 1))))
        return out
    meal = change.progress / _MEAL_SHARE
    size = min(height, width)
    x = round(meal * (width + size)) - size
    throat = max(x + size // 2, 0)
    out[:, throat:] = change.old[:, throat:]
    jaws = _JAWS[int(meal * _BITES * len(_JAWS)) % len(_JAWS)]
    under, body = overlap(out, _body(size, jaws, change.depth), x, (height - size) // 2)
    np.copyto(under, body, where=body > 0)
    return out


def _above(drop: float) -> float:
    if drop < _LANDING:
        return 1 - (drop / _LANDING) ** 2
    bounce = phase(drop, _LANDING, 1)
    return 4 * _BOUNCE * bounce * (1 - bounce)


@lru_cache(maxsize=16)
def _body(size: int, jaws: float, depth: ColorDepth) -> Frame:
    x = np.arange(size, dtype=np.float32) - (size - 1) / 2
    y = x[:, None]
    shape: Mask = x**2 + y**2 <= (size / 2) ** 2
    shape &= abs(y) >= (x + size / 10) * jaws
    if size >= 7:
        eye_x, eye_y = x[size * 2 // 5], x[size // 5]
        shape &= (x - eye_x) ** 2 + (y - eye_y) ** 2 > (size / 18) ** 2
    return shape * reduce(np.array([AMBER], np.uint32), depth)
