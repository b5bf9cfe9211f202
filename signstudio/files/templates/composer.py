"""Sets a design on one sign: as large as fits, else over several pages, else as a scroll."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from signstudio.files.templates.design import Design, Row
from signstudio.files.templates.emblems import GRID
from signstudio.model.content import as_text, cut, length, merged
from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import (
    Clock,
    Content,
    Inline,
    Picture,
    Run,
    SensorKind,
    TimeCounter,
    Variable,
)
from signstudio.model.message import Align, Area, Page
from signstudio.model.page_edits import logo_and_text
from signstudio.model.project import Attachment, LiveValue, Project
from signstudio.model.project_edits import attach
from signstudio.model.style import Style
from signstudio.render.fitting import Fitter
from signstudio.render.layout import AreaLayout, lay_out_page
from signstudio.render.picture_fitting import fit_picture, source_attachment
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities

# A cold Wednesday in September, when clocks and thermometers take the most room.
_WIDEST = Readings(datetime(2026, 9, 30, 22, 28), {SensorKind.TEMPERATURE: -28.0})
_WIDEST_NUMBER = "888"

_LARGE, _STANDARD, _NARROW = Style("SS16"), Style("SS7"), Style("SMA")
# The styles of large rows and of the others, from the most room to the least.
_SIZES = (
    (_LARGE.but(wide=True, bold=True), _LARGE.but(wide=True)),
    (_LARGE.but(wide=True), _LARGE),
    (_LARGE, _STANDARD),
    (_LARGE, _NARROW),
    (_STANDARD.but(bold=True), _STANDARD),
    (_STANDARD, _STANDARD),
    (_STANDARD, _NARROW),
    (_NARROW, _NARROW),
)
_NEXT_BEST_COLOR = {"cyan": "green", "purple": "red", "rainbow6": "rainbow1"}
_SMALLEST_EMBLEM = 16
# Wide letters look squat unless there is room round them.
_LOWEST_FOR_WIDE = 48

Size = tuple[Style, Style]


@dataclass(frozen=True)
class Composed:
    pages: tuple[Page, ...]
    attachments: tuple[Attachment, ...] = ()
    values: tuple[LiveValue, ...] = ()

    def supplied(self, project: Project) -> Project:
        """With what the pages need. A live value that it already has keeps its text."""
        known = {value.name for value in project.values}
        values = tuple(value for value in self.values if value.name not in known)
        return attach(project, self.attachments).but(values=project.values + values)


class Composer:
    def __init__(self, screen: Screen, able: Capabilities) -> None:
        self._screen, self._able = screen, able
        self._fitter = Fitter(screen, _WIDEST, lambda name: None)
        self._sizes = [size for size in _SIZES if all(map(self._can_write, size))]
        self._sizes = self._sizes or [(Style(able.fonts[0]),) * 2]

    def can_show(self, design: Design) -> bool:
        return all(self._can_hold(item) for row in design.rows for item in row.content)

    def compose(self, design: Design) -> Composed:
        """Leaves out any object that the sign lacks."""
        hold = design.hold + -design.hold % self._able.hold_step
        design = replace(design, rows=tuple(map(self._showable, design.rows)), hold=hold)
        if beside := self._beside_emblem(design):
            return beside
        areas = self._standing(design.rows) if design.effect.holds else None
        if areas:
            areas = [area.but(effect=self._effect(design), hold=design.hold) for area in areas]
        pages = tuple(Page((area,)) for area in areas or [self._scrolling(design.rows)])
        return Composed(pages, values=design.values)

    def _can_hold(self, item: Inline) -> bool:
        return isinstance(item, Run) or type(item) in self._able.objects

    def _showable(self, row: Row) -> Row:
        kept = tuple(
            self._able.clock_like(item) if isinstance(item, Clock) else item
            for item in filter(self._can_hold, row.content)
        )
        return replace(row, content=cut(kept, 0, len(as_text(kept).rstrip())))

    def _beside_emblem(self, design: Design) -> Composed | None:
        width, height, able = self._screen.width, self._screen.height, self._able
        side = min(height, width // 4)
        if not (design.emblem and able.areas and Picture in able.objects):
            return None
        if side < _SMALLEST_EMBLEM:
            return None
        left, right = logo_and_text(side)
        stands = design.effect.holds
        text = self._largest([design.rows], right) if stands else [self._scrolling(design.rows)]
        if not text:
            return None
        dots = side if side < GRID else side * 7 // 8
        source = source_attachment(design.emblem())
        shown = fit_picture(source.data, dots, dots, self._screen.colors)
        emblem = Area((Picture(shown.name, source.name),), left, hold=0)
        words = text[0].but(place=right)
        if stands:
            # The words carry the effect and the hold time, as the caret starts in them.
            words = words.but(effect=self._effect(design), hold=design.hold)
        return Composed((Page((emblem, words)),), (shown, source), design.values)

    def _standing(self, rows: Sequence[Row]) -> list[Area] | None:
        for count in sorted({len(rows), -(-len(rows) // 2), 1}, reverse=True):
            groups = [rows[first : first + count] for first in range(0, len(rows), count)]
            if areas := self._largest(groups, WHOLE_SIGN):
                return areas
        return None

    def _largest(self, groups: list[Sequence[Row]], place: Rect) -> list[Area] | None:
        for size in self._sizes:
            areas = [area for rows in groups if (area := self._fitting(rows, size, place))]
            if len(areas) == len(groups):
                return areas
        return None

    def _fitting(self, rows: Sequence[Row], size: Size, place: Rect) -> Area | None:
        area = Area(self._content(rows, size, "\n"), place, compress_spaces=False)
        if "\t" in as_text(area.content):
            area = self._in_columns(area, rows, size)
        spacings = (2, 1, 0) if "spacing" in self._able.styles else (0,)
        for spaced in (area.but(line_spacing=spacing) for spacing in spacings):
            page = Page((_at_its_widest(spaced),))
            if len(self._layout(page).lines) != len(rows):
                return None
            if self._fitter.fits(page, 0):
                return spaced
        return None

    def _in_columns(self, area: Area, rows: Sequence[Row], size: Size) -> Area:
        """In the middle of the sign, and not so far apart that the eye loses the line."""
        whole = self._screen.width
        widest = max(self._width(self._content([row], size, "")) for row in rows)
        width = min(whole, max(widest * 3 // 2, 128))
        if self._able.areas and width < whole:
            area = area.but(place=Rect(x=(whole - width) // 2, width=width))
        return area.but(align=Align.LEFT, tab_stops=self._fitter.column_stops(area.content, width))

    def _scrolling(self, rows: Sequence[Row]) -> Area:
        large = next((large for large, _ in self._sizes if not large.wide), self._sizes[0][0])
        content = _without_tabs(self._content(rows, (large, large), "   "))
        scrolls = Effect.SCROLL_LEFT in self._able.effects
        return Area(content, effect=Effect.SCROLL_LEFT if scrolls else Effect.HOLD)

    def _content(self, rows: Sequence[Row], size: Size, between: str) -> Content:
        def items() -> Iterator[Inline]:
            for number, row in enumerate(rows, 1):
                style = size[not row.large].but(color=self._color(row.color))
                yield from (item.but(style=style) for item in row.content)
                yield Run(between if number < len(rows) else "", style=style)

        return merged(items()) if self._able.tabs else _without_tabs(merged(items()))

    def _width(self, content: Content) -> int:
        area = Area(_without_tabs(content), align=Align.LEFT, effect=Effect.SCROLL_LEFT)
        return self._layout(Page((area,))).caret(length(content)).x

    def _layout(self, page: Page) -> AreaLayout:
        return lay_out_page(page, self._screen, _WIDEST, lambda name: None)[0]

    def _can_write(self, style: Style) -> bool:
        if style.wide and self._screen.height < _LOWEST_FOR_WIDE:
            return False
        wanted = {name for name in ("bold", "wide") if getattr(style, name)}
        return style.font in self._able.fonts and wanted <= self._able.styles

    def _color(self, wanted: str) -> str:
        if wanted.startswith("#") and self._able.any_color:
            return wanted
        choices = (wanted, _NEXT_BEST_COLOR.get(wanted, "yellow"))
        return next((color for color in choices if color in self._able.colors), Style().color)

    def _effect(self, design: Design) -> Effect:
        return design.effect if design.effect in self._able.effects else Effect.HOLD


def _without_tabs(content: Content) -> Content:
    return tuple(
        item.but(text=item.text.replace("\t", " ")) if isinstance(item, Run) else item
        for item in content
    )


def _at_its_widest(area: Area) -> Area:
    content = (
        Run(_WIDEST_NUMBER, style=item.style) if isinstance(item, TimeCounter | Variable) else item
        for item in area.content
    )
    return area.but(content=tuple(content))
