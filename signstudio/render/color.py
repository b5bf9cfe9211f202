"""Colours text, and reduces colours to those that a sign's LEDs have."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from signstudio.model.sign import ColorDepth
from signstudio.model.style import SOLID_COLORS, TRANSPARENT
from signstudio.render.color_patterns import (
    AMBER,
    AUTO_COLORS,
    GREEN,
    INVERTS,
    PATTERNS,
    RED,
    dots_of,
)
from signstudio.render.frame import Frame, Mask

# A colour with no channel this bright leaves an LED that cannot be dimmed off.
NEARLY_BLACK = 0x30
# A channel lights its LED from this share of the brightest channel: orange is amber, tomato red.
_LIT_PERCENT = 45


def rgb_of(color: str) -> int:
    """The 0xRRGGBB of "#RRGGBB" or of a solid colour's name."""
    return int(SOLID_COLORS.get(color, color).removeprefix("#"), 16)


def reduce(frame: Frame, depth: ColorDepth) -> Frame:
    """What the LEDs show of the frame. Only what is nearly black goes dark."""
    if depth == ColorDepth.RGB:
        return frame
    red, green, blue = ((frame >> shift) & 0xFF for shift in (16, 8, 0))
    peak = np.maximum(np.maximum(red, green), blue)
    lit: Mask = peak >= NEARLY_BLACK
    if depth == ColorDepth.MONO:
        return lit * np.uint32(RED)
    has_red: Mask = red * 100 >= peak * _LIT_PERCENT
    # Blue has no LED, so it borrows the green one.
    has_green: Mask = (green * 100 >= peak * _LIT_PERCENT) | ~has_red
    return (lit & has_red) * np.uint32(RED) | (lit & has_green) * np.uint32(GREEN)


def ink(
    mask: Mask,
    color: str,
    background: str | None,
    depth: ColorDepth,
    *,
    edges: Sequence[int],
    first: int = 0,
    seed: int = 0,
) -> Frame:
    """A piece of text in its colour, reduced to `depth`.

    `edges` holds the x at which each character starts, and `first` the number of characters
    before this piece. Text comes out the same wherever it is cut into pieces.
    """
    if pattern := PATTERNS.get(color):
        palette = reduce(np.array(pattern.palette, np.uint32), depth)
        choice = pattern.choose(dots_of(mask, edges, first))
        return palette[choice % len(palette)] * mask
    if color in INVERTS:
        text, ground = INVERTS[color]
        if depth == ColorDepth.MONO:
            text, ground = 0, AMBER
    elif color == "auto":
        text, ground = AUTO_COLORS[seed % len(AUTO_COLORS)], 0
    else:
        text = 0 if color == TRANSPARENT else rgb_of(color)
        ground = rgb_of(background) if background else 0
    text, ground = _legible(text, ground, depth)
    return np.where(mask, np.uint32(text), np.uint32(ground))


def varies_by_character(color: str) -> bool:
    """Whether `first` changes what `ink` draws."""
    return color in PATTERNS and PATTERNS[color].by_character


def fills_background(color: str, background: str | None) -> bool:
    """Whether the dots between the strokes are painted too."""
    if color in PATTERNS or color == "auto":
        return False
    return color in INVERTS or background is not None


@lru_cache(maxsize=1024)
def _legible(text: int, ground: int, depth: ColorDepth) -> tuple[int, int]:
    """Both colours reduced. Where that would make them one, only the lighter stays lit."""
    shown_text, shown_ground = reduce(np.array((text, ground), np.uint32), depth).tolist()
    if shown_text != shown_ground or depth == ColorDepth.RGB or text == ground == 0:
        return shown_text, shown_ground
    lit = shown_text or RED
    return (lit, 0) if _lightness(text) >= _lightness(ground) else (0, lit)


def _lightness(color: int) -> int:
    red, green, blue = color.to_bytes(3)
    return 299 * red + 587 * green + 114 * blue
