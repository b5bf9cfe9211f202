"""Each rule's turns over some days, for a calendar: what is hidden, and when nothing plays."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime
from itertools import accumulate
from operator import or_
from typing import NamedTuple

from signstudio.model.agenda import days_between
from signstudio.model.due import DAY_MINUTES, ONE_DAY, at_minute, minutes_of, rank, starts_on
from signstudio.model.minute_sets import WHOLE_DAY, minute_set
from signstudio.model.playable import Playable
from signstudio.model.project import Project
from signstudio.model.rule_edits import always_holds
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign

Stretch = tuple[datetime, datetime]


class Occurrence(NamedTuple):
    start: datetime
    end: datetime
    # The parts in which a higher priority plays instead.
    hidden: tuple[Stretch, ...]


class _Day:
    def __init__(self, minutes_by_rank: dict[float, int]) -> None:
        self._ranks = sorted(minutes_by_rank)
        from_the_top = (minutes_by_rank[level] for level in reversed(self._ranks))
        self._taken = [*accumulate(from_the_top, or_, initial=0)][::-1]

    def taken(self, above: float | None = None) -> int:
        level = 0 if above is None else bisect_right(self._ranks, above)
        return self._taken[level] & WHOLE_DAY


class Occurrences:
    """Answers for the days from the one before `first` to `last`."""

    def __init__(self, project: Project, first: date, last: date, sign: Sign | None = None) -> None:
        # The ids of what is switched on, not skipped by the sign, and not empty.
        self.playable = Playable(project, sign).turn.keys()
        # The rules that always hold, and by day the others; the highest priority first.
        self.constant: list[Rule] = []
        self.starting: dict[date, list[Rule]] = defaultdict(list)
        first, last = first - 2 * ONE_DAY, last + ONE_DAY
        for rule in sorted(project.rules, key=rank, reverse=True):
            if always_holds(rule):
                self.constant.append(rule)
                continue
            since, until = max(rule.first_date or first, first), min(rule.last_date or last, last)
            for day in days_between(since, until):
                if starts_on(rule, day):
                    self.starting[day].append(rule)
        self._days = dict(self._resolve(first, last))

    def of(self, rule: Rule, day: date) -> Occurrence:
        """The turn that starts on this day."""
        start, end = minutes_of(rule)
        today, tomorrow = (self._days[d].taken(rank(rule)) for d in (day, day + ONE_DAY))
        hidden = (today | tomorrow << DAY_MINUTES) & minute_set(start, end)
        return Occurrence(at_minute(day, start), at_minute(day, end), _stretches(day, hidden))

    def blank(self, day: date) -> tuple[Stretch, ...]:
        return _stretches(day, WHOLE_DAY & ~self._days[day].taken())

    def _resolve(self, first: date, last: date) -> Iterator[tuple[date, _Day]]:
        floor = {rank(rule): WHOLE_DAY for rule in self.constant if rule.plays in self.playable}
        known: dict[Rule, tuple[float, int]] = {}
        taken: dict[float, int] = {}
        for day in days_between(first, last):
            overnight = {level: minutes >> DAY_MINUTES for level, minutes in taken.items()}
            taken = {level: minutes for level, minutes in overnight.items() if minutes}
            for level in floor:
                taken[level] = WHOLE_DAY
            for rule in self.starting[day]:
                if rule.plays in self.playable:
                    if rule not in known:
                        known[rule] = rank(rule), minute_set(*minutes_of(rule))
                    level, minutes = known[rule]
                    taken[level] = taken.get(level, 0) | minutes
            yield day, _Day(taken)


def _stretches(day: date, minutes: int) -> tuple[Stretch, ...]:
    edges, changes = [], minutes ^ minutes << 1
    while changes:
        lowest = changes & -changes
        edges.append(at_minute(day, lowest.bit_length() - 1))
        changes ^= lowest
    return tuple(zip(edges[::2], edges[1::2], strict=True))
