"""Pure edits on a message's pages and their areas."""

from enum import Enum, auto

from signstudio.model.content import merged
from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import Content, Picture, Run, Wait
from signstudio.model.message import Area, Message, Page
from signstudio.model.tuples import spliced

_USUAL_HOLD = Area().hold


class Preset(Enum):
    WHOLE = auto()
    TOP_AND_BOTTOM = auto()
    LEFT_AND_RIGHT = auto()
    LOGO_AND_TEXT = auto()


def with_page(message: Message, index: int, *pages: Page) -> Message:
    return message.but(pages=spliced(message.pages, index, index + 1, *pages) or (Page(),))


def with_area(page: Page, index: int, area: Area) -> Page:
    return page.but(areas=spliced(page.areas, index, index + 1, area))


def emptied(page: Page) -> Page:
    """A new page laid out like this one, with its logo."""
    logo = logo_area(page)
    areas = (area if i == logo else area.but(content=()) for i, area in enumerate(page.areas))
    return page.but(areas=tuple(areas))


def resting_area(page: Page, index: int) -> int:
    """The area whose hold time the user means while in area `index`: as a rule, the last."""
    area = page.areas[index]
    return index if area.hold != 0 and area.effect.holds else len(page.areas) - 1


def in_playing_order(page: Page, areas: list[Area]) -> Page:
    """Areas play in turn. For them to be seen together, scrolls go last and only the last holds."""
    holds: list[Wait] = [area.hold for area in page.areas if area.hold != 0]
    hold = holds[-1] if holds else _USUAL_HOLD
    *earlier, last = sorted(areas, key=lambda area: not area.effect.holds)
    return page.but(areas=(*(area.but(hold=0) for area in earlier), last.but(hold=hold)))


def _rearranged(page: Page, areas: list[Area], index: int) -> tuple[Page, int]:
    order = sorted(range(len(areas)), key=lambda i: not areas[i].effect.holds)
    return in_playing_order(page, areas), order.index(index)


def with_effect(page: Page, index: int, effect: Effect) -> tuple[Page, int]:
    """Also gives the area's new index."""
    area = page.areas[index]
    changed = with_area(page, index, area.but(effect=effect))
    if len(page.areas) == 1 or effect.holds == area.effect.holds:
        return changed, index
    return _rearranged(page, list(changed.areas), index)


def with_new_area(page: Page, place: Rect) -> tuple[Page, int]:
    """Also gives the new area's index. It takes the place of an unused whole-sign area."""
    first = page.areas[0]
    if len(page.areas) == 1 and not first.content and first.place == WHOLE_SIGN:
        return with_area(page, 0, first.but(place=place)), 0
    return _rearranged(page, [*page.areas, Area(place=place)], len(page.areas))


def without_area(page: Page, index: int) -> Page:
    remaining = spliced(page.areas, index, index + 1)
    return in_playing_order(page, list(remaining or (Area(),)))


def with_preset(page: Page, preset: Preset, width: int, height: int) -> tuple[Page, int]:
    """Divides the page anew, and keeps all that it says. Also gives the area to type in next."""
    places = _places(preset, width, height)
    areas = list(page.areas)
    if preset is Preset.LOGO_AND_TEXT:
        areas = _logo_first(areas)
    kept, extra = areas[: len(places)], areas[len(places) :]
    kept[-1] = kept[-1].but(content=_joined([kept[-1], *extra]))
    kept += [Area()] * (len(places) - len(kept))
    placed = [area.but(place=place) for area, place in zip(kept, places, strict=True)]
    empty = next((index for index, area in enumerate(placed) if not area.content), 0)
    return _rearranged(page, placed, 1 if preset is Preset.LOGO_AND_TEXT else empty)


def logo_and_text(logo_width: int) -> tuple[Rect, Rect]:
    return Rect(width=logo_width), Rect(x=logo_width, width=f"#-{logo_width}")


def logo_area(page: Page) -> int | None:
    """On a page divided into logo and text, the area that holds the logo or waits for it."""
    places = {area.place for area in page.areas}
    for index, area in enumerate(page.areas):
        width = area.place.width if isinstance(area.place, Rect) else None
        if isinstance(width, int) and len(page.areas) == 2 and places == {*logo_and_text(width)}:
            is_logo = all(isinstance(item, Picture) and not item.lettering for item in area.content)
            return index if is_logo else None
    return None


def first_text_area(page: Page) -> int:
    return 1 if logo_area(page) == 0 else 0


def _places(preset: Preset, width: int, height: int) -> tuple[Rect, ...]:
    logo = min(height, width // 3)
    return {
        Preset.WHOLE: (WHOLE_SIGN,),
        Preset.TOP_AND_BOTTOM: (Rect(height="#/2"), Rect(y="#/2", height="#-#/2")),
        Preset.LEFT_AND_RIGHT: (Rect(width="#/2"), Rect(x="#/2", width="#-#/2")),
        Preset.LOGO_AND_TEXT: logo_and_text(logo),
    }[preset]


def _logo_first(areas: list[Area]) -> list[Area]:
    for index, area in enumerate(areas):
        for at, item in enumerate(area.content):
            if isinstance(item, Picture) and not item.lettering:
                rest = area.but(content=merged(spliced(area.content, at, at + 1)))
                others = [*areas[:index], *([rest] if rest.content else []), *areas[index + 1 :]]
                return [Area((item,)), *others]
    return [Area(), *([area for area in areas if area.content] or areas[:1])]


def _joined(areas: list[Area]) -> Content:
    content: Content = ()
    for area in areas:
        if content and area.content:
            content += (Run("\n", style=content[-1].style),)
        content += area.content
    return merged(content)
