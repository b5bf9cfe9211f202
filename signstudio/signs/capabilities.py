"""What a sign can show. The window asks this, never the family's name."""

from dataclasses import dataclass

from signstudio.model.effect import Effect


@dataclass(frozen=True)
class Capabilities:
    # Only fonts that fit the sign's height, and colours that its LEDs can tell apart.
    fonts: tuple[str, ...]
    colors: tuple[str, ...]
    effects: tuple[Effect, ...]
    # The kinds of object (classes of model.inline) that a message may hold.
    objects: frozenset[type]
    # Which of Style's bold, wide, flash, background and spacing work.
    styles: frozenset[str]
    any_color: bool = False
    areas: bool = False
    tabs: bool = False
    speeds: bool = False
    # Several windows that move at once.
    windows: bool = False
