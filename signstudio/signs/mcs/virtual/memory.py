"""The sign's file memory: what is allocated, what is written and what is left."""

from collections.abc import Callable, Mapping
from datetime import datetime
from fnmatch import fnmatchcase

from signstudio.errors import SignStudioError
from signstudio.signs.mcs.names import DEFAULT_TEXT
from signstudio.signs.mcs.wire.fields import is_file_name
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.storage import FileInfo, FileType, SetMemory

SYSTEM_FILE = "scbdef.bin"

# The document gives text A both sizes: it holds the first, and may grow to the second.
_FACTORY_ALLOCATION = 256
_UNSET_LIMIT = 64 * 1024

_TYPES = {"txt": FileType.TEXT, "var": FileType.VARIABLE, "sh": FileType.SCRIPT}


class FileMemory:
    def __init__(self, capacity: int, now: Callable[[], datetime]) -> None:
        self.capacity = capacity
        # Only what has been written; an allocation alone makes no file.
        self.files: dict[str, bytes] = {}
        # Held for uploads that are still open.
        self.reserved = 0
        self._now = now
        self._times: dict[str, datetime] = {}
        self._allocations: dict[str, int] = {}
        # Files whose size no host has set, and which therefore may grow.
        self._unset: set[str] = set()
        self._taken = 0
        self.clear()

    @property
    def used(self) -> int:
        return self._taken + self.reserved

    @property
    def free(self) -> int:
        return max(0, self.capacity - self.used)

    def clear(self) -> None:
        self.restore({name: data for name, data in self.files.items() if name == SYSTEM_FILE})

    def restore(self, files: Mapping[str, bytes]) -> None:
        """Leaves out names that a sign cannot have."""
        kept = {name: data for name, data in files.items() if is_file_name(name)}
        if (size := sum(map(len, kept.values()))) > self.capacity:
            raise SignStudioError(
                f"These files take {size:,} bytes, and the sign's memory holds "
                f"{self.capacity:,}. Remove some of them."
            )
        self.files = kept
        self._times = dict.fromkeys(kept, self._now())
        self._allocations = {DEFAULT_TEXT: min(_FACTORY_ALLOCATION, self.capacity - size)}
        self._allocations |= {name: len(data) for name, data in kept.items()}
        self._unset = set(self._allocations)
        self._taken = sum(self._allocations.values())

    def allocate(self, name: str, size: int) -> None:
        """The content stays until the next write, unless size 0 removes the file."""
        if size:
            self._put(name, size, self.files.get(name))
        elif name == SYSTEM_FILE:
            raise WireError(Response.BAD_PARAMETERS, name)
        else:
            self._taken -= self._share(name)
            for table in (self.files, self._times, self._allocations):
                table.pop(name, None)
        self._unset.discard(name)

    def write(self, name: str, content: bytes) -> bool:
        """Into the file's allocation. False if the content had to be cut to fit."""
        if name not in self._allocations:
            raise WireError(Response.NO_SUCH_FILE, name)
        size = self._allocations[name]
        if name in self._unset:
            size = max(size, min(len(content), _UNSET_LIMIT))
        self._put(name, size, content[:size])
        self._times[name] = self._now()
        return len(content) <= size

    def store(self, name: str, content: bytes, time: datetime | None = None) -> None:
        """With an allocation of just its size."""
        self._put(name, len(content), content)
        self._times[name] = time or self._now()
        if name != DEFAULT_TEXT:
            self._unset.discard(name)

    def read(self, name: str) -> bytes:
        if name not in self._allocations:
            raise WireError(Response.NO_SUCH_FILE, name)
        return self.files.get(name, b"")

    def listing(self, pattern: str = "*.*") -> tuple[FileInfo, ...]:
        return tuple(
            FileInfo(name, len(data), self._times[name], "S" if name == SYSTEM_FILE else "")
            for name, data in self.files.items()
            if fnmatchcase(name, pattern)
        )

    def allocations(self) -> tuple[SetMemory, ...]:
        """Of the files that have a type letter, which pictures do not."""
        parts = ((name.split("."), size) for name, size in self._allocations.items() if size)
        return tuple(
            SetMemory(label, _TYPES[extension], size)
            for (label, extension), size in parts
            if extension in _TYPES
        )

    def _share(self, name: str) -> int:
        return max(self._allocations.get(name, 0), len(self.files.get(name, b"")))

    def _put(self, name: str, size: int, content: bytes | None) -> None:
        growth = max(size, len(content or b"")) - self._share(name)
        if growth > self.free:
            raise WireError(Response.NOT_ENOUGH_MEMORY, name)
        self._taken += growth
        self._allocations[name] = size
        if content is not None:
            self.files[name] = content
