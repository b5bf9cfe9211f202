"""Lays out the areas of a page or a message."""

from collections.abc import Iterable, Iterator

from signstudio.model.content import OBJECT_CHARACTER
from signstudio.model.inline import Clock, DoubleLine, Field, Picture, Run, TimePart, Variable
from signstudio.model.message import Area, Page
from signstudio.render.charset import fold
from signstudio.render.fields import field_text
from signstudio.render.layout.area_layout import AreaLayout
from signstudio.render.layout.sheets import Place
from signstudio.render.layout.typesetter import Files, Typesetter
from signstudio.render.layout.zones import Zones
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

_OBJECTS = Field | TimePart | Picture | DoubleLine


def lay_out_page(
    page: Page, screen: Screen, readings: Readings, files: Files, *, before: Iterable[Page] = ()
) -> tuple[AreaLayout, ...]:
    """`before` is the message's earlier pages, which fix the centrelines and automatic colours."""
    typesetter = Typesetter(screen, readings, files)
    placed = list(_placed((*before, page), typesetter))[-len(page.areas) :]
    return tuple(AreaLayout(area, place, typesetter, seed) for area, place, seed in placed)


def lay_out_message(
    pages: tuple[Page, ...], screen: Screen, readings: Readings, files: Files
) -> list[tuple[AreaLayout, ...]]:
    """The layouts of each page."""
    typesetter = Typesetter(screen, readings, files)
    placed = _placed(pages, typesetter)
    layouts = (AreaLayout(area, place, typesetter, seed) for area, place, seed in placed)
    return [tuple(next(layouts) for _ in page.areas) for page in pages]


def _placed(pages: Iterable[Page], typesetter: Typesetter) -> Iterator[tuple[Area, Place, int]]:
    """Each area with the seed of its automatic colour and effect.

    Seeds start from the message's first character, so that messages differ but typing changes
    nothing. They count the areas that show something: a sign's file keeps those, but not its pages.
    """
    zones = Zones(typesetter)
    seed = 0
    for page in pages:
        for area in page.areas:
            place = zones.place(area)
            on_sign = place.box.width and place.box.height
            first = next(_shown(area, typesetter), "") if on_sign else ""
            if first:
                seed = seed + 1 if seed else ord(first)
            yield area, place, seed


def _shown(area: Area, typesetter: Typesetter) -> Iterator[str]:
    """The first character of each piece that shows. What changes by itself is an object."""
    charset = typesetter.screen.charset
    for item in area.content:
        for part in item.parts if isinstance(item, Clock) else (item,):
            if isinstance(part, str | Run):
                text = fold(part if isinstance(part, str) else part.text, charset)
            elif isinstance(part, Variable):
                # A sign's file does not tell a value from the text around it.
                text = field_text(part, typesetter.readings, charset)
            else:
                text = OBJECT_CHARACTER if isinstance(part, _OBJECTS) else ""
            yield from text.lstrip()[:1]
