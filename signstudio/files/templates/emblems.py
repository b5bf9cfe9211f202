"""The pictures that templates start with. Dark gaps keep their parts apart on one-colour LEDs."""

import math
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from signstudio.render.gif import animated_gif
from signstudio.render.images import file_of, frame_of

if TYPE_CHECKING:
    from PIL.Image import Image
    from PIL.ImageDraw import ImageDraw

# Drawn on a grid of 28 by 28, so that edges fall between the dots of the usual size.
GRID = 28
_UNIT = 4
_STEAM_FRAMES = 6


@cache
def sunrise() -> bytes:
    image, pen = _sheet()
    for step in range(7):
        across, up = math.cos(math.pi * step / 6), math.sin(math.pi * step / 6)
        _stroke(pen, [(14 + r * across, 15 - r * up) for r in (9.5, 13.8)], "#FF7A00")
    pen.pieslice(_scaled(7, 8, 20.8, 22), 180, 360, "#FFD200")
    pen.rectangle(_scaled(7, 15, 20.8, 16.8), "#FFD200")
    for y, margin, color in ((20.5, 1, "#00D8FF"), (25.5, 5, "#1E78FF")):
        xs = [x / 2 for x in range(2 * margin, 2 * (GRID - margin) + 1)]
        _stroke(pen, [(x, y - math.cos((x - 14) * 0.7)) for x in xs], color)
    return file_of(image, "PNG")


@cache
def steaming_bowl() -> bytes:
    frames = []
    for step in range(_STEAM_FRAMES):
        image, pen = _sheet()
        pen.pieslice(_scaled(2, 6, 26, 26), 0, 180, "#FF3C14")
        pen.rectangle(_scaled(1, 14, 27, 15.8), "#FFD200")
        pen.rectangle(_scaled(9, 26, 18.8, 27.8), "#FFD200")
        turn = 2 * math.pi * step / _STEAM_FRAMES
        for x in (8, 14, 20):
            wisp = [(x + 1.2 * math.sin(y * 0.7 + turn), y) for y in range(1, 12)]
            _stroke(pen, wisp, "#FFFFFF", 1.5)
        frames.append((frame_of(image), 16))
    return b"".join(animated_gif(frames))


@cache
def tick() -> bytes:
    image, pen = _sheet()
    shield = (14, 0, 26, 4, 26, 14, 22, 22, 14, 28, 6, 22, 2, 14, 2, 4)
    pen.polygon(_scaled(*shield), "#00DC3C")
    _stroke(pen, [(8, 13), (12.5, 18), (20.5, 8.5)], "#000000", 3.5)
    return file_of(image, "PNG")


def _sheet() -> tuple["Image", "ImageDraw"]:
    from PIL import Image, ImageDraw

    image = Image.new("RGB", (GRID * _UNIT, GRID * _UNIT))
    return image, ImageDraw.Draw(image)


def _scaled(*values: float) -> list[float]:
    return [value * _UNIT for value in values]


def _stroke(
    pen: "ImageDraw", points: Sequence[tuple[float, float]], color: str, width: float = 2
) -> None:
    flat = _scaled(*(value for point in points for value in point))
    pen.line(flat, color, round(width * _UNIT), "curve")
