"""Text as a sign of character cells holds it."""

from enum import Enum, auto
from typing import NamedTuple

from signstudio.model.inline import Clock, TimeElement, TimeForm, TimePart


class Stamp(Enum):
    """What the sign fills in from its own clock. The documents give only the lengths."""

    TIME = (
        TimePart(TimeElement.HOUR_24, TimeForm.ZEROS),
        ":",
        TimePart(TimeElement.MINUTE, TimeForm.ZEROS),
    )
    DATE = (
        TimePart(TimeElement.DAY, TimeForm.ZEROS),
        "-",
        TimePart(TimeElement.MONTH_ABBREVIATION, TimeForm.UPPER),
        "-",
        TimePart(TimeElement.YEAR_SHORT, TimeForm.ZEROS),
    )

    @property
    def clock(self) -> Clock:
        return Clock(self.value)

    @property
    def length(self) -> int:
        return 5 if self is Stamp.TIME else 9


class Line(Enum):
    # The sign's whole height.
    SINGLE = auto()
    TOP = auto()
    BOTTOM = auto()


class Cell(NamedTuple):
    # On the top or bottom line, a stamp takes one cell for each of its characters.
    shows: str | Stamp
    color: str = "red"
    flash: bool = False
    wide: bool = False
    line: Line = Line.SINGLE


def stamp_in(clock: Clock) -> Stamp | None:
    """The stamp that this clock spells exactly."""
    return next((stamp for stamp in Stamp if stamp.value == clock.parts), None)


def stamp_like(clock: Clock) -> Stamp | None:
    """The stamp that tells the same as this clock, if in another form."""
    elements = {part.element for part in clock.parts if isinstance(part, TimePart)}
    if any(char.isalnum() for part in clock.parts if isinstance(part, str) for char in part):
        return None
    for stamp, *needed, optional in _TELLS:
        if all(elements & one_of for one_of in needed) and elements <= optional.union(*needed):
            return stamp
    return None


_TELLS = (
    (
        Stamp.TIME,
        {TimeElement.HOUR_12, TimeElement.HOUR_24},
        {TimeElement.MINUTE},
        {TimeElement.SECOND, TimeElement.AM_PM, TimeElement.AM_PM_LETTER},
    ),
    (
        Stamp.DATE,
        {TimeElement.DAY},
        {TimeElement.MONTH, TimeElement.MONTH_ABBREVIATION, TimeElement.MONTH_NAME},
        {TimeElement.YEAR, TimeElement.YEAR_SHORT, TimeElement.DAY_SUFFIX},
    ),
)
