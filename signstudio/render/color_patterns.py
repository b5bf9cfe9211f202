"""The rainbows, mixtures and inverts. The vendor names them but does not show them."""

from collections.abc import Callable, Sequence
from colorsys import hsv_to_rgb
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from signstudio.render.frame import Mask

RED, GREEN, AMBER = 0xFF0000, 0x00FF00, 0xFFFF00

Numbers = NDArray[np.intp]


class Dots(NamedTuple):
    """Where each dot of a piece of text lies. The arrays broadcast to its shape."""

    row: Numbers
    height: int
    # Counted from the left of the dot's own character.
    column: Numbers
    # With one dot of the gap after it at most, so that no colour is spent on the gap.
    character_width: Numbers
    character: Numbers

    @property
    def stripe(self) -> int:
        """A thickness that suits the size of the font."""
        return max(2, self.height // 4)

    def down(self, parts: int) -> Numbers:
        """In which of this many equal bands, from the top, the dot lies."""
        return (2 * self.row + 1) * parts // (2 * self.height)

    def across(self, parts: int) -> Numbers:
        """The same, from the left of its character."""
        return (self.column * parts + parts - 1) // self.character_width


def dots_of(mask: Mask, edges: Sequence[int], first: int) -> Dots:
    height, width = mask.shape
    bounds = np.array((0, *edges[1:], width), np.intp)
    x = np.arange(width)
    character = np.searchsorted(bounds[1:-1], x, side="right")
    column = x - bounds[character]
    last_lit = np.zeros(len(bounds) - 1, np.intp)
    np.maximum.at(last_lit, character, column * mask.any(axis=0))
    return Dots(
        row=np.arange(height)[:, None],
        height=height,
        column=column,
        character_width=np.minimum(np.diff(bounds), last_lit + 2)[character],
        character=character + first,
    )


class Pattern(NamedTuple):
    palette: tuple[int, ...]
    # Each dot's place in the palette, which repeats.
    choose: Callable[[Dots], Numbers]
    by_character: bool = False


def _hue(turn: float) -> int:
    return int.from_bytes(bytes(round(255 * channel) for channel in hsv_to_rgb(turn, 1, 1)))


_THREE = (RED, AMBER, GREEN)
_SPECTRUM = tuple(_hue(step / 24) for step in range(24))

PATTERNS = {
    "rainbow1": Pattern(_THREE, lambda dots: dots.down(3)),
    "rainbow2": Pattern(_THREE, lambda dots: (dots.row + dots.column) // dots.stripe),
    "rainbow3": Pattern(_THREE, lambda dots: dots.across(3)),
    "rainbow4": Pattern((GREEN, AMBER, RED, AMBER), lambda dots: dots.down(5)),
    "rainbow5": Pattern(_THREE, lambda dots: (dots.row - dots.column) // dots.stripe),
    "rainbow6": Pattern(_SPECTRUM, lambda dots: 3 * dots.character + dots.across(3), True),
    "mixture1": Pattern((RED, GREEN, AMBER), lambda dots: dots.character, True),
    "mixture2": Pattern((GREEN, RED), lambda dots: dots.character, True),
    "mixture3": Pattern((AMBER, RED), lambda dots: dots.character, True),
    "mixture4": Pattern(_THREE, lambda dots: dots.character + dots.down(2), True),
}

# Text, then background: each background of a two-colour sign, with each of the other colours.
INVERTS = {
    "invert1": (0, RED),
    "invert2": (0, GREEN),
    "invert3": (0, AMBER),
    "invert4": (GREEN, RED),
    "invert5": (AMBER, RED),
    "invert6": (RED, GREEN),
    "invert7": (AMBER, GREEN),
    "invert8": (RED, AMBER),
    "invert9": (GREEN, AMBER),
}

# One for each page in turn. A two-colour sign shows them as amber, green, red, amber...
AUTO_COLORS = (0xFF8000, 0x00A0FF, 0xFF2070, 0xFFC040, 0x40FFA0, 0xA040FF)
