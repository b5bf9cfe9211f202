"""One area laid out: what paints it, and where its caret and selection go."""

from bisect import bisect_left, bisect_right
from functools import cached_property

from signstudio.model.content import with_explicit_tabs
from signstudio.model.geometry import Box
from signstudio.model.inline import Inline
from signstudio.model.message import Area
from signstudio.render.effects import flash_is_on
from signstudio.render.frame import Frame, blank
from signstudio.render.layout.painter import Painter
from signstudio.render.layout.rows import break_rows, single_row
from signstudio.render.layout.sheets import LINE_HEIGHT, Line, Place, stack
from signstudio.render.layout.typesetter import Typesetter
from signstudio.render.pictures import Animation

# How wide a selected newline looks.
_NEWLINE_WIDTH = 2


class AreaLayout:
    """Coordinates are on the area's surface, whose origin is the area's top left corner.

    Sheet n takes the rows from n times the area's height. A leftward scroll is one sheet as wide
    as its text, and an upward scroll is one tall column.
    """

    def __init__(self, area: Area, place: Place, typesetter: Typesetter, seed: int = 0) -> None:
        self.area, self.place, self.box, self.seed = area, place, place.box, seed
        self.depth = typesetter.screen.colors
        self.is_off_sign = not (self.box.width and self.box.height)
        one_line = area.effect.scrolls_left or self.is_off_sign
        content = with_explicit_tabs(area.content, area.tab_stops)
        self.flow = flow = typesetter.flow(content, place.tallest, area.tab_step, one_line=one_line)
        width = self.box.width
        rows = [single_row(flow, area.tab_step)] if one_line else break_rows(flow, width, area)
        lines, count = stack(flow, rows, area, place)
        self.lines = tuple(lines)
        # Without the blank lines at the end, which only the caret visits.
        self.shown_lines = self.lines[:count]
        self.sheet_count = self.sheet_of(self.shown_lines[-1]) + 1

    @property
    def markers(self) -> tuple[tuple[int, Inline], ...]:
        """The objects that draw nothing, each with its offset."""
        return tuple(self.flow.markers)

    @cached_property
    def extent(self) -> tuple[int, int]:
        """The surface's size, with room for the caret on a blank last line."""
        last = self.lines[-1]
        if self.area.effect.scrolls_left:
            return max(
                self.box.width, last.x_at(last.row.end) if last.x == 0 else 0
            ), self.box.height
        if self.area.effect.scrolls_up:
            return self.box.width, max(self.box.height, last.bottom)
        return self.box.width, (self.sheet_of(last) + 1) * self.box.height

    @cached_property
    def flashes(self) -> bool:
        return any(span.pen.style.flash for span in self.flow.all_spans())

    @cached_property
    def animation_seconds(self) -> float:
        """One loop of its longest animated picture; 0 if it has none."""
        figures = (span.figure for span in self.flow.all_spans())
        return max((f.duration for f in figures if isinstance(f, Animation)), default=0.0)

    def sheet_of(self, line: Line) -> int:
        if self.area.effect.scrolls_up or self.is_off_sign:
            return 0
        return line.y // self.box.height

    def paint(self, window: Box, seconds: float = 0.0, flash_on: bool | None = None) -> Frame:
        """That part of the surface, `seconds` after the area began."""
        frame = blank(window.width, window.height)
        painter = Painter(
            self.seed, seconds, flash_is_on(seconds) if flash_on is None else flash_on
        )
        # A picture too wide for the area stops at its edge.
        inside = frame[:, : max(self.extent[0] - window.x, 0)]
        lines = self.shown_lines
        first = bisect_right(lines, window.y, key=lambda line: line.bottom)
        last = bisect_left(lines, window.bottom, key=lambda line: line.y)
        for line in lines[first:last]:
            x, y = line.x - window.x, line.y - window.y
            painter.row(inside, self.flow, line.row, line.xs, x, y, line.height)
        return frame

    def line_at(self, offset: int) -> Line:
        position = self._position(offset)
        return self.lines[bisect_right(self.lines, position, key=lambda line: line.row.start) - 1]

    def caret(self, offset: int, default_height: int = LINE_HEIGHT) -> Box:
        """As tall as the character before it. After trailing spaces it may be past the edge."""
        line, position = self.line_at(offset), self._position(offset)
        if not self.flow.spans:
            height = min(default_height, self.box.height)
            if height != line.height:
                return Box(line.x, (self.box.height - height) * self.area.align.row // 2, 0, height)
            return Box(line.x, line.y, 0, height)
        height = min(self.flow.span_at(max(position - 1, line.row.start)).height, line.height)
        return Box(self._caret_x(line, position), line.bottom - height, 0, height)

    def offset_at(self, x: float, y: float) -> int:
        """The offset whose caret is nearest to a point."""
        line = self._line_near(y)
        positions = self.flow.positions

        def x_of(offset: int) -> int:
            return self._caret_x(line, positions[offset])

        offsets = range(line.start, line.end + 1)
        after = bisect_left(offsets, x, key=x_of)
        nearest = min(offsets[max(after - 1, 0) : after + 1], key=lambda at: abs(x_of(at) - x))
        # Never between a letter and its accent.
        return self.flow.last_offset(positions[nearest])

    def selection(self, start: int, end: int) -> list[Box]:
        """A box for each line that has some of these characters."""
        first, last = sorted((self._position(start), self._position(end)))
        boxes = []
        for line in self.lines if first < last else ():
            if line.row.start < last and first <= line.row.end:
                left, right = self._caret_x(line, first), self._caret_x(line, last)
                if last > line.row.end and not line.row.wrapped:
                    right += _NEWLINE_WIDTH
                if right > left:
                    boxes.append(Box(left, line.y, right - left, line.height))
        return boxes

    def _position(self, offset: int) -> int:
        return self.flow.positions[min(max(offset, 0), len(self.flow.positions) - 1)]

    def _caret_x(self, line: Line, position: int) -> int:
        x = line.x_at(position)
        # The last gap may lie outside the area.
        return min(x, self.extent[0]) if min(position, line.row.end) <= line.row.ink_end else x

    def _line_near(self, y: float) -> Line:
        """The nearest line on the sheet that holds this row."""
        lines = self.lines
        if not (self.area.effect.scrolls_up or self.is_off_sign):
            sheet = min(max(y // self.box.height, 0), self.sheet_of(lines[-1]))
            lines = tuple(line for line in lines if self.sheet_of(line) == sheet)
        return min(
            lines,
            key=lambda line: (
                max(line.y - y, y - line.bottom + 1, 0),
                abs(line.y + line.height / 2 - y),
            ),
        )
