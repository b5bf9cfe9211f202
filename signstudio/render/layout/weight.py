"""Bold and wide forms, made from a font's plain glyphs."""

import numpy as np

from signstudio.render.frame import Mask

# Up to this height a glyph's holes are often a single dot wide.
_SMALL_FONT = 7


def widened(glyph: Mask) -> Mask:
    return np.repeat(glyph, 2, axis=1)


def emboldened(glyph: Mask) -> Mask:
    """Each stroke one dot thicker, except where that would close a hole."""
    if not glyph.any():
        return glyph
    if glyph.shape[0] <= _SMALL_FONT:
        glyph = _with_slits_opened(glyph)
    padded = np.pad(glyph, ((0, 0), (1, 2)))
    left, here, right = padded[:, :-2], padded[:, 1:-1], padded[:, 2:]
    return here | (left & ~right)


def _with_slits_opened(glyph: Mask) -> Mask:
    """Doubles each column that parts two strokes by one dot, so that both have room to grow."""
    slits = (glyph[:, :-2] & ~glyph[:, 1:-1] & glyph[:, 2:]).sum(axis=0)
    # A larger glyph keeps a slit of one row, which is only the notch of a join.
    is_tiny = glyph.shape[0] <= 5 or glyph.shape[1] <= 3
    repeats = np.ones(glyph.shape[1], int)
    repeats[1:-1] += slits >= (1 if is_tiny else 2)
    return np.repeat(glyph, repeats, axis=1)
