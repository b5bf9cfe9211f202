"""What the rules say at one moment, and why."""

import math
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from signstudio.model.playable import Playable
from signstudio.model.project import Project
from signstudio.model.schedule import EVERY_DAY, Rule
from signstudio.model.sign import Sign

DAY_MINUTES = 24 * 60
ONE_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Due:
    # The ids of the messages and playlists that take turns, and of the messages that they show.
    plays: tuple[str, ...]
    messages: tuple[str, ...]
    # The rules that hold: those of the highest priority, and the others, highest first.
    winning: tuple[Rule, ...]
    outranked: tuple[Rule, ...]


def due_at(project: Project, moment: datetime, sign: Sign | None = None) -> Due:
    playable = Playable(project, sign)
    holding = sorted((r for r in playable.rules if holds(r, moment)), key=rank, reverse=True)
    winning = tuple(rule for rule in holding if rank(rule) == rank(holding[0]))
    plays = tuple(sorted({rule.plays for rule in winning}, key=playable.turn.__getitem__))
    return Due(plays, playable.messages_of(*plays), winning, tuple(holding[len(winning) :]))


def rank(rule: Rule) -> float:
    return -math.inf if rule.priority == "default" else rule.priority


def holds(rule: Rule, moment: datetime) -> bool:
    start, end = minutes_of(rule)
    minute, today = minute_of(moment.time()), moment.date()
    if start <= minute < end:
        return starts_on(rule, today)
    return minute + DAY_MINUTES < end and starts_on(rule, today - ONE_DAY)


def starts_on(rule: Rule, day: date) -> bool:
    return (
        (rule.first_date or date.min) <= day <= (rule.last_date or date.max)
        and day.weekday() in (rule.weekdays or EVERY_DAY)
        and day not in rule.skipped_dates
    )


def minutes_of(rule: Rule) -> tuple[int, int]:
    """Its start and end, counted from the midnight before it starts."""
    start, end = minute_of(rule.start_time or time()), minute_of(rule.end_time or time())
    return start, end if end > start else end + DAY_MINUTES


def minute_of(clock: time) -> int:
    return clock.hour * 60 + clock.minute


def at_minute(day: date, minute: int) -> datetime:
    return datetime.combine(day, time()) + timedelta(minutes=minute)


def is_expired(rule: Rule, now: datetime) -> bool:
    """Whether it will never hold again."""
    if rule.last_date is None:
        return False
    end = minutes_of(rule)[1]
    first = max(rule.first_date or date.min, now.date() - ONE_DAY)
    days = map(date.fromordinal, range(first.toordinal(), rule.last_date.toordinal() + 1))
    return not any(
        starts_on(rule, day) and (day > now.date() or at_minute(day, end) > now) for day in days
    )
