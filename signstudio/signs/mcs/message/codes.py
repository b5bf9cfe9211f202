"""The message codes of section 6.1 as tables, each from an argument to its meaning."""

from collections.abc import Hashable, Mapping
from enum import StrEnum
from typing import Literal, TypeVar

from signstudio.model.effect import Effect
from signstudio.model.inline import (
    CounterUnit,
    SensorKind,
    StopwatchFormat,
    TabKind,
    TimeElement,
    TimeForm,
)
from signstudio.model.message import SLOWEST, Align, Area, Zone
from signstudio.model.style import FONTS as FONT_NAMES

Meaning = TypeVar("Meaning", bound=Hashable)


class Code(StrEnum):
    """Each control code, by the letter of its printable form."""

    EFFECT = "E"
    FONT = "F"
    MODE = "G"
    ATTRIBUTE = "H"
    SPEED = "I"
    PAUSE = "J"
    TIME = "K"
    PAGE = "L"
    LINE = "M"
    VARIABLE = "N"
    COLOR = "O"
    POSITION = "P"
    ORIGIN = "Q"
    OBJECT = "R"
    FILE = "S"
    TAB = "T"
    SETTING = "U"
    BEEP = "V"
    DOUBLE_LINE = "W"

    @property
    def control(self) -> str:
        return chr(ord(self) - ord("@"))


class BadArgumentError(ValueError):
    """A code is followed by something that it does not take."""


class Table(dict[str, Meaning]):
    """Arguments with their meanings. Of equally long spellings, the first is the one written."""

    def __init__(self, meanings: Mapping[str, Meaning]) -> None:
        super().__init__(meanings)
        self._spellings: dict[Meaning, list[str]] = {}
        for argument, meaning in meanings.items():
            self._spellings.setdefault(meaning, []).append(argument)

    def __missing__(self, argument: str) -> Meaning:
        raise BadArgumentError(argument)

    def has(self, meaning: object) -> bool:
        return meaning in self._spellings

    def spell(self, meaning: Meaning, by_name: bool = False) -> str:
        """The shortest argument or, `by_name`, the shortest $NAME$ where there is one."""
        spellings = self._spellings[meaning]
        return min(spellings, key=lambda text: (by_name and len(text) == 1, len(text)))


# What holds until a code says otherwise. The vendor states all but the place and the effect.
DEFAULT_AREA = Area(place=Zone.FILL, effect=Effect.HOLD, hold=2, expand_spaces=True)
# Drawn first, it blanks the sign and takes no time.
BLANKING_AREA = Area(hold=0)

FOR_EVER = "FF"

EFFECTS = Table(
    {
        "S": Effect.SCROLL_LEFT,
        "H": Effect.HOLD,
        "F": Effect.FLASH,
        "A": Effect.SLIDE_UP,
        "B": Effect.SLIDE_DOWN,
        "C": Effect.SLIDE_LEFT,
        "D": Effect.SLIDE_RIGHT,
        "a": Effect.ROLL_UP,
        "b": Effect.ROLL_DOWN,
        "c": Effect.ROLL_LEFT,
        "d": Effect.ROLL_RIGHT,
        "$AUT$": Effect.AUTO,
        "$HLD$": Effect.HOLD,
        "$SLU$": Effect.SLIDE_UP,
        "$SLD$": Effect.SLIDE_DOWN,
        "$SLL$": Effect.SLIDE_LEFT,
        "$SLR$": Effect.SLIDE_RIGHT,
        "$SFC$": Effect.SLIDE_FROM_CENTER,
        "$STC$": Effect.SLIDE_TO_CENTER,
        "$CVU$": Effect.COVER_UP,
        "$CVD$": Effect.COVER_DOWN,
        "$CVL$": Effect.COVER_LEFT,
        "$CVR$": Effect.COVER_RIGHT,
        "$CFC$": Effect.COVER_FROM_CENTER,
        "$CTC$": Effect.COVER_TO_CENTER,
        "$ROU$": Effect.ROLL_UP,
        "$ROD$": Effect.ROLL_DOWN,
        "$ROL$": Effect.ROLL_LEFT,
        "$ROR$": Effect.ROLL_RIGHT,
        "$RFC$": Effect.ROLL_FROM_CENTER,
        "$RTC$": Effect.ROLL_TO_CENTER,
        **{f"$INS{n}$": Effect(f"inter-slide-{n}") for n in range(1, 5)},
        **{f"$INR{n}$": Effect(f"inter-roll-{n}") for n in range(1, 7)},
        **{f"$SHU{n}$": Effect(f"shutter-{n}") for n in range(1, 5)},
        "$JMP$": Effect.JUMP,
        "$SNO$": Effect.SNOW,
        "$RAN$": Effect.RANDOM,
        "$SHO$": Effect.SHOOT,
        "$EXP$": Effect.EXPLODE,
        "$FLS$": Effect.FLASH,
        "$TWK$": Effect.TWINKLE,
        "$PAC$": Effect.PAC_MAN,
        "$SCL$": Effect.SCROLL_LEFT,
        "$SCL0$": Effect.SCROLL_LEFT,
        "$SCL1$": Effect.SCROLL_LEFT_JOINED,
        "$SCU$": Effect.SCROLL_UP,
        "$SCU0$": Effect.SCROLL_UP,
        "$SCU1$": Effect.SCROLL_UP_JOINED,
    }
)

