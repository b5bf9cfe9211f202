"""A record of every byte to and from the signs, for whoever is asked to help."""

import logging
from contextlib import suppress
from datetime import datetime
from logging.handlers import RotatingFileHandler
from pathlib import Path

from signstudio.link.link import Link

_FILE_BYTES = 2_000_000
# A reply arrives in many pieces, which are written as one line of at most about this length.
_LINE_BYTES = 4096


class _QuietFile(RotatingFileHandler):
    def handleError(self, record: logging.LogRecord) -> None:
        """A full disk, or a log that is open elsewhere, must not trouble a send."""


class TrafficLog:
    """Keeps the latest traffic in `path`, and the traffic before it in one older file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file = _QuietFile(path, "a", _FILE_BYTES, 1, "utf-8", delay=True)

    def note(self, port: str, text: str) -> None:
        line = f"{datetime.now().isoformat(' ', 'milliseconds')} {port} {text}"
        with suppress(OSError):
            if self._file.stream is None:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            self._file.handle(logging.makeLogRecord({"msg": line}))

    def close(self) -> None:
        """Releases the file. The next note opens it again."""
        stream, self._file.stream = self._file.stream, None
        if stream:
            with suppress(OSError):
                stream.close()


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
        self._log.close()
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
