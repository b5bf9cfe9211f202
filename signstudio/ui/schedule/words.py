"""Rules, dates and times in the user's words and locale."""

import re
from collections.abc import Sequence
from datetime import date, datetime, time

from PySide6.QtCore import QLocale, QObject

from signstudio.model.due import DAY_MINUTES, minutes_of
from signstudio.model.rule_edits import always_holds, is_all_day, is_daily, is_one_day
from signstudio.model.schedule import Rule, Weekdays
from signstudio.ui.common.dates import qt_date, time_text

IMPORTANT, URGENT, LOW = 5, 9, -1
_SHORT = QLocale.FormatType.ShortFormat


def week_order() -> list[int]:
    first = QLocale().firstDayOfWeek().value - 1
    return [(first + offset) % 7 for offset in range(7)]


def working_days() -> Weekdays:
    return tuple(sorted(day.value - 1 for day in QLocale().weekdays()))


def weekend_days() -> Weekdays:
    return tuple(day for day in range(7) if day not in working_days())


def weekday_text(weekday: int, *, whole: bool = False) -> str:
    return QLocale().dayName(weekday + 1, QLocale.FormatType.LongFormat if whole else _SHORT)


class Words(QObject):
    """A date leaves its year out when that is the year of `today`."""

    def __init__(self, today: date) -> None:
        super().__init__()
        self._today = today

    def date_text(self, day: date) -> str:
        pattern = QLocale().dateFormat().replace("MMMM", "MMM")
        pattern = re.sub(r"[ ,]*dddd[ ,]*", " ", pattern).strip()
        if day.year == self._today.year:
            # Only where the year stands apart: some languages bind words to it.
            pattern = re.sub(r"(?<=[dM]),? yyyy$", "", pattern)
        return QLocale().toString(qt_date(day), pattern)

    def day(self, day: date) -> str:
        return f"{weekday_text(day.weekday())} {self.date_text(day)}"

    def moment(self, moment: datetime) -> str:
        return f"{self.day(moment)}, {time_text(moment.time())}"

    def localized(self, text: str) -> str:
        """With the moments in a finding, which are written for the command line, in the locale."""
        written = r"\w{3} (\d{4}-\d\d-\d\d \d\d:\d\d)"
        return re.sub(written, lambda found: self.moment(datetime.fromisoformat(found[1])), text)

    def rule(self, rule: Rule) -> str:
        """Such as "Weekdays, 11:30 to 13:30"."""
        if always_holds(rule) and rule.priority == "default":
            return self.tr("When nothing else is due")
        if rule.priority == 0:
            return self.when(rule)
        return f"{self.when(rule)} ({self.priority(rule).lower()})"

    def when(self, rule: Rule) -> str:
        if always_holds(rule):
            return self.tr("Always")
        parts = (self._days(rule), self.hours(rule), self._dates(rule), self._skips(rule))
        return ", ".join(filter(None, parts))

    def hours(self, rule: Rule) -> str:
        if is_all_day(rule):
            return self.tr("all day")
        start, end = (time_text(clock or time()) for clock in (rule.start_time, rule.end_time))
        if minutes_of(rule)[1] == DAY_MINUTES:
            return self.tr("{} to midnight").format(start)
        overnight = minutes_of(rule)[1] > DAY_MINUTES
        return (self.tr("{} to {} next day") if overnight else self.tr("{} to {}")).format(
            start, end
        )

    def short_hours(self, rule: Rule) -> str:
        return "–".join(time_text(clock or time()) for clock in (rule.start_time, rule.end_time))

    def priority(self, rule: Rule) -> str:
        return {
            "default": self.tr("Only when nothing else is due"),
            LOW: self.tr("Low priority"),
            0: self.tr("Normal"),
            IMPORTANT: self.tr("Important"),
            URGENT: self.tr("Urgent"),
        }.get(rule.priority) or self.tr("Priority {}").format(rule.priority)

    def some(self, names: Sequence[str], most: int = 3) -> str:
        listed = list(names[:most])
        if len(names) > most:
            listed.append(self.tr("{} more").format(len(names) - most))
        return QLocale().createSeparatedList(listed)

    def _days(self, rule: Rule) -> str:
        if rule.first_date and is_one_day(rule):
            return self.day(rule.first_date)
        if is_daily(rule):
            return self.tr("Every day")
        days = tuple(sorted(set(rule.weekdays)))
        if len(days) == 1:
            return self.tr("Every {}").format(weekday_text(days[0], whole=True))
        if days in (working_days(), weekend_days()):
            return self.tr("Weekdays") if days == working_days() else self.tr("Weekends")
        return self.some([weekday_text(day) for day in week_order() if day in days], 7)

    def _dates(self, rule: Rule) -> str:
        first, last = (day and self.date_text(day) for day in (rule.first_date, rule.last_date))
        if first and last:
            return "" if is_one_day(rule) else self.tr("{} to {}").format(first, last)
        if first:
            return self.tr("from {}").format(first)
        return self.tr("until {}").format(last) if last else ""

    def _skips(self, rule: Rule) -> str:
        if len(rule.skipped_dates) > 2:
            return self.tr("except on {} dates").format(len(rule.skipped_dates))
        days = [self.date_text(day) for day in rule.skipped_dates]
        return self.tr("except {}").format(self.some(days)) if days else ""
