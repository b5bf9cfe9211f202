"""Which message codes and kinds of file revision 2.0 has. The rest of the codec is MCS's."""

import re

from signstudio.model.effect import Effect
from signstudio.model.inline import CounterUnit
from signstudio.model.style import NAMED_COLORS
from signstudio.signs.mcs.message import codes
from signstudio.signs.mcs.message.codes import Code
from signstudio.signs.mcs.message.scanner import scan
from signstudio.signs.mcs.wire.fields import is_file_name

COLORS = tuple(c for c in NAMED_COLORS if c not in ("blue", "cyan", "purple", "white", "rainbow6"))
# Each effect that came later, with the one that it is a kind of.
LATER_EFFECTS = {
    Effect.SCROLL_LEFT_JOINED: Effect.SCROLL_LEFT,
    Effect.SCROLL_UP_JOINED: Effect.SCROLL_UP,
}
COUNTER_UNITS = (CounterUnit.DAYS, CounterUnit.HOURS, CounterUnit.MINUTES, CounterUnit.SECONDS)
FASTEST = codes.SPEEDS["1"]
# FF is a time like any other here, but later revisions stop on it for good.
LONGEST_WAIT = 0xFE

# The arguments that a code takes, where they are fewer than in revision 3.
_ARGUMENTS = {
    Code.EFFECT: r"(?!\$SC[LU]\d).*",
    Code.SPEED: r"[1-8]",
    Code.VARIABLE: r"(?!\$__t\d[a-f]\$).*",
    Code.OBJECT: r"[0-2]|\$ *[12][0-3] *,.*",
    Code.TAB: r"[0-3]",
    Code.DOUBLE_LINE: r"(?!)",
}
_IN_VARIABLES = frozenset("FHIJKMO")


def can_store(name: str) -> bool:
    return is_file_name(name) and name.partition(".")[2] in ("txt", "var", *codes.PICTURE_TYPES)


def as_understood(data: bytes, variable: bool = False) -> bytes:
    """A text or variable file, without the codes that this revision passes over."""
    source = data.decode("latin-1")
    pieces: list[str] = []
    start = 0
    for offset, letter, argument in scan(source):
        if letter and (code := _understood(letter, argument, variable)) is not None:
            pieces += source[start:offset], code
            start = offset + (2 if source[offset] == "^" else 1) + len(argument)
    return "".join((*pieces, source[start:])).encode("latin-1")


def _understood(letter: str, argument: str, variable: bool) -> str | None:
    """What the code comes to; None if it stands as it is."""
    if variable and letter not in _IN_VARIABLES:
        return ""
    if letter == Code.COLOR and codes.COLORS.get(argument) not in COLORS:
        return Code.COLOR.control + codes.COLORS.spell("red")
    if letter == Code.PAUSE and argument.upper() == codes.FOR_EVER:
        return f"{Code.PAUSE.control}{LONGEST_WAIT:X}"
    if letter in _ARGUMENTS and not re.fullmatch(_ARGUMENTS[Code(letter)], argument):
        return ""
    return None
