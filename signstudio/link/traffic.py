"""A record of every byte to and from the signs, for whoever is asked to help."""

import time
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from signstudio.link.link import Link

_FILE_BYTES = 2_000_000
_FLUSH_SECONDS = 1.0
# A reply arrives in many pieces, which are written as one line of at most about this length.
_LINE_BYTES = 4096


class TrafficLog:
    """Keeps the latest traffic in `path`, and the traffic before it in one older file."""

    def __init__(self, path: Path, file_bytes: int = _FILE_BYTES) -> None:
        self.path = path
        self._older = path.with_suffix(".old.log")
        self._file_bytes = file_bytes
        self._lines: list[str] = []
        self._flushed = time.monotonic()

    def note(self, port: str, text: str) -> None:
        self._lines.append(f"{datetime.now().isoformat(' ', 'milliseconds')} {port} {text}\n")
        if time.monotonic() - self._flushed > _FLUSH_SECONDS:
            self.flush()

    def contents(self) -> bytes:
        """All that is kept, oldest first."""
        self.flush()
        data = b""
        for path in (self._older, self.path):
            with suppress(OSError):
                data += path.read_bytes()
        return data

    def flush(self) -> None:
        """A full disk, or a log that is open elsewhere, must not trouble a send."""
        lines, self._lines, self._flushed = self._lines, [], time.monotonic()
        with suppress(OSError):
            if self.path.stat().st_size > self._file_bytes:
                self.path.replace(self._older)
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self.path.open("a", encoding="utf-8", errors="replace") as file:
                file.writelines(lines)


class LoggedLink:
    def __init__(self, link: Link, log: TrafficLog) -> None:
        self._link = link
        self._log = log
        self._received = bytearray()
        self._note(f"opened at {link.baud} baud")

    @property
    def name(self) -> str:
        return self._link.name

    @property
    def baud(self) -> int:
        return self._link.baud

    async def write(self, data: bytes) -> None:
        self._note(f"> {_readable(data)}")
        await self._link.write(data)

    async def drain(self) -> None:
        await self._link.drain()

    async def read(self, timeout: float) -> bytes:
        data = await self._link.read(timeout)
        self._received += data
        if not data or len(self._received) > _LINE_BYTES:
            self._note_received()
        return data

    async def set_baud(self, baud: int) -> None:
        self._note(f"changed to {baud} baud")
        await self._link.set_baud(baud)

    async def close(self) -> None:
        self._note("closed")
        self._log.flush()
        await self._link.close()

    def _note(self, text: str) -> None:
        self._note_received()
        self._log.note(self.name, text)

    def _note_received(self) -> None:
        if self._received:
            self._log.note(self.name, f"< {_readable(bytes(self._received))}")
            self._received.clear()


def _readable(data: bytes) -> str:
    return data.decode("latin-1").encode("unicode_escape").decode("ascii")
