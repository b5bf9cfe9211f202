"""The argument of ^O, in both directions."""

import re
from typing import NamedTuple

from signstudio.model.color_names import parse_color
from signstudio.model.style import PATTERN_COLORS, SOLID_COLORS, TRANSPARENT, Style
from signstudio.signs.mcs.message.codes import COLORS, BadArgumentError

_COLOR = r"\s*(rgb\s*\([^)]*\)|#?\w+)\s*"
_PAIR = re.compile(rf"\$\s*(?:F:{_COLOR})?,?\s*(?:B:{_COLOR})?\$", re.IGNORECASE)
_SOLID_NAMES = {rgb: name for name, rgb in SOLID_COLORS.items()}
_UNLIT = "#000000"


class Colors(NamedTuple):
    color: str
    background: str | None = None


def colors_of(style: Style) -> Colors:
    """As much of a style's colours as a sign can be told."""
    return Colors(style.color, None if style.color in PATTERN_COLORS else style.background)


def read_colors(argument: str) -> Colors:
    """A colour by index or name has no background."""
    pair = _PAIR.fullmatch(argument)
    if not pair or not any(pair.groups()):
        return Colors(COLORS[argument])
    color, background = (_read_color(text) for text in pair.groups())
    if color and background:
        # With a background, numbers are the only way to spell the sign's own colours.
        color = _SOLID_NAMES.get(color, color)
    return Colors(color or TRANSPARENT, background)


def _read_color(text: str | None) -> str | None:
    if text is None or text.lower() == TRANSPARENT:
        return None
    if color := parse_color(text):
        return color
    raise BadArgumentError(text)


def spell_colors(colors: Colors, had_background: bool, by_name: bool) -> list[str]:
    """The arguments of the one or two ^O codes that change to these colours."""
    color, background = colors
    rgb = SOLID_COLORS.get(color, color if color.startswith("#") else _UNLIT)
    if background:
        return [f"$B:{background}$" if color == TRANSPARENT else f"$F:{rgb}, B:{background}$"]
    if not COLORS.has(color):
        return [f"$F:{rgb}$"]
    # Only the F: form is documented to take a background away.
    return [f"$F:{rgb}$"] * had_background + [COLORS.spell(color, by_name)]
