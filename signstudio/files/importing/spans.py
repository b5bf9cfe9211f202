"""Rules for stretches of time, such as from Monday 09:00 until Wednesday 17:00."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, time

from signstudio.files.importing.notice import ALWAYS
from signstudio.model.agenda import days_between
from signstudio.model.due import ONE_DAY
from signstudio.model.rule_edits import is_one_day
from signstudio.model.schedule import Rule

_MIDNIGHT = time(0)


def span_rules(start: datetime | None, end: datetime | None) -> list[Rule]:
    """From `start` without a break up to `end`. None is no limit."""
    if start and end and end - start < ONE_DAY:
        return [_on(start.date(), start.time(), end.time())]
    rules = []
    first = start.date() if start else None
    last = end.date() - ONE_DAY if end else None
    if start and start.time() != _MIDNIGHT:
        rules.append(_on(start.date(), start.time(), _MIDNIGHT))
        first = start.date() + ONE_DAY
    if not (first and last and first > last):
        rules.append(ALWAYS.but(first_date=first, last_date=last))
    if end and end.time() != _MIDNIGHT:
        rules.append(_on(end.date(), _MIDNIGHT, end.time()))
    return rules


def gathered(rules: Iterable[Rule]) -> tuple[Rule, ...]:
    """One-day rules with the same hours become one rule, where they make a weekly pattern."""
    days: dict[Rule, set[date]] = {}
    result = []
    for rule in rules:
        if rule.first_date and is_one_day(rule):
            days.setdefault(rule.but(first_date=None, last_date=None), set()).add(rule.first_date)
        else:
            result.append(rule)
    for hours, dates in days.items():
        result.extend(_weekly(hours, dates))
    return tuple(sorted(result, key=lambda rule: rule.first_date or date.min))


def _on(day: date, start: time, end: time) -> Rule:
    return ALWAYS.but(first_date=day, last_date=day, start_time=start, end_time=end)


def _weekly(hours: Rule, dates: set[date]) -> Iterator[Rule]:
    first, last = min(dates), max(dates)
    weekdays = {day.weekday() for day in dates}
    length = (last - first).days + 1
    # Past this, the skipped dates would outnumber those that are kept.
    if len(dates) < 3 or length * len(weekdays) / 7 > 2 * len(dates):
        yield from (hours.but(first_date=day, last_date=day) for day in sorted(dates))
        return
    stretch = days_between(first, last)
    yield hours.but(
        first_date=first,
        last_date=last,
        weekdays=tuple(sorted(weekdays)),
        skipped_dates=tuple(d for d in stretch if d.weekday() in weekdays and d not in dates),
    )
