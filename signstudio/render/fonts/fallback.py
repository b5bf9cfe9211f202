"""Fills the holes in one font with the glyphs of another."""

from dataclasses import replace

import numpy as np

from signstudio.render.fonts.font import Font


def with_fallback(font: Font, spare: Font) -> Font:
    """Borrowed glyphs stand on the font's baseline, as far as its cell lets them."""
    room = font.height - spare.height
    if room < 0:
        return font
    above = min(max(_baseline(font) - _baseline(spare), 0), room)
    margins = ((above, room - above), (0, max(0, spare.gap - font.gap)))
    borrowed = {
        char: np.pad(mask, margins)
        for char, mask in spare.glyphs.items()
        if char not in font.glyphs
    }
    return replace(font, glyphs={**borrowed, **font.glyphs})


def _baseline(font: Font) -> int:
    """The lowest row of the first of these that is drawn: each stands on the baseline."""
    for char in "HAE01xa":
        mask = font.glyph(char)
        if mask is not None and mask.any():
            return int(mask.nonzero()[0].max())
    return font.height - 1
