"""Reads a script. A line that is wrong is reported and left out; the others still count."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, time

from signstudio.model.color_names import parse_color
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.geometry import Box
from signstudio.model.limits import MAX_TEXT_BYTES, size_in_words
from signstudio.model.playlist import Background, Border
from signstudio.script import commands as c
from signstudio.script.condition import LAST_MINUTE, Condition, Moment, Range, weekdays_of
from signstudio.script.line_reader import LineError, LineReader
from signstudio.script.tokens import Kind, Scanner, Token

_UNITS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1),
    **dict.fromkeys(("m", "min", "mins", "minute", "minutes"), 60),
    **dict.fromkeys(("h", "hr", "hour", "hours"), 3600),
}
_NAME = r"[A-Za-z0-9_~!@#%&.-]+"
_MOST_SECONDS = 999_999_999


@dataclass(frozen=True)
class Script:
    commands: c.Commands = ()
    findings: tuple[Finding, ...] = ()
    # Every word, mark and comment in order, for highlighting.
    tokens: tuple[Token, ...] = ()

    @property
    def comments(self) -> list[str]:
        return [token.text for token in self.tokens if token.kind is Kind.COMMENT]


def script_text(data: bytes) -> str:
    """The text of a script file."""
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def parse(text: str) -> Script:
    if len(text) > MAX_TEXT_BYTES:
        limit = size_in_words(MAX_TEXT_BYTES)
        problem = f"The script is longer than {limit}. Split it into several."
        return Script(findings=(_error(problem, 1, 1).but(problem=Problem.TOO_LARGE),))
    commands: list[c.Command] = []
    findings: list[Finding] = []
    tokens: list[Token] = []
    scanner = Scanner()
    for line in scanner.lines(text):
        tokens += line
        if words := [token for token in line if token.kind is not Kind.COMMENT]:
            try:
                commands.append(_command(words))
            except LineError as error:
                findings.append(_error(str(error), words[0].line, error.column))
    if start := scanner.open_comment:
        findings.append(_error('This comment never ends. Add "*/".', start.line, start.column))
    return Script(tuple(commands), tuple(findings), tuple(tokens))


def _error(text: str, line: int, column: int) -> Finding:
    return Finding(Problem.SCRIPT, text, Severity.ERROR, line=line, column=column)


def _command(words: list[Token]) -> c.Command:
    line = LineReader(words)
    keyword = line.peek()
    command: c.Command
    if keyword.endswith(":"):
        command = c.Label(line.word(Kind.LABEL, "a label of letters and digits", f"{_NAME}:")[:-1])
    elif keyword in _COMMANDS:
        line.accept(keyword)
        command = _COMMANDS[keyword](line)
    else:
        raise line.expected("window, sleep, close, wait, goto, set, play or a label")
    line.finish()
    columns = {word.text: word.column for word in reversed(words[1:])}
    return replace(command, place=c.Place(words[0].line, words[0].column, columns))


def _window(line: LineReader) -> c.Window:
    name = line.word(Kind.WINDOW, "a window's name of letters and digits", _NAME)
    numbers = []
    for mark, side in zip("{,,,", ("left edge", "top edge", "width", "height"), strict=True):
        line.expect(mark)
        numbers.append(line.number(f"the window's {side}", signed=side.endswith("edge")))
    line.expect("}")
    line.expect("run")
    return c.Window(name, Box(*numbers), _files(line), line.accept("once"))


def _files(line: LineReader) -> tuple[str, ...]:
    line.expect("{")
    files = line.words(Kind.FILE, "a file's name")
    line.expect("}")
    return files


def _sleep(line: LineReader) -> c.Sleep:
    word = line.word(Kind.VALUE, "a whole number", r"[0-9]{1,9}[A-Za-z]*").lower()
    digits = word.rstrip("abcdefghijklmnopqrstuvwxyz")
    unit = word[len(digits) :]
    if not unit and line.peek():
        unit = line.word(Kind.KEYWORD, "min or h").lower()
    if unit and unit not in _UNITS:
        raise line.refuse_last(f'"{unit[:40]}" is not a unit. Write min, h, or none for seconds.')
    seconds = int(digits) * _UNITS.get(unit, 1)
    if seconds > _MOST_SECONDS:
        raise line.refuse_last("That is more than 30 years. Sleep for less.")
    return c.Sleep(seconds)


def _set(line: LineReader) -> c.Setting:
    if line.accept("border"):
        return c.SetBorder(_border(line))
    if line.accept("background"):
        return c.SetBackground(_background(line))
    if line.accept("zorder"):
        return c.SetZorder(line.number())
    raise line.expected("border, background or zorder")


def _option(line: LineReader, name: str) -> bool:
    if found := line.accept(name):
        line.expect("=")
    return found


def _border(line: LineReader) -> Border:
    border = Border()
    while True:
        if _option(line, "thickness"):
            border = border.but(thickness=line.number())
        elif _option(line, "padding"):
            border = border.but(padding=line.number())
        elif _option(line, "color"):
            border = border.but(color=_color(line))
        else:
            raise line.expected("thickness=, padding= or color=")
        if not line.peek():
            return border


def _background(line: LineReader) -> Background:
    if line.accept("transparent"):
        return Background(transparent=True)
    background = Background()
    while True:
        if _option(line, "color"):
            if line.peek() not in ("", "image"):
                background = background.but(color=_color(line))
        elif _option(line, "image"):
            picture = line.word(Kind.FILE, "a picture's name")
            line.accept(",")
            background = background.but(picture=picture, tile=line.accept("tile"))
        else:
            raise line.expected("color=, image= or transparent")
        if not line.peek():
            return background


def _color(line: LineReader) -> str:
    if not line.accept("rgb"):
        return line.take(Kind.VALUE, "a colour such as red, #FF8000 or rgb(255,128,0)", parse_color)
    color = "#"
    for mark in "(,,":
        line.expect(mark)
        if (level := line.number("a number from 0 to 255")) > 255:
            raise line.refuse_last("Each part of a colour goes from 0 to 255.")
        color += f"{level:02X}"
    line.expect(")")
    return color


def _play(line: LineReader) -> c.Play:
    files = _files(line)
    ranges = [_range(line)] if line.peek() == "from" else []
    while ranges and line.accept("and"):
        ranges.append(_range(line))
    weekdays = None
    if line.accept("weekdays"):
        what = "seven digits of 0 or 1, starting with Sunday"
        weekdays = weekdays_of(line.word(Kind.VALUE, what, "[01]{7}"))
    return c.Play(files, Condition(tuple(ranges), weekdays))


def _range(line: LineReader) -> Range:
    line.expect("from")
    start = _moment(line)
    line.expect("to")
    end = _moment(line)
    if (start.day is None) != (end.day is None):
        raise line.refuse_last("Give a date at both ends of the range, or at neither.")
    return Range(start, end)


def _moment(line: LineReader) -> Moment:
    line.expect("{")
    day = clock = None
    if ":" not in line.peek():
        day = line.take(Kind.VALUE, "a date such as 24/8/2027 or a time such as 8:00", _date)
    if not day or line.peek() not in ("}", ""):
        clock = line.take(Kind.VALUE, "a time such as 8:00", _time)
    line.expect("}")
    return Moment(day, clock)


def _date(text: str) -> date | None:
    match = re.fullmatch(r"([0-9]{1,2})[/-]([0-9]{1,2})[/-]([0-9]{4})", text)
    try:
        return date(int(match[3]), int(match[2]), int(match[1])) if match else None
    except ValueError:
        return None


def _time(text: str) -> time | None:
    if text == "24:00":
        return LAST_MINUTE
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(:00)?", text)
    return time(int(match[1]), int(match[2])) if match else None


def _wait(line: LineReader) -> c.Wait:
    return c.Wait(line.words(Kind.WINDOW, "a window's name", _NAME))


_COMMANDS: dict[str, Callable[[LineReader], c.Command]] = {
    "window": _window,
    "sleep": _sleep,
    "close": lambda line: c.Close(line.words(Kind.WINDOW, "a window's name", _NAME)),
    "wait": _wait,
    "waitfor": _wait,
    "goto": lambda line: c.Goto(line.word(Kind.LABEL, "a label's name", _NAME)),
    "set": _set,
    "play": _play,
}
