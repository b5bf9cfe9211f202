"""The parts of the sign that run on time: its clock, its stopwatches and a trial baud rate."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

from signstudio.signs.mcs.wire.controls import InitStopwatch
from signstudio.signs.mcs.wire.response import Response, WireError

# The world's time, which no command changes.
WorldClock = Callable[[], datetime]

BAUD_RATES = (1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200)
CONFIRM_WITHIN = timedelta(seconds=10)

_HUNDREDTH = timedelta(milliseconds=10)


class SignClock:
    def __init__(self, world: WorldClock) -> None:
        self._world = world
        self.offset = timedelta()

    def now(self) -> datetime:
        return self._world() + self.offset

    def set(self, day: date | None, time_of_day: time | None) -> None:
        """A part that is None runs on."""
        now = self.now()
        new_time = now.time() if time_of_day is None else time_of_day
        self.offset += datetime.combine(day or now.date(), new_time) - now


@dataclass(frozen=True)
class _Stopwatch:
    hundredths: int
    down: bool
    running_since: datetime | None = None

    def reading(self, now: datetime) -> int:
        run = max(0, (now - self.running_since) // _HUNDREDTH) if self.running_since else 0
        return max(0, self.hundredths - run) if self.down else self.hundredths + run


class Stopwatches:
    def __init__(self, world: WorldClock) -> None:
        self._world = world
        self._enabled: list[_Stopwatch | None] = [None] * 10

    def readings(self) -> tuple[int, ...]:
        now = self._world()
        return tuple(watch.reading(now) if watch else 0 for watch in self._enabled)

    def initialize(self, request: InitStopwatch) -> None:
        watch = _Stopwatch(request.hundredths, request.down)
        self._enabled[request.index] = watch if request.enabled else None

    def set_running(self, index: int, running: bool) -> None:
        watch, now = self._enabled[index], self._world()
        if watch is None:
            raise WireError(Response.BAD_PARAMETERS, "a stopwatch that is not enabled")
        since = now if running else None
        self._enabled[index] = replace(watch, hundredths=watch.reading(now), running_since=since)


class BaudRate:
    """A new rate holds at once, and lapses unless it is confirmed in time."""

    def __init__(self, baud: int, world: WorldClock) -> None:
        self._world = world
        self._confirmed = self._trial = baud
        self._lapses = datetime.min

    @property
    def current(self) -> int:
        return self._trial if self._world() < self._lapses else self._confirmed

    def change(self, baud: int) -> None:
        if baud not in BAUD_RATES:
            raise WireError(Response.BAD_PARAMETERS, f"{baud} baud")
        self._trial, self._lapses = baud, self._world() + CONFIRM_WITHIN

    def confirm(self) -> None:
        self._confirmed = self.current