FONTS = Table(
    {
        **dict(zip("01234", ("SS7", "SF7", "SF10", "SS16", "SF16"), strict=True)),
        **{f"${name}$": name for name in FONT_NAMES},
    }
)

COLORS = Table(
    {
        "0": "red",
        "1": "green",
        "2": "yellow",
        "3": "rainbow1",
        "$ACL$": "auto",
        "$WHT$": "white",
        "$RED$": "red",
        "$GRN$": "green",
        "$BLU$": "blue",
        "$YEL$": "yellow",
        "$CYN$": "cyan",
        "$PUR$": "purple",
        **{f"$RB{n}$": f"rainbow{n}" for n in range(1, 7)},
        **{f"$MIX{n}$": f"mixture{n}" for n in range(1, 5)},
        **{f"$INV{n}$": f"invert{n}" for n in range(1, 10)},
    }
)

# Each is a field of Style and the value that it takes.
ATTRIBUTES = Table(
    {
        "0": ("flash", False),
        "1": ("flash", True),
        "2": ("wide", False),
        "3": ("wide", True),
        "4": ("bold", False),
        "5": ("bold", True),
    }
)

SPEEDS = Table({code: speed for speed, code in enumerate("876543210AB", SLOWEST)})

ZONES = Table(
    {
        "M": Zone.MIDDLE,
        "T": Zone.TOP,
        "B": Zone.BOTTOM,
        "F": Zone.FILL,
        "L": Zone.LEFT,
        "R": Zone.RIGHT,
    }
)

ALIGNMENTS = Table(dict(zip("012345678", Align, strict=True)))

# The point of the sign, and of the rectangle, that x and y are measured between.
ORIGINS = Table(
    {
        "0": Align.TOP_LEFT,
        "1": Align.BOTTOM_LEFT,
        "2": Align.TOP_RIGHT,
        "3": Align.BOTTOM_RIGHT,
        "4": Align.CENTER,
    }
)

# ^U$n,value$: the field that it sets, and the values that it takes. All but one are an area's.
CHARACTER_SPACING = "spacing"
SETTINGS = Table(
    {
        "1": "tab_step",
        "2": CHARACTER_SPACING,
        "3": "line_spacing",
        "4": "word_wrap",
        "5": "compress_spaces",
        "6": "expand_spaces",
    }
)
SETTING_RANGES = {"tab_step": (1, 9999), CHARACTER_SPACING: (0, 9), "line_spacing": (0, 9)}
SWITCHES = Table({"0": False, "1": True})

TAB_KINDS = Table(dict(zip("0123", TabKind, strict=True)))

TIME_FORMS = Table(dict(zip("012567", TimeForm, strict=True)))
TIME_ELEMENTS = Table(dict(zip("0123456789ABCDE", TimeElement, strict=True)))

STOPWATCH_FORMATS = Table(dict(zip("abcdef", StopwatchFormat, strict=True)))

SensorUnit = Literal["C", "F", "K", "%"]
THERMOMETERS: Table[SensorUnit] = Table({"0": "C", "1": "F", "2": "K"})
SENSORS = Table({f"4{n}": kind for n, kind in enumerate(SensorKind)})
# In lower case, the unit is not shown.
SENSOR_UNITS: Table[SensorUnit] = Table({"C": "C", "F": "F", "K": "K", "P": "%"})
SENSOR_WIDTHS: Table[Literal[2, 3]] = Table({"2": 2, "3": 3})
SENSOR_PRECISIONS: Table[Literal[0, 1, 2]] = Table({"0": 0, "1": 1, "2": 2})

# Each is (counts up, unit).
TIME_COUNTERS = Table(
    {f"{1 + up}{n}": (up, unit) for up in (False, True) for n, unit in enumerate(CounterUnit)}
)
# Each is (counts up, separates thousands).
RUNNING_COUNTERS = Table(
    {"30": (False, False), "31": (True, False), "32": (False, True), "33": (True, True)}
)

BEEPS: Table[Literal[1, 2, 3, 4]] = Table({"1": 1, "2": 2, "3": 3, "4": 4})

DOUBLE_LINE_ALIGNMENTS: Table[Literal["left", "center", "right"]] = Table(
    {"L": "left", "C": "center", "R": "right", "0": "left", "1": "center", "2": "right"}
)

PICTURE_TYPES = ("bmp", "gif", "png")
