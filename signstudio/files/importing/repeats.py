"""Refuses the repeats of a calendar that would take too long to work out."""

import calendar
import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime
from functools import cache
from typing import Any

from signstudio.files.disk import FileError
from signstudio.files.importing.calendar_event import EventError
from signstudio.files.importing.calendar_text import unfolded
from signstudio.files.importing.event_times import day_of

# A repeat is worked out from its very first day, so past repeats count too.
_MAX_REPEATS = 500_000
_PER_DAY = {"HOURLY": 24, "DAILY": 1, "WEEKLY": 1 / 7, "MONTHLY": 1 / 28, "YEARLY": 1 / 365}
_RULE = re.compile(r"^RRULE\b.*:(.*)", re.IGNORECASE | re.MULTILINE)
_START = re.compile(r"^DTSTART\b.*:\s*([0-9]{4}-?[0-9]{2}-?[0-9]{2})", re.IGNORECASE | re.MULTILINE)


def limit_repeats(events: Iterable[str], horizon: datetime, name: str) -> None:
    """From the events' text, since parsing them all would itself be slow."""
    from icalendar import vRecur

    total, rule_of = 0.0, cache(vRecur.from_ical)
    for event in map(unfolded, events):
        for text in _RULE.findall(event):
            # What cannot be read is reported with its event.
            with suppress(ValueError, KeyError, IndexError, TypeError):
                start = date.fromisoformat(_START.findall(event)[0])
                total += _repeats(rule_of(text), start, horizon.date())
        if total > _MAX_REPEATS:
            raise FileError(
                f"The events in {name} repeat more than the limit of "
                f"{_MAX_REPEATS:,} times in all. Export a calendar with fewer of them."
            )


def _repeats(rule: Any, start: date, horizon: date) -> float:
    last = min([horizon, *map(day_of, rule.get("UNTIL", ()))])
    most = max((last - start).days, 1) * _repeats_a_day(rule)
    least: float = min([most, *(count for count in rule.get("COUNT", ()) if count > 0)])
    return least


def _frequency(rule: Any) -> str:
    return str(rule["FREQ"][0]).upper()


def _repeats_a_day(rule: Any) -> float:
    """About as many as there can be."""
    days = sum(len(rule.get(part, ())) for part in ("BYDAY", "BYMONTHDAY", "BYYEARDAY"))
    count = max(_PER_DAY[_frequency(rule)], min(days / 7, 1))
    for part in ("BYHOUR", "BYMINUTE", "BYSECOND"):
        count *= len(rule.get(part, ())) or 1
    return count


def check_repeat(rule: Any, start: date) -> None:
    """dateutil seeks a 30 February until the year 9999, so the rule is tried from just before."""
    from dateutil.rrule import rrulestr

    if _frequency(rule) not in _PER_DAY:
        raise EventError("repeats more often than hourly, which a sign cannot follow.")
    if any(interval < 1 for interval in rule.get("INTERVAL", ())):
        raise EventError("repeats at an interval of less than 1.")
    parts = [part for part in rule.to_ical().decode().split(";") if part[:5] not in "UNTIL COUNT"]
    if not any(part.startswith("BY") for part in parts):
        return
    shape = calendar.monthrange(start.year, 2)
    year = next(y for y in range(9970, 9900, -1) if calendar.monthrange(y, 2) == shape)
    trial = rrulestr(";".join(parts), dtstart=datetime(year, start.month, start.day))
    if next(iter(trial), None) is None:
        raise EventError("repeats on a day that never comes.")
