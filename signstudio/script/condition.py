"""When a `play` command runs its scripts."""

from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cached_property
from typing import NamedTuple

from signstudio.model.schedule import Weekdays
from signstudio.script.ticks import DAY, FOR_EVER, HOUR, MINUTE, wall_ticks

# The end time that reaches midnight.
LAST_MINUTE = time(23, 59)


class Moment(NamedTuple):
    """A date, a time of day, or both."""

    day: date | None = None
    clock: time | None = None


class Range(NamedTuple):
    """Includes its start minute and not its end minute. A bare end date includes that day."""

    start: Moment
    end: Moment

    def ticks(self) -> tuple[int, int]:
        start, end = self.start.clock or time(), self.end.clock or LAST_MINUTE
        return (
            _day_ticks(self.start.day) + _time_ticks(start),
            _day_ticks(self.end.day) + (DAY if end == LAST_MINUTE else _time_ticks(end)),
        )


@dataclass(frozen=True)
class Condition:
    """Holds within any of its dated ranges, any of its daily ranges and any of its weekdays."""

    ranges: tuple[Range, ...] = ()
    weekdays: Weekdays | None = None

    @cached_property
    def _dated(self) -> list[tuple[int, int]]:
        return [part.ticks() for part in self.ranges if part.start.day]

    @cached_property
    def _daily(self) -> list[tuple[int, int]]:
        return [part.ticks() for part in self.ranges if not part.start.day]

    def test(self, wall: int) -> tuple[bool, int]:
        """Whether it holds at these wall ticks, and until when that answer is sure to stand."""
        until = FOR_EVER
        if self._dated:
            until = min((t for part in self._dated for t in part if t > wall), default=FOR_EVER)
            if not any(start <= wall < end for start, end in self._dated):
                return False, until
        day, clock = divmod(wall, DAY)
        if self.weekdays is not None:
            until = min(until, (day + 1) * DAY)
            if day % 7 not in self.weekdays:
                return False, until
        if not self._daily:
            return True, until
        change = min((t for part in self._daily for t in part if t > clock), default=DAY)
        holds = any(
            start <= clock < end if start <= end else not end <= clock < start
            for start, end in self._daily
        )
        return holds, min(until, day * DAY + change)


ALWAYS = Condition()


def weekday_digits(weekdays: Weekdays) -> str:
    """The sign's week starts on Sunday."""
    return "".join("1" if (digit - 1) % 7 in weekdays else "0" for digit in range(7))


def weekdays_of(digits: str) -> Weekdays:
    return tuple(day for day in range(7) if digits[(day + 1) % 7] == "1")


def _day_ticks(day: date | None) -> int:
    return wall_ticks(datetime.combine(day, time())) if day else 0


def _time_ticks(clock: time) -> int:
    return clock.hour * HOUR + clock.minute * MINUTE
