"""What the rules say over a stretch of time."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, timedelta
from itertools import groupby
from typing import NamedTuple

from signstudio.model.day_plans import DayPlans
from signstudio.model.due import DAY_MINUTES, at_minute
from signstudio.model.finding import Finding, Problem
from signstudio.model.playable import Playable
from signstudio.model.project import Project
from signstudio.model.rule_edits import always_holds
from signstudio.model.sign import Sign

_LOOK_AHEAD = timedelta(days=2 * 366)


class Slot(NamedTuple):
    start: datetime
    end: datetime
    # The ids of the messages and playlists that take turns; none while the sign is blank.
    plays: tuple[str, ...]
    # The priority that they share as `due.rank` gives it, at the slot's start.
    rank: float | None


def agenda(
    project: Project, start: datetime, end: datetime, sign: Sign | None = None
) -> Iterator[Slot]:
    """The whole range without gaps; a new slot begins wherever something else plays."""
    playable = Playable(project, sign)
    slots = _slots(DayPlans(playable.rules, playable.turn), start, end)
    return _joined(slots)


def blank_stretches(
    project: Project, start: datetime, end: datetime, sign: Sign | None = None
) -> Iterator[Slot]:
    # With a priority each, only the first few rules that fill a day are looked at.
    rules = (r.but(plays="any", priority=n) for n, r in enumerate(Playable(project, sign).rules))
    slots = _joined(_slots(DayPlans(rules, {"any": 0}), start, end))
    return (slot for slot in slots if not slot.plays)


def next_blank(project: Project, now: datetime, sign: Sign | None = None) -> Slot | None:
    """The first time in the next two years at which nothing is due."""
    if any(always_holds(rule) for rule in Playable(project, sign).rules):
        return None
    return next(blank_stretches(project, now, now + _LOOK_AHEAD, sign), None)


def blank_findings(project: Project, now: datetime, sign: Sign | None = None) -> list[Finding]:
    blank = next_blank(project, now, sign)
    if blank is None:
        return []
    start = "now" if blank.start == now else moment_text(blank.start)
    end = "on" if blank.end == now + _LOOK_AHEAD else f"until {moment_text(blank.end)}"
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


def _slots(plans: DayPlans, start: datetime, end: datetime) -> Iterator[Slot]:
    for day in days_between(start.date(), end.date()):
        plan = plans.on(day)
        minutes = (*(period.minute for period in plan), DAY_MINUTES)
        edges = [min(max(at_minute(day, minute), start), end) for minute in minutes]
        for period, first, last in zip(plan, edges, edges[1:], strict=False):
            if first < last:
                yield Slot(first, last, period.plays, period.rank)


def _joined(slots: Iterable[Slot]) -> Iterator[Slot]:
    for _, group in groupby(slots, lambda slot: slot.plays):
        same = list(group)
        yield same[0]._replace(end=same[-1].end)
