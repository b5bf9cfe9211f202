"""Cuts a calendar into its events, so that each is parsed alone and a bad one spoils no other."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from signstudio.files.disk import FileError
from signstudio.files.importing.tables.table import too_many_rows
from signstudio.model import limits

_EVENT_MARK = re.compile(r"^(BEGIN|END):VEVENT$", re.IGNORECASE | re.MULTILINE)
_UID = re.compile(r"^UID[;:](.*)", re.IGNORECASE | re.MULTILINE)
_FOLD = re.compile(r"\n[ \t]")


class Series(NamedTuple):
    line: int
    # An event, and those of its repeats that were changed.
    events: list[str]


def split_calendar(text: str, name: str) -> tuple[Any, list[Series]]:
    """The calendar without its events, parsed so that its time zones are known, and the events."""
    if text.upper().count("\nBEGIN:VEVENT") > limits.MAX_TABLE_ROWS:
        raise too_many_rows(name, "events")
    text = _without_trailing_spaces(text)
    if text.rstrip()[-13:].upper() != "END:VCALENDAR":
        raise _damaged(name, "it does not end with END:VCALENDAR")
    series: dict[object, Series] = {}
    outside = []
    line, position = 1, 0
    for start, end in _event_spans(text, name):
        outside.append(text[position:start])
        line += text.count("\n", position, start)
        uid = _UID.search(unfolded(text[start:end]))
        series.setdefault(uid[1] if uid else start, Series(line, [])).events.append(text[start:end])
        line += text.count("\n", start, end)
        position = end
    shell = _parsed_shell("".join([*outside, text[position:]]), name)
    if not series:
        raise FileError(f"{name} has no events in it.")
    return shell, list(series.values())


def unfolded(text: str) -> str:
    return _FOLD.sub("", text)


def _without_trailing_spaces(text: str) -> str:
    """Except before a folded line, where the space is one between two words."""
    if " \n" not in text:
        return text
    pairs = pairwise([*text.split("\n"), ""])
    return "\n".join(line if after[:1].isspace() else line.rstrip(" ") for line, after in pairs)


def _event_spans(text: str, name: str) -> Iterator[tuple[int, int]]:
    marks = _EVENT_MARK.finditer(text)
    for begin in marks:
        end = next(marks, None)
        if begin[1].upper() != "BEGIN" or end is None or end[1].upper() != "END":
            line = text.count("\n", 0, begin.start()) + 1
            raise _damaged(name, f"the event at line {line} has lost its first or last line")
        yield begin.start(), end.end() + 1


def _parsed_shell(text: str, name: str) -> Any:
    import icalendar

    zones = unfolded(text).upper().split("BEGIN:VTIMEZONE")[1:]
    if any(re.search("FREQ=(?!YEARLY)", zone.partition("END:VTIMEZONE")[0]) for zone in zones):
        raise _damaged(name, "a time zone in it changes more than yearly")
    # The library would keep the first "Customized Time Zone" that it ever saw.
    icalendar.timezone.tzp.use_zoneinfo()
    try:
        return icalendar.Calendar.from_ical(text.strip().encode(), multiple=True)[0]
    except Exception as error:
        # Damage surfaces from the library as almost any exception.
        raise _damaged(name, str(error)[:120].rstrip(".")) from error


def _damaged(name: str, cause: str) -> FileError:
    return FileError(f"{name} is not a valid calendar: {cause}. Export it again.")
