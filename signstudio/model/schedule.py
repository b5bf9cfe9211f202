"""When messages and playlists play."""

from datetime import date, time
from typing import Annotated, Literal

from msgspec import Meta

from signstudio.model.value import Value

TimeOfDay = Annotated[time, Meta(tz=False)]
# Monday is 0, as in `date.weekday`.
Weekdays = tuple[Annotated[int, Meta(ge=0, le=6)], ...]
EVERY_DAY: Weekdays = (0, 1, 2, 3, 4, 5, 6)


class Rule(Value, frozen=True):
    """A part left out is no restriction. The last date is included; the end time is not."""

    id: str
    # The id of a message or a playlist.
    plays: str
    first_date: date | None = None
    last_date: date | None = None
    start_time: TimeOfDay | None = None
    end_time: TimeOfDay | None = None
    weekdays: Weekdays = EVERY_DAY
    skipped_dates: tuple[date, ...] = ()
    # "default" plays only when nothing else is due.
    priority: int | Literal["default"] = 0
