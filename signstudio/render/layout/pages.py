"""Lays out the areas of a page or a message."""

from collections.abc import Iterable, Iterator

from signstudio.model.inline import DoubleLine, Field, Picture, Run
from signstudio.model.message import Area, Page
from signstudio.render.charset import fold
from signstudio.render.fields import field_text
from signstudio.render.layout.area_layout import AreaLayout
from signstudio.render.layout.sheets import Place
from signstudio.render.layout.typesetter import Files, Typesetter
from signstudio.render.layout.zones import Zones
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen


def lay_out_page(
    page: Page,
    screen: Screen,
    readings: Readings,
    files: Files,
    *,
    seed: int = 0,
    before: Iterable[Page] = (),
) -> tuple[AreaLayout, ...]:
    """`before` is the message's earlier pages, which fix the centrelines and automatic colours."""
    typesetter = Typesetter(screen, readings, files)
    placed = list(_placed((*before, page), typesetter, seed))[-len(page.areas) :]
    return tuple(AreaLayout(area, place, typesetter, seed) for area, place, seed in placed)


def lay_out_message(
    pages: tuple[Page, ...], screen: Screen, readings: Readings, files: Files
) -> list[tuple[AreaLayout, ...]]:
    """The layouts of each page."""
    typesetter = Typesetter(screen, readings, files)
    placed = _placed(pages, typesetter, 0)
    layouts = (AreaLayout(area, place, typesetter, seed) for area, place, seed in placed)
    return [tuple(next(layouts) for _ in page.areas) for page in pages]


def _placed(
    pages: Iterable[Page], typesetter: Typesetter, seed: int
) -> Iterator[tuple[Area, Place, int]]:
    """Seeds count the areas that show something: a sign's file keeps those, but not its pages."""
    zones = Zones(typesetter)
    for page in pages:
        for area in page.areas:
            yield area, zones.place(area), seed
            seed += _shows_something(area, typesetter)


def _shows_something(area: Area, typesetter: Typesetter) -> bool:
    charset = typesetter.screen.charset
    return any(
        isinstance(item, Picture | DoubleLine)
        or (isinstance(item, Run) and fold(item.text, charset).strip())
        or (isinstance(item, Field) and field_text(item, typesetter.readings, charset).strip())
        for item in area.content
    )
