"""What an MCS sign of a given size and kind of LED can show."""

from functools import cache
from typing import get_args

import numpy as np

from signstudio.model.effect import Effect
from signstudio.model.inline import Inline
from signstudio.model.sign import ColorDepth, Sign
from signstudio.model.style import FONTS, NAMED_COLORS
from signstudio.render.color import ink
from signstudio.render.fonts.library import built_in_height
from signstudio.signs.capabilities import Capabilities


def capabilities(sign: Sign) -> Capabilities:
    return _capabilities(sign.height, sign.colors)


@cache
def _capabilities(height: int, depth: ColorDepth) -> Capabilities:
    return Capabilities(
        fonts=tuple(name for name in FONTS if built_in_height(name) <= height),
        colors=_distinct_colors(depth),
        effects=tuple(Effect),
        objects=frozenset(get_args(Inline)),
        styles=frozenset(("bold", "wide", "flash", "background", "spacing")),
        any_color=depth is ColorDepth.RGB,
        areas=True,
        tabs=True,
        speeds=True,
        windows=True,
    )


def _distinct_colors(depth: ColorDepth) -> tuple[str, ...]:
    """Of the colours that these LEDs show alike, the first."""
    edges = range(0, 64, 8)
    sample = np.ones((16, 64), np.bool_)
    sample[:, 7::8] = False
    looks: dict[bytes, str] = {}
    for color in NAMED_COLORS:
        frames = (ink(sample, color, None, depth, edges=edges, seed=seed) for seed in range(3))
        looks.setdefault(b"".join(frame.tobytes() for frame in frames), color)
    return tuple(looks.values())
