"""What a parsed calendar event says, and whether it makes sense."""

import quopri
from contextlib import suppress
from datetime import datetime
from typing import Any

from signstudio.files.importing.notice import clean_text
from signstudio.files.importing.text_file import decode_text
from signstudio.model import limits
from signstudio.model.limits import size_in_words

_TIME_FIELDS = ("DTSTART", "DTEND", "DURATION", "RRULE", "RDATE", "EXDATE", "RECURRENCE-ID")


class EventError(ValueError):
    """Its text follows the event's name in a sentence."""


def told_apart(events: list[Any]) -> list[list[Any]]:
    """Some feeds give every event one UID, of which the library would keep only one event."""
    changed = [event for event in events if "RECURRENCE-ID" in event]
    whole = [event for event in events if "RECURRENCE-ID" not in event]
    newest = max((event.get("SEQUENCE", 0) for event in whole), default=0)
    current = [event for event in whole if event.get("SEQUENCE", 0) == newest]
    return [[*current[:1], *changed], *([event] for event in current[1:])]


def title_of_event(event: Any) -> str:
    summary = event.get("SUMMARY", "")
    params = getattr(summary, "params", {})
    if str(params.get("ENCODING", "")).upper() != "QUOTED-PRINTABLE":
        return clean_text(str(summary))
    data = quopri.decodestring(str(summary).encode())
    return clean_text(decode_text(data, "its title", params.get("CHARSET")).text)


def text_to_show(event: Any, series_title: str) -> str:
    text = title_of_event(event) or series_title
    if not text:
        raise EventError("has no title to show. Give it one.")
    if len(text.encode()) > limits.MAX_TEXT_BYTES:
        raise EventError(f"is longer than the limit of {size_in_words(limits.MAX_TEXT_BYTES)}.")
    return text


def why_hidden(event: Any, shell: Any) -> str | None:
    status, method = str(event.get("STATUS", "")), str(shell.get("METHOD", ""))
    if status.upper() == "CANCELLED" or method.upper() == "CANCEL":
        return "cancelled"
    return "private" if str(event.get("CLASS", "")).upper() in ("PRIVATE", "CONFIDENTIAL") else None


def check_fields(event: Any) -> None:
    for field, _ in event.errors:
        if str(field).upper() in _TIME_FIELDS:
            raise EventError(f"has a {field} line that cannot be read.")
    if "DTSTART" not in event:
        raise EventError("has no start.")
    for field in ("DTSTART", "DTEND"):
        zone = event[field].params.get("TZID") if field in event else None
        if zone and isinstance(event[field].dt, datetime) and not event[field].dt.tzinfo:
            raise EventError(f'is in the time zone "{zone[:60]}", which is not known.')
    start, end = event["DTSTART"].dt, event.get("DTEND", event["DTSTART"]).dt
    # A date and a time, or times with and without a zone, cannot be compared.
    with suppress(TypeError):
        if end < start:
            raise EventError("ends before it starts. Check its times.")
