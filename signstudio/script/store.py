"""The files that a show needs, in the order in which they came to be needed."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from signstudio.script.commands import Command, FileKind
from signstudio.script.printer import print_script, script_file
from signstudio.script.shell import Seconds


@dataclass(frozen=True)
class Part:
    """A compiled message or picture."""

    name: str
    # The bytes in its own file and in every other file that it needs.
    sizes: Mapping[str, int]


@dataclass(frozen=True)
class Parts:
    """What scripts need to know of a show's other files. Only those that play are asked for."""

    # By message id, and by attachment name; None if there is nothing to send.
    message: Callable[[str], Part | None]
    picture: Callable[[str], Part | None]
    # One pass of the message with this id, in a window of this width and height.
    seconds: Seconds
    # A file name derived from the script's bytes.
    name_script: Callable[[bytes], str]


class _Entry(NamedTuple):
    # The size of the store up to and with this entry.
    total: int
    script: bytes | None = None


class Store:
    def __init__(self, name_script: Callable[[bytes], str]) -> None:
        self._name_script = name_script
        # By file name, and by what a part was made from.
        self._entries: dict[str | tuple[FileKind, str], _Entry] = {}
        self.startup = b""

    @property
    def size(self) -> int:
        return self._total + len(self.startup)

    @property
    def scripts(self) -> dict[str, bytes]:
        entries = self._entries.items()
        return {str(name): entry.script for name, entry in entries if entry.script is not None}

    def used(self, kind: FileKind) -> tuple[str, ...]:
        """The ids of the messages or playlists, or the names of the attachments."""
        return tuple(key[1] for key in self._entries if isinstance(key, tuple) and key[0] is kind)

    def use(self, kind: FileKind, target: str, sizes: Mapping[str, int]) -> None:
        if (kind, target) not in self._entries:
            self._entries[kind, target] = _Entry(self._total)
            for name, size in sizes.items():
                self._entries.setdefault(name, _Entry(self._total + size))

    def add(self, commands: Iterable[Command]) -> str:
        """Stores a script, and gives its name."""
        data = script_file(print_script(commands))
        name = self._name_script(data)
        self._entries.setdefault(name, _Entry(self._total + len(data), data))
        return name

    def finish(self, startup: Iterable[Command]) -> None:
        self.startup = script_file(print_script(startup))

    def mark(self) -> int:
        return len(self._entries)

    def copy(self, mark: int) -> "Store":
        """The store as it was at this mark."""
        store = Store(self._name_script)
        store._entries = dict(islice(self._entries.items(), mark))
        return store

    @property
    def _total(self) -> int:
        return next(reversed(self._entries.values())).total if self._entries else 0
