"""The controls of signs that never reply. The project remembers what they were told."""

from dataclasses import dataclass
from datetime import date, time

from signstudio.model.sign import Glyph, Sign
from signstudio.signs.controls import Control, SetBrightness


@dataclass(frozen=True)
class SetFlashRate(Control):
    # From 1 to 3.
    flashes_a_second: int


@dataclass(frozen=True)
class SetScrollSpeed(Control):
    # From 0, the fastest, to 3.
    level: int


@dataclass(frozen=True)
class SetTimeEvent(Control):
    """Starts the sign's message afresh at a time."""

    # From 0 to 31.
    slot: int
    # None empties the slot.
    at: time | None = None
    # None is every day.
    on: date | None = None


@dataclass(frozen=True)
class Reconfigure(Control):
    """One order sets all three. Show the user `reminder` once it is sent."""

    address: int
    # In dots.
    width: int
    baud: int

    reminder = "Switch the sign off and on again. Until then it keeps its old settings."


@dataclass(frozen=True)
class SetGlyph(Control):
    # None brings back the sign's own character, at the next send.
    glyph: Glyph | None


@dataclass(frozen=True)
class SetBothSides(Control):
    """From the next send on, the second side shows what the first does."""

    on: bool


@dataclass(frozen=True)
class PassThrough(Control):
    """Hands bytes to the second side, or to the device that is plugged in behind the sign."""

    data: bytes


def sign_after(control: Control, sign: Sign) -> Sign:
    """The sign as the project must have it once this control is sent."""
    setup = sign.setup
    match control:
        case Reconfigure(address, width, baud):
            return sign.but(address=address, width=width, baud=baud)
        case SetFlashRate(rate):
            setup = setup.but(flashes_a_second=rate)
        case SetScrollSpeed(level):
            setup = setup.but(scroll_speed=level)
        case SetBrightness(int(percent)):
            setup = setup.but(brightness=min(max(percent, 0), 100))
        case SetGlyph(glyph):
            setup = setup.but(glyph=glyph)
        case SetBothSides(on):
            setup = setup.but(both_sides=on)
    return sign.but(setup=setup)
