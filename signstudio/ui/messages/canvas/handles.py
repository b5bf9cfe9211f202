"""Moving, resizing and drawing an area: pure geometry, in dots."""

from collections.abc import Sequence
from typing import NamedTuple

from signstudio.model.geometry import Box

SMALLEST_AREA = 4


class Grip(NamedTuple):
    """The edges that a drag takes along: -1 the left or top, 1 the right or bottom, 0 neither.

    With neither of both, the drag moves the whole area.
    """

    horizontal: int = 0
    vertical: int = 0


MOVE = Grip()
HANDLES = tuple(Grip(h, v) for h in (-1, 1, 0) for v in (-1, 1, 0) if h or v)


class Snapped(NamedTuple):
    box: Box
    # The lines that it snapped to.
    guide_x: int | None = None
    guide_y: int | None = None


def dragged(
    box: Box, grip: Grip, dx: int, dy: int, sign: Box, others: Sequence[Box] = (), reach: int = 0
) -> Snapped:
    """Stays on the sign. An edge within `reach` dots of another edge, or the middle, joins it."""
    whole = grip == MOVE
    columns = {0, sign.width // 2, sign.width, *(x for b in others for x in (b.x, b.right))}
    rows = {0, sign.height // 2, sign.height, *(y for b in others for y in (b.y, b.bottom))}
    left, right, guide_x = _along(
        box.x, box.right, None if whole else grip.horizontal, dx, sign.width, columns, reach
    )
    top, bottom, guide_y = _along(
        box.y, box.bottom, None if whole else grip.vertical, dy, sign.height, rows, reach
    )
    return Snapped(Box(left, top, right - left, bottom - top), guide_x, guide_y)


def drawn(
    start: tuple[int, int], end: tuple[int, int], sign: Box, others: Sequence[Box], reach: int
) -> Snapped:
    """The area between two corners, each snapped."""
    first, second = (
        dragged(Box(x, y, 0, 0), MOVE, 0, 0, sign, others, reach) for x, y in (start, end)
    )
    left, right = sorted((first.box.x, second.box.x))
    top, bottom = sorted((first.box.y, second.box.y))
    return second._replace(box=Box(left, top, right - left, bottom - top))


def _along(
    low: int, high: int, edge: int | None, by: int, limit: int, lines: set[int], reach: int
) -> tuple[int, int, int | None]:
    """One axis. `edge` None moves both ends."""
    if edge == 0:
        return low, high, None
    ends = (low, high) if edge is None else (low,) if edge < 0 else (high,)
    pull = min((line - end - by for end in ends for line in sorted(lines)), key=abs)
    if abs(pull) <= reach:
        by += pull
    if edge is None:
        by = min(max(by, -low), limit - high)
        low, high = low + by, high + by
    elif edge < 0:
        low = max(min(low + by, high - SMALLEST_AREA), 0)
    else:
        high = min(max(high + by, low + SMALLEST_AREA), limit)
    moved = (low, high) if edge is None else (low,) if edge < 0 else (high,)
    return low, high, next((end for end in moved if end in lines), None)
