"""Adapts the characters and objects in an area. Each keeps its offset."""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from signstudio.model.content import length, with_offsets
from signstudio.model.effect import Effect
from signstudio.model.inline import (
    Beep,
    Clock,
    Content,
    DoubleLine,
    Field,
    Inline,
    Pause,
    Picture,
    Run,
    Sensor,
    Stopwatch,
    Tab,
    TimePart,
)
from signstudio.model.message import walk
from signstudio.model.sign import Charset, ColorDepth
from signstudio.model.style import PATTERN_COLORS, SOLID_COLORS, TRANSPARENT, Style
from signstudio.render.charset import fold
from signstudio.render.color import reduce, rgb_of
from signstudio.render.fields import field_text
from signstudio.render.fonts.library import font_named
from signstudio.render.readings import Readings
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.cell import stamp_like
from signstudio.signs.cells.fonts import LARGE, ROW_HEIGHT, SMALL

# Takes the offset of an object that is left out, and shows nothing.
NOTHING = "\N{ZERO WIDTH SPACE}"
# How long a page holds on a sign that cannot hold it for good.
LONG_HOLD = 60
_LACKS = {
    Picture: "cannot show pictures",
    Sensor: "has no sensors",
    Stopwatch: "has no stopwatch",
    Beep: "cannot beep",
    Pause: "cannot pause a scroll",
}
_STYLES = {
    "bold": "bold text",
    "wide": "wide text",
    "flash": "flashing text",
    "background": "background colours",
    "spacing": "extra letter spacing",
}


class Say(Protocol):
    def __call__(self, text: str, start: int = 0, end: int | None = None) -> None:
        """Tells the user of a change to these offsets of an area, or to all of it."""


def adapted_content(
    content: Content, able: Capabilities, effect: Effect, readings: Readings, say: Say
) -> Content:
    items = []
    for offset, item in with_offsets(content):
        notes: list[str] = []
        items.append(_item(item, able, effect, readings, notes))
        for note in notes:
            say(note, offset, offset + length((item,)))
    return tuple(items)


def shown_text(content: Content, readings: Readings, charset: Charset) -> str:
    def texts() -> Iterator[str]:
        for item in walk(content):
            if isinstance(item, Run):
                yield fold(item.text, charset)
            elif isinstance(item, Field):
                yield field_text(item, readings, charset)
            elif isinstance(item, Tab):
                yield "\t"

    return "".join(texts()).rstrip()


def _item(
    item: Inline, able: Capabilities, effect: Effect, readings: Readings, notes: list[str]
) -> Inline:
    style = _style(item.style, able, notes)
    if isinstance(item, DoubleLine):
        flat = (
            [i for i in walk(row) if not isinstance(i, DoubleLine)]
            for row in (item.top, item.bottom)
        )
        top, bottom = (tuple(_item(i, able, effect, readings, notes) for i in row) for row in flat)
        if DoubleLine in able.objects and effect.scrolls_left:
            return DoubleLine(top, bottom, style=style)
        notes.append("This sign cannot keep a two-line block together: it will be ordinary text.")
        return Clock((*spelled(top, readings), "\n", *spelled(bottom, readings)), style=style)
    if isinstance(item, Picture) and item.lettering:
        notes.append("This sign cannot show pictures: it will use its own letters for this text.")
        return Clock((item.lettering.text,), style=style)
    if type(item) in _LACKS and type(item) not in able.objects:
        notes.append(f"This sign {_LACKS[type(item)]}, so this will be left out.")
        return Run(NOTHING, style=style)
    if isinstance(item, Pause):
        item = _pause(item, able, notes)
    if isinstance(item, Clock) and able.own_clock and (stamp := stamp_like(item)):
        if item.parts != stamp.clock.parts:
            example = field_text(stamp.clock, readings, "ascii")
            notes.append(f'This sign shows the {stamp.name.lower()} in one way, like "{example}".')
        item = stamp.clock
    return item.but(style=style)


def spelled(content: Content, readings: Readings) -> Iterator[TimePart | str]:
    """A clock's parts are the one way for a single offset to stand for any text."""
    for item in content:
        if isinstance(item, Clock):
            yield from item.parts
        elif isinstance(item, Field):
            yield field_text(item, readings, "latin-1")
        elif isinstance(item, Run):
            yield item.text


def _pause(pause: Pause, able: Capabilities, notes: list[str]) -> Pause:
    if pause.seconds is None and able.holds_for_good:
        return pause
    step = able.hold_step
    seconds = LONG_HOLD if pause.seconds is None else -(-pause.seconds // step) * step
    if seconds != pause.seconds:
        notes.append(f"This sign pauses in steps of {step} seconds: it will pause for {seconds}.")
    return pause.but(seconds=seconds)


def _style(style: Style, able: Capabilities, notes: list[str]) -> Style:
    for name, words in _STYLES.items():
        if getattr(style, name) and name not in able.styles:
            notes.append(f"This sign has no {words}: it will show this plain.")
    font = LARGE if LARGE in able.fonts and font_named(style.font).height > ROW_HEIGHT else SMALL
    if font != style.font:
        notes.append(f"This sign does not have the font {style.font}: it will use its own.")
    return Style(
        font,
        _color(style.color, able.colors, notes),
        wide=style.wide and "wide" in able.styles,
        flash=style.flash and "flash" in able.styles,
    )


def _color(color: str, colors: tuple[str, ...], notes: list[str]) -> str:
    """With one colour to be had, nobody needs telling."""
    if len(colors) == 1 or color in colors:
        return color if color in colors else colors[0]
    nearest = colors[0]
    if color not in (*PATTERN_COLORS, TRANSPARENT):
        lit = reduce(np.array([rgb_of(color)], np.uint32), ColorDepth.TRICOLOR)[0]
        nearest = next((name for name in colors if rgb_of(name) == lit), nearest)
    lack = f"has no {color}" if color in SOLID_COLORS else "does not have this colour"
    notes.append(f"This sign {lack}: it will use {nearest}.")
    return nearest
