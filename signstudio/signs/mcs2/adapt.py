"""Makes a message into what revision 2.0 can show, and says what changed.

Pages, areas and offsets stay as they are, so that the editor can lay the result out.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TypeGuard

import numpy as np

from signstudio.model.content import length, merged, with_explicit_tabs, with_offsets
from signstudio.model.effect import Effect
from signstudio.model.finding import Finding, Problem, Spot
from signstudio.model.inline import (
    Clock,
    DoubleLine,
    Inline,
    Pause,
    Run,
    RunningCounter,
    Sensor,
    SensorKind,
    Stopwatch,
    Tab,
    TimeCounter,
)
from signstudio.model.message import Area, Page, walk
from signstudio.model.sign import ColorDepth
from signstudio.model.style import PATTERN_COLORS, SOLID_COLORS, Style
from signstudio.render.color import ink
from signstudio.render.readings import Readings
from signstudio.signs.cells.adapt import effect_name
from signstudio.signs.cells.adapt_text import NOTHING, spelled
from signstudio.signs.mcs2 import codec

Pages = tuple[Page, ...]
Note = Callable[[str], None]

_FOR_GOOD = f"This sign cannot wait for good: it will wait for {codec.LONGEST_WAIT} seconds."
_STEADY_COLORS = tuple(c for c in codec.COLORS if c in SOLID_COLORS or c.startswith("invert"))


def adapt(pages: Pages, depth: ColorDepth) -> tuple[Pages, tuple[Finding, ...]]:
    """Two-line blocks, and counters that the PC keeps, are left for `as_laid_out` or a compiler."""
    findings: dict[tuple[int, int, str], Finding] = {}
    alone = len(pages) == len(pages[0].areas) == 1

    def adapted(area: Area, page: int, index: int) -> Area:
        def noter(start: int, size: int) -> Note:
            def note(text: str) -> None:
                spot = Spot(page, index, start, start + size)
                findings.setdefault((page, index, text), Finding(Problem.ADAPTED, text, spot=spot))

            return note

        note = noter(0, length(area.content))
        area = _on_grid(_timed(area, alone, note), note)
        items = (_item(i, depth, noter(at, length((i,)))) for at, i in with_offsets(area.content))
        return area.but(content=merged(items))

    result = tuple(
        page.but(areas=tuple(adapted(area, number, i) for i, area in enumerate(page.areas)))
        for number, page in enumerate(pages)
    )
    return result, tuple(findings.values())


def as_laid_out(pages: Pages, readings: Readings) -> Pages:
    """Adapted pages, with each two-line block as one object of one line."""

    def flat(item: Inline) -> Iterable[Inline]:
        if isinstance(item, DoubleLine):
            return (Clock(tuple(spelled(in_one_line(item), readings)), style=item.style),)
        return (item,)

    return replacing(pages, flat)


def replacing(pages: Pages, change: Callable[[Inline], Iterable[Inline]]) -> Pages:
    def changed(area: Area) -> Area:
        return area.but(content=merged(new for item in area.content for new in change(item)))

    return tuple(page.but(areas=tuple(map(changed, page.areas))) for page in pages)


def in_one_line(block: DoubleLine) -> tuple[Inline, ...]:
    return (*block.top, Run(" ", style=block.style), *block.bottom)


def is_counted_by_pc(item: Inline) -> TypeGuard[TimeCounter | RunningCounter]:
    return isinstance(item, RunningCounter) or (
        isinstance(item, TimeCounter) and item.unit not in codec.COUNTER_UNITS
    )


def _timed(area: Area, alone: bool, note: Note) -> Area:
    effect = codec.LATER_EFFECTS.get(area.effect, area.effect)
    if effect is not area.effect:
        lacks, uses = effect_name(area.effect), effect_name(effect)
        note(f"This sign has no {lacks} effect: it will use {uses}.")
    still = effect in (Effect.HOLD, Effect.FLASH)
    if area.speed > codec.FASTEST and not still:
        note(f"This sign is not this fast: it will use speed {codec.FASTEST}.")
    # Shown again and again, a still page by itself looks the same however long it holds.
    if area.hold is None and area.effect.holds and not (alone and still):
        note(_FOR_GOOD)
    hold = codec.LONGEST_WAIT if area.hold is None else area.hold
    return area.but(effect=effect, speed=min(area.speed, codec.FASTEST), hold=hold)


def _on_grid(area: Area, note: Note) -> Area:
    """Tabs go only by steps here, so the step is made the distance to the first stop."""
    content = with_explicit_tabs(area.content, area.tab_stops)
    places = sorted({i.position for i in walk(content) if isinstance(i, Tab) and i.position})
    if not places:
        return area.but(tab_stops=())
    step = places[0]
    if places != [step * number for number in range(1, len(places) + 1)]:
        note(f"This sign has only evenly spaced tab stops: they will be {step} dots apart.")
    return area.but(content=content, tab_stops=(), tab_step=step)


def _item(item: Inline, depth: ColorDepth, note: Note) -> Inline:
    style = _style(item.style, depth, note)
    match item:
        case DoubleLine():
            note("This sign has no two-line blocks: one row will follow the other.")
            top, bottom = (
                tuple(_item(i, depth, note) for i in walk(row) if not isinstance(i, DoubleLine))
                for row in (item.top, item.bottom)
            )
            return DoubleLine(top, bottom, style=style)
        case Stopwatch():
            note("This sign has no stopwatch, so this will be left out.")
            return Run(NOTHING, style=style)
        case Sensor(kind=SensorKind.TEMPERATURE):
            plain = Sensor(unit="C" if item.unit == "%" else item.unit, style=style)
            if plain != item.but(style=style):
                note("This sign shows the temperature in whole degrees, with its unit.")
            return plain
        case Sensor():
            note("This sign has only one thermometer and no other sensors: this will be left out.")
            return Run(NOTHING, style=style)
        case Pause(seconds=None):
            note(_FOR_GOOD)
            return Pause(codec.LONGEST_WAIT, style=style)
        case Tab():
            return Tab(item.kind, style=style)
    if is_counted_by_pc(item):
        note("This sign cannot count like this by itself: it will only while this PC is on.")
    return item.but(style=style)


def _style(style: Style, depth: ColorDepth, note: Note) -> Style:
    color, background = style.color, style.background
    if color in PATTERN_COLORS:
        nearest = color if color in codec.COLORS else "rainbow1"
        differs = nearest != color and depth is not ColorDepth.MONO
    elif color in codec.COLORS and not background:
        return style
    else:
        nearest = _nearest(color, background, depth)
        differs = _look(nearest, None, depth) != _look(color, background, depth)
    if differs:
        lacks = "these colours" if background else "this colour"
        note(f"This sign does not have {lacks}: it will use {nearest}.")
    return style.but(color=nearest, background=None)


def _nearest(color: str, background: str | None, depth: ColorDepth) -> str:
    """An inverted colour is the only kind that has a background."""
    depth = ColorDepth.TRICOLOR if depth is ColorDepth.RGB else depth
    text, ground = _look(color, background, depth)
    looks = {_look(name, None, depth): name for name in reversed(_STEADY_COLORS)}
    return looks.get((text, ground)) or looks.get((text or ground, 0), "red")


@lru_cache(maxsize=1024)
def _look(color: str, background: str | None, depth: ColorDepth) -> tuple[int, int]:
    """What the LEDs show for the strokes, and between them."""
    text, ground = ink(np.array([[True, False]]), color, background, depth, edges=(0,))[0].tolist()
    return text, ground
