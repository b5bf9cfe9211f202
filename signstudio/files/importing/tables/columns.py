"""Which row holds the headings, and what each heading means."""

import re
import unicodedata
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from signstudio.files.importing.tables.table import MAX_ROWS_ABOVE_DATA, Cell, Row


class Column(StrEnum):
    """Each value is the heading that an export writes."""

    MESSAGE = "Message"
    START_DATE = "Start date"
    END_DATE = "End date"
    START_TIME = "Start time"
    END_TIME = "End time"
    DAYS = "Days"
    PRIORITY = "Priority"
    COLOR = "Color"
    EFFECT = "Effect"
    SECONDS = "Seconds"
    SKIPPED_DATES = "Skipped dates"
    NAME = "Message name"
    ENABLED = "Switched on"
    ID = "SignStudio id"
    # A date, a time or both.
    START = "Start"
    END = "End"
    # One day.
    DATE = "Date"
    # A start time, or a range such as 8:00-17:00.
    TIME = "Time"


# The earlier synonym wins where a sheet has several.
_SYNONYMS = {
    Column.MESSAGE: "message text, sign text, display text, text, notice, notice text, "
    "announcement, msg, content, wording, messages, notices, announcements, headline, subject, "
    "title, event, summary, description",
    Column.START_DATE: "date start, from date, date from, first date, first day, begin date, "
    "starting date, starts on, begins on, start on, start day, valid from",
    Column.END_DATE: "date end, to date, date to, until date, last date, last day, finish date, "
    "stop date, ending date, ends on, end on, end day, expiry date, expiration date, expiry, "
    "expires, valid until, valid to",
    Column.START_TIME: "time start, from time, time from, begin time, starting time, starts at, "
    "start at, time on, on time, start hour",
    Column.END_TIME: "time end, to time, time to, until time, time until, finish time, stop time, "
    "ending time, ends at, end at, time off, off time, end hour",
    Column.DAYS: "weekdays, days of week, days of the week, day of week, day of the week, "
    "weekday, day, on days, dow, repeat, repeats",
    Column.PRIORITY: "prio, importance",
    Column.COLOR: "colour, text color, text colour, font color, font colour",
    Column.EFFECT: "transition, animation, display mode, effects, mode",
    Column.SECONDS: "secs, sec, hold, hold time, hold for, hold seconds, duration seconds, "
    "display seconds, duration, display time, dwell, dwell time, pause",
    Column.SKIPPED_DATES: "skip dates, except dates, excluded dates, exceptions, except on",
    Column.ENABLED: "enabled",
    Column.START: "from, starts, begin, begins, starting, show from",
    Column.END: "until, to, ends, finish, stop, till, ending, through, show until",
    Column.DATE: "on date",
    Column.TIME: "times, hours",
}
_HINT = re.compile(r"\(.*\)|\[.*\]")
_LONGER_UNITS = re.compile(r"\b(m|mins?|minutes|h|hrs?|hours|days|weeks|ms)\b", re.IGNORECASE)


def spelling(heading: str) -> str:
    """Letters and digits only."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading[:200]).casefold())


_MEANINGS = {
    spelling(heading): (rank, column)
    for column in Column
    for rank, heading in enumerate([column, *filter(None, _SYNONYMS.get(column, "").split(", "))])
}


class Headings(NamedTuple):
    row: int
    columns: dict[int, Column]
    # Columns whose heading stands twice, so that nothing says which is meant.
    doubled: tuple[Column, ...] = ()


def read_headings(row: Row) -> Headings:
    found = sorted(
        (*meaning, index) for index, cell in enumerate(row.cells) if (meaning := _meaning(cell))
    )
    best: dict[Column, tuple[int, int]] = {}
    doubled = []
    for rank, column, index in found:
        best_rank, best_index = best.setdefault(column, (rank, index))
        if rank == best_rank and index != best_index:
            doubled.append(column)
    # Beside an event's time, a duration is how long the event lasts.
    if Column.SECONDS in best and best.keys() & {Column.DATE, Column.TIME}:
        heading = spelling(str(row.cells[best[Column.SECONDS][1]]))
        if heading == "duration":
            del best[Column.SECONDS]
    columns = {index: column for column, (_, index) in best.items()}
    return Headings(row.number, dict(sorted(columns.items())), tuple(doubled))


def find_headings(rows: Sequence[Row]) -> Headings | None:
    """The row near the top that names the most columns, the message among them."""
    candidates = [
        (-len(headings.columns), meaning[0], row.number, headings)
        for row in rows[:MAX_ROWS_ABOVE_DATA]
        for headings in [read_headings(row)]
        for index, column in headings.columns.items()
        if column is Column.MESSAGE and (meaning := _meaning(row.cells[index]))
    ]
    return min(candidates)[-1] if candidates else None


def _meaning(cell: Cell) -> tuple[int, Column] | None:
    if not isinstance(cell, str):
        return None
    # What is in brackets may be part of the name, as in "End (date)", or only a hint.
    meaning = _MEANINGS.get(spelling(cell)) or _MEANINGS.get(spelling(_HINT.sub("", cell[:200])))
    if meaning and meaning[1] is Column.SECONDS and _LONGER_UNITS.search(cell):
        return None
    return meaning
