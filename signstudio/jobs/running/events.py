"""What the runner tells of its work."""

from enum import Enum, auto
from typing import NamedTuple

from signstudio.model.sign import Sign


class Happening(Enum):
    # The text names what now plays.
    SENT = auto()
    # Another page, or another reading of a clock.
    TURNED = auto()
    VALUES_SENT = auto()
    # Another program has set values, which the runner now keeps to.
    VALUES_ADOPTED = auto()
    CONTROLLED = auto()
    HELD = auto()
    TROUBLE = auto()
    RECOVERED = auto()
    # Something else was put on the sign, and the runner has left it. No text if it needed no PC.
    GAVE_WAY = auto()


class Event(NamedTuple):
    sign: Sign
    what: Happening
    text: str = ""
