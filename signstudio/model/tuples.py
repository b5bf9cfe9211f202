"""Pure edits on any tuple."""

from typing import TypeVar

T = TypeVar("T")


def spliced(items: tuple[T, ...], start: int, end: int, *new: T) -> tuple[T, ...]:
    return (*items[:start], *new, *items[end:])


def moved(items: tuple[T, ...], source: int, target: int) -> tuple[T, ...]:
    """The item at `source` ends up at `target`."""
    return spliced(spliced(items, source, source + 1), target, target, items[source])
