"""What a sign can show. The window asks this, never the family's name."""

from dataclasses import dataclass

from signstudio.model.clock_formats import tells_date
from signstudio.model.effect import Effect
from signstudio.model.inline import Clock
from signstudio.model.message import Align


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
    alignments: tuple[Align, ...] = tuple(Align)
    # Hold times and pauses are multiples of this many seconds.
    hold_step: int = 1
    # A page can stay until the sign is sent something new.
    holds_for_good: bool = True
    # The dots from one character to the next, where all are equally wide; tab stops snap to it.
    pitch: int = 1
    # It keeps the time itself; otherwise a clock in a message needs the PC.
    own_clock: bool = True
    # It has a number, by which several can share one cable.
    addressed: bool = True
    # The only ways in which it writes the time and the date; none listed, any way.
    clock_forms: tuple[Clock, ...] = ()

    def clock_like(self, wanted: Clock) -> Clock:
        """The time or the date, in a form that the sign can write."""
        alike = (form for form in self.clock_forms if tells_date(form) == tells_date(wanted))
        return wanted.but(parts=next(alike, wanted).parts)
