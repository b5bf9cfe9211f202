"""The pole display's commands, to and from bytes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum

from signstudio.errors import SignStudioError
from signstudio.model.sign import Glyph

COLUMNS, CELLS = 20, 40
LONGEST_SCROLL = 45
CODE_PAGE = "cp437"
# The data byte of each brightness in percent.
BRIGHTNESS = {20: 0x20, 40: 0x40, 60: 0x60, 100: 0xFF}
TO_PERIPHERAL, TO_DISPLAY = b"\x01", b"!#\x02"
_GLYPH_BYTES, _GLYPH_DOTS = 5, 35


class PoleError(SignStudioError):
    """A command has a value that the display cannot take."""


class Key(IntEnum):
    BACK_SPACE = 0x08
    TAB = 0x09
    LINE_FEED = 0x0A
    RETURN = 0x0D
    NORMAL_MODE = 0x11
    SCROLL_MODE = 0x12
    CURSOR_ON = 0x13
    CURSOR_OFF = 0x14
    RESET = 0x1F


@dataclass(frozen=True)
class Brightness:
    percent: int


@dataclass(frozen=True)
class MoveTo:
    # From 0, the top left, to 39.
    cell: int


@dataclass(frozen=True)
class Scroll:
    text: str


@dataclass(frozen=True)
class Forward:
    """Bytes for the second side, or the device behind the display."""

    data: bytes


# A string is text.
Command = str | Key | Brightness | MoveTo | Glyph | Scroll | Forward


def encode(commands: Iterable[Command]) -> bytes:
    return b"".join(map(_encode, commands))


def _encode(command: Command) -> bytes:
    match command:
        case str():
            return re.sub(r"[\x00-\x1f]", "?", command).encode(CODE_PAGE, "replace")
        case Key():
            return bytes((command,))
        case Brightness(percent) if percent in BRIGHTNESS:
            return bytes((0x04, BRIGHTNESS[percent]))
        case MoveTo(cell) if 0 <= cell < CELLS:
            return bytes((0x10, cell))
        case Glyph(char, dots) if re.fullmatch("[ -\x7f]", char) and 0 <= dots < 1 << _GLYPH_DOTS:
            return b"\x03" + char.encode() + dots.to_bytes(_GLYPH_BYTES, "little")
        case Scroll(text) if len(text) <= LONGEST_SCROLL:
            return b"\x05" + _encode(text) + b"\r"
        case Forward(data) if TO_DISPLAY not in data:
            return TO_PERIPHERAL + data + TO_DISPLAY
    raise PoleError(_REFUSALS[type(command)])


_REFUSALS: dict[type, str] = {
    Brightness: "A pole display's brightness is 20, 40, 60 or 100 percent. Choose one of those.",
    MoveTo: "A pole display has cells 0 to 39. Choose one of those.",
    Glyph: "A shape of 5 by 7 dots can replace only a plain keyboard character. Choose another.",
    Scroll: f"A pole display scrolls at most {LONGEST_SCROLL} characters. Shorten the text.",
    Forward: 'What is passed on cannot hold "!#" and code 2, which would end it. Remove those.',
}

_COMMAND = re.compile(rb"!#\x02|\x03.{6}|[\x04\x10].|\x05[^\r]*\r|[^\x03\x04\x05\x10]", re.DOTALL)
_KEYS = {key.value: key for key in Key}
_PERCENTS = {byte: percent for percent, byte in BRIGHTNESS.items()}


class Decoder:
    """Takes a stream in any pieces. Undefined codes and values are passed over."""

    def __init__(self) -> None:
        self._waiting = b""
        self._forwarding = False

    @property
    def held_back(self) -> str:
        """Text that is to be shown, unless it turns out to be the start of a command."""
        is_text = not self._forwarding and TO_DISPLAY.startswith(self._waiting)
        return self._waiting.decode() if is_text else ""

    def feed(self, data: bytes) -> Iterator[Command]:
        data, at = self._waiting + data, 0
        # The last bytes may be the start of the command that takes the line back.
        sure = len(data) - next((n for n in (2, 1) if data.endswith(TO_DISPLAY[:n])), 0)
        while at < sure:
            if self._forwarding:
                end = data.find(TO_DISPLAY, at)
                self._forwarding = end < 0
                yield Forward(data[at : sure if end < 0 else end])
                at = sure if end < 0 else end + len(TO_DISPLAY)
            elif found := _COMMAND.match(data, at):
                at, self._forwarding = found.end(), found[0] == TO_PERIPHERAL
                if (command := _command(found[0])) is not None:
                    yield command
            else:
                break
        # Only a scroll can be this long, and the rest of it would be cut off anyway.
        self._waiting = data[at : at + 1 + LONGEST_SCROLL]


def _command(data: bytes) -> Command | None:
    code, rest = data[0], data[1:]
    match code:
        case 0x03 if 0x20 <= rest[0] <= 0x7F:
            return Glyph(chr(rest[0]), int.from_bytes(rest[1:], "little") % (1 << _GLYPH_DOTS))
        case 0x04 if rest[0] in _PERCENTS:
            return Brightness(_PERCENTS[rest[0]])
        case 0x05:
            text = rest[:-1][:LONGEST_SCROLL]
            return Scroll(bytes(byte for byte in text if byte >= 0x20).decode(CODE_PAGE))
        case 0x10 if rest[0] < CELLS:
            return MoveTo(rest[0])
    return data.decode(CODE_PAGE) if code >= 0x20 and not rest else _KEYS.get(code)
