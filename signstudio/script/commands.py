"""The commands of a script. Two commands are equal if they mean the same, wherever they stand."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from signstudio.model.geometry import Box
from signstudio.model.playlist import Background, Border
from signstudio.script.condition import ALWAYS, Condition


@dataclass(frozen=True)
class Place:
    """Where a command was written, counted from 1."""

    line: int = 1
    column: int = 1
    # Where each word of the command first stands.
    columns: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Placed:
    place: Place = field(default=Place(), compare=False, repr=False, kw_only=True)


@dataclass(frozen=True)
class Label(Placed):
    name: str


@dataclass(frozen=True)
class Goto(Placed):
    label: str


@dataclass(frozen=True)
class Window(Placed):
    name: str
    box: Box
    files: tuple[str, ...]
    once: bool = False


@dataclass(frozen=True)
class Sleep(Placed):
    seconds: int


@dataclass(frozen=True)
class Close(Placed):
    names: tuple[str, ...]


@dataclass(frozen=True)
class Wait(Placed):
    names: tuple[str, ...]


@dataclass(frozen=True)
class SetBorder(Placed):
    border: Border


@dataclass(frozen=True)
class SetBackground(Placed):
    background: Background


@dataclass(frozen=True)
class SetZorder(Placed):
    zorder: int


@dataclass(frozen=True)
class Play(Placed):
    files: tuple[str, ...]
    condition: Condition = ALWAYS


Setting = SetBorder | SetBackground | SetZorder
Command = Label | Goto | Window | Sleep | Close | Wait | Setting | Play
Commands = tuple[Command, ...]


def label_positions(commands: Iterable[Command]) -> dict[str, int]:
    """The index of each label; of two with one name, the first."""
    positions: dict[str, int] = {}
    for index, command in enumerate(commands):
        if isinstance(command, Label):
            positions.setdefault(command.name, index)
    return positions


class FileKind(StrEnum):
    MESSAGE = "message"
    PICTURE = "picture"
    SCRIPT = "script"


def files_named(commands: Iterable[Command]) -> Iterator[tuple[str, FileKind]]:
    for command in commands:
        if isinstance(command, SetBackground) and command.background.picture:
            yield command.background.picture, FileKind.PICTURE
        elif isinstance(command, Window | Play):
            kind = FileKind.MESSAGE if isinstance(command, Window) else FileKind.SCRIPT
            yield from ((name, kind) for name in command.files)


def renamed(commands: Iterable[Command], rename: Callable[[str, FileKind], str | None]) -> Commands:
    """With other names for their files. A file given None is left out."""
    result: list[Command] = []
    # The settings for the next window, which go if it does.
    pending: list[int] = []
    for command in commands:
        names = tuple(filter(None, (rename(*file) for file in files_named([command]))))
        if isinstance(command, SetBackground):
            background = command.background.but(picture=names[0] if names else None)
            command = replace(command, background=background)
        elif isinstance(command, Window | Play):
            command = replace(command, files=names)
        if isinstance(command, Setting):
            pending.append(len(result))
        elif isinstance(command, Window):
            while pending and not names:
                del result[pending.pop()]
            pending.clear()
        if names or not isinstance(command, Window | Play):
            result.append(command)
    return tuple(result)


def looped(commands: Iterable[Command]) -> Commands:
    return (Label("loop"), *commands, Goto("loop"))
