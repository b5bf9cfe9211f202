"""Writes commands in the forms that the vendor documents."""

from collections.abc import Iterable

from signstudio.model.playlist import Background
from signstudio.script import commands as c
from signstudio.script.condition import Condition, Moment, weekday_digits


def print_script(commands: Iterable[c.Command]) -> str:
    return "".join(f"{print_command(command)}\n" for command in commands)


def with_newlines(text: str) -> str:
    """A script's lines may end in CR LF, CR or LF."""
    return text.replace("\r\n", "\n").replace("\r", "\n")


def script_file(text: str) -> bytes:
    """A script's text as a sign stores it."""
    return with_newlines(text).replace("\n", "\r\n").encode()


def print_command(command: c.Command) -> str:
    match command:
        case c.Play(files, condition):
            return f"play {{{', '.join(files)}}}{_condition(condition)}"
        case c.Window(name, box, files, once):
            place = ",".join(map(str, box))
            return f"window {name} {{{place}}} run {{{', '.join(files)}}}{' once' * once}"
        case c.Label(name):
            return f"{name}:"
        case c.Goto(label):
            return f"goto {label}"
        case c.Sleep(seconds):
            return f"sleep {_length(seconds)}"
        case c.Close(names):
            return f"close {','.join(names)}"
        case c.Wait(names):
            return f"wait {','.join(names)}"
        case c.SetBorder(border):
            padding = f" padding={border.padding}" if border.padding else ""
            return f"set border thickness={border.thickness}{padding} color={border.color}"
        case c.SetBackground(background):
            return f"set background {_background(background)}"
        case c.SetZorder(zorder):
            return f"set zorder {zorder}"


def _length(seconds: int) -> str:
    if seconds and seconds % 3600 == 0:
        return f"{seconds // 3600}h"
    return f"{seconds // 60} min" if seconds and seconds % 60 == 0 else str(seconds)


def _background(background: Background) -> str:
    if background.transparent:
        return "transparent"
    color = f"color={background.color or ''}"
    if not background.picture:
        return color
    image = f"image={background.picture}{', tile' * background.tile}"
    return f"{color} {image}" if background.color else image


def _condition(condition: Condition) -> str:
    text = " and".join(f" from {_moment(a)} to {_moment(b)}" for a, b in condition.ranges)
    if condition.weekdays is None:
        return text
    return f"{text} weekdays {weekday_digits(condition.weekdays)}"


def _moment(moment: Moment) -> str:
    day, clock = moment
    parts = [f"{day.day}/{day.month}/{day.year:04}"] if day else []
    if clock is not None:
        parts.append(f"{clock.hour}:{clock.minute:02}")
    return f"{{{' '.join(parts)}}}"
