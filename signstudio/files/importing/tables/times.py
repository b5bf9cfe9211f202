"""A time of day in the spellings that people and Excel use."""

import re
from datetime import datetime, time, timedelta

from signstudio.files.importing.tables.table import Cell, CellError
from signstudio.files.importing.tables.words import plain

DAY = timedelta(days=1)

_WORDS = {"noon": 12, "midday": 12, "12 noon": 12, "midnight": 0, "12 midnight": 0}
_CLOCK = re.compile(
    r"(?P<hour>[0-9]{1,2})(?:[:.h]?(?P<minute>[0-5][0-9])"
    r"(?:[:.](?P<second>[0-5][0-9])(?:[.,][0-9]+)?)?)?"
    r" ?(?:(?P<half>[ap])\.? ?(?:m\.?)?|h|hrs|o'clock)?"
)
# Excel's number for a time, as a CSV shows it in a cell with no format. 0.30 is half past midnight.
_PART_OF_A_DAY = re.compile(r"0[.,](?:[0-9]|[6-9][0-9]|[0-9]{3,})")
_NOT_A_TIME = "is not a time. Write it like 08:00 or 8:30 PM."


def read_time(cell: Cell) -> timedelta:
    """Whole minutes since midnight, up to 24:00."""
    if isinstance(cell, datetime) and cell.year <= 1904:
        # Excel shows 24:00 as the start of the first day of its calendar.
        since = since_midnight(cell.time()) or DAY
    elif isinstance(cell, time):
        since = since_midnight(cell)
    elif isinstance(cell, timedelta):
        since = cell
    elif isinstance(cell, float) and 0 <= cell < 1:
        since = DAY * cell
    else:
        since = _spelled(plain(cell))
    if not timedelta(0) <= since <= DAY:
        raise CellError(_NOT_A_TIME)
    return timedelta(minutes=round(since.total_seconds() / 60))


def since_midnight(moment: time) -> timedelta:
    return timedelta(hours=moment.hour, minutes=moment.minute, seconds=moment.second)


def time_of_day(since: timedelta) -> time:
    return (datetime.min + since).time()


def _spelled(text: str) -> timedelta:
    if text in _WORDS:
        return timedelta(hours=_WORDS[text])
    if text == "0.25":
        raise CellError("could be 00:25 or a quarter of a day. Write it with a colon.")
    if _PART_OF_A_DAY.fullmatch(text):
        return DAY * float(text.replace(",", "."))
    match = _CLOCK.fullmatch(text)
    if not match:
        raise CellError(_NOT_A_TIME)
    hour, half = int(match["hour"]), match["half"]
    if half and hour > 12 and half == "a":
        raise CellError(_NOT_A_TIME)
    if half and hour <= 12:
        hour = hour % 12 + (12 if half == "p" else 0)
    minute, second = int(match["minute"] or 0), int(match["second"] or 0)
    return timedelta(hours=hour, minutes=minute, seconds=second)
