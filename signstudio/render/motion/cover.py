"""How much of what was in an area is gone once something has played there."""

from typing import NamedTuple


class Cover(NamedTuple):
    """The shares of the width and of the height by which the old dots were pushed out."""

    left: float = 0.0
    up: float = 0.0

    @property
    def is_whole(self) -> bool:
        return self.left >= 1 or self.up >= 1

    def plus(self, other: "Cover") -> "Cover":
        return Cover(self.left + other.left, self.up + other.up)


NONE, WHOLE = Cover(), Cover(1.0, 1.0)
