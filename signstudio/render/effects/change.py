"""What every transition is given, and the small tools that they share."""

from collections.abc import Callable
from functools import lru_cache
from hashlib import shake_128
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from signstudio.model.sign import ColorDepth
from signstudio.render.frame import Frame

Bytes = NDArray[np.uint8]

_NOISE_VARIANTS = 4093


class Change(NamedTuple):
    """One moment of the change from one page to the next."""

    old: Frame
    new: Frame
    # Above 0 and below 1.
    progress: float
    seed: int
    depth: ColorDepth


Transition = Callable[[Change], Frame]


def phase(progress: float, start: float, end: float) -> float:
    """The progress, from 0 to 1, of a part that runs from `start` to `end`."""
    return min(max((progress - start) / (end - start), 0.0), 1.0)


def noise(height: int, width: int, seed: int) -> Bytes:
    """A random byte for each dot, the same on every PC."""
    start = seed * 1499 % _NOISE_VARIANTS
    # Lengths are rounded up so that areas of all sizes share a few streams.
    stream = _noise_stream(1 << (height * width + _NOISE_VARIANTS).bit_length())
    return stream[start : start + height * width].reshape(height, width)


@lru_cache(maxsize=16)
def _noise_stream(length: int) -> Bytes:
    return np.frombuffer(shake_128(b"noise").digest(length), np.uint8)


def overlap(target: Frame, piece: Frame, x: int, y: int) -> tuple[Frame, Frame]:
    """The parts of both that meet when the piece lies at x, y on the target."""
    left, top = max(x, 0), max(y, 0)
    under = target[top : max(y + piece.shape[0], 0), left : max(x + piece.shape[1], 0)]
    return under, piece[top - y :, left - x :][: under.shape[0], : under.shape[1]]


def put(target: Frame, piece: Frame, x: int, y: int) -> None:
    under, over = overlap(target, piece, x, y)
    under[...] = over
