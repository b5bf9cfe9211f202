"""A sign: what it can show, and how to reach it."""

from enum import StrEnum
from typing import Annotated, Literal

from msgspec import Meta

from signstudio.model import limits
from signstudio.model.routine import Step
from signstudio.model.style import FontName
from signstudio.model.value import Value

VIRTUAL_PORT = "virtual"

Charset = Literal["ascii", "latin-1", "iso8859-15", "cp1252", "cp437"]


class ColorDepth(StrEnum):
    MONO = "mono"
    # Red, green and amber.
    TRICOLOR = "tricolor"
    RGB = "rgb"


class Checksum(StrEnum):
    NONE = "none"
    SUM = "sum"
    CRC16 = "crc16"


class OwnFont(Value, frozen=True):
    """A BDF file of the project that the preview draws in place of one of our fonts."""

    font: FontName
    file: str


class Glyph(Value, frozen=True):
    """A shape of the owner's that a pole display shows in place of one character."""

    character: Annotated[str, Meta(pattern=r"\A[ -\x7f]\Z")]
    # 5 by 7 dots, row by row from the top left, which is the lowest bit.
    dots: Annotated[int, Meta(ge=0, lt=1 << 35)]


class Setup(Value, frozen=True):
    """The settings of a sign that cannot be asked for them. Every send repeats those it has."""

    flashes_a_second: Annotated[int, Meta(ge=1, le=3)] = 1
    # 0 is the fastest.
    scroll_speed: Annotated[int, Meta(ge=0, le=3)] = 1
    brightness: Annotated[int, Meta(ge=0, le=100)] = 100
    glyph: Glyph | None = None
    # A display with two sides shows the same on both.
    both_sides: bool = False


class Sign(Value, frozen=True):
    id: str
    name: str
    family: str = "mcs"
    width: Annotated[int, Meta(ge=limits.MIN_SIGN_SIDE, le=limits.MAX_SIGN_WIDTH)] = 128
    height: Annotated[int, Meta(ge=limits.MIN_SIGN_SIDE, le=limits.MAX_SIGN_HEIGHT)] = 32
    colors: ColorDepth = ColorDepth.RGB
    charset: Charset = "ascii"
    memory: Annotated[int, Meta(ge=1)] = limits.DEFAULT_SIGN_MEMORY
    fonts: tuple[OwnFont, ...] = ()
    setup: Setup = Setup()
    # Timed brightness and power, which the PC runs.
    routine: tuple[Step, ...] = ()

    # A device, socket://host:port, rfc2217://host:port or "virtual".
    port: str = VIRTUAL_PORT
    # The USB adapter's serial number, by which it is found again on another port.
    adapter: str | None = None
    baud: Annotated[int, Meta(ge=50, le=4_000_000)] = 9600
    address: Annotated[int, Meta(ge=0, le=255)] = 1
    # None: ask the sign.
    checksum: Checksum | None = None

    groups: tuple[str, ...] = ()
    # Ids of the messages and playlists that this sign leaves out.
    skips: tuple[str, ...] = ()

    def as_new(self, family: str) -> "Sign":
        """Of another family, with every default. What it is called and where it is stay."""
        kept = ("port", "adapter", "groups", "skips")
        return Sign(self.id, self.name, family).but(**{name: getattr(self, name) for name in kept})
