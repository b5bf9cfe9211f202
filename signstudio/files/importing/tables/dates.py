"""A date in the usual spellings, and whether a file puts the day or the month first."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from signstudio.files.importing.tables.table import Cell, CellError, cell_text
from signstudio.files.importing.tables.times import DAY, read_time
from signstudio.files.importing.tables.words import MONTHS, WEEKDAYS, completed, plain

_EXCEL_EPOCH = date(1899, 12, 30)
_TIME_AT_END = re.compile(
    r"(?:,? (?:at )?|(?<=[0-9])t)"
    r"([0-9]{1,2}(?::[0-9:.]{2,15} ?(?:[ap]\.?m\.?)?|(?:\.[0-9]{2})? ?[ap]\.?m\.?))"
    r"( ?(?:z|utc|gmt|[+-][0-9:]{2,5}))?$"
)
_NOT_A_DATE = "is not a date. Write it like 2027-01-31 or 31 Jan 2027."


class DateOrder(StrEnum):
    DAY_FIRST = "day first"
    MONTH_FIRST = "month first"


class Moment(NamedTuple):
    day: date | None = None
    # Since midnight.
    time: timedelta | None = None


class OrderEvidence(NamedTuple):
    # The first date that can be read only in this order.
    only: dict[DateOrder, str]
    # The dates that can be read in both, with different results.
    either: list[str]


def read_date(cell: Cell, order: DateOrder) -> Moment:
    """A date, with the time if the cell has one too."""
    if isinstance(cell, datetime):
        moment = Moment(cell.date(), read_time(cell.time()))
    elif isinstance(cell, date):
        moment = Moment(cell)
    else:
        moment = _spelled(plain(cell), order)
    if not (moment.day and 1970 <= moment.day.year <= 2999):
        raise CellError(_NOT_A_DATE)
    # Programs write 00:00 after a date that has no time.
    return Moment(moment.day, moment.time or None)


def weigh_order(cells: Iterable[Cell]) -> OrderEvidence:
    evidence = OrderEvidence({}, [])
    for cell in dict.fromkeys(cells):
        readings = {}
        for order in DateOrder:
            with suppress(CellError):
                readings[order] = read_date(cell, order)
        if len(readings) == 1:
            evidence.only.setdefault(next(iter(readings)), cell_text(cell))
        elif len(set(readings.values())) == 2:
            evidence.either.append(cell_text(cell))
    return evidence


@lru_cache(maxsize=4096)
def _spelled(text: str, order: DateOrder) -> Moment:
    if re.fullmatch(r"[3-7][0-9]{4}([.,][0-9]+)?", text):
        days, part = divmod(float(text.replace(",", ".")), 1)
        return Moment(_EXCEL_EPOCH + DAY * days, read_time(part))
    clock = _TIME_AT_END.search(text)
    if clock and clock[2]:
        raise CellError("has a time zone. Write the time that the sign's own clock will show.")
    day = _day(text[: clock.start()] if clock else text, order)
    return Moment(day, read_time(clock[1]) if clock else None)


def _day(text: str, order: DateOrder) -> date:
    if not re.fullmatch(r"[0-9a-z ,./'-]+", text):
        raise CellError(_NOT_A_DATE)
    text = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|\bof\b|\bthe\b", " ", text)
    text = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", text)
    months, weekdays = [], []
    for word in re.findall("[a-z]+", text):
        if len(word) >= 3 and (month := completed(word, MONTHS)) is not None:
            months.append(month + 1)
        elif (weekday := completed(word, WEEKDAYS)) is not None:
            weekdays.append(weekday)
        else:
            raise CellError(_NOT_A_DATE)
    numbers = re.findall("[0-9]+", text)
    if len(months) + len(numbers) == 2 and all(len(number) <= 2 for number in numbers):
        raise CellError("has no year. Write it like 2027-01-31 or 31 Jan 2027.")
    if len(months) > 1 or len(months) + len(numbers) != 3 or max(map(len, numbers)) > 4:
        raise CellError(_NOT_A_DATE)
    try:
        day = date(*_year_month_day(numbers, months, order))
    except CellError:
        raise
    except ValueError:
        raise CellError("is not a day of the calendar. Check the day and the month.") from None
    if any(weekday != day.weekday() for weekday in weekdays):
        raise CellError(f"is a {WEEKDAYS[day.weekday()].title()}. Check the date.")
    return day


def _year_month_day(
    numbers: list[str], months: list[int], order: DateOrder
) -> tuple[int, int, int]:
    values = list(map(int, numbers))
    if len(numbers[0]) == 4:
        return values[0], (months or values[1:])[0], values[-1]
    *rest, year = values
    if len(numbers[-1]) == 2:
        if not months and rest[0] >= 20 > year:
            raise CellError("could start or end with its year. Write the year with four digits.")
        year += 2000
    if months:
        return year, months[0], rest[0]
    day, month = rest if order is DateOrder.DAY_FIRST else rest[::-1]
    return year, month, day
