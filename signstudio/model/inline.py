"""What an area holds: runs of text, and objects that each count as one character."""

from datetime import datetime
from enum import StrEnum
from typing import Annotated, Literal

from msgspec import Meta

from signstudio.model.style import PLAIN, Style
from signstudio.model.value import Value

# A sign knows only its wall clock.
WallTime = Annotated[datetime, Meta(tz=False)]
# Whole seconds; None waits until the sign is sent something new.
Wait = Annotated[int, Meta(ge=0, le=254)] | None


class Styled(Value, frozen=True, kw_only=True, tag_field="type"):
    style: Style = PLAIN


class Run(Styled, frozen=True, tag="text"):
    """Text in one style. A newline starts a line; a tab goes to the area's next stop."""

    text: str


class TabKind(StrEnum):
    LEFT = "left"
    RIGHT = "right"
    CENTER = "center"
    DECIMAL = "decimal"


class TabStop(Value, frozen=True):
    # Dots from the area's left edge.
    position: Annotated[int, Meta(ge=0, le=9999)]
    kind: TabKind = TabKind.LEFT


class Tab(Styled, frozen=True, tag="tab"):
    """A tab that ignores the area's stops; with no position, it goes to the next tab step."""

    kind: TabKind = TabKind.LEFT
    position: Annotated[int, Meta(ge=0, le=9999)] | None = None


class TimeElement(StrEnum):
    DAY = "day"
    MONTH = "month"
    YEAR_SHORT = "year-short"
    YEAR = "year"
    MONTH_ABBREVIATION = "month-abbreviation"
    MONTH_NAME = "month-name"
    WEEKDAY_ABBREVIATION = "weekday-abbreviation"
    WEEKDAY_NAME = "weekday-name"
    HOUR_12 = "hour-12"
    HOUR_24 = "hour-24"
    MINUTE = "minute"
    SECOND = "second"
    AM_PM_LETTER = "am-pm-letter"
    AM_PM = "am-pm"
    DAY_SUFFIX = "day-suffix"


class TimeForm(StrEnum):
    BARE = "bare"
    ZEROS = "zeros"
    SPACES = "spaces"
    UPPER = "upper"
    LOWER = "lower"
    TITLE = "title"


class TimePart(Value, frozen=True):
    element: TimeElement
    form: TimeForm = TimeForm.BARE


class Clock(Styled, frozen=True, tag="clock"):
    """The sign's time or date: its parts, and the text between them."""

    parts: tuple[TimePart | str, ...]


class CounterUnit(StrEnum):
    DAYS = "days"
    HOURS = "hours"
    MINUTES = "minutes"
    SECONDS = "seconds"
    HH_MM_SS = "hh:mm:ss"
    HH_MM = "hh:mm"
    MM_SS = "mm:ss"


class TimeCounter(Styled, frozen=True, tag="time-counter"):
    """The time left until a moment or, counting up, gone since it."""

    moment: WallTime
    unit: CounterUnit = CounterUnit.DAYS
    up: bool = False


class RunningCounter(Styled, frozen=True, tag="running-counter"):
    """A number that is `origin` at `moment` and moves by `step` every `interval` seconds."""

    moment: WallTime
    origin: int = 0
    step: int = 1
    interval: Annotated[int, Meta(ge=1)] = 1
    up: bool = True
    thousands: bool = False


class SensorKind(StrEnum):
    TEMPERATURE = "temperature"
    HUMIDITY = "humidity"
    DEW_POINT = "dew-point"
    TEMPERATURE_A = "temperature-a"
    TEMPERATURE_B = "temperature-b"


class Sensor(Styled, frozen=True, tag="sensor"):
    kind: SensorKind = SensorKind.TEMPERATURE
    unit: Literal["C", "F", "K", "%"] = "C"
    show_unit: bool = True
    # Digits before the point; None is the plain thermometer, which does not pad.
    width: Literal[2, 3] | None = None
    precision: Literal[0, 1, 2] = 0


class StopwatchFormat(StrEnum):
    HH_MM_SS = "hh:mm:ss"
    HH_MM = "hh:mm"
    MM_SS = "mm:ss"
    MM_SS_CC = "mm:ss.cc"
    M_SS = "m:ss"
    MMM_SS = "mmm:ss"


class Stopwatch(Styled, frozen=True, tag="stopwatch"):
    index: Annotated[int, Meta(ge=0, le=9)] = 0
    format: StopwatchFormat = StopwatchFormat.HH_MM_SS


class Variable(Styled, frozen=True, tag="value"):
    """Shows the project's live value of this name."""

    name: str


class Lettering(Value, frozen=True):
    """The text that a picture was drawn from with a font of the PC, kept for editing."""

    text: str
    family: str
    size: Annotated[int, Meta(ge=1, le=1024)]
    bold: bool = False


class Framing(Value, frozen=True):
    """How a picture was fitted to its dots, kept for fitting it again."""

    width: Annotated[int, Meta(ge=1, le=9999)]
    height: Annotated[int, Meta(ge=1, le=9999)]
    fit: Literal["whole", "fill", "actual"] = "whole"
    # What stays when some is cut off: 0 is the left or top, 1 the right or bottom.
    across: Annotated[float, Meta(ge=0, le=1)] = 0.5
    down: Annotated[float, Meta(ge=0, le=1)] = 0.5
    # In percent; only a picture that fills its dots is zoomed.
    zoom: Annotated[int, Meta(ge=100, le=800)] = 100
    dither: bool = False


class Picture(Styled, frozen=True, tag="picture"):
    """`name` holds the dots as shown; `source` the file as it came, for fitting it again."""

    name: str
    source: str | None = None
    lettering: Lettering | None = None
    framing: Framing | None = None


class Include(Styled, frozen=True, tag="include"):
    """Plays the message with this id here."""

    message: str


class Beep(Styled, frozen=True, tag="beep"):
    sound: Literal[1, 2, 3, 4] = 1


class Pause(Styled, frozen=True, tag="pause"):
    """Stops a leftward scroll when this point enters the area."""

    seconds: Wait = 2


class DoubleLine(Styled, frozen=True, tag="double-line"):
    """Two rows, one above the other, that travel in a line as one character."""

    top: "tuple[Inline, ...]" = ()
    bottom: "tuple[Inline, ...]" = ()
    align: Literal["left", "center", "right"] = "left"


# The objects whose text the sign works out as it plays.
Field = Clock | TimeCounter | RunningCounter | Sensor | Stopwatch | Variable
Inline = Run | Tab | Field | Picture | Include | Beep | Pause | DoubleLine
Content = tuple[Inline, ...]
