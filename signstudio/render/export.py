"""Saves frames as PNG and GIF files."""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from signstudio.atomic import write_atomically
from signstudio.errors import SignStudioError
from signstudio.model.limits import MAX_PICTURE_FRAMES
from signstudio.render.frame import Frame
from signstudio.render.gif import SHORTEST_DELAY, animated_gif, merged
from signstudio.render.images import file_of, image_of

# How much is saved of a show that stops on a page for good, and of any other at most.
_ENDLESS_SECONDS = 30
_LONGEST_SECONDS = 24 * 3600
_UNLIT_LED = 0x1C1C1C


class ExportError(SignStudioError):
    """A picture could not be written."""


def save_png(frame: Frame, path: Path, dots: bool = False) -> None:
    """One pixel an LED or, with `dots`, enlarged to look like LEDs."""
    shown = _enlarged(frame) if dots else frame
    _write(path, [file_of(image_of(shown), "PNG")])


def save_gif(
    frame_at: Callable[[float], Frame], seconds: float, path: Path, dots: bool = False
) -> None:
    """Saves the first `seconds` of a show as a GIF that repeats.

    It is sampled 50 times a second, or as much less often as keeps it within the limit on
    frames. Colours are exact in every frame that has at most 256 of them.
    """
    length = _ENDLESS_SECONDS if math.isinf(seconds) else min(seconds, _LONGEST_SECONDS)
    total = max(round(length * 100), SHORTEST_DELAY)
    step = max(math.ceil(total / MAX_PICTURE_FRAMES), SHORTEST_DELAY)
    starts = range(0, total - SHORTEST_DELAY + 1, step)
    spans = zip(starts, (*starts[1:], total), strict=True)
    samples = ((frame_at(start / 100), end - start) for start, end in spans)
    frames = merged(samples)
    if dots:
        frames = ((_enlarged(frame), delay) for frame, delay in frames)
    _write(path, animated_gif(frames))


def with_dots(frame: Frame, scale: int) -> Frame:
    """Each LED as a round dot in a square `scale` pixels wide. An unlit one is faintly seen."""
    height, width = frame.shape
    leds = np.where(frame == 0, np.uint32(_UNLIT_LED), frame)
    shades = np.stack((np.zeros_like(leds), leds >> 1 & 0x7F7F7F, leds), axis=1)
    # Indexed by row, row in the dot, column in the dot and column.
    cells = shades[:, _dot_shades(scale)]
    return cells.swapaxes(2, 3).reshape(height * scale, width * scale)


@lru_cache(maxsize=16)
def _dot_shades(scale: int) -> NDArray[np.intp]:
    """0 outside the dot, 1 on its rim and 2 inside. The last row and column are the gap."""
    size = max(scale - 1, 1)
    offsets = np.arange(scale) - (size - 1) / 2
    distance = np.hypot(offsets, offsets[:, None])
    shades: NDArray[np.intp] = np.digitize(distance, (size / 2 + 0.1, size / 2 - 0.25))
    shades[size:] = shades[:, size:] = 0
    return shades


def _enlarged(frame: Frame) -> Frame:
    return with_dots(frame, min(max(2048 // max(frame.shape), 3), 8))


def _write(path: Path, pieces: Iterable[bytes]) -> None:
    try:
        write_atomically(path, pieces)
    except OSError as error:
        raise ExportError(
            f"The picture could not be saved as {path}: {error.strerror or error}. "
            "Check that the folder exists and that you may write to it."
        ) from error
