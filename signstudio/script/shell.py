"""Runs a script against a clock, and says which windows are open at any moment.

The work of one question is bounded, whatever the script and however far ahead the moment is:
a loop that comes back to the same state is skipped in whole rounds, up to the next minute at
which one of its conditions could change.
"""

from collections.abc import Callable, Hashable, Iterator
from datetime import datetime
from functools import cache
from typing import NamedTuple

from signstudio.model.geometry import Box
from signstudio.model.limits import MAX_NESTING
from signstudio.script import commands as c
from signstudio.script.look import Look
from signstudio.script.route import route
from signstudio.script.ticks import DAY, FOR_EVER, HOUR, seconds_of, ticks_of, wall_ticks

# A script's commands by its file name; None if there is no such file.
Scripts = Callable[[str], c.Commands | None]
# Seconds in one pass of a file, in a window of this width and height.
Seconds = Callable[[str, int, int], float]

MAX_WINDOWS = 64
# Having run this many commands towards a far moment, leap to shortly before it. That keeps
# what is due exact and gives up only the place within the pass, which no real sign keeps either.
_EXACT_STEPS = 3_000
_LEAP_BEYOND = DAY
_RUN_UP = 6 * HOUR
# Past this many commands, a script goes on from where it has got to, as if the time had come.
# One that then runs as many again without a pause is stopped.
_MOST_STEPS = 100_000
_MOST_VISITS = 256


class OpenWindow(NamedTuple):
    command: c.Window
    look: Look
    # Ticks from the start.
    opened: int
    ends: int

    @property
    def inside(self) -> Box:
        return self.look.inside(self.command.box)


class Pass(NamedTuple):
    # In the order in which they open. One that is never closed ends FOR_EVER.
    windows: list[OpenWindow]
    seconds: float


class _Position(NamedTuple):
    script: str
    line: int
    depth: int


class _Visit(NamedTuple):
    """The last time that a loop was in some state."""

    time: int
    # The first moment at which a condition tested since then could give another answer.
    steady_until: int
    windows: dict[str, OpenWindow]


