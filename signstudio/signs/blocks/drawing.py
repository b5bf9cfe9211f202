"""Draws a segment's cells, with the pens that the editor's layout uses."""

from bisect import bisect_left, bisect_right
from datetime import datetime
from typing import NamedTuple

from signstudio.model.style import Style
from signstudio.render.fields import field_text
from signstudio.render.frame import Frame, blank
from signstudio.render.layout.pen import Pen, pen_for
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.blocks.message import Halt, Segment
from signstudio.signs.cells.cell import Cell, Line, Stamp
from signstudio.signs.cells.fonts import LARGE, PITCH, ROW_HEIGHT, SMALL

_WIDEST_CELL = 2 * PITCH


class _Mark(NamedTuple):
    x: int
    y: int
    pen: Pen
    shows: str | Stamp
    # Which of a stamp's characters it is.
    part: int

    def char(self, now: datetime) -> str:
        if isinstance(self.shows, str):
            return self.shows
        return field_text(self.shows.clock, Readings(now), "ascii")[self.part]


class Strip:
    """A segment as one row of dots, however long."""

    def __init__(self, segment: Segment, screen: Screen) -> None:
        self._screen = screen
        # Each with the x at which it stands.
        self.halts: list[tuple[int, Halt]] = []
        marks: list[_Mark] = []
        ends = {Line.TOP: 0, Line.BOTTOM: 0}
        last: dict[Line, _Mark] = {}
        self.pitch = PITCH
        for item in segment.items:
            if isinstance(item, Halt):
                self.halts.append((max(ends.values()), item))
                continue
            pen, single = self._pen(item), item.line is Line.SINGLE
            self.pitch = max(self.pitch, pen.font.pitch)
            for part in self._parts(item, last.get(item.line)):
                x = max(ends.values()) if single else ends[item.line]
                y = ROW_HEIGHT if item.line is Line.BOTTOM else 0
                last[item.line] = _Mark(x, y, pen, item.shows, part)
                marks.append(last[item.line])
                ends |= dict.fromkeys(ends if single else (item.line,), x + pen.face.advance(" "))
        self.width = max(ends.values())
        self._marks = sorted((mark for mark in marks if mark.shows != " "), key=lambda mark: mark.x)

    def paint(self, left: int, now: datetime, flash_on: bool) -> Frame:
        """The sign, with the strip's start at x = `left`."""
        width = self._screen.width
        frame = blank(width + 2 * _WIDEST_CELL, self._screen.height)
        first = bisect_right(self._marks, -left - _WIDEST_CELL, key=lambda mark: mark.x)
        last = bisect_left(self._marks, width - left, key=lambda mark: mark.x)
        for mark in self._marks[first:last]:
            if flash_on or not mark.pen.style.flash:
                dots = mark.pen.write(mark.char(now), 0, 0, True)
                x = _WIDEST_CELL + left + mark.x
                frame[mark.y : mark.y + dots.shape[0], x : x + dots.shape[1]] = dots
        return frame[:, _WIDEST_CELL : _WIDEST_CELL + width].copy()

    def _pen(self, cell: Cell) -> Pen:
        is_large = cell.line is Line.SINGLE and self._screen.height > ROW_HEIGHT
        style = Style(LARGE if is_large else SMALL, cell.color, wide=cell.wide, flash=cell.flash)
        return pen_for(style, self._screen.height, self._screen)

    @staticmethod
    def _parts(cell: Cell, before: _Mark | None) -> range:
        """On one of two lines, each code shows only the stamp's next character."""
        if isinstance(cell.shows, str):
            return range(1)
        if cell.line is Line.SINGLE:
            return range(cell.shows.length)
        part = (before.part + 1) % cell.shows.length if before and before.shows is cell.shows else 0
        return range(part, part + 1)
