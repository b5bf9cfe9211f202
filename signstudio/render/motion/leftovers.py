"""Which earlier areas of a message may still show when a later one begins."""

from collections.abc import Sequence
from typing import NamedTuple

from signstudio.model.geometry import Box
from signstudio.render.motion.cover import NONE, Cover
from signstudio.render.motion.turn import Turn


class Leftover(NamedTuple):
    # Indexes of turns, in the order in which they played.
    turns: tuple[int, ...]
    shows_backdrop: bool


class Leftovers:
    def __init__(self, turns: Sequence[Turn], clears: set[int], whole: Box) -> None:
        """`clears` holds the turns before which the sign is blanked."""
        self._turns, self._clears, self._whole = turns, clears, whole
        self._box_count = len({turn.box for turn in turns})
        self._first_clear = min(clears, default=len(turns) + 1)
        self._latest = 0, self._find(0)

    def before(self, index: int) -> Leftover:
        known, leftover = self._latest
        if index != known:
            leftover = self._find(index)
            self._latest = index, leftover
        return leftover

    def _find(self, index: int) -> Leftover:
        """Looks back only until every place is drawn over, so a late page costs no more."""
        showing: list[int] = []
        # How much of what was in each box that has gone since.
        gone: dict[Box, Cover] = {}
        while index and index not in self._clears and not self._hides_all(gone):
            index -= 1
            box, cover = self._turns[index].box, self._turns[index].planned.cover
            before = gone.get(box, NONE)
            if not before.is_whole:
                showing.append(index)
                if not cover.is_whole:
                    # It may have moved dots out from under an area that came later.
                    gone = {other: share for other, share in gone.items() if _apart(other, box)}
                gone[box] = before.plus(cover)
        hidden = self._first_clear <= index or gone.get(self._whole, NONE).is_whole
        return Leftover(tuple(reversed(showing)), not hidden)

    def _hides_all(self, gone: dict[Box, Cover]) -> bool:
        if gone.get(self._whole, NONE).is_whole:
            return True
        return len(gone) == self._box_count and all(cover.is_whole for cover in gone.values())


def _apart(one: Box, other: Box) -> bool:
    beside = one.right <= other.x or other.right <= one.x
    return beside or one.bottom <= other.y or other.bottom <= one.y
