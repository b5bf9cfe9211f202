"""The cells that are neither text, dates nor times."""

import re
from datetime import time, timedelta
from typing import Literal

from signstudio.files.importing.notice import Seconds
from signstudio.files.importing.tables.table import Cell, CellError
from signstudio.files.importing.tables.times import since_midnight
from signstudio.files.importing.tables.words import WEEKDAYS, completed, plain
from signstudio.model.color_names import parse_color
from signstudio.model.effect import Effect
from signstudio.model.schedule import EVERY_DAY, Weekdays
from signstudio.model.style import NAMED_COLORS, TRANSPARENT

_MAX_HOLD = 254

_DAY_GROUPS = {
    **dict.fromkeys(("weekday", "workday", "working", "business"), EVERY_DAY[:5]),
    **dict.fromkeys(("daily", "everyday", "all", "any", "alway", "*"), EVERY_DAY),
    **dict.fromkeys(("never", "none"), ()),
    "weekend": EVERY_DAY[5:],
    "mwf": (0, 2, 4),
}
_PRIORITIES: dict[str, int | Literal["default"]] = {
    "default": "default",
    "fallback": "default",
    "low": -1,
    "normal": 0,
    "medium": 0,
    "high": 5,
    "urgent": 9,
}
_COLORS = {name: name for name in (*NAMED_COLORS, TRANSPARENT)} | {
    "amber": "yellow",
    "rainbow": "rainbow1",
    "mixture": "mixture1",
}
_EFFECTS = {effect.replace("-", ""): effect for effect in Effect} | {
    **dict.fromkeys(("static", "still", "steady", "fixed", "none"), Effect.HOLD),
    **dict.fromkeys(("flashing", "blink", "blinking"), Effect.FLASH),
    **dict.fromkeys(("scroll", "scrolling", "ticker"), Effect.SCROLL_LEFT),
    "slide": Effect.SLIDE_LEFT,
    "cover": Effect.COVER_LEFT,
    "roll": Effect.ROLL_UP,
    "shutter": Effect.SHUTTER_1,
}
_SWITCHES = dict.fromkeys(("yes", "y", "true", "on", "1", "x"), True) | dict.fromkeys(
    ("no", "n", "false", "off", "0"), False
)


def read_days(cell: Cell) -> Weekdays:
    text = re.sub(r"\b(every ?day|each day|7 days)\b", "daily", plain(cell))
    wanted, *unwanted = re.split(r"\b(?:except|but not|not)\b", text)
    days = _days(wanted) if wanted.strip() or not unwanted else set(EVERY_DAY)
    return tuple(sorted(days.difference(*map(_days, unwanted))))


def _days(text: str) -> set[int]:
    text = re.sub(r"\bweek[ -](?=day|end)", "week", text)
    text = re.sub(r"\.{2,}|->|[~→]", "-", text)
    text = re.sub(r"\b(and|every|on|only|from|days?|week)\b|\.", " ", text)
    text = re.sub(r" *(-|\b(to|thru|through|till|until)\b) *", "-", text)
    parts = re.findall(r"[^ ,;/&+|]+", text)
    days: set[int] = set()
    for part in parts or [""]:
        if (group := _DAY_GROUPS.get(part.removesuffix("s"))) is not None:
            days.update(group)
            continue
        ends = [_weekday(word) for word in part.split("-")]
        if len(ends) == 2:
            days.update((ends[0] + step) % 7 for step in range((ends[1] - ends[0]) % 7 + 1))
        else:
            days.update(ends)
    return days


def _weekday(word: str) -> int:
    day = completed(word, WEEKDAYS)
    if day is None and (day := completed(word.removesuffix("s"), WEEKDAYS)) is None:
        raise CellError("is not a list of days. Write it like Mon-Fri, weekends or Tue, Thu.")
    return day


def read_priority(cell: Cell) -> int | Literal["default"]:
    text = plain(cell)
    if number := re.fullmatch(r"([+-]?[0-9]{1,9})([.,]0{1,2})?", text):
        return int(number[1])
    if text not in _PRIORITIES:
        raise CellError('is not a whole number, such as 0 for normal, or the word "default".')
    return _PRIORITIES[text]


def read_color(cell: Cell) -> str:
    text = plain(cell).replace(" ", "").replace("grey", "gray")
    color = _COLORS.get(text) or parse_color(text) or parse_color(f"#{text}")
    if not color:
        raise CellError("is not a colour. Try red, green, yellow, rainbow or #FF8000.")
    return color


def read_effect(cell: Cell) -> Effect:
    text = re.sub("[ _-]", "", plain(cell)).replace("centre", "center").replace("wipe", "roll")
    if text not in _EFFECTS:
        raise CellError("is not an effect. Try hold, flash, scroll or slide up.")
    return _EFFECTS[text]


def read_seconds(cell: Cell) -> Seconds:
    text = plain(cell)
    if text == "forever":
        return "forever"
    seconds = -1.0
    if isinstance(cell, time | timedelta):
        seconds = (since_midnight(cell) if isinstance(cell, time) else cell).total_seconds()
    elif match := re.fullmatch(r"(?:0?0:)?([0-9]{1,2}):([0-5][0-9])", text):
        seconds = int(match[1]) * 60 + int(match[2])
    elif match := re.fullmatch(
        r"([0-9]+(?:[.,][0-9]{1,2})?) ?(?:s|sec(?:ond)?s?|(m[a-z]*))?", text
    ):
        unit = match[2] or ""
        if not unit or "minutes".startswith(unit) or unit == "mins":
            seconds = float(match[1].replace(",", ".")) * (60 if unit else 1)
    if not 0 <= seconds <= _MAX_HOLD or seconds != round(seconds):
        raise CellError(f"is not a whole number of seconds from 0 to {_MAX_HOLD}.")
    return round(seconds)


def read_switch(cell: Cell) -> bool:
    if (text := plain(cell)) not in _SWITCHES:
        raise CellError("is not yes or no.")
    return _SWITCHES[text]
