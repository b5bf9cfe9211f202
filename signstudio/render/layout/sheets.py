"""Stacks rows into lines on an area's surface, a sheet at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from signstudio.model.geometry import Box
from signstudio.model.message import Area
from signstudio.render.layout.flow import Flow, Row

# The height of the default font, and so of a line on a sign.
LINE_HEIGHT = 7


class Stacking(Enum):
    # As many lines as fit.
    FILL = auto()
    ONE_LINE = auto()
    # One line that stands on the bottom row.
    ONE_LINE_SIGN = auto()
    # Two 7-high lines, against the top and the bottom.
    TWO_LINE_SIGN = auto()


class Place(NamedTuple):
    """Where an area is, and how its lines stack there."""

    box: Box
    stacking: Stacking = Stacking.FILL

    @property
    def tallest(self) -> int:
        """The height to which fonts are sized down."""
        return LINE_HEIGHT if self.stacking is Stacking.TWO_LINE_SIGN else self.box.height


@dataclass(eq=False)
class Line:
    """A row in its place on the surface."""

    flow: Flow
    row: Row
    x: int
    y: int
    height: int
    # The dots between it and the next line.
    gap: int

    @property
    def start(self) -> int:
        # A line that lies wholly within a field has no offset of its own.
        return min(self.flow.first_offset(self.row.start), self.end)

    @property
    def end(self) -> int:
        return self.flow.last_offset(self.row.end)

    @property
    def bottom(self) -> int:
        return self.y + self.height

    @cached_property
    def xs(self) -> Sequence[int]:
        return self.flow.xs(self.row)

    def x_at(self, position: int) -> int:
        """On the surface; positions on other lines give the nearer end of this one."""
        return self.x + self.xs[min(max(position, self.row.start), self.row.end) - self.row.start]

    def is_blank(self) -> bool:
        row = self.row
        spans = self.flow.spans_in(row.start, row.end)
        return row.ink_end == row.start and not any(s.pen.fills_background for _, _, s in spans)


def stack(flow: Flow, rows: list[Row], area: Area, place: Place) -> tuple[list[Line], int]:
    """The lines, and how many of them count: blank ones at the end are only for the caret."""
    lines = list(_lines(flow, rows, area, place.box))
    count = len(lines)
    while count > 1 and lines[count - 1].is_blank():
        count -= 1
    if area.effect.scrolls_up:
        _place_column(lines, count, area.align.row, place.box.height)
        return lines, count
    first, row = 0, area.align.row
    if place.stacking is Stacking.ONE_LINE_SIGN and row == 1:
        row = 2
    for number, sheet in enumerate(_sheets(lines, place)):
        _place_sheet(sheet, max(count - first, 1), row, place, number)
        first += len(sheet)
    return lines, count


def _lines(flow: Flow, rows: list[Row], area: Area, box: Box) -> Iterator[Line]:
    """Each with its size and its x, but no y yet."""
    column, is_cut = area.align.column, not area.effect.scrolls_up
    height, leading, pitch = LINE_HEIGHT, 1, 1
    measured = None
    for row in rows:
        if (span := flow.tallest(row)) and span is not measured:
            measured = span
            height, leading, pitch = span.height, span.pen.face.leading, span.pen.font.pitch
        if is_cut and height > box.height:
            height = box.height
        x = 0 if row.pinned or row.width > box.width else (box.width - row.width) * column // 2
        yield Line(flow, row, x - x % pitch, 0, height, leading + area.line_spacing)


def _sheets(lines: list[Line], place: Place) -> Iterator[list[Line]]:
    two_lines = place.stacking is Stacking.TWO_LINE_SIGN
    most = len(lines) if place.stacking is Stacking.FILL else 2 if two_lines else 1
    sheet: list[Line] = []
    used, room = 0, place.box.height
    for line in lines:
        if sheet and (len(sheet) == most or used + line.height > room):
            yield sheet
            sheet, used = [], 0
        sheet.append(line)
        used += line.height + (1 if two_lines else line.gap)
    yield sheet


def _place_column(lines: list[Line], count: int, row: int, room: int) -> None:
    """Aligns the first `count` lines in the room, and lets the others follow."""
    shown = lines[:count]
    height = sum([line.height + line.gap for line in shown]) - shown[-1].gap
    y = max(room - height, 0) * row // 2
    for line in lines:
        line.y = y
        y += line.height + line.gap


def _place_sheet(lines: list[Line], count: int, row: int, place: Place, number: int) -> None:
    room = place.box.height
    if place.stacking is Stacking.TWO_LINE_SIGN and len(lines[:count]) == 2:
        top, bottom = lines
        bottom.y = room - bottom.height
        top.y = max(min(LINE_HEIGHT, bottom.y) - top.height, 0)
    else:
        _place_column(lines, count, row, room)
    for line in lines:
        # A blank last line stays on the sheet where it will be once it has text.
        if line.y + line.height > room:
            line.y = room - line.height
        line.y += number * room