class Shell:
    def __init__(self, name: str, scripts: Scripts, seconds: Seconds, start: datetime) -> None:
        self._name = name
        self._script = cache(lambda name: scripts(name) or ())
        self._labels = cache(lambda name: c.label_positions(self._script(name)))
        self._route = cache(lambda name: route(self._script(name)))
        self._seconds = cache(seconds)
        self._wall = wall_ticks(start)
        # Commands run so far.
        self.steps = 0
        self._restart()

    def _restart(self) -> None:
        self._stack = [_Position(self._name, 0, 0)]
        # When the next command runs, and when the last one did.
        self._time = self._last_step = 0
        self._look = Look()
        self._windows: dict[str, OpenWindow] = {}
        self._visits: dict[Hashable, _Visit] = {}
        self._steady_until = FOR_EVER
        self._history: list[OpenWindow] | None = None

    def windows_at(self, elapsed: float) -> list[OpenWindow]:
        """From back to front."""
        target = max(ticks_of(elapsed), 0)
        if target < self._last_step:
            self._restart()
        if not self._run_to(target):
            self._shift(target - self._time, staying={})
            self._visits.clear()
            if not self._run_to(target):
                self._time = FOR_EVER
        showing = (window for window in self._windows.values() if window.ends > target)
        return sorted(showing, key=lambda window: (window.look.zorder > 0, -window.look.zorder))

    def forget_lengths(self) -> None:
        """Files now take another time to play. What has been played stands."""
        self._seconds.cache_clear()
        self._visits.clear()

    def first_pass(self) -> Pass:
        """From the start until the script ends or has been round its loop.

        A window that the script leaves running counts for one pass of its files.
        """
        self._restart()
        history: list[OpenWindow] = []
        self._history = history
        loops: set[tuple[_Position, ...]] = set()
        first_step = self.steps
        while self._time < FOR_EVER and self.steps - first_step <= _MOST_STEPS:
            if self._at_loop_start():
                if tuple(self._stack) in loops:
                    break
                loops.add(tuple(self._stack))
            self._step()
        looped = self._time < FOR_EVER
        end = self._time if looped else self._last_step
        left = list(self._windows.values())
        if not looped or not end:
            passes = (w.opened + self._pass_ticks(w.command, w.inside) for w in left)
            end = max((end, *passes))
        self._restart()
        return Pass(sorted([*history, *left], key=lambda window: window.opened), seconds_of(end))

    def _run_to(self, target: int) -> bool:
        """False if that takes too many commands."""
        first_step = self.steps
        while self._time <= target:
            if self.steps - first_step > _MOST_STEPS:
                return False
            if self._step():
                self._skip_rounds(target, leap=self.steps - first_step > _EXACT_STEPS)
        return True

    def _step(self) -> bool:
        """Runs one command, and says whether it jumped back."""
        self.steps += 1
        self._last_step = self._time
        if not self._stack:
            self._time = FOR_EVER
            return False
        name, line, depth = self._stack.pop()
        commands = self._script(name)
        if line >= len(commands):
            return False
        command = commands[line]
        following = line + 1
        if isinstance(command, c.Goto):
            following = self._labels(name).get(command.label, following)
        self._stack.append(_Position(name, following, depth))
        self._run(command, depth)
        return following <= line

    def _run(self, command: c.Command, depth: int) -> None:
        match command:
            case c.Play(files, condition):
                holds, until = condition.test(self._wall + self._time)
                if until < FOR_EVER:
                    self._steady_until = min(self._steady_until, until - self._wall)
                if holds and depth < MAX_NESTING:
                    self._stack += (_Position(file, 0, depth + 1) for file in reversed(files))
                    self.steps += len(files) - 1
            case c.Window():
                self._open(command)
            case c.Sleep(seconds):
                self._time += ticks_of(seconds)
            case c.Wait(names):
                ends = (self._windows[name].ends for name in names if name in self._windows)
                self._time = max((self._time, *ends))
                self.steps += len(names) - 1
            case c.Close(names):
                for name in names:
                    self._close(name)
                self.steps += len(names) - 1
            case c.SetBorder() | c.SetBackground() | c.SetZorder():
                self._look = self._look.after(command)

    def _open(self, command: c.Window) -> None:
        look, self._look = self._look, Look()
        for name, window in list(self._windows.items()):
            if name == command.name or window.ends <= self._time:
                self._close(name)
        ends = FOR_EVER
        if command.once:
            ends = min(ends, self._time + self._pass_ticks(command, look.inside(command.box)))
        if len(self._windows) < MAX_WINDOWS:
            self._windows[command.name] = OpenWindow(command, look, self._time, ends)
        self.steps += (len(command.files) + len(self._windows)) // 8

    def _close(self, name: str) -> None:
        window = self._windows.pop(name, None)
        if window and self._history is not None:
            self._history.append(window._replace(ends=min(window.ends, self._time)))

    def _pass_ticks(self, command: c.Window, inside: Box) -> int:
        size = inside.width, inside.height
        return sum(ticks_of(self._seconds(file, *size)) for file in command.files)

    def _at_loop_start(self) -> bool:
        if not self._stack:
            return False
        name, line, _ = self._stack[-1]
        loop = self._route(name).loop
        return bool(loop) and any(loop[0] is one for one in self._script(name)[line : line + 1])

    def _state(self) -> Iterator[Hashable]:
        """All that decides what the script does next, but for the clock."""
        yield from self._stack
        yield self._look
        for command, look, _, ends in self._windows.values():
            if ends > self._time:
                yield id(command), look, ends - self._time if ends < FOR_EVER else None

    def _skip_rounds(self, target: int, leap: bool) -> None:
        if self._steady_until < FOR_EVER:
            for key, visit in self._visits.items():
                self._visits[key] = visit._replace(
                    steady_until=min(visit.steady_until, self._steady_until)
                )
            self._steady_until = FOR_EVER
        state = tuple(self._state())
        self.steps += (len(state) + len(self._visits)) // 8
        if last := self._visits.get(state):
            period = self._time - last.time
            until = last.steady_until
            if leap and target - self._time > _LEAP_BEYOND:
                until = max(until, target - _RUN_UP)
            if not period:
                # It spins, so nothing changes until one of its conditions does.
                self._time = until
            elif (rounds := (min(until - 1, target) - self._time) // period) > 0:
                self._shift(rounds * period, staying=last.windows)
            self._visits.clear()
        if len(self._visits) >= _MOST_VISITS:
            self._visits.clear()
        self._visits[state] = _Visit(self._time, FOR_EVER, dict(self._windows))

    def _shift(self, ticks: int, staying: dict[str, OpenWindow]) -> None:
        """Moves on in time, taking along every window but those."""
        self._time = self._last_step = self._time + ticks
        for name, window in self._windows.items():
            if window is not staying.get(name):
                ends = min(window.ends + ticks, FOR_EVER)
                self._windows[name] = window._replace(opened=window.opened + ticks, ends=ends)
