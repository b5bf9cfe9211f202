"""Where the six named positions are on signs of one, two and more lines."""

from signstudio.model.content import as_text, cut, with_explicit_tabs
from signstudio.model.geometry import Box, Rect
from signstudio.model.message import Area, Zone
from signstudio.render.layout.area_layout import AreaLayout
from signstudio.render.layout.rows import single_row
from signstudio.render.layout.sheets import LINE_HEIGHT, Place, Stacking
from signstudio.render.layout.typesetter import Typesetter

# A line with its gap; also the least that a centreline leaves on either side.
_LINE_PITCH = 8


class Zones:
    """Places a message's areas in turn. A centreline holds until a Fill or Middle area."""

    def __init__(self, typesetter: Typesetter) -> None:
        self._typesetter = typesetter
        self._width, self._height = typesetter.screen.width, typesetter.screen.height
        self._lines = max(self._height // _LINE_PITCH, 1)
        # The height of Top and the first row of Bottom; the first column of Right.
        self._across: tuple[int, int] | None = None
        self._down: int | None = None

    def place(self, area: Area) -> Place:
        if isinstance(area.place, Rect):
            return Place(area.place.on(self._width, self._height))
        if area.place in (Zone.LEFT, Zone.RIGHT):
            return self._side(area)
        if area.place in (Zone.TOP, Zone.BOTTOM) and self._lines > 1:
            return self._half(area)
        self._across = self._down = None
        if self._lines == 1:
            stacking = Stacking.ONE_LINE_SIGN
        elif area.place is Zone.MIDDLE:
            stacking = Stacking.ONE_LINE
        else:
            stacking = Stacking.TWO_LINE_SIGN if self._lines == 2 else Stacking.FILL
        return Place(Box(0, 0, self._width, self._height), stacking)

    def _half(self, area: Area) -> Place:
        is_top = area.place is Zone.TOP
        if self._lines == 2:
            y = 0 if is_top else self._height - LINE_HEIGHT
            return Place(Box(0, y, self._width, LINE_HEIGHT), Stacking.ONE_LINE_SIGN)
        if self._across is None:
            self._across = self._under_text(area) if is_top else (LINE_HEIGHT, _LINE_PITCH)
        top_height, centerline = self._across
        if is_top:
            return Place(Box(0, 0, self._width, top_height))
        return Place(Box(0, centerline, self._width, self._height - centerline))

    def _under_text(self, area: Area) -> tuple[int, int]:
        """Top takes the rows that its text needs, and at most all lines but one."""
        most = self._height - _LINE_PITCH
        layout = AreaLayout(area, Place(Box(0, 0, self._width, most)), self._typesetter)
        tops: dict[int, int] = {}
        height, centerline = LINE_HEIGHT, _LINE_PITCH
        for line in layout.shown_lines:
            used = line.bottom - tops.setdefault(layout.sheet_of(line), line.y)
            height = max(height, used)
            centerline = max(centerline, used + line.gap - area.line_spacing)
        return min(height, most), min(centerline, most)

    def _side(self, area: Area) -> Place:
        is_left = area.place is Zone.LEFT
        if self._down is None:
            margin = min(_LINE_PITCH, self._width // 2)
            wanted = self._beside_text(area) if is_left else margin
            self._down = min(max(wanted, margin), self._width - margin)
        x, width = (0, self._down) if is_left else (self._down, self._width - self._down)
        stacking = Stacking.ONE_LINE_SIGN if self._lines == 1 else Stacking.FILL
        return Place(Box(x, 0, width, self._height), stacking)

    def _beside_text(self, area: Area) -> int:
        """Left takes the width of the text before its first newline; with none, all it may."""
        newline = as_text(area.content).find("\n")
        if newline < 0:
            return self._width
        content = with_explicit_tabs(cut(area.content, 0, newline), area.tab_stops)
        flow = self._typesetter.flow(content, self._height, area.tab_step, one_line=True)
        return flow.xs(single_row(flow, area.tab_step))[-1]
