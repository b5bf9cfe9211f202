"""Edits that need measuring: making text fit its area, and lining up columns."""

import re
from collections.abc import Callable

from signstudio.model import content as contents
from signstudio.model.effect import Effect
from signstudio.model.finding import Problem
from signstudio.model.geometry import WHOLE_SIGN
from signstudio.model.inline import Content, Run, TabKind, TabStop
from signstudio.model.message import Align, Area, Page
from signstudio.model.page_edits import with_area
from signstudio.model.style import Style
from signstudio.render.fonts.library import font_named
from signstudio.render.layout import AreaLayout, Files, lay_out_page, message_findings
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

_NUMBER = re.compile(r"[^\w\s]{0,2} ?\d[\d,.' ]*[^\w\s]?")
_COLUMN_GAP = 3
# Measuring more than this at every key would slow typing.
_MOST_LINED_UP = 300


class Fitter:
    def __init__(
        self,
        screen: Screen,
        readings: Readings,
        files: Files,
        as_shown: Callable[[tuple[Page, ...]], tuple[Page, ...]] = lambda pages: pages,
    ) -> None:
        self._screen, self._readings, self._files = screen, readings, files
        self._as_shown = as_shown

    def with_smaller_font(self, page: Page, index: int, fonts: tuple[str, ...]) -> Page | None:
        """The page with the largest of `fonts` in which that area fits; None if none does."""
        area = page.areas[index]
        for font in sorted(fonts, key=self._size_of, reverse=True):

            def capped(style: Style, font: str = font) -> Style:
                too_large = self._size_of(style.font) > self._size_of(font)
                return style.but(font=font) if too_large else style

            smaller = area.but(content=contents.restyled(area.content, capped))
            if smaller != area and self.fits(with_area(page, index, smaller), index):
                return with_area(page, index, smaller)
        return None

    def split_into_pages(self, page: Page, index: int) -> tuple[Page, ...]:
        """One page for each screenful of that area. The other areas stand on them all."""
        area, layout = page.areas[index], self._layout(page, index)
        sheets: dict[int, tuple[int, int]] = {}
        for line in layout.shown_lines:
            sheet = layout.sheet_of(line)
            sheets[sheet] = sheets.get(sheet, (line.start,))[0], line.end
        return tuple(
            with_area(page, index, area.but(content=contents.cut(area.content, start, end)))
            for start, end in sheets.values()
        )

    def refilled(self, area: Area, content: Content, width: int) -> Area:
        """With new content. Its columns line themselves up, until someone sets a stop by hand."""
        new = area.but(content=content)
        too_long = max(map(contents.length, (area.content, content))) > _MOST_LINED_UP
        if too_long or area.effect.scrolls_left:
            return new
        if area.tab_stops != self.column_stops(area.content, width):
            return new
        align = area.align if area.tab_stops else area.align.at_left
        return new.but(tab_stops=self.column_stops(content, width), align=align)

    def column_stops(self, content: Content, width: int) -> tuple[TabStop, ...]:
        """Stops that spread tab-separated cells over `width` dots, with numbers lined up."""
        rows = [_split(line, "\t") for line in _split(content, "\n")]
        rows = [cells for cells in rows if len(cells) > 1]
        count = max(map(len, rows), default=0)
        columns = [[cells[i] for cells in rows if len(cells) > i] for i in range(count)]
        shapes = [self._shape(cells) for cells in columns]
        spare = width - sum(before + after for _, before, after in shapes)
        gap = max(spare / max(count - 1, 1), _COLUMN_GAP)
        stops, x = [], 0.0
        for kind, before, after in shapes:
            stops.append(TabStop(min(int(x + before + 1e-6), 9999), kind))
            x += before + after + gap
        return tuple(stops[1:])

    def _shape(self, cells: list[Content]) -> tuple[TabKind, int, int]:
        """The kind of stop for a column, and the dots that it needs on either side of it."""
        texts = [contents.as_text(cell).strip() for cell in cells]
        # The first cell may be a heading.
        figures = [text for text in texts[1:] or texts if text]
        widths = [self._width(cell) for cell in cells]
        if not figures or not all(map(_NUMBER.fullmatch, figures)):
            return TabKind.LEFT, 0, max(widths)
        if not any("." in text for text in figures):
            return TabKind.RIGHT, max(widths), 0
        wholes = [self._width(_split(cell, ".")[0]) for cell in cells]
        return TabKind.DECIMAL, max(wholes), max(w - v for w, v in zip(widths, wholes, strict=True))

    def _width(self, content: Content) -> int:
        area = Area(content, WHOLE_SIGN, Align.LEFT, Effect.SCROLL_LEFT)
        return self._layout(Page((area,)), 0).caret(contents.length(content)).x

    def _size_of(self, name: str) -> tuple[int, int]:
        font = font_named(name, self._screen.fonts)
        return font.height, self._width((Run("Handgloves", style=Style(font=name)),))

    def _layout(self, page: Page, index: int) -> AreaLayout:
        return lay_out_page(self._as_shown((page,))[0], self._screen, self._readings, self._files)[
            index
        ]

    def fits(self, page: Page, index: int) -> bool:
        misfits = (Problem.OVERFLOW, Problem.CLIPPED, Problem.FONT_TOO_TALL)
        return not any(
            found.problem in misfits and found.spot and found.spot.area == index
            for found in message_findings(
                self._as_shown((page,)), self._screen, self._readings, self._files
            )
        )


def _split(content: Content, separator: str) -> list[Content]:
    parts, start = [], 0
    for text in contents.as_text(content).split(separator):
        parts.append(contents.cut(content, start, start + len(text)))
        start += len(text) + 1
    return parts
