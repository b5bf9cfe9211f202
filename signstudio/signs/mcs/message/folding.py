"""Turns what the codes literally said into what a person would have made in the editor."""

from collections.abc import Iterable, Sequence

from signstudio.model.content import merged
from signstudio.model.inline import Clock, Content, Inline, Run, Tab, TabStop, TimePart
from signstudio.model.message import Area, Page
from signstudio.signs.mcs.message.codes import BLANKING_AREA

# A sign passes over an area with nothing in it, so an empty one is written as this.
EMPTY_CONTENT: Content = (Run(" "),)

_LONGEST_SEPARATOR = 3
_UNUSED_HOLD = Area().hold


def fold_area(settings: Area, items: Iterable[Inline]) -> Area:
    content, stops = _fold_tabs(fold_row(items))
    return settings.but(
        content=() if content == EMPTY_CONTENT else content,
        tab_stops=stops,
        hold=settings.hold if settings.effect.holds else _UNUSED_HOLD,
    )


def fold_row(items: Iterable[Inline]) -> Content:
    return _fold_clocks(merged(items))


def fold_page(areas: Sequence[Area], previous: Page | None) -> Page:
    """A page that blanks the sign just where the codes did."""
    if len(areas) > 1 and is_blanking(areas[0]):
        page = Page(tuple(areas[1:]))
        if page.clears_after(previous):
            return page
    page = Page(tuple(areas))
    return page.but(overlay=page.clears_after(previous))


def is_blanking(area: Area) -> bool:
    return (area.content, area.place, area.effect, area.hold) == (
        BLANKING_AREA.content,
        BLANKING_AREA.place,
        BLANKING_AREA.effect,
        BLANKING_AREA.hold,
    )


def _fold_clocks(content: Content) -> Content:
    result: list[Inline] = []
    parts: list[TimePart | str] = []
    for index, item in enumerate(content):
        if isinstance(item, Clock):
            parts += item.parts
            if not _continues_clock(item, content[index + 1 : index + 3]):
                result.append(item.but(parts=tuple(parts)))
                parts = []
        elif parts and isinstance(item, Run):
            parts.append(item.text)
        else:
            result.append(item)
    return tuple(result)


def _continues_clock(clock: Clock, following: Content) -> bool:
    for item in following:
        if item.style != clock.style:
            return False
        if not (isinstance(item, Run) and _is_separator(item.text)):
            return isinstance(item, Clock)
    return False


def _is_separator(text: str) -> bool:
    return len(text) <= _LONGEST_SEPARATOR and text.isprintable()


def _fold_tabs(content: Content) -> tuple[Content, tuple[TabStop, ...]]:
    """Tabs that every line agrees on become the area's stops, and tab characters."""
    stops = _shared_stops(content)
    result: list[Inline] = []
    column = 0
    for item in content:
        if isinstance(item, Tab):
            if column < len(stops) or item == Tab(style=item.style):
                item = Run("\t", style=item.style)
            column += 1
        elif isinstance(item, Run) and "\n" in item.text:
            column = 0
        result.append(item)
    return merged(result), stops


def _shared_stops(content: Content) -> tuple[TabStop, ...]:
    columns: list[set[TabStop | None]] = []
    column = 0
    for item in content:
        if isinstance(item, Tab):
            if column == len(columns):
                columns.append(set())
            stop = None if item.position is None else TabStop(item.position, item.kind)
            columns[column].add(stop)
            column += 1
        elif isinstance(item, Run) and "\n" in item.text:
            column = 0
    stops = []
    for stop, *others in columns:
        if stop is None or others:
            break
        stops.append(stop)
    return tuple(stops)
