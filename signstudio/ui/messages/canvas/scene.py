"""Where a page's dots lie on the canvas, in pixels from the sign's top left corner.

What does not fit in the area being edited is laid out below the sign, so that all of it can be
seen and clicked.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF

from signstudio.model.geometry import Box
from signstudio.render.layout import AreaLayout, Line

CAPTION_HEIGHT = 34
_ROW_GAP = 12
# Unlit dots kept above and below each further row of a scroll.
_SCROLL_MARGIN = 1


class Overflow(Enum):
    NEXT_SCREEN = auto()
    SCROLL = auto()


@dataclass(frozen=True)
class Pane:
    """One part of an area's surface, and the corner at which it is shown."""

    window: Box
    left: float
    top: float
    caption: Overflow | None = None


class Scene:
    def __init__(
        self, layouts: tuple[AreaLayout, ...], active: int, width: int, height: int, scale: float
    ) -> None:
        self.layouts, self.scale = layouts, scale
        self.layout = layouts[active]
        self.sign = Box(0, 0, width, height)

    @cached_property
    def panes(self) -> list[Pane]:
        """Those of the area being edited. The first is on the sign."""
        box, scale = self.layout.box, self.scale
        panes = [Pane(Box(0, 0, box.width, box.height), box.x * scale, box.y * scale)]
        scrolls = self.layout.area.effect.scrolls_left or self.layout.area.effect.scrolls_up
        top = self.sign.height * scale
        for index, window in enumerate(self._further_windows()):
            caption = Overflow.NEXT_SCREEN if not scrolls else None if index else Overflow.SCROLL
            top += CAPTION_HEIGHT if caption else _ROW_GAP
            panes.append(Pane(window, box.x * scale, top, caption))
            top += window.height * scale
        return panes

    @property
    def visible_layouts(self) -> list[AreaLayout]:
        """All but those that play later in the very same place, and would hide what is typed."""
        later = self.layouts[self.layouts.index(self.layout) + 1 :]
        return [a for a in self.layouts if a.box != self.layout.box or a not in later]

    @property
    def height(self) -> float:
        return max(self.sign.height * self.scale, self.pane_rect(self.panes[-1]).bottom())

    def sign_rect(self, box: Box) -> QRectF:
        return QRectF(*(value * self.scale for value in box))

    def pane_rect(self, pane: Pane) -> QRectF:
        window = pane.window
        return QRectF(pane.left, pane.top, window.width * self.scale, window.height * self.scale)

    def rect_in(self, pane: Pane, box: Box) -> QRectF:
        """Where a box of the surface is, as seen through this pane."""
        inside = box._replace(x=box.x - pane.window.x, y=box.y - pane.window.y)
        return self.sign_rect(inside).translated(pane.left, pane.top)

    def caret_rect(self, offset: int, default_height: int) -> QRectF:
        caret = self.layout.caret(offset, default_height)
        if self.layout.area.effect.scrolls_left:
            reached = [pane for pane in self.panes if pane.window.x <= caret.x]
        else:
            reached = [pane for pane in self.panes if pane.window.y <= caret.y]
        pane = (reached or self.panes[:1])[-1]
        x = min(max(caret.x, pane.window.x), pane.window.right)
        return self.rect_in(pane, caret._replace(x=x))

    def offset_at(self, point: QPointF) -> int:
        def distance(pane: Pane) -> float:
            rect = self.pane_rect(pane)
            return max(rect.top() - point.y(), point.y() - rect.bottom(), 0)

        pane = min(self.panes, key=distance)
        window = pane.window
        x = min(max((point.x() - pane.left) / self.scale, 0), window.width)
        y = min(max((point.y() - pane.top) / self.scale, 0), window.height - 1)
        return self.layout.offset_at(window.x + x, window.y + y)

    def area_at(self, point: QPointF) -> int | None:
        """The area being edited if it is there, else the one in front."""
        if any(self.pane_rect(pane).contains(point) for pane in self.panes):
            return self.layouts.index(self.layout)
        hits = [
            i for i, area in enumerate(self.layouts) if self.sign_rect(area.box).contains(point)
        ]
        return hits[-1] if hits else None

    def _further_windows(self) -> list[Box]:
        layout = self.layout
        _, _, width, height = layout.box
        full_width, full_height = layout.extent
        if not (width and height):
            return []
        if layout.area.effect.scrolls_left:
            line = layout.lines[0]
            y, rows = line.y - _SCROLL_MARGIN, line.height + 2 * _SCROLL_MARGIN
            starts = list(_row_starts(line, width, full_width))
            ends = starts[1:] + [x + width for x in starts[-1:]]
            return [Box(x, y, end - x, rows) for x, end in zip(starts, ends, strict=True)]
        if layout.area.effect.scrolls_up:
            return [Box(0, height, width, full_height - height)] if full_height > height else []
        return [Box(0, y, width, height) for y in range(height, full_height, height)]


def _row_starts(line: Line, width: int, full_width: int) -> Iterator[int]:
    """Each further row of a scroll begins with the word that the row before cut short."""
    x = 0
    while x + width < full_width:
        cut = bisect_right(line.xs, x + width) - 1
        word = line.xs[line.flow.text.rfind(" ", 0, cut + 1) + 1]
        x = word if x + width // 4 < word <= x + width else x + width
        yield x
