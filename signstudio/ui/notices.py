"""What the app tells the user without a dialog."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

Tone = Literal["info", "good", "warning", "error"]


@dataclass(frozen=True)
class Offer:
    """A button beside a notice or a problem."""

    text: str
    take: Callable[[], object]


@dataclass(frozen=True)
class Notice:
    """Good news and information go away by themselves; warnings and errors stay until closed."""

    text: str
    tone: Tone = "info"
    offers: tuple[Offer, ...] = ()
    # A notice replaces the one before it on the same topic.
    topic: str = ""
