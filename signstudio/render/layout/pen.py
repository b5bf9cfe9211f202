"""A style made ready for one sign: its glyphs, their widths and their colours."""

from collections.abc import Callable
from functools import cache, cached_property, lru_cache
from itertools import accumulate
from string import digits

import numpy as np

from signstudio.model.sign import ColorDepth
from signstudio.model.style import Style
from signstudio.render.charset import UNKNOWN
from signstudio.render.color import fills_background, ink, varies_by_character
from signstudio.render.fonts.font import Font
from signstudio.render.fonts.library import fitting_font
from signstudio.render.frame import Frame, Mask
from signstudio.render.layout.weight import emboldened, widened
from signstudio.render.screen import Screen


class _Advances(dict[str, int]):
    """The dots that each character takes, measured when first asked for."""

    def __init__(self, cell: Callable[[str], Mask]) -> None:
        super().__init__({"\n": 0, "\t": 0})
        self._cell = cell

    def __missing__(self, char: str) -> int:
        return self.setdefault(char, int(self._cell(char).shape[1]))


class Face:
    """The shapes of a font in one weight, width and spacing, whatever their colour."""

    def __init__(self, font: Font, bold: bool, wide: bool, spacing: int) -> None:
        self._font, self._bold, self._wide = font, bold, wide
        self.height = font.height
        self.leading = font.leading
        self.gap = font.gap * (2 if wide else 1) + spacing
        # Folding leaves a few hundred different characters at most.
        self.cell = cache(self._cell)
        self.advance = _Advances(self.cell).__getitem__
        space = self.advance(" ") - self.gap
        # The dots that a space can give up and still part two words.
        self.squeeze = max(space - max(space // 2, 1), 0)

    def _cell(self, char: str) -> Mask:
        """The glyph and the gap after it."""
        glyph = self._glyph(char)
        spare = max(self._digit_width - glyph.shape[1], 0) if self._bold and char in digits else 0
        return np.pad(glyph, ((0, 0), (spare // 2, spare - spare // 2 + self.gap)))

    @cached_property
    def _digit_width(self) -> int:
        """Bold widens some digits more than others, and a clock must not jitter."""
        return max(int(self._glyph(digit).shape[1]) for digit in digits)

    def _glyph(self, char: str) -> Mask:
        glyph = self._font.glyph(char)
        if glyph is None:
            glyph = self._font.glyph(UNKNOWN)
        assert glyph is not None
        if self._wide:
            glyph = widened(glyph)
        return emboldened(glyph) if self._bold else glyph


class Pen:
    def __init__(self, style: Style, font: Font, depth: ColorDepth) -> None:
        self.style, self.font, self.depth = style, font, depth
        self.face = _face(font, style.bold, style.wide, style.spacing)
        self.fills_background = fills_background(style.color, style.background)
        self._varies = varies_by_character(style.color)

    def write(self, word: str, first: int, seed: int, lit: bool) -> Frame:
        """The word and its last gap in colour. Unlit, only its background shows."""
        return _inked(self, word, first if self._varies else 0, seed, lit)


def pen_for(style: Style, tallest: int, screen: Screen) -> Pen:
    """The pen for a style, its font sized down to at most `tallest` dots."""
    return _pen(style, fitting_font(style.font, tallest, screen.fonts), screen.colors)


_face = lru_cache(maxsize=128)(Face)
_pen = lru_cache(maxsize=1024)(Pen)


@lru_cache(maxsize=2048)
def _inked(pen: Pen, word: str, first: int, seed: int, lit: bool) -> Frame:
    mask = np.concatenate([pen.face.cell(char) for char in word], axis=1)
    if not lit:
        mask[:] = False
    edges = tuple(accumulate(map(pen.face.advance, word[:-1]), initial=0))
    style = pen.style
    return ink(mask, style.color, style.background, pen.depth, edges=edges, first=first, seed=seed)
