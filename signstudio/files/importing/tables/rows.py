"""One row of a spreadsheet as a notice."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime, time, timedelta
from typing import TypeVar

from signstudio.files.importing.draft import Remark
from signstudio.files.importing.notice import ALWAYS, Notice, clean_text
from signstudio.files.importing.spans import span_rules
from signstudio.files.importing.tables import values
from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.dates import DateOrder, Moment, read_date
from signstudio.files.importing.tables.table import Broken, Cell, CellError, Row, cell_text
from signstudio.files.importing.tables.times import DAY, read_time, time_of_day
from signstudio.files.importing.tables.words import plain
from signstudio.model import limits
from signstudio.model.limits import size_in_words
from signstudio.model.schedule import EVERY_DAY, Rule

T = TypeVar("T")

_TEXT_COLUMNS = (Column.MESSAGE, Column.NAME, Column.ID)
_BLANKS = ("", "-", "--", "–", "—", "n/a", "\u200b")
_NOON = timedelta(hours=12)


def split_dates(cell: Cell) -> list[Cell]:
    """The dates in a cell that may list several."""
    if not isinstance(cell, str):
        return [cell]
    parts = re.split(r"[;\n]|,(?! ?[0-9]{4} *(?:[,;\n]|$))", cell)
    return [part.strip() for part in parts if part.strip()]


class RowReader:
    """Reads every cell, so that all of a row's problems are told at once."""

    def __init__(
        self, row: Row, columns: Mapping[int, Column], order: DateOrder, *, unbroken: bool = False
    ) -> None:
        self._is_unbroken = unbroken
        self._number = row.number
        self._order = order
        self._cells = {
            column: cell
            for index, column in columns.items()
            if (cell := row.cell(index)) != ""
            and (column in _TEXT_COLUMNS or str(cell).lower() not in _BLANKS)
        }
        self._has_end_date = Column.END_DATE in columns.values()
        self.remarks: list[Remark] = []

    def notice(self) -> Notice | None:
        if not self._cells:
            self.remarks.append(Remark("It has no message, and was left out.", self._number))
            return None
        notice = Notice(
            text=self._read(Column.MESSAGE, _text) or "",
            color=self._read(Column.COLOR, values.read_color),
            effect=self._read(Column.EFFECT, values.read_effect),
            seconds=self._read(Column.SECONDS, values.read_seconds),
            name=self._read(Column.NAME, _text),
            enabled=self._read(Column.ENABLED, values.read_switch),
            id=self._read(Column.ID, _text),
            rules=self._rules(),
        )
        if not notice.text and not self._failed():
            self._refuse("It has no message. Type one, or empty the row.")
        if notice.text and not isinstance(self._cells[Column.MESSAGE], str):
            text = f'Excel holds its message as a number or a date, so it shows as "{notice.text}".'
            self.remarks.append(Remark(text, self._number))
        return None if self._failed() else notice

    def _failed(self) -> bool:
        return any(remark.blocks for remark in self.remarks)

    def _refuse(self, text: str) -> None:
        self.remarks.append(Remark(text, self._number, blocks=True))

    def _read(self, column: Column, reader: Callable[[Cell], T]) -> T | None:
        if (cell := self._cells.get(column)) is None:
            return None
        try:
            if isinstance(cell, Broken):
                raise CellError("is a formula with no result. Mend it in Excel and save again.")
            return reader(cell)
        except CellError as error:
            text = " ".join(cell_text(cell)[:200].split())
            self._refuse(f'{column} "{text if len(text) <= 40 else text[:39] + "…"}" {error}')
            return None

    def _rules(self) -> tuple[Rule, ...]:
        weekdays = self._read(Column.DAYS, values.read_days)
        rest = {
            "weekdays": EVERY_DAY if weekdays is None else weekdays,
            "priority": self._read(Column.PRIORITY, values.read_priority) or 0,
            "skipped_dates": self._read(Column.SKIPPED_DATES, self._dates) or (),
        }
        rules = tuple(rule.but(**rest) for rule in self._stretches())
        if weekdays and rules and not any(map(_meets_its_weekdays, rules)):
            text = "None of its days falls between its dates, so it will never show."
            self.remarks.append(Remark(text, self._number))
        return () if weekdays == () else rules

    def _stretches(self) -> list[Rule]:
        day = self._read(Column.DATE, self._date)
        opens, closes = self._read(Column.TIME, _hours) or (None, None)
        starts = [
            self._read(Column.START_DATE, self._date),
            self._read(Column.START_TIME, self._time_or_date),
            self._read(Column.START, self._time_or_date),
        ]
        ends = [
            self._read(Column.END_DATE, self._date),
            self._read(Column.END_TIME, self._time_or_date),
            self._read(Column.END, self._time_or_date),
        ]
        start = self._joined([*starts, day, Moment(time=opens)], "start")
        end = self._joined([*ends, Moment(time=closes)], "end")
        if day and not end.day and not self._has_end_date:
            end = Moment(day.day, end.time)
        # A date and a time in one cell is a moment; in two cells, the time is of every day.
        if self._is_unbroken or any(at and at.day and at.time for at in (*starts, *ends)):
            return self._unbroken(start, end)
        return self._daily(start, end)

    def _joined(self, parts: list[Moment | None], which: str) -> Moment:
        days = {part.day for part in parts if part and part.day}
        times = {part.time for part in parts if part and part.time is not None}
        if len(days) > 1 or len(times) > 1:
            self._refuse(f"Two of its cells give a different {which}. Keep one.")
        return Moment(min(days, default=None), min(times, default=None))

    def _unbroken(self, start: Moment, end: Moment) -> list[Rule]:
        if not start.day and start.time is not None:
            start = Moment(end.day, start.time)
        first = _at(start.day, start.time or timedelta(0))
        last = _at(end.day, DAY if end.time is None else end.time)
        if first and not end.day and end.time is not None:
            last = first + ((end.time - (start.time or timedelta(0))) % DAY or DAY)
        if first and last and last <= first:
            self._refuse("It ends before it starts. Check its dates and times.")
            return []
        return span_rules(first, last)

    def _daily(self, start: Moment, end: Moment) -> list[Rule]:
        if start.day and end.day and end.day < start.day:
            self._refuse(f"It ends on {end.day}, before it starts on {start.day}. Check its dates.")
        if start.time == DAY:
            self._refuse("It starts at 24:00. Write 00:00 on the following day.")
        opens, closes = (None if at is None else time_of_day(at) for at in (start.time, end.time))
        if start.time and end.time and end.time < start.time <= _NOON:
            text = f"It runs overnight from {opens:%H:%M} to {closes:%H:%M}. Is a PM missing?"
            self.remarks.append(Remark(text, self._number))
        overnight = start.time and end.time and end.time < start.time
        if overnight and start.day and end.day == start.day + DAY:
            text = "It shows on two nights. For one night, end it on the date that it starts."
            self.remarks.append(Remark(text, self._number))
        rule = ALWAYS.but(first_date=start.day, last_date=end.day)
        return [rule.but(start_time=opens, end_time=closes)]

    def _date(self, cell: Cell) -> Moment:
        return read_date(cell, self._order)

    def _dates(self, cell: Cell) -> tuple[date, ...]:
        return tuple(sorted({day for part in split_dates(cell) if (day := self._date(part).day)}))

    def _time_or_date(self, cell: Cell) -> Moment:
        try:
            return Moment(time=read_time(cell))
        except CellError:
            # Only a date has a year, or three numbers with no colon.
            if not re.search(r"[0-9]{4}|[0-9][/.-][0-9a-z]+[/.-][0-9]", plain(cell)):
                raise
            return self._date(cell)


