"""Breaks a flow into rows: wrapping, tabs, and narrowed or widened spaces."""

import re
import sys
from bisect import bisect_left, bisect_right

from signstudio.model.content import OBJECT_CHARACTER
from signstudio.model.message import Area
from signstudio.render.layout.flow import Flow, Row
from signstudio.render.layout.tabs import tab_at, x_after_tab

_CELL_END = re.compile(r"[\t\n]|\Z")
_SPACES = re.compile(" *")
_WORD = re.compile(f"[^ \t\n{OBJECT_CHARACTER}]+|{OBJECT_CHARACTER}")


def single_row(flow: Flow, tab_step: int) -> Row:
    """The row of a flow that has no newlines, however long it is."""
    return break_rows(flow, sys.maxsize // 2, Area(tab_step=tab_step))[0]


def break_rows(flow: Flow, width: int, area: Area) -> list[Row]:
    """Always at least one row; a last newline starts an empty one."""
    breaker = _Breaker(flow, width, area)
    rows: list[Row] = []
    start = 0
    while start <= len(flow.text):
        row, start = breaker.row_from(start)
        rows.append(row)
    return rows


class _Breaker:
    def __init__(self, flow: Flow, width: int, area: Area) -> None:
        self.flow, self.text, self.width, self.area = flow, flow.text, width, area
        # A cell is the text between tabs and newlines.
        self.cell_ends = [match.start() for match in _CELL_END.finditer(flow.text)]
        self.most_squeeze = max((span.pen.face.squeeze for span in flow.spans), default=0)

    def row_from(self, start: int) -> tuple[Row, int]:
        """The row that starts here, and where the next one starts."""
        flow, text = self.flow, self.text
        row = Row(start, start, start, 0, {})
        cell, x = start, 0
        index = bisect_left(self.cell_ends, start)
        while True:
            cell_end = self.cell_ends[index]
            fit = self._fit(cell, cell_end, self.width - x)
            if self._skip_spaces(fit) < cell_end:
                return self._wrapped(row, cell, cell_end, x, fit)
            row = self._extended(row, cell, cell_end, x)
            if not text.startswith("\t", cell_end):
                return row, cell_end + 1
            index += 1
            x += flow.edges[cell_end] - flow.edges[cell]
            after = x_after_tab(flow, cell_end, self.cell_ends[index], x, self.area.tab_step)
            if not self._has_room(cell_end + 1, self.cell_ends[index], after):
                if row.lost_tab is None:
                    row = row._replace(lost_tab=cell_end)
                if row.ink_end > start:
                    return row._replace(wrapped=True), cell_end + 1
                # No text is before it, so the line starts at the edge as if it had no tabs.
                row.advances.update(dict.fromkeys(row.advances, 0))
                x = after = flow.edges[cell_end] - flow.edges[start]
            row.advances[cell_end] = after - x
            if tab_at(flow, cell_end).position is not None:
                row = row._replace(pinned=True)
            cell, x = cell_end + 1, after

    def _extended(self, row: Row, cell: int, end: int, x: int, wrapped: bool = False) -> Row:
        """The row with the text from `cell` to `end` added at `x`."""
        ink_end = self.flow.ink_end(cell, end)
        if ink_end > cell:
            width = x + self.flow.ink_width(cell, ink_end)
        else:
            ink_end, width = row.ink_end, row.width
        return Row(row.start, ink_end, end, width, row.advances, wrapped, row.pinned, row.lost_tab)

    def _fit(self, start: int, end: int, room: int) -> int:
        """The furthest position up to `end` whose text fits. The last gap needs no room."""
        edges = self.flow.edges
        fit = max(bisect_right(edges, edges[start] + room, start, end + 1) - 1, start)
        return fit + 1 if fit < end and self.flow.ink_width(start, fit + 1) <= room else fit

    def _skip_spaces(self, position: int) -> int:
        spaces = _SPACES.match(self.text, position)
        return spaces.end() if spaces else position

    def _has_room(self, cell: int, cell_end: int, x: int) -> bool:
        """Whether a cell can at least begin at `x`."""
        word = _WORD.search(self.text, cell, cell_end)
        if word is None:
            return True
        end = word.end() if self.area.word_wrap else word.start() + 1
        return x + self.flow.ink_width(cell, end) <= self.width

    def _wrapped(self, row: Row, cell: int, cell_end: int, x: int, fit: int) -> tuple[Row, int]:
        """Ends the row in a cell that is too long for it."""
        has_tabs = cell > row.start
        end = self._break_before(cell, fit)
        narrowed: dict[int, int] = {}
        if self.area.compress_spaces and self.area.word_wrap and not has_tabs:
            word = _WORD.search(self.text, end, min(cell_end, fit + self.width + 1))
            if word and (narrowed := self._narrowed(cell, word.end())):
                end = word.end()
        following = self._skip_spaces(end)
        if following == cell_end:
            # All of the cell is on the row after all, so what ends the cell ends the row.
            row = self._extended(row, cell, cell_end, x, self.text.startswith("\t", cell_end))
            following += 1
        else:
            row = self._extended(row, cell, max(following - 1, end), x, wrapped=True)
        if narrowed:
            row = row._replace(advances=narrowed, width=self.width)
        elif self.area.expand_spaces and row.wrapped and not has_tabs:
            row = self._expanded(row)
        return row, following

    def _break_before(self, cell: int, fit: int) -> int:
        """Where to break, given that the text up to `fit` fits. Something is always taken."""
        text = self.text
        first = self._skip_spaces(cell)
        if fit <= first:
            return first + 1 if first == cell else first
        if self.area.word_wrap and text[fit] not in (" ", OBJECT_CHARACTER):
            gap = max(text.rfind(" ", first, fit), text.rfind(OBJECT_CHARACTER, first, fit) + 1)
            if gap > first:
                return gap
        return fit

    def _inner_spaces(self, start: int, end: int) -> list[int]:
        return [at for at in range(self._skip_spaces(start), end) if self.text[at] == " "]

    def _narrowed(self, start: int, end: int) -> dict[int, int]:
        """The spaces' widths that make this text just fit; empty if none do."""
        flow = self.flow
        excess = flow.ink_width(start, end) - self.width
        if not 0 < excess <= self.text.count(" ", start, end) * self.most_squeeze:
            return {}
        spare = {at: flow.span_at(at).pen.face.squeeze for at in self._inner_spaces(start, end)}
        if excess > sum(spare.values()):
            return {}
        advances = {at: flow.edges[at + 1] - flow.edges[at] for at in spare}
        turns = (at for turn in range(excess) for at in spare if spare[at] > turn)
        for _, at in zip(range(excess), turns, strict=False):
            advances[at] -= 1
        return advances

    def _expanded(self, row: Row) -> Row:
        spaces = self._inner_spaces(row.start, row.ink_end)
        if not spaces or row.width >= self.width:
            return row
        each, odd = divmod(self.width - row.width, len(spaces))
        edges = self.flow.edges
        advances = {at: edges[at + 1] - edges[at] + each + (n < odd) for n, at in enumerate(spaces)}
        return row._replace(advances=advances, width=self.width)
