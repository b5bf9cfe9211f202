"""Reads an adapted message off the shared layout, a screenful at a time, as cells."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from signstudio.model.content import with_offsets
from signstudio.model.effect import Effect
from signstudio.model.inline import Clock, Content, DoubleLine, Pause, Wait
from signstudio.model.message import Page
from signstudio.render.layout import AreaLayout, lay_out_message
from signstudio.render.layout.flow import Block, Flow, Row
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.cells.adapt import ROWS
from signstudio.signs.cells.cell import Cell, Line, stamp_in
from signstudio.signs.cells.fonts import LARGE, PITCH, ROW_HEIGHT

Cells = tuple[Cell | Pause, ...]


class Text(NamedTuple):
    """One line of a sheet."""

    cells: Cells
    line: Line
    # The empty cells to its left.
    indent: int = 0
    centered: bool = False
    scrolls: bool = False

    @property
    def placed(self) -> Cells:
        return (Cell(" ", line=self.line),) * self.indent + self.cells


class Sheet(NamedTuple):
    texts: tuple[Text, ...]
    effect: Effect
    hold: Wait


def no_files(name: str) -> None:
    """An adapted message has no pictures."""


def sheets_of(pages: tuple[Page, ...], screen: Screen, readings: Readings) -> Iterator[Sheet]:
    """Areas with nothing in them are passed over."""
    for layouts in lay_out_message(pages, screen, readings, no_files):
        areas = [list(_sheets(each, screen)) for each in layouts if each.flow.text.strip()]
        if len(areas) == 2 and layouts[0].area.place in ROWS:
            yield from _together(*areas)
        else:
            yield from (sheet for sheets in areas for sheet in sheets)


def _together(first: list[Sheet], second: list[Sheet]) -> Iterator[Sheet]:
    """The two rows of a page. The one with less to say stays on its last sheet."""
    for index in range(max(len(first), len(second))):
        one, other = first[min(index, len(first) - 1)], second[min(index, len(second) - 1)]
        hold = None if one.hold is None or other.hold is None else max(one.hold, other.hold)
        effect = other.effect if one.effect in (Effect.HOLD, Effect.FLASH) else one.effect
        yield Sheet(one.texts + other.texts, effect, hold)


def _sheets(layout: AreaLayout, screen: Screen) -> Iterator[Sheet]:
    area, flow = layout.area, layout.flow
    scrolls = area.effect.scrolls_left
    for _, lines in groupby(layout.shown_lines, layout.sheet_of):
        texts = []
        for line in lines:
            y = layout.box.y + line.y % layout.box.height
            span = flow.tallest(line.row)
            where = Line.BOTTOM if y else Line.TOP
            if screen.height == ROW_HEIGHT or line.height > ROW_HEIGHT:
                where = Line.SINGLE
            reader = _Reader(flow, area.content, where, area.effect is Effect.FLASH, scrolls)
            cells = tuple(reader.cells(line.row))
            indent = 0 if scrolls or not span else line.x // span.pen.font.pitch
            centered = area.align.column == 1 and not line.row.pinned
            texts.append(Text(cells, where, indent, centered, scrolls))
        yield Sheet(tuple(texts), area.effect, 0 if scrolls else area.hold)


class _Reader(NamedTuple):
    flow: Flow
    content: Content
    line: Line
    flash: bool
    scrolls: bool

    def cells(self, row: Row) -> Iterator[Cell | Pause]:
        flow, xs = self.flow, self.flow.xs(row)
        objects = {
            flow.positions[offset]: item
            for offset, item in (with_offsets(self.content) if self._has_objects else ())
            if isinstance(item, Clock | DoubleLine)
            and flow.positions[offset] < flow.positions[offset + 1]
        }
        pauses: dict[int, list[Pause]] = {}
        for offset, marker in flow.markers if self.scrolls else ():
            if isinstance(marker, Pause):
                pauses.setdefault(min(flow.positions[offset], row.ink_end), []).append(marker)
        at, x = row.start, 0
        while at < row.ink_end:
            yield from pauses.get(at, ())
            span, item, char = flow.span_at(at), objects.get(at), flow.text[at]
            style, step = span.pen.style, 1
            pitch = 2 * PITCH if style.font == LARGE else PITCH
            gap = max(xs[at - row.start] - x + pitch // 2, 0) // pitch
            yield from (Cell(" ", line=self.line),) * gap
            x += gap * pitch
            cell = Cell(char, style.color, style.flash or self.flash, style.wide, self.line)
            stamp = stamp_in(item) if isinstance(item, Clock) else None
            if isinstance(span.figure, Block) and isinstance(item, DoubleLine):
                yield from self._block(span.figure, item)
            elif stamp and at + stamp.length <= row.ink_end:
                step = stamp.length
                yield from (cell._replace(shows=stamp),) * (1 if self.line is Line.SINGLE else step)
            elif char != "\t":
                yield cell
            x += flow.edges[at + step] - flow.edges[at]
            at += step
        yield from pauses.get(row.ink_end, ())

    @property
    def _has_objects(self) -> bool:
        return any(isinstance(item, Clock | DoubleLine) for item in self.content)

    def _block(self, block: Block, double: DoubleLine) -> Cells:
        rows = zip(block.storeys, (double.top, double.bottom), (Line.TOP, Line.BOTTOM), strict=True)
        top, bottom = (
            tuple(_Reader(storey.flow, content, line, self.flash, False).cells(storey.row))
            for storey, content, line in rows
        )
        return interleaved(top, bottom)


def interleaved(top: Cells, bottom: Cells) -> Cells:
    """Top and bottom in turn, the shorter filled with spaces. A whole stamp takes one turn."""
    turns = zip_longest(_turns(top), _turns(bottom), fillvalue=())
    return tuple(
        cell
        for upper, lower in turns
        for cell in (*_filled(upper, Line.TOP), *_filled(lower, Line.BOTTOM))
    )


def _filled(turn: Sequence[Cell | Pause], line: Line) -> Sequence[Cell | Pause]:
    return turn if any(isinstance(cell, Cell) for cell in turn) else (*turn, Cell(" ", line=line))


def _turns(cells: Cells) -> Iterator[Cells]:
    """A pause goes with the character after it."""
    start = at = 0
    while at < len(cells):
        cell = cells[at]
        at += 1 if isinstance(cell, Pause) or isinstance(cell.shows, str) else cell.shows.length
        if isinstance(cell, Cell) or at == len(cells):
            yield cells[start:at]
            start = at
