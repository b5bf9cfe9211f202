"""The usual ways to write a time and a date, with those of the user's country first."""

import re
from dataclasses import dataclass
from typing import Literal

from signstudio.model.inline import Clock, Sensor, TimeElement, TimeForm, TimePart

DateOrder = Literal["dmy", "mdy", "ymd"]

_TIME_PARTS = {
    "H": TimePart(TimeElement.HOUR_24, TimeForm.ZEROS),
    "h": TimePart(TimeElement.HOUR_12),
    "N": TimePart(TimeElement.MINUTE, TimeForm.ZEROS),
    "S": TimePart(TimeElement.SECOND, TimeForm.ZEROS),
    "P": TimePart(TimeElement.AM_PM, TimeForm.UPPER),
    "p": TimePart(TimeElement.AM_PM, TimeForm.LOWER),
}
_DATE_PARTS = {
    "D": TimePart(TimeElement.DAY, TimeForm.ZEROS),
    "d": TimePart(TimeElement.DAY),
    "t": TimePart(TimeElement.DAY_SUFFIX, TimeForm.LOWER),
    "M": TimePart(TimeElement.MONTH, TimeForm.ZEROS),
    "B": TimePart(TimeElement.MONTH_NAME, TimeForm.TITLE),
    "b": TimePart(TimeElement.MONTH_ABBREVIATION, TimeForm.TITLE),
    "Y": TimePart(TimeElement.YEAR, TimeForm.ZEROS),
    "y": TimePart(TimeElement.YEAR_SHORT, TimeForm.ZEROS),
    "A": TimePart(TimeElement.WEEKDAY_NAME, TimeForm.TITLE),
    "a": TimePart(TimeElement.WEEKDAY_ABBREVIATION, TimeForm.TITLE),
}
_PARTS = _TIME_PARTS | _DATE_PARTS
_DAY_FIRST = ("a d b", "d B", "d b Y", "d B Y", "A dt B")
_MONTH_FIRST = ("a, b d", "B d", "b d, Y", "B d, Y", "A, B dt")
_IN_FIGURES = {"dmy": "D/M/Y", "mdy": "M/D/Y", "ymd": "Y/M/D"}


@dataclass(frozen=True)
class Habits:
    """How a country writes times, dates and temperatures."""

    twelve_hours: bool = False
    date_order: DateOrder = "dmy"
    date_separator: str = "/"
    fahrenheit: bool = False


def time_formats(habits: Habits) -> list[Clock]:
    twelve, twenty_four = ("h:N P", "h:Np", "h:N", "h:N:S P"), ("H:N", "H:N:S")
    return _clocks(*(twelve + twenty_four if habits.twelve_hours else twenty_four + twelve))


def date_formats(habits: Habits) -> list[Clock]:
    """The first is in figures, and the second is a short one in words."""
    figures = _IN_FIGURES[habits.date_order].replace("/", habits.date_separator)
    day_first = habits.date_order == "dmy"
    own, other = (_DAY_FIRST, _MONTH_FIRST) if day_first else (_MONTH_FIRST, _DAY_FIRST)
    return _clocks(figures, *own, "A", figures.replace("Y", "y"), "Y-M-D", *other, "D/M/Y", "M/D/Y")


def thermometer(habits: Habits) -> Sensor:
    return Sensor(unit="F" if habits.fahrenheit else "C")


def tells_date(clock: Clock) -> bool:
    of_dates = {part.element for part in _DATE_PARTS.values()}
    return any(isinstance(part, TimePart) and part.element in of_dates for part in clock.parts)


def _clocks(*patterns: str) -> list[Clock]:
    return [
        Clock(tuple(_PARTS.get(piece, piece) for piece in re.findall(r"\w|\W+", pattern)))
        for pattern in dict.fromkeys(patterns)
    ]
