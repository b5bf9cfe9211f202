"""Sets pages that were made for one sign on a sign of another size."""

from collections.abc import Iterator

from signstudio.errors import SignStudioError
from signstudio.model.content import as_text
from signstudio.model.effect import Effect
from signstudio.model.geometry import Box, Rect, rect_for
from signstudio.model.inline import Inline, Picture
from signstudio.model.message import Area, Page
from signstudio.model.page_edits import logo_and_text, logo_area, with_area, with_effect
from signstudio.model.project import Attachment
from signstudio.render.fitting import Fitter
from signstudio.render.layout import Files
from signstudio.render.picture_fitting import fit_picture
from signstudio.render.pictures import read_picture
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen


class Refitter:
    """Shrinks the areas, then what is in them; text that still does not fit scrolls."""

    def __init__(
        self, screen: Screen, readings: Readings, files: Files, fonts: tuple[str, ...]
    ) -> None:
        self._screen, self._fonts, self._old_files = screen, fonts, files
        # The pictures that were made smaller, by name.
        self.made: dict[str, Attachment] = {}
        self._fitter = Fitter(screen, readings, self._file)

    def helps(self, page: Page) -> bool:
        """Whether it has areas, pictures or columns too large, which no smaller font mends."""
        return tuple(self._shrunk(page)) != page.areas

    def refitted(self, page: Page) -> Page:
        page = page.but(areas=tuple(self._shrunk(page)))
        for index in range(len(page.areas)):
            page = self._with_smaller_text(page, index)
        # Scrolling changes the order of the areas, so each is found again by its place.
        for place in [area.place for area in page.areas]:
            index = [area.place for area in page.areas].index(place)
            if not self._fitter.fits(page, index):
                page = self._scrolling(page, index)
        return page

    def _file(self, name: str) -> bytes | None:
        return self.made[name].data if name in self.made else self._old_files(name)

    def _box(self, area: Area) -> Box:
        place = area.place if isinstance(area.place, Rect) else Rect()
        return place.on(self._screen.width, self._screen.height)

    def _placed(self, page: Page) -> list[Area]:
        width, height = self._screen.width, self._screen.height
        if (logo := logo_area(page)) is not None:
            places = logo_and_text(min(self._box(page.areas[logo]).width, height, width // 3))
            return [area.but(place=places[i != logo]) for i, area in enumerate(page.areas)]
        boxes = {
            area.place: area.place.uncut(width, height)
            for area in page.areas
            if isinstance(area.place, Rect)
        }
        wide = max([width, *(box.right for box in boxes.values())])
        high = max([height, *(box.bottom for box in boxes.values())])

        def shrunk(area: Area) -> Area:
            if not isinstance(area.place, Rect) or (wide, high) == (width, height):
                return area
            box = boxes[area.place]
            x, right = (n * width // wide for n in (box.x, box.right))
            y, bottom = (n * height // high for n in (box.y, box.bottom))
            across = width if area.place.width == "#" else max(right - x, 1)
            down = height if area.place.height == "#" else max(bottom - y, 1)
            return area.but(place=rect_for(Box(x, y, across, down), width, height))

        return list(map(shrunk, page.areas))

    def _shrunk(self, page: Page) -> Iterator[Area]:
        for area in self._placed(page):
            box, stops = self._box(area), area.tab_stops
            if stops and not self._fitter.fits(Page((area,)), 0):
                stops = self._fitter.column_stops(area.content, box.width)
            content = tuple(self._smaller(item, box) for item in area.content)
            yield area.but(content=content, tab_stops=stops)

    def _smaller(self, item: Inline, box: Box) -> Inline:
        if not isinstance(item, Picture) or item.lettering:
            return item
        dots, colors = self._file(item.name) or b"", self._screen.colors
        try:
            shown = read_picture(dots, colors)
            if shown.width <= box.width and shown.height <= box.height:
                return item
            framing = item.framing
            # The original has more detail, unless only a part of it was chosen.
            source = None if framing and framing.fit != "whole" else item.source
            original = self._file(source or item.name) or dots
            dither = bool(framing and framing.dither)
            made = fit_picture(original, box.width, box.height, colors, dither=dither)
        except SignStudioError:
            # It has a problem of its own, with its own fix.
            return item
        self.made[made.name] = made
        return item.but(name=made.name, source=item.source or item.name, framing=None)

    def _with_smaller_text(self, page: Page, index: int) -> Page:
        fitter, area = self._fitter, page.areas[index]
        if fitter.fits(page, index):
            return page
        for tried in (area, area.but(line_spacing=0)):
            changed = with_area(page, index, tried)
            if fitter.fits(changed, index):
                return changed
            if smaller := fitter.with_smaller_font(changed, index, self._fonts):
                return smaller
        return page

    def _scrolling(self, page: Page, index: int) -> Page:
        # A list stays a list, and runs upward.
        is_list = "\t" in as_text(page.areas[index].content)
        for effect in (Effect.SCROLL_UP, Effect.SCROLL_LEFT)[not is_list :]:
            moving, at = with_effect(page, index, effect)
            moving = self._with_smaller_text(moving, at)
            if self._fitter.fits(moving, at):
                return moving
        return page
