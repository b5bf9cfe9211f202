"""Shutters and the random dissolve: each dot changes in place when its turn comes."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from signstudio.render.effects.change import Bytes, Change, Transition, noise
from signstudio.render.frame import Frame

Numbers = NDArray[np.intp]
# From x, y and the width of a slat: when each dot changes, from 0 to 1.
Shutter = Callable[[Numbers, Numbers, int], NDArray[np.floating]]

_WIDEST_SLAT = 16
_NOISE_ROWS = 37


def blinds(x: Numbers, y: Numbers, slat: int) -> NDArray[np.floating]:
    return (y % slat + 0.5) / slat


def louvres(x: Numbers, y: Numbers, slat: int) -> NDArray[np.floating]:
    return (x % (2 * slat) + 0.5) / (2 * slat)


def chequers(x: Numbers, y: Numbers, slat: int) -> NDArray[np.floating]:
    return ((x + y // slat * slat) % (2 * slat) + 0.5) / (2 * slat)


def irises(x: Numbers, y: Numbers, slat: int) -> NDArray[np.floating]:
    across, down = (abs(axis % (2 * slat) + 0.5 - slat) for axis in (x, y))
    return (across + down) / (2 * slat)


def shutter(shape: Shutter) -> Transition:
    return lambda change: _revealed(change, _shutter_turns(shape, *change.new.shape))


def dissolve(change: Change) -> Frame:
    height, width = change.new.shape
    return _revealed(change, noise(min(height, _NOISE_ROWS), width, change.seed))


@lru_cache(maxsize=32)
def _shutter_turns(shape: Shutter, height: int, width: int) -> Bytes:
    slat = min(max(height // 4, 4), _WIDEST_SLAT)
    turns = np.empty((2 * slat, width), np.uint8)
    turns[...] = shape(np.arange(width), np.arange(2 * slat)[:, None], slat) * 256
    return turns


def _revealed(change: Change, turns: Bytes) -> Frame:
    """`turns` repeats down the page, so that each band is worked within the processor's cache."""
    out = np.empty(change.new.shape, np.uint32)
    # Bits, since np.where branches on each dot and is several times slower.
    is_new = -(turns < int(change.progress * 256)).astype(np.uint32)
    for top in range(0, len(out), len(turns)):
        rows = slice(top, top + len(turns))
        band = np.bitwise_xor(change.old[rows], change.new[rows], out=out[rows])
        band &= is_new[: len(band)]
        band ^= change.old[rows]
    return out