def _text(cell: Cell) -> str:
    text = clean_text(cell_text(cell))
    if len(text.encode()) > limits.MAX_TEXT_BYTES:
        raise CellError(f"is longer than the limit of {size_in_words(limits.MAX_TEXT_BYTES)}.")
    return text


def _hours(cell: Cell) -> tuple[timedelta | None, timedelta | None]:
    text = plain(cell)
    if text == "all day":
        return None, None
    if not (ends := re.fullmatch(r"(.+?) ?(?:-|to|until) ?(.+)", text)) or not isinstance(
        cell, str
    ):
        return read_time(cell), None
    start, end = read_time(ends[1]), read_time(ends[2])
    # In "2-4pm" the pm is of both.
    if "p" in ends[2] and not re.search("[an]", ends[1]) and start + _NOON < end:
        start += _NOON
    return start, end


def _at(day: date | None, since_midnight: timedelta) -> datetime | None:
    return datetime.combine(day, time(0)) + since_midnight if day else None


def _meets_its_weekdays(rule: Rule) -> bool:
    if not (rule.first_date and rule.last_date) or rule.last_date < rule.first_date:
        return True
    length = min((rule.last_date - rule.first_date).days + 1, 7)
    return any((rule.first_date.weekday() + step) % 7 in rule.weekdays for step in range(length))
