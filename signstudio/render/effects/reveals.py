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
    return _revealed(change, noise(height, width, change.seed))


@lru_cache(maxsize=32)
def _shutter_turns(shape: Shutter, height: int, width: int) -> Bytes:
    slat = max(height // 4, 4)
    axis = np.arange(2 * slat)
    tile = np.empty((2 * slat, 2 * slat), np.uint8)
    tile[...] = shape(axis, axis[:, None], slat) * 256
    repeats = (height // len(tile) + 1, width // len(tile) + 1)
    return np.tile(tile, repeats)[:height, :width].copy()


def _revealed(change: Change, turns: Bytes) -> Frame:
    # Arithmetic, since np.where branches on each dot and is several times slower.
    out = change.old ^ change.new
    out *= turns < int(change.progress * 256)
    out ^= change.old
    return out
