"""Draws the part of a row that shows in a window."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from signstudio.render.frame import Frame
from signstudio.render.layout.flow import Block, Flow, Row
from signstudio.render.layout.pen import Pen

# Short pieces keep the cache of inked words small, whatever is typed.
_PIECE = re.compile(r"[^ \t]{1,16}")
_PIECE_OR_BLANK = re.compile(r"[^ \t]{1,16}|[ \t]")


class Painter(NamedTuple):
    seed: int
    # Into the area's animated pictures.
    seconds: float
    flash_on: bool

    def row(
        self, frame: Frame, flow: Flow, row: Row, xs: Sequence[int], x: int, y: int, height: int
    ) -> None:
        """Draws a row whose top left corner is at `x`, `y` in the frame."""
        band = frame[max(y, 0) : max(y + height, 0)]
        y = min(y, 0)
        end = row.ink_end if row.wrapped else row.end
        first = row.start + max(bisect_right(xs, -x) - 1, 0)
        last = min(row.start + bisect_left(xs, frame.shape[1] - x), end)
        for start, stop, span in flow.spans_in(first, last):
            # What is too tall for its line loses its foot, not its head.
            top = y + max(height - span.height, 0)
            left = x + xs[start - row.start]
            lit = self.flash_on or not span.pen.style.flash
            if span.figure is None:
                pattern = _PIECE_OR_BLANK if span.pen.fills_background else _PIECE
                for piece in pattern.finditer(flow.text, start, stop):
                    at = piece.start()
                    left = x + xs[at - row.start]
                    if piece[0] in " \t":
                        right = x + xs[at + 1 - row.start]
                        self._blank(band, span.pen, at, left, right, top)
                    else:
                        _put(band, span.pen.write(piece[0], at, self.seed, lit), left, top)
                continue
            if span.pen.fills_background:
                right = x + xs[stop - row.start]
                text_top = y + max(height - span.pen.face.height, 0)
                self._blank(band, span.pen, start, left + span.figure.width, right, text_top)
            if isinstance(span.figure, Block):
                self._block(band, span.figure, left, top)
            elif lit:
                _put(band, span.figure.frame(self.seconds), left, top)

    def _block(self, frame: Frame, block: Block, x: int, y: int) -> None:
        for flow, row, left, top, height in block.storeys:
            trimmed = replace(row, wrapped=True)
            self.row(frame, flow, trimmed, flow.xs(row), x + left, y + top, height)

    def _blank(self, frame: Frame, pen: Pen, position: int, left: int, right: int, y: int) -> None:
        """Stretches the background of a space from `left` to `right`."""
        column = pen.write(" ", position, self.seed, False)[:, :1]
        left, right = max(left, 0), min(right, frame.shape[1])
        if left < right:
            _put(frame, column.repeat(right - left, axis=1), left, y)


def _put(frame: Frame, piece: Frame, x: int, y: int) -> None:
    height, width = piece.shape
    rows, columns = frame.shape
    if x < 0 or y < 0 or x + width > columns or y + height > rows:
        piece = piece[max(-y, 0) : max(rows - y, 0), max(-x, 0) : max(columns - x, 0)]
        x, y = max(x, 0), max(y, 0)
        height, width = piece.shape
    frame[y : y + height, x : x + width] = piece
