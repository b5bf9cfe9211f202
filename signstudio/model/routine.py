"""A sign's timed brightness and power."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Annotated, Literal, NamedTuple

from msgspec import Meta

from signstudio.model.schedule import EVERY_DAY, TimeOfDay, Weekdays
from signstudio.model.value import Value


class Step(Value, frozen=True):
    """It holds until the next step of its kind: power, or brightness."""

    at: TimeOfDay
    does: Literal["on", "off", "brightness"]
    percent: Annotated[int, Meta(ge=0, le=100)] = 100
    weekdays: Weekdays = EVERY_DAY

    @property
    def kind(self) -> str:
        return "brightness" if self.does == "brightness" else "power"


class Taken(NamedTuple):
    since: datetime
    step: Step


def in_force(routine: Iterable[Step], now: datetime) -> dict[str, Taken]:
    """The latest step of each kind. Of two at the same moment, the later in the list wins."""
    latest: dict[str, Taken] = {}
    for step in routine:
        moments = (datetime.combine(now.date() - timedelta(ago), step.at) for ago in range(8))
        since = next(m for m in moments if m <= now and m.weekday() in (step.weekdays or EVERY_DAY))
        if step.kind not in latest or since >= latest[step.kind].since:
            latest[step.kind] = Taken(since, step)
    return latest
