"""Resolves priorities and midnight for whole days at a time.

A set of rules is an integer with a bit for each, the highest priority in the highest bits.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from itertools import accumulate
from operator import xor
from typing import NamedTuple

from signstudio.model.due import DAY_MINUTES, minutes_of, rank
from signstudio.model.minute_sets import WHOLE_DAY, minute_set
from signstudio.model.schedule import EVERY_DAY, Rule


class Period(NamedTuple):
    """What plays from this minute of the day until the next period."""

    minute: int
    plays: tuple[str, ...]
    # Of the rules that win; None if no rule holds.
    rank: float | None


DayPlan = tuple[Period, ...]


class _Timeline:
    """A set of rules that changes at whole-numbered points, made from what changes at each."""

    def __init__(self, toggles: Mapping[int, int]) -> None:
        self.points = sorted(toggles)
        self._sets = [0, *accumulate((toggles[point] for point in self.points), xor)]

    def at(self, point: int) -> int:
        return self._sets[bisect_right(self.points, point)]


class DayPlans:
    def __init__(self, rules: Iterable[Rule], turn: Mapping[str, int]) -> None:
        self._rules = sorted(rules, key=rank)
        self._ranks = [rank(rule) for rule in self._rules]
        self._minutes = [minutes_of(rule) for rule in self._rules]
        self._turn = turn
        self._by_rank: dict[float, int] = defaultdict(int)
        self._by_weekday = [0] * 7
        self._skipped: dict[int, int] = defaultdict(int)
        dates: dict[int, int] = defaultdict(int)
        minutes: dict[int, int] = defaultdict(int)
        for index, rule in enumerate(self._rules):
            bit = 1 << index
            self._by_rank[self._ranks[index]] |= bit
            for weekday in rule.weekdays or EVERY_DAY:
                self._by_weekday[weekday] |= bit
            for day in rule.skipped_dates:
                self._skipped[day.toordinal()] |= bit
            first, last = rule.first_date or date.min, rule.last_date or date.max
            if first <= last:
                dates[first.toordinal()] ^= bit
                dates[last.toordinal() + 1] ^= bit
            for minute in self._minutes[index]:
                minutes[minute] ^= bit
        self._dates = _Timeline(dates)
        # By the minutes since the midnight before a rule starts.
        self._clock = _Timeline(minutes)
        self._overnight = self._clock.at(DAY_MINUTES)
        self._plans: dict[tuple[int, int], DayPlan] = {}
        self._winners: dict[int, tuple[str, ...]] = {}

    def settled(self, first: date, last: date) -> date:
        """The first day in this range from which every week is the same up to its end."""
        changes = (*self._dates.points, *(day + 1 for day in self._skipped))
        latest = max((day for day in changes if day <= last.toordinal()), default=0)
        return date.fromordinal(min(max(latest + 1, first.toordinal()), last.toordinal()))

    def on(self, day: date) -> DayPlan:
        number = day.toordinal()
        key = self._starting(number), self._starting(number - 1) & self._overnight
        if key not in self._plans:
            self._plans[key] = tuple(self._periods(*key))
        return self._plans[key]

    def _starting(self, day: int) -> int:
        return self._dates.at(day) & self._by_weekday[(day - 1) % 7] & ~self._skipped.get(day, 0)

    def _periods(self, today: int, yesterday: int) -> Iterator[Period]:
        last = None
        for minute in self._edges(today, yesterday):
            holding = today & self._clock.at(minute)
            holding |= yesterday & self._clock.at(minute + DAY_MINUTES)
            top = self._ranks[holding.bit_length() - 1] if holding else None
            winners = 0 if top is None else holding & self._by_rank[top]
            if winners != last:
                last = winners
                yield Period(minute, self._plays(winners), top)

    def _edges(self, today: int, yesterday: int) -> list[int]:
        """The minutes at which rules start and end, down to the priority that fills the day."""
        edges = {0}
        # A bit for each minute that some rule has taken.
        taken = 0
        level = None
        for index in _members(today | yesterday):
            if self._ranks[index] != level and taken & WHOLE_DAY == WHOLE_DAY:
                break
            level = self._ranks[index]
            start, end = self._minutes[index]
            minutes = minute_set(start, end)
            taken |= minutes if today >> index & 1 else 0
            taken |= minutes >> DAY_MINUTES if yesterday >> index & 1 else 0
            edges.update((start, end % DAY_MINUTES))
        return sorted(edges)

    def _plays(self, winners: int) -> tuple[str, ...]:
        if winners not in self._winners:
            ids = {self._rules[index].plays for index in _members(winners)}
            self._winners[winners] = tuple(sorted(ids, key=self._turn.__getitem__))
        return self._winners[winners]


def _members(rules: int) -> Iterator[int]:
    """From the highest priority down."""
    while rules:
        index = rules.bit_length() - 1
        yield index
        rules ^= 1 << index
