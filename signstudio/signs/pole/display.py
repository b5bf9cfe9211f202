"""One side of a pole display, and what each command does to it."""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

from signstudio.model.sign import Glyph
from signstudio.signs.pole.codec import (
    CELLS,
    COLUMNS,
    Brightness,
    Command,
    Key,
    MoveTo,
    Scroll,
)


class Display(NamedTuple):
    """The defaults are those of power-on."""

    cells: str = " " * CELLS
    cursor: int = 0
    cursor_on: bool = True
    scroll_mode: bool = True
    brightness: int = 100
    glyph: Glyph | None = None
    # Runs across the top row until something is written there.
    scroll: str = ""

    def after(self, command: Command) -> "Display":
        match command:
            case Key():
                return self._after_key(command)
            case str():
                return reduce(Display._with_char, command, self)
            case Brightness(percent):
                return self._replace(brightness=percent)
            case MoveTo(cell):
                return self._replace(cursor=cell)
            case Glyph():
                return self._replace(glyph=command)
            case Scroll(text):
                return self._replace(scroll=text, cells=" " * COLUMNS + self.cells[COLUMNS:])
        return self

    def commands(self) -> Iterator[Command]:
        """What makes any display into this one. Places are given, so no mode can move them."""
        yield from (Key.RESET, Key.NORMAL_MODE)
        if not self.cursor_on:
            yield Key.CURSOR_OFF
        if self.brightness != Display().brightness:
            yield Brightness(self.brightness)
        if self.glyph:
            yield self.glyph
        yield from (MoveTo(0), self.cells[:COLUMNS], MoveTo(COLUMNS), self.cells[COLUMNS:])
        if self.cursor:
            yield MoveTo(self.cursor)
        if self.scroll_mode:
            yield Key.SCROLL_MODE
        if self.scroll:
            yield Scroll(self.scroll)

    def _after_key(self, key: Key) -> "Display":
        match key:
            case Key.BACK_SPACE:
                return self._replace(cursor=(self.cursor - 1) % CELLS)._holding(" ")
            case Key.TAB:
                return self._advanced()
            case Key.LINE_FEED if self.scroll_mode and self.cursor >= COLUMNS:
                return self._scrolled_up()
            case Key.LINE_FEED:
                return self._replace(cursor=(self.cursor + COLUMNS) % CELLS)
            case Key.RETURN:
                return self._replace(cursor=self.cursor - self.cursor % COLUMNS)
            case Key.NORMAL_MODE | Key.SCROLL_MODE:
                return self._replace(scroll_mode=key is Key.SCROLL_MODE)
            case Key.CURSOR_ON | Key.CURSOR_OFF:
                return self._replace(cursor_on=key is Key.CURSOR_ON)
        return Display()

    def _with_char(self, char: str) -> "Display":
        return self._holding(char)._advanced()

    def _holding(self, char: str) -> "Display":
        at = self.cursor
        cells = self.cells[:at] + char + self.cells[at + 1 :]
        return self._replace(cells=cells, scroll=self.scroll if at >= COLUMNS else "")

    def _advanced(self) -> "Display":
        if self.scroll_mode and self.cursor == CELLS - 1:
            return self._scrolled_up()._replace(cursor=COLUMNS)
        return self._replace(cursor=(self.cursor + 1) % CELLS)

    def _scrolled_up(self) -> "Display":
        return self._replace(cells=self.cells[COLUMNS:] + " " * COLUMNS, scroll="")
