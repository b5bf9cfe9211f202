"""Changes of style that keep it one that a sign can show."""

from typing import Any

from signstudio.model.style import PATTERN_COLORS, SOLID_COLORS, TRANSPARENT, Style


def changed_style(style: Style, **changes: Any) -> Style:
    """The newest choice wins where two cannot go together, and the text stays visible."""
    new = style.but(**changes)
    same_as_background = SOLID_COLORS.get(new.color, new.color) == new.background
    if "color" in changes:
        if new.color in PATTERN_COLORS or same_as_background:
            return new.but(background=None)
    elif "background" in changes:
        if new.background and same_as_background:
            return new.but(color="#000000")
        if new.background and new.color in PATTERN_COLORS:
            return new.but(color="#000000" if new.background == "#FFFFFF" else "white")
        if not new.background and new.color in (TRANSPARENT, "#000000"):
            return new.but(color=Style().color)
    return new
