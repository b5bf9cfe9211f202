"""What a template says, apart from any sign."""

from collections.abc import Callable
from dataclasses import dataclass

from signstudio.model.effect import Effect
from signstudio.model.inline import Content, Inline, Run
from signstudio.model.project import LiveValue


@dataclass(frozen=True)
class Row:
    """One line. A tab in it starts a column."""

    content: Content
    color: str
    large: bool = False


def row(color: str, *parts: str | Inline, large: bool = False) -> Row:
    return Row(tuple(Run(p) if isinstance(p, str) else p for p in parts), color, large)


@dataclass(frozen=True)
class Design:
    rows: tuple[Row, ...]
    effect: Effect = Effect.HOLD
    # Makes the picture that stands beside the text where there is room.
    emblem: Callable[[], bytes] | None = None
    values: tuple[LiveValue, ...] = ()
    hold: int = 4
