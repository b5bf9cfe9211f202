"""When the text of a clock or counter next changes."""

from bisect import bisect_left
from collections.abc import Iterable
from datetime import datetime, timedelta

from signstudio.model.inline import Clock, Inline, RunningCounter, TimeCounter, TimePart
from signstudio.render.fields import field_text
from signstudio.render.readings import Readings

Ticking = Clock | TimeCounter | RunningCounter

_CENTURY_SECONDS = 100 * 366 * 24 * 3600


def ticking(items: Iterable[Inline]) -> tuple[Ticking, ...]:
    return tuple(
        item
        for item in items
        if isinstance(item, TimeCounter | RunningCounter)
        or (isinstance(item, Clock) and any(isinstance(part, TimePart) for part in item.parts))
    )


def earliest(*moments: datetime | None) -> datetime | None:
    return min(filter(None, moments), default=None)


def next_tick(field: Ticking, now: datetime) -> datetime | None:
    """None for a counter that has stopped."""
    now = now.replace(microsecond=0)
    text = field_text(field, Readings(now), "ascii")

    def differs(moment: datetime) -> bool:
        return field_text(field, Readings(moment), "ascii") != text

    if isinstance(field, Clock):
        minute, hour = now.replace(second=0), now.replace(minute=0, second=0)
        noon = hour.replace(hour=12)
        midnight = noon + timedelta(hours=12)
        soon = now + timedelta(seconds=1), minute + timedelta(minutes=1), hour + timedelta(hours=1)
        return next(filter(differs, (*soon, max(noon, now))), midnight)
    # A counter never comes back to a text that it has left.
    seconds = bisect_left(
        range(_CENTURY_SECONDS), True, key=lambda later: differs(now + timedelta(seconds=later))
    )
    return now + timedelta(seconds=seconds) if seconds < _CENTURY_SECONDS else None
