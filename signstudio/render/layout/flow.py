"""An area's content as the sign shows it: one measured string, not yet broken into lines.

A *position* counts characters of that string. An *offset* counts characters of the content, where
a field is one character and a letter that the sign lacks may stand for several or none.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from msgspec import Struct

from signstudio.model.content import OBJECT_CHARACTER
from signstudio.model.inline import Inline, Tab
from signstudio.render.layout.pen import Pen
from signstudio.render.pictures import Animation


class Row(Struct, frozen=True, gc=False):
    """The positions that share a line."""

    start: int
    # Where the trailing spaces begin.
    ink_end: int
    # Before the newline, or the space at which it wrapped.
    end: int
    # Without trailing spaces or the last gap.
    width: int
    # The tabs and the narrowed or widened spaces, with the dots that each takes.
    advances: dict[int, int]
    wrapped: bool = False
    # It holds a tab to a fixed position, which aligning the line would spoil.
    pinned: bool = False
    # The first tab whose text had no room at its stop.
    lost_tab: int | None = None


class Storey(NamedTuple):
    """One row of a two-line block, placed within the block."""

    flow: "Flow"
    row: Row
    x: int
    y: int
    height: int


class Block(NamedTuple):
    storeys: tuple[Storey, ...]
    width: int
    height: int


class Span(Struct, frozen=True):
    """Text in one style, or one picture or block."""

    pen: Pen
    height: int
    figure: Animation | Block | None = None


@dataclass(eq=False)
class Flow:
    # A picture or block is an OBJECT_CHARACTER.
    text: str = ""
    # The x of each position, were it all one line with tabs of no width.
    edges: list[int] = field(default_factory=lambda: [0])
    # The blank dots with which each position ends.
    gaps: list[int] = field(default_factory=list)
    # The position of each offset.
    positions: list[int] = field(default_factory=lambda: [0])
    spans: list[Span] = field(default_factory=list)
    span_starts: list[int] = field(default_factory=list)
    tabs: dict[int, Tab] = field(default_factory=dict)
    # The objects that draw nothing, by offset.
    markers: list[tuple[int, Inline]] = field(default_factory=list)
    # The pictures that cannot be drawn, by offset: what is wrong, or None if the file is absent.
    bad_pictures: list[tuple[int, str | None]] = field(default_factory=list)

    def add(self, span: Span, advances: Iterable[int]) -> None:
        start = len(self.gaps)
        self.spans.append(span)
        self.span_starts.append(start)
        self.edges += accumulate(advances, initial=self.edges.pop())
        self.gaps += [span.pen.face.gap] * (len(self.edges) - 1 - start)

    def span_at(self, position: int) -> Span:
        return self.spans[bisect_right(self.span_starts, position) - 1]

    def spans_in(self, start: int, end: int) -> Iterator[tuple[int, int, Span]]:
        """Each span's part of this range."""
        index = bisect_right(self.span_starts, start)
        while start < end:
            stop = min(self.span_starts[index], end) if index < len(self.spans) else end
            yield start, stop, self.spans[index - 1]
            start, index = stop, index + 1

    def all_spans(self) -> Iterator[Span]:
        """The spans, with those inside two-line blocks."""
        for span in self.spans:
            yield span
            if isinstance(span.figure, Block):
                for storey in span.figure.storeys:
                    yield from storey.flow.spans

    def tallest(self, row: Row) -> Span | None:
        """The span that sets the row's height; an empty row goes by its newline."""
        if len(self.spans) <= 1:
            return self.spans[0] if self.spans else None
        first = bisect_right(self.span_starts, row.start) - 1
        last = bisect_left(self.span_starts, row.ink_end)
        if last <= first + 1:
            return self.spans[first]
        return max(self.spans[first:last], key=lambda span: (span.height, span.pen.face.leading))

    def ink_width(self, start: int, end: int) -> int:
        if end <= start:
            return 0
        return self.edges[end] - self.edges[start] - self.gaps[end - 1]

    def ink_end(self, start: int, end: int) -> int:
        return start + len(self.text[start:end].rstrip(" "))

    def xs(self, row: Row) -> Sequence[int]:
        """The x within the row of each position from its start to its end."""
        edges = self.edges
        if not row.advances and not edges[row.start]:
            return edges[row.start : row.end + 1]
        advances = (
            row.advances.get(at, edges[at + 1] - edges[at]) for at in range(row.start, row.end)
        )
        return list(accumulate(advances, initial=0))

    def first_offset(self, position: int) -> int:
        """The first offset at or after a position."""
        return bisect_left(self.positions, position)

    def last_offset(self, position: int) -> int:
        """The last offset at or before a position."""
        return bisect_right(self.positions, position) - 1

    def plain_text(self) -> str:
        """The words shown; a block's rows follow one another."""
        return "".join(
            "\n".join(storey.flow.plain_text() for storey in span.figure.storeys) + "\n"
            if isinstance(span.figure, Block)
            else self.text[start:end].replace(OBJECT_CHARACTER, "")
            for start, end, span in self.spans_in(0, len(self.text))
        )
