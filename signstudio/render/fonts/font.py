"""A dot font: one mask for each character, all of the same height."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from signstudio.errors import SignStudioError
from signstudio.render.frame import Mask


class FontError(SignStudioError):
    """A font sheet or BDF file cannot be used."""


@dataclass(frozen=True, eq=False)
class Font:
    name: str
    height: int
    # Dots between characters, and between lines.
    gap: int
    leading: int
    glyphs: Mapping[str, Mask] = field(repr=False)
    # In a font for a display of character cells, a line starts on a multiple of this.
    pitch: int = 1

    def __post_init__(self) -> None:
        # Every message shares these masks.
        for mask in self.glyphs.values():
            mask.flags.writeable = False

    def glyph(self, char: str) -> Mask | None:
        """The character's dots without the gap, or None if the font lacks it."""
        return self.glyphs.get(char)
