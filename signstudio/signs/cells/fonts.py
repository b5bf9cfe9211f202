"""Fixed-pitch fonts: our 7-high glyphs, each in the middle of a cell."""

from functools import cache

import numpy as np

from signstudio.model.style import DEFAULT_FONT
from signstudio.render.fonts.font import Font
from signstudio.render.fonts.library import font_named
from signstudio.render.frame import Mask

SMALL, LARGE = DEFAULT_FONT, "SS16"
GLYPH_WIDTH, GLYPH_HEIGHT = 5, 7
PITCH, ROW_HEIGHT = GLYPH_WIDTH + 1, GLYPH_HEIGHT + 1

# Those that are too wide for a cell in every font of ours, and those that no font has.
_DRAWN = {
    "¼": "#.... #.... #.... ..#.# ..#.# ..### ....#",
    "½": "#.... #.... #.##. ....# ...#. ..#.. ..###",
    "█": "##### " * GLYPH_HEIGHT,
    "\x7f": "##### " * GLYPH_HEIGHT,
}


@cache
def small_font() -> Font:
    narrow = font_named("SMA").glyphs
    shapes = {
        char: mask if mask.shape[1] <= GLYPH_WIDTH else narrow[char]
        for char, mask in font_named(SMALL).glyphs.items()
    }
    for char, rows in _DRAWN.items():
        shapes[char] = np.array([[dot == "#" for dot in row] for row in rows.split()])
    glyphs = {char: _in_cell(mask) for char, mask in shapes.items() if mask.shape[1] <= GLYPH_WIDTH}
    return Font(SMALL, ROW_HEIGHT, 1, 0, glyphs, PITCH)


@cache
def large_font() -> Font:
    """Each dot doubled both ways, and the whole in the middle of two rows."""
    glyphs = {
        char: np.roll(mask.repeat(2, axis=0).repeat(2, axis=1), 1, axis=0)
        for char, mask in small_font().glyphs.items()
    }
    return Font(LARGE, 2 * ROW_HEIGHT, 2, 0, glyphs, 2 * PITCH)


def _in_cell(mask: Mask) -> Mask:
    spare = GLYPH_WIDTH - mask.shape[1]
    return np.pad(mask, ((0, ROW_HEIGHT - GLYPH_HEIGHT), (spare // 2, spare - spare // 2)))
