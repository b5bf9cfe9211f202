"""Finds what is wrong in a script and those that it plays, without running them."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.limits import MAX_NESTING
from signstudio.script import commands as c
from signstudio.script.condition import ALWAYS
from signstudio.script.look import Look, drawn_size
from signstudio.script.parser import Script
from signstudio.script.route import route
from signstudio.script.shell import MAX_WINDOWS
from signstudio.script.timeline import Display

# Given a script's key, a file name in it and the kind of file meant: that file's key, if it exists.
Find = Callable[[str, str, c.FileKind], str | None]


@dataclass(frozen=True)
class LeftOpen:
    once: bool
    # One pass of its files.
    seconds: float
    # No time has passed since it opened.
    fresh: bool = True
    # No condition decides whether it opens.
    certain: bool = True

    @property
    def ends(self) -> bool:
        return self.once and math.isfinite(self.seconds)


@dataclass
class Outcome:
    """What running a script does, as far as can be told without a clock."""

    # For each window that it touches, its state afterwards; None is closed.
    windows: dict[str, LeftOpen | None] = field(default_factory=dict)
    may_pause: bool = False
    pauses: bool = False
    # It has a loop, or may play a script that never returns.
    loops: bool = False
    may_not_return: bool = False
    depth: int = 0

    def pause(self) -> None:
        self.may_pause = self.pauses = True
        for name, window in self.windows.items():
            if window and window.fresh:
                self.windows[name] = replace(window, fresh=False)


class Checker:
    """Each finding's `file` is the key of the script that it is in."""

    def __init__(self, scripts: Callable[[str], Script], find: Find, display: Display) -> None:
        self._scripts = scripts
        self._find = find
        self._display = display
        self._outcomes: dict[str, Outcome] = {}
        self._calls: list[str] = []
        self._findings: dict[Finding, None] = {}

    def findings(self, key: str) -> list[Finding]:
        """Of this script and all that it plays, in the order of their lines."""
        keys = self._reached(key)
        self.outcome(key)
        commands = [(key, command) for key in keys for command in self._scripts(key).commands]
        opened = {command.name for _, command in commands if isinstance(command, c.Window)}
        for inside, command in commands:
            for name in command.names if isinstance(command, c.Wait | c.Close) else ():
                if name not in opened:
                    self._warn(inside, command, f'No window is called "{name}".', name)
        found = (finding for finding in self._findings if finding.file in keys)
        return sorted(found, key=lambda f: (keys[f.file or key], f.line or 0, f.column or 0))

    def outcome(self, key: str) -> Outcome:
        if key not in self._outcomes:
            self._calls.append(key)
            self._check_lines(key)
            self._outcomes[key] = self._follow(key)
            self._calls.pop()
        return self._outcomes[key]

    def _reached(self, key: str) -> dict[str, int]:
        keys = [key]
        order = {key: 0}
        for caller in keys:
            for name, kind in c.files_named(self._scripts(caller).commands):
                called = self._find(caller, name, kind) if kind is c.FileKind.SCRIPT else None
                if called and called not in order:
                    order[called] = len(keys)
                    keys.append(called)
        return order

    def _check_lines(self, key: str) -> None:
        script = self._scripts(key)
        self._findings.update(dict.fromkeys(f.but(file=key) for f in script.findings))
        labels = c.label_positions(script.commands)
        for index, command in enumerate(script.commands):
            for name, kind in c.files_named([command]):
                if self._find(key, name, kind) is None:
                    text = f'There is no {kind} called "{name}".'
                    self._refuse(key, command, text, name, Problem.MISSING_FILE)
            match command:
                case c.Goto(label) if label not in labels:
                    text = f'There is no label "{label}". Add a line "{label}:".'
                    self._refuse(key, command, text, label)
                case c.Label(name) if labels[name] != index:
                    self._refuse(key, command, f'The label "{name}" is used twice. Rename one.')
                case c.Window(name, box) if box != box.cut_to(*self._size):
                    size = "x".join(map(str, self._size))
                    self._warn(key, command, f"Window {name} reaches off the {size} sign.", "{")
                case c.Play():
                    for text in _condition_faults(command):
                        self._warn(key, command, text, "from")

    @property
    def _size(self) -> tuple[int, int]:
        return self._display.width, self._display.height

    def _follow(self, key: str) -> Outcome:
        start, loop = route(self._scripts(key).commands)
        outcome = Outcome(loops=bool(loop))
        self._walk(key, start + loop, outcome)
        # Only the second time round shows whether a loop waits every time.
        again = Outcome(dict(outcome.windows))
        self._walk(key, loop, again)
        if loop and not again.may_pause:
            jump = next(command for command in reversed(loop) if isinstance(command, c.Goto))
            text = 'This loop never waits. Put a "sleep" in it, or "wait" for a window.'
            self._refuse(key, jump, text)
        return outcome

    def _walk(self, key: str, commands: c.Commands, outcome: Outcome) -> None:
        look = Look()
        for command in commands:
            match command:
                case c.SetBorder() | c.SetBackground() | c.SetZorder():
                    look = look.after(command)
                case c.Window():
                    self._open(key, command, look, outcome)
                    look = Look()
                case c.Sleep(seconds) if seconds:
                    outcome.pause()
                case c.Wait(names):
                    for name in names:
                        self._wait(key, command, name, outcome)
                case c.Close(names):
                    for name in names:
                        if (window := outcome.windows.get(name)) and window.once:
                            text = f'Window {name} runs once and closes itself. Use "wait {name}".'
                            self._warn(key, command, text, name)
                        outcome.windows[name] = None
                case c.Play(files):
                    for name in files:
                        self._play(key, command, name, outcome)

    def _open(self, key: str, command: c.Window, look: Look, outcome: Outcome) -> None:
        width, height = drawn_size(*look.inside(command.box)[2:])
        seconds = 0.0
        if width and height:
            files = (self._find(key, name, c.FileKind.MESSAGE) for name in command.files)
            seconds = sum(self._display.seconds(file, width, height) for file in files if file)
        else:
            self._warn(key, command, f"Window {command.name} has no room for a message.", "{")
        if len(outcome.windows) < MAX_WINDOWS or command.name in outcome.windows:
            outcome.windows[command.name] = LeftOpen(command.once, seconds)
        elif closed := [name for name, window in outcome.windows.items() if not window]:
            del outcome.windows[closed[0]]
            outcome.windows[command.name] = LeftOpen(command.once, seconds)
        else:
            self._refuse(key, command, f"At most {MAX_WINDOWS} windows can be open at once.")

    def _wait(self, key: str, command: c.Wait, name: str, outcome: Outcome) -> None:
        window = outcome.windows.get(name)
        outcome.windows[name] = None
        if window is None:
            return
        outcome.may_pause = True
        if window.seconds and window.certain:
            outcome.pause()
        if not window.once:
            text = f'Window {name} never ends. Add "once" to it, or use "sleep" and "close {name}".'
            self._refuse(key, command, text, name)
        elif math.isinf(window.seconds):
            text = f"Window {name} never ends, because a message in it holds for good."
            self._warn(key, command, text, name)

    def _play(self, key: str, command: c.Play, name: str, outcome: Outcome) -> None:
        called = self._find(key, name, c.FileKind.SCRIPT)
        inner = Outcome(may_pause=True)
        if called in self._calls:
            text = f'"{name}" ends up playing itself. Repeat with a label and "goto" instead.'
            self._refuse(key, command, text, name)
        elif called:
            if len(self._calls) <= MAX_NESTING:
                inner = self.outcome(called)
            if len(self._calls) + inner.depth > MAX_NESTING:
                text = f"Scripts play one another more than {MAX_NESTING} deep."
                self._refuse(key, command, text, name)
        certain = command.condition == ALWAYS
        if certain and inner.pauses:
            outcome.pause()
        for window_name, window in inner.windows.items():
            if certain:
                outcome.windows[window_name] = window
            elif window:
                outcome.windows[window_name] = replace(window, certain=False)
        outcome.may_pause |= inner.may_pause
        outcome.may_not_return |= inner.loops or inner.may_not_return
        outcome.depth = max(outcome.depth, inner.depth + 1)

    def _warn(self, key: str, command: c.Command, text: str, word: str = "") -> None:
        self._findings[_finding(key, command, text, word)] = None

    def _refuse(
        self,
        key: str,
        command: c.Command,
        text: str,
        word: str = "",
        problem: Problem = Problem.SCRIPT,
    ) -> None:
        finding = _finding(key, command, text, word)
        self._findings[finding.but(severity=Severity.ERROR, problem=problem)] = None


def _finding(key: str, command: c.Command, text: str, word: str) -> Finding:
    column = command.place.columns.get(word, command.place.column)
    return Finding(Problem.SCRIPT, text, file=key, line=command.place.line, column=column)


def _condition_faults(command: c.Play) -> Iterator[str]:
    if command.condition.weekdays == ():
        yield "No weekday is chosen, so this never plays."
    for part in command.condition.ranges:
        start, end = part.ticks()
        if start > end and not part.start.day:
            yield "A sign may not understand a range across midnight. Split it into two lines."
        elif start >= end:
            yield "This range does not end after it starts, so it never holds."
