"""Cuts a sign's text file into plain text and codes with their arguments."""

import codecs
import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from signstudio.signs.mcs.message.codes import Code

_PIECE = re.compile(
    r"(?P<text>[^\x00-\x1f^]+)|(?P<caret>\^\^)|\^(?P<letter>[A-Z])|(?P<byte>[\x00-\x1f])|\^"
)
_ENCLOSED = re.compile(r"\$[^\x00-\x1f^$]{0,900}\$")
_BARE = re.compile(r"[^\x00-\x1f^$]{0,2}")
_DIGITS = re.compile("[0-9]*")
# Arguments have spaces only beside punctuation and between a date and its time.
_ARGUMENT_SPACE = re.compile(r" *([,:()#*/+-]) *|(?<=[0-9]) +(?=[0-9])")

_BARE_LENGTHS: dict[str, int] = {
    **dict.fromkeys(Code, 1),
    **dict.fromkeys((Code.PAGE, Code.LINE), 0),
    **dict.fromkeys((Code.MODE, Code.PAUSE, Code.TIME), 2),
}
_TAKES_ENCLOSED = frozenset("EFNOPRSTU")


class Token(NamedTuple):
    offset: int
    # A code's letter; None for plain text, and empty for a caret that starts no code.
    letter: str | None
    # The plain text, or the code's argument with its dollar signs.
    text: str

    @property
    def stray_text(self) -> str:
        """Where a code cannot use its argument: the part that was more likely meant as text."""
        if not self.letter:
            return self.text
        if self.text.startswith("$"):
            return self.text if " " in _ARGUMENT_SPACE.sub("", self.text) else ""
        return _DIGITS.sub("", self.text, count=1)


def scan(source: str) -> Iterator[Token]:
    position = 0
    while piece := _PIECE.match(source, position):
        offset, position = piece.span()
        if piece.lastgroup == "text":
            yield Token(offset, None, piece[0])
        elif piece.lastgroup == "caret":
            yield Token(offset, None, "^")
        elif piece.lastgroup is None:
            yield Token(offset, "", "^")
        else:
            letter = piece["letter"] or chr(ord(piece[0]) + ord("@"))
            argument = _argument(letter, source, position)
            position += len(argument)
            yield Token(offset, letter, argument)


def _argument(letter: str, source: str, position: int) -> str:
    if letter in _TAKES_ENCLOSED and (enclosed := _ENCLOSED.match(source, position)):
        return enclosed[0]
    bare = _BARE.match(source, position, position + _BARE_LENGTHS.get(letter, 0))
    return bare[0] if bare else ""


def characters(data: bytes, charset: str) -> str:
    """One character for each byte. Bytes that the character set lacks are read as Windows does."""
    return codecs.charmap_decode(data, "strict", _character_table(charset))[0]


@cache
def _character_table(charset: str) -> str:
    singles = (bytes([byte]) for byte in range(256))
    return "".join(
        single.decode(charset, "ignore") or single.decode("cp1252", "replace") for single in singles
    )
