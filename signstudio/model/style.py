"""How a character looks."""

from typing import Annotated

from msgspec import Meta

from signstudio.model.value import Value

FONTS = ("SS5", "SMA", "SS7", "SF7", "SF10", "SS16", "SF16", "TM16", "AR16")
DEFAULT_FONT = "SS7"

SOLID_COLORS = {
    "red": "#FF0000",
    "green": "#00FF00",
    "yellow": "#FFFF00",
    "blue": "#0000FF",
    "cyan": "#00FFFF",
    "purple": "#FF00FF",
    "white": "#FFFFFF",
}
PATTERN_COLORS = (
    "auto",
    *(f"rainbow{n}" for n in range(1, 7)),
    *(f"mixture{n}" for n in range(1, 5)),
    *(f"invert{n}" for n in range(1, 10)),
)
NAMED_COLORS = (*SOLID_COLORS, *PATTERN_COLORS)
TRANSPARENT = "transparent"

Rgb = Annotated[str, Meta(pattern=r"\A#[0-9A-F]{6}\Z")]
Color = Annotated[
    str, Meta(pattern=rf"\A(#[0-9A-F]{{6}}|{TRANSPARENT}|{'|'.join(NAMED_COLORS)})\Z")
]
FontName = Annotated[str, Meta(pattern=rf"\A({'|'.join(FONTS)})\Z")]


class Style(Value, frozen=True):
    font: FontName = DEFAULT_FONT
    color: Color = "red"
    # A sign cannot put a background behind a pattern colour, so there it has no effect.
    background: Rgb | None = None
    bold: bool = False
    wide: bool = False
    flash: bool = False
    # Dots added after each character.
    spacing: Annotated[int, Meta(ge=0, le=9)] = 0


PLAIN = Style()
