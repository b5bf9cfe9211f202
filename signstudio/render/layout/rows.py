"""Breaks a flow into rows: wrapping, tabs, and narrowed or widened spaces."""

import re
import sys
from bisect import bisect_left, bisect_right

from signstudio.model.content import OBJECT_CHARACTER
from signstudio.model.message import Area
from signstudio.render.layout.flow import Flow, Row
from signstudio.render.layout.tabs import tab_at, x_after_tab

_NEWLINE = re.compile("\n")
_SPACE = re.compile(" ")
_WORD = re.compile(f"[^ \t\n{OBJECT_CHARACTER}]+|{OBJECT_CHARACTER}")
_NEXT_WORD = re.compile(f" *(?:{_WORD.pattern})")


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
    """This runs at every key press, so a row without tabs takes the shortest way."""

    def __init__(self, flow: Flow, width: int, area: Area) -> None:
        self.flow, self.width, self.area = flow, width, area
        # With a newline to end it, the last row is like the others.
        self.text = flow.text + "\n"
        # A cell is the text between tabs and newlines.
        self.cell_ends = [end.start() for end in _NEWLINE.finditer(self.text.replace("\t", "\n"))]
        self.has_objects = OBJECT_CHARACTER in self.text
        # The most dots that one space can give up.
        self.most_squeeze = 0
        if area.compress_spaces and area.word_wrap:
            self.most_squeeze = max((span.pen.face.squeeze for span in flow.spans), default=0)

    def row_from(self, start: int) -> tuple[Row, int]:
        """The row that starts here, and where the next one starts."""
        index = bisect_left(self.cell_ends, start)
        cell_end = self.cell_ends[index]
        end = self._wrap(start, cell_end, self.width)
        if end is None and self.text[cell_end] == "\t":
            return self._tabbed(start, index)
        advances: dict[int, int] = {}
        if end is None:
            end, following, wrapped = cell_end, cell_end + 1, False
        else:
            # The bound keeps a word of many lines from being read again for each.
            word = _NEXT_WORD.match(self.text, end, end + 2 * self.width + 1)
            if word and (advances := self._narrowed(start, word.end())):
                end = word.end()
            end, following, wrapped = self._ending(end, cell_end)
        ink_end = self.flow.ink_end(start, end)
        width = self.width if advances else self.flow.ink_width(start, ink_end)
        if self.area.expand_spaces and wrapped and width < self.width:
            advances = self._widened(start, ink_end, self.width - width)
            width = self.width if advances else width
        return Row(start, ink_end, end, width, advances, wrapped), following

    def _tabbed(self, start: int, index: int) -> tuple[Row, int]:
        """A row whose first cell fits and ends in a tab. Its spaces keep their width."""
        flow, text, edges = self.flow, self.text, self.flow.edges
        cell, x, end = start, 0, self.cell_ends[index]
        following, wrapped = end + 1, False
        ink_end = flow.ink_end(start, end)
        width = flow.ink_width(start, ink_end)
        advances: dict[int, int] = {}
        pinned, lost_tab = False, None
        while not wrapped and text[following - 1] == "\t":
            tab = following - 1
            index += 1
            cell_end = self.cell_ends[index]
            x += edges[tab] - edges[cell]
            cell = tab + 1
            after = x_after_tab(flow, tab, cell_end, x, self.area.tab_step)
            if cell < cell_end and not self._has_room(cell, cell_end, after):
                lost_tab = tab if lost_tab is None else lost_tab
                if ink_end > start:
                    wrapped = True
                    break
                # No text is before it, so the line starts at the edge as if it had no tabs.
                advances = dict.fromkeys(advances, 0)
                x = after = edges[tab] - edges[start]
            advances[tab], x = after - x, after
            pinned = pinned or tab_at(flow, tab).position is not None
            end, following = cell_end, cell_end + 1
            if cell < cell_end:
                if (wrap := self._wrap(cell, cell_end, self.width - x)) is not None:
                    end, following, wrapped = self._ending(wrap, cell_end)
                if (cell_ink_end := flow.ink_end(cell, end)) > cell:
                    ink_end, width = cell_ink_end, x + flow.ink_width(cell, cell_ink_end)
        return Row(start, ink_end, end, width, advances, wrapped, pinned, lost_tab), following

    def _wrap(self, cell: int, cell_end: int, room: int) -> int | None:
        """Where to break a cell, if it is too long for the room. Something is always taken."""
        text, edges, gaps = self.text, self.flow.edges, self.flow.gaps
        edge = edges[cell] + room
        fit = bisect_right(edges, edge, cell + 1, cell_end + 1) - 1
        # The last gap needs no room.
        if fit < cell_end and edges[fit + 1] - gaps[fit] <= edge:
            fit += 1
        if fit == cell_end or (text[fit] == " " and self._skip_spaces(fit) == cell_end):
            return None
        first = self._skip_spaces(cell) if text[cell] == " " else cell
        if fit <= first:
            return first + 1 if first == cell else first
        if self.area.word_wrap and text[fit] not in (" ", OBJECT_CHARACTER):
            gap = text.rfind(" ", first, fit)
            if self.has_objects:
                gap = max(gap, text.rfind(OBJECT_CHARACTER, first, fit) + 1)
            if gap > first:
                return gap
        return fit

    def _ending(self, wrap: int, cell_end: int) -> tuple[int, int, bool]:
        """The end of a row that breaks here, the start of the next, and whether it wrapped."""
        following = self._skip_spaces(wrap)
        if following == cell_end:
            # All of the cell is on the row after all, so what ends the cell ends the row.
            return cell_end, cell_end + 1, self.text[cell_end] == "\t"
        return following - 1 if following > wrap else wrap, following, True

    def _skip_spaces(self, position: int) -> int:
        while self.text[position] == " ":
            position += 1
        return position

    def _has_room(self, cell: int, cell_end: int, x: int) -> bool:
        """Whether a cell can at least begin at `x`."""
        word = _WORD.search(self.text, cell, cell_end)
        if word is None:
            return True
        end = word.end() if self.area.word_wrap else word.start() + 1
        return x + self.flow.ink_width(cell, end) <= self.width

    def _inner_spaces(self, start: int, end: int) -> list[int]:
        spaces = _SPACE.finditer(self.text, self._skip_spaces(start), end)
        return [space.start() for space in spaces]

    def _narrowed(self, start: int, end: int) -> dict[int, int]:
        """The spaces' widths that make this text just fit; empty if none do."""
        flow = self.flow
        excess = flow.ink_width(start, end) - self.width
        if not 0 < excess <= self.text.count(" ", start, end) * self.most_squeeze:
            return {}
        edges = flow.edges
        advances = {at: edges[at + 1] - edges[at] for at in self._inner_spaces(start, end)}
        for turn in range(self.most_squeeze):
            for at in advances:
                if flow.span_at(at).pen.face.squeeze > turn:
                    advances[at] -= 1
                    excess -= 1
                    if not excess:
                        return advances
        return {}

    def _widened(self, start: int, end: int, extra: int) -> dict[int, int]:
        """The spaces' widths that make this text `extra` dots wider; empty if it has none."""
        spaces, edges = self._inner_spaces(start, end), self.flow.edges
        each, odd = divmod(extra, len(spaces) or 1)
        return {at: edges[at + 1] - edges[at] + each + (n < odd) for n, at in enumerate(spaces)}
