"""Slides, covers and rolls, whole or interlaced.

Each is written once, leftwards. Other directions run it on turned views of the same frames.
"""

from collections.abc import Callable

import numpy as np

from signstudio.render.effects.change import Change, Transition, phase
from signstudio.render.frame import Frame

# Fills the first frame from the old and the new page, at a progress.
Move = Callable[[Frame, Frame, Frame, float], None]

_BANDS_DOWN, _BANDS_ACROSS = 4, 8


def slide(out: Frame, old: Frame, new: Frame, progress: float) -> None:
    """The new page pushes the old one out."""
    gone, edge = _split(out, progress)
    out[:, :edge] = old[:, gone:]
    out[:, edge:] = new[:, :gone]


def cover(out: Frame, old: Frame, new: Frame, progress: float) -> None:
    """The new page moves over the old one, which stays."""
    gone, edge = _split(out, progress)
    out[:, :edge] = old[:, :edge]
    out[:, edge:] = new[:, :gone]


def roll(out: Frame, old: Frame, new: Frame, progress: float) -> None:
    """Neither page moves; the edge between them does."""
    _, edge = _split(out, progress)
    out[:, :edge] = old[:, :edge]
    out[:, edge:] = new[:, edge:]


def _split(out: Frame, progress: float) -> tuple[int, int]:
    gone = int(progress * out.shape[1] + 0.5)
    return gone, out.shape[1] - gone


def right(move: Move) -> Move:
    return lambda out, old, new, progress: move(out[:, ::-1], old[:, ::-1], new[:, ::-1], progress)


def up(move: Move) -> Move:
    return lambda out, old, new, progress: move(out.T, old.T, new.T, progress)


def down(move: Move) -> Move:
    return up(right(move))


def from_center(move: Move) -> Move:
    return _in_parts(_halves, move, right(move))


def to_center(move: Move) -> Move:
    return _in_parts(_halves, right(move), move)


def alternate_rows(even: Move, odd: Move) -> Move:
    return _in_parts(lambda frame: [frame[::2], frame[1::2]], even, odd)


def opposed_rows(move: Move) -> Move:
    """Every other row runs the opposite way."""
    return alternate_rows(move, right(move))


def opposed_bands(move: Move) -> Move:
    return _in_parts(lambda frame: _bands(frame, _BANDS_DOWN), move, right(move))


def opposed_columns(move: Move) -> Move:
    return up(_in_parts(lambda frame: _bands(frame, _BANDS_ACROSS), move, right(move)))


def two_passes(first: Move, second: Move) -> Move:
    """The even rows change, and then the odd ones."""
    return alternate_rows(_during(first, 0.0, 0.5), _during(second, 0.5, 1.0))


def whole(move: Move) -> Transition:
    def transition(change: Change) -> Frame:
        out = np.empty(change.new.shape, np.uint32)
        move(out, change.old, change.new, change.progress)
        return out

    return transition


def _during(move: Move, start: float, end: float) -> Move:
    return lambda out, old, new, progress: move(out, old, new, phase(progress, start, end))


def _in_parts(parts: Callable[[Frame], list[Frame]], *moves: Move) -> Move:
    """The parts take the moves in turn."""

    def move(out: Frame, old: Frame, new: Frame, progress: float) -> None:
        for index, views in enumerate(zip(parts(out), parts(old), parts(new), strict=True)):
            moves[index % len(moves)](*views, progress)

    return move


def _halves(frame: Frame) -> list[Frame]:
    middle = frame.shape[1] // 2
    return [frame[:, :middle], frame[:, middle:]]


def _bands(frame: Frame, count: int) -> list[Frame]:
    size = max(-(-len(frame) // count), 2)
    return [frame[start : start + size] for start in range(0, len(frame), size)]
