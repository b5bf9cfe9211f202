"""When a calendar's event starts and ends."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any

from signstudio.files.importing.calendar_text import unfolded

# From here on, a date only ever means "no end": Outlook writes 4501, others 9999.
NO_END = datetime(2999, 1, 1)

_FIRST_YEAR = 1601
# Well past NO_END in every time zone.
_FAR_DAY = {"year": NO_END.year, "month": 7, "day": 1}
_FIELD = re.compile(r"^(SUMMARY|DTSTART|DTEND|DURATION)(;[^:\n]*)?:(.+)", re.MULTILINE)
_ZONE = re.compile(r';TZID="?([^";]+)')
_NOT_PLAIN = re.compile(
    r"^(RRULE|RDATE|EXDATE|RECURRENCE-ID|STATUS:CANCELLED|CLASS:(?!PUBLIC)|.*ALLDAYEVENT:TRUE)",
    re.IGNORECASE | re.MULTILINE,
)


def day_of(moment: date | datetime) -> date:
    return moment.date() if isinstance(moment, datetime) else moment


def is_converted(moment: date | datetime) -> bool:
    # Windows converts no time outside these years, which only ever mean "always".
    return isinstance(moment, datetime) and bool(moment.tzinfo) and 1970 < moment.year < NO_END.year


def wall_clock(moment: date | datetime, zone: tzinfo | None) -> datetime:
    if not isinstance(moment, datetime):
        return datetime.combine(moment, time(0))
    local = moment.astimezone(zone) if is_converted(moment) else moment
    return local.replace(tzinfo=None, second=0, microsecond=0)


def bring_within_reach(event: Any) -> None:
    """The library looks back by an event's length, which must not take it past the year 1."""
    start = event["DTSTART"].dt
    if start.year >= NO_END.year:
        return
    if "DTEND" in event and event["DTEND"].dt.year >= NO_END.year:
        event["DTEND"].dt = event["DTEND"].dt.replace(**_FAR_DAY)
    elif "DURATION" in event and event["DURATION"].dt >= NO_END.date() - day_of(start):
        event["DURATION"].dt = date(**_FAR_DAY) - day_of(start)
    else:
        return
    # What never ends is still showing when it would repeat.
    event.pop("RRULE", None)
    if start.year < _FIRST_YEAR:
        event["DTSTART"].dt = start.replace(year=_FIRST_YEAR, month=1, day=1)


def glance_at(event: str) -> tuple[str, date, date] | None:
    """The title as written, start and end of an event that shows just once. None if in doubt.

    This is many times quicker than parsing the event.
    """
    event = unfolded(event)
    if _NOT_PLAIN.search(event):
        return None
    fields = {name: (params, value) for name, params, value in _FIELD.findall(event)}
    with suppress(KeyError, ValueError, TypeError, OverflowError):
        start = _time_value(*fields["DTSTART"])
        end = _time_value(*(fields.get("DTEND") or fields["DURATION"]))
        end = start + end if isinstance(end, timedelta) else end
        if isinstance(start, date) and type(start) is type(end) and start < end:
            return fields["SUMMARY"][1], start, end
    return None


def _time_value(params: str, value: str) -> Any:
    from icalendar import vDDDTypes

    read: Callable[[str, str | None], Any] = vDDDTypes.from_ical
    zone = _ZONE.search(params)
    return read(value, zone[1] if zone else None)
