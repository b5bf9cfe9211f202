"""Gathers content into areas and pages, as the codes call for them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from signstudio.model.geometry import Rect
from signstudio.model.inline import DoubleLine, Inline, Pause, Run, Wait
from signstudio.model.message import Area, Page, Zone
from signstudio.model.style import PLAIN
from signstudio.signs.mcs.message.codes import DEFAULT_AREA
from signstudio.signs.mcs.message.folding import fold_area, fold_page, fold_row, is_blanking


class PageBuilder:
    def __init__(self) -> None:
        self.style = PLAIN
        # What the next area starts with, and what the open one has. They differ only after
        # included text has changed a setting: its area keeps it, and later ones do not.
        self._settings = self._area = DEFAULT_AREA
        self._items: list[Inline] = []
        # Pauses before any content: what they mean depends on the effect that content gets.
        self._early_pauses: list[Pause] = []
        self._block: DoubleLine | None = None
        self._rows: list[list[Inline]] = []
        self._areas: list[Area] = []
        self._places: set[Rect | Zone] = set()
        self._pages: list[Page] = []
        self._breaks = 0

    def add(self, item: Inline) -> None:
        if item.style != self.style:
            item = item.but(style=self.style)
        (self._rows[-1] if self._block else self._items).append(item)

    def set(self, **settings: Any) -> None:
        """Changes the open area, and those after it."""
        self._settings = self._settings.but(**settings)
        self._area = self._area.but(**settings)

    def start_area(self, **settings: Any) -> None:
        self._end_area()
        self._breaks += 1
        self.set(**settings)
        if self._early_pauses and not self._area.effect.scrolls_left:
            self.set(hold=self._early_pauses[-1].seconds)
            self._early_pauses = []

    def pause(self, seconds: Wait) -> None:
        if not self._area.effect.scrolls_left:
            self.set(hold=seconds)
        elif self._items or self._block:
            self.add(Pause(seconds))
        else:
            self._early_pauses.append(Pause(seconds, style=self.style))

    def start_block(self, block: DoubleLine) -> None:
        self._end_block()
        self._block, self._rows = block.but(style=self.style), [[]]

    def new_line(self) -> None:
        if self._block and len(self._rows) == 1:
            self._rows.append([])
        else:
            self._end_block()
            self.add(Run("\n"))

    def new_page(self) -> None:
        """Within a two-line block, this only ends the block."""
        if self._block:
            self._end_block()
            return
        self._breaks += 1
        self._end_area(even_if_empty=bool(self._pages) and not self._areas)
        self._end_page()

    @contextmanager
    def including(self) -> Iterator[None]:
        """Restores the attributes after included text, and ends any area that it began."""
        style, settings, breaks = self.style, self._settings, self._breaks
        yield
        self.style, self._settings = style, settings
        if self._breaks != breaks:
            self._end_area()
            self._area = settings

    def finish(self) -> tuple[Page, ...]:
        self._end_area(even_if_empty=not self._pages and not self._areas)
        self._end_page()
        return tuple(self._pages)

    def _end_block(self) -> None:
        if self._block:
            top, bottom, *_ = *map(fold_row, self._rows), ()
            self._items.append(self._block.but(top=top, bottom=bottom))
            self._block = None

    def _end_area(self, even_if_empty: bool = False) -> None:
        self._end_block()
        if not self._items and not even_if_empty:
            return
        area = fold_area(self._area, [*self._early_pauses, *self._items])
        if area.place in self._places:
            self._end_page()
        if self._areas or not is_blanking(area):
            self._places.add(area.place)
        self._areas.append(area)
        self._area, self._items, self._early_pauses = self._settings, [], []

    def _end_page(self) -> None:
        if self._areas:
            self._pages.append(fold_page(self._areas, self._pages[-1] if self._pages else None))
        self._areas, self._places = [], set()
