"""What the rules say over a stretch of time."""

from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator
from datetime import date, datetime, timedelta
from itertools import groupby
from typing import NamedTuple

from signstudio.model.day_plans import DayPlans
from signstudio.model.due import DAY_MINUTES, ONE_DAY, at_minute, minutes_of, rank, starts_on
from signstudio.model.finding import Finding, Problem
from signstudio.model.playable import Playable
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign

_LOOK_AHEAD = timedelta(days=2 * 366)


class Slot(NamedTuple):
    start: datetime
    end: datetime
    # The ids of the messages and playlists that take turns; none while the sign is blank.
    plays: tuple[str, ...]
    # The priority that they share as `due.rank` gives it, at the slot's start.
    rank: float | None


class Occurrence(NamedTuple):
    """One day's turn of a rule, whole, even where it reaches outside the range asked for."""

    rule: Rule
    start: datetime
    end: datetime
    # The parts in which a higher priority plays instead.
    hidden: tuple[tuple[datetime, datetime], ...]
    # False if what it plays is switched off, skipped by the sign, or empty.
    playable: bool


def agenda(
    project: Project, start: datetime, end: datetime, sign: Sign | None = None
) -> Iterator[Slot]:
    """The whole range without gaps; a new slot begins wherever something else plays."""
    playable = Playable(project, sign)
    slots = _slots(DayPlans(playable.rules, playable.turn), start, end)
    return _joined(slots, lambda slot: slot.plays)


def blank_stretches(
    project: Project, start: datetime, end: datetime, sign: Sign | None = None
) -> Iterator[Slot]:
    # With a priority each, only the first few rules that fill a day are looked at.
    rules = (r.but(plays="any", priority=n) for n, r in enumerate(Playable(project, sign).rules))
    slots = _joined(_slots(DayPlans(rules, {"any": 0}), start, end), lambda slot: slot.plays)
    return (slot for slot in slots if not slot.plays)


def occurrences(
    project: Project, start: datetime, end: datetime, sign: Sign | None = None
) -> list[Occurrence]:
    """Every turn of every rule that touches the range, day by day."""
    playable = Playable(project, sign)
    plans = DayPlans(playable.rules, playable.turn)
    slots = list(_joined(_slots(plans, start - ONE_DAY, end + ONE_DAY), lambda slot: slot.rank))
    ends = [slot.end for slot in slots]

    def hidden(rule: Rule, first: datetime, last: datetime) -> Iterator[tuple[datetime, datetime]]:
        touched = slots[bisect_right(ends, first) : bisect_right(ends, last) + 1]
        for slot in _joined(touched, lambda slot: _outranks(slot, rule)):
            if _outranks(slot, rule) and slot.start < last:
                yield max(slot.start, first), min(slot.end, last)

    found = []
    for day in days_between(start.date() - ONE_DAY, end.date()):
        for rule in filter(lambda rule: starts_on(rule, day), project.rules):
            first, last = (at_minute(day, minute) for minute in minutes_of(rule))
            if first < end and last > start:
                parts = tuple(hidden(rule, first, last))
                found.append(Occurrence(rule, first, last, parts, rule.plays in playable.turn))
    return found


def blank_findings(project: Project, now: datetime, sign: Sign | None = None) -> list[Finding]:
    """Warns of the first time in the next two years at which nothing is due."""
    if any(_is_unrestricted(rule) for rule in Playable(project, sign).rules):
        return []
    horizon = now + _LOOK_AHEAD
    blank = next(blank_stretches(project, now, horizon, sign), None)
    if blank is None:
        return []
    start = "now" if blank.start == now else moment_text(blank.start)
    end = "on" if blank.end == horizon else f"until {moment_text(blank.end)}"
    text = (
        f"Nothing is due from {start} {end}, so the sign will be blank. "
        'To fill such times, show a message "only when nothing else is due".'
    )
    return [Finding(Problem.BLANK_SIGN, text)]


def moment_text(moment: datetime) -> str:
    return f"{moment:%a %Y-%m-%d %H:%M}"


def days_between(first: date, last: date) -> Iterator[date]:
    """Both included."""
    return map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1))


def _is_unrestricted(rule: Rule) -> bool:
    return rule == Rule(rule.id, rule.plays, priority=rule.priority)


def _outranks(slot: Slot, rule: Rule) -> bool:
    return slot.rank is not None and slot.rank > rank(rule)


def _slots(plans: DayPlans, start: datetime, end: datetime) -> Iterator[Slot]:
    for day in days_between(start.date(), end.date()):
        plan = plans.on(day)
        minutes = (*(period.minute for period in plan), DAY_MINUTES)
        edges = [min(max(at_minute(day, minute), start), end) for minute in minutes]
        for period, first, last in zip(plan, edges, edges[1:], strict=False):
            if first < last:
                yield Slot(first, last, period.plays, period.rank)


def _joined(slots: Iterable[Slot], key: Callable[[Slot], Hashable]) -> Iterator[Slot]:
    for _, group in groupby(slots, key):
        same = list(group)
        yield same[0]._replace(end=same[-1].end)
