"""Pure edits on schedule rules."""

from datetime import date, datetime, time, timedelta

from signstudio.model.due import DAY_MINUTES, ONE_DAY, minute_of, minutes_of, starts_on
from signstudio.model.project import Project
from signstudio.model.project_edits import put
from signstudio.model.schedule import EVERY_DAY, Rule


def is_all_day(rule: Rule) -> bool:
    return minutes_of(rule) == (0, DAY_MINUTES)


def is_daily(rule: Rule) -> bool:
    return len(set(rule.weekdays)) in (0, len(EVERY_DAY))


def is_one_day(rule: Rule) -> bool:
    return rule.first_date is not None and rule.first_date == rule.last_date


def always_holds(rule: Rule) -> bool:
    dated = rule.first_date or rule.last_date or rule.skipped_dates
    return not dated and is_all_day(rule) and is_daily(rule)


def ever_holds(rule: Rule) -> bool:
    days = range(
        (rule.first_date or date.min).toordinal(), (rule.last_date or date.max).toordinal() + 1
    )
    return any(starts_on(rule, date.fromordinal(day)) for day in days)


def rules_of(project: Project, plays: str) -> list[Rule]:
    return [rule for rule in project.rules if rule.plays == plays]


def superseded(project: Project, rule: Rule) -> Rule | None:
    """The "always" rule of something not yet scheduled, beside which `rule` would mean nothing."""
    rules = rules_of(project, rule.plays)
    if len(rules) == 1 and rules[0].id != rule.id and rules[0].priority == 0:
        return rules[0] if always_holds(rules[0]) else None
    return None


def put_rule(project: Project, rule: Rule) -> Project:
    old = superseded(project, rule)
    return project.but(rules=put(tuple(r for r in project.rules if r is not old), rule))


def with_minutes(rule: Rule, start: int, end: int) -> Rule:
    """Counted from the midnight before it starts. A start outside that day moves its days too."""
    days, first = divmod(start, DAY_MINUTES)
    last = (first + min(max(end - start, 1), DAY_MINUTES)) % DAY_MINUTES
    if first == last == 0:
        return _days_later(rule, days).but(start_time=None, end_time=None)
    times = {"start_time": time(*divmod(first, 60)), "end_time": time(*divmod(last, 60))}
    return _days_later(rule, days).but(**times)


def moved(rule: Rule, days: int, minutes: int = 0) -> Rule:
    """The whole rule, with its dates and weekdays."""
    if minutes:
        start, end = minutes_of(rule)
        rule = with_minutes(rule, start + minutes, end + minutes)
    return _days_later(rule, days)


def _days_later(rule: Rule, days: int) -> Rule:
    # An endless daily rule looks the same on any day: only its holidays would slip, unseen.
    if not days or (is_daily(rule) and not (rule.first_date or rule.last_date)):
        return rule
    return rule.but(
        first_date=rule.first_date and day_after(rule.first_date, days),
        last_date=rule.last_date and day_after(rule.last_date, days),
        weekdays=tuple(sorted((weekday + days) % 7 for weekday in rule.weekdays)),
        skipped_dates=tuple(day_after(day, days) for day in rule.skipped_dates),
    )


def day_after(day: date, days: int) -> date:
    """Stops at the ends of the calendar: 31 December 9999 is a spreadsheet's "no end"."""
    return date.fromordinal(min(max(day.toordinal() + days, 1), date.max.toordinal()))


def with_first_date(rule: Rule, day: date | None) -> Rule:
    """Pushes the last date along, if need be."""
    last = max(day, rule.last_date) if day and rule.last_date else rule.last_date
    return rule.but(first_date=day, last_date=last)


def with_skip(rule: Rule, day: date, *, skipped: bool = True) -> Rule:
    days = {*rule.skipped_dates, day} if skipped else set(rule.skipped_dates) - {day}
    return rule.but(skipped_dates=tuple(sorted(days)))


def spanning(rule: Rule, start: datetime, end: datetime) -> Rule:
    """Once, from start to end; or, past 24 hours, between those two times on each of the days."""
    first, last = minute_of(start.time()), minute_of(end.time())
    last_date = start.date()
    if end - start <= ONE_DAY:
        last = first + (end - start) // timedelta(minutes=1)
    else:
        last_date = (end - timedelta(minutes=1)).date()
        first, last = sorted((first, last or DAY_MINUTES))
        last += DAY_MINUTES if first == last else 0
    once = rule.but(first_date=start.date(), last_date=last_date, weekdays=EVERY_DAY)
    return with_minutes(once, first, last)
