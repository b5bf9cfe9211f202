"""A sign, or a serial server in front of one, on a plain TCP port."""

import asyncio
from contextlib import suppress

from signstudio.link import failures
from signstudio.link.address import Host

_CONNECT_SECONDS = 8.0
_STUCK_SECONDS = 5.0


class SocketLink:
    def __init__(
        self, name: str, baud: int, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self.name = name
        # The speed of the serial line beyond the server, which time-outs must allow for.
        self.baud = baud
        self._reader = reader
        self._writer = writer

    @classmethod
    async def open(cls, where: Host, baud: int) -> "SocketLink":
        try:
            async with asyncio.timeout(_CONNECT_SECONDS):
                reader, writer = await asyncio.open_connection(where.host, where.port)
        except (OSError, UnicodeError) as error:
            raise failures.host_failure(where.url, error) from error
        return cls(where.url, baud, reader, writer)

    async def write(self, data: bytes) -> None:
        try:
            self._writer.write(data)
            async with asyncio.timeout(_STUCK_SECONDS):
                await self._writer.drain()
        except OSError as error:
            raise failures.lost(self.name) from error

    async def drain(self) -> None:
        """A server does not tell what it still holds."""

    async def read(self, timeout: float) -> bytes:
        waiting = asyncio.timeout(timeout)
        try:
            async with waiting:
                data = await self._reader.read(65536)
        except OSError as error:
            if waiting.expired():
                return b""
            raise failures.lost(self.name) from error
        if not data:
            raise failures.lost(self.name)
        return data

    async def set_baud(self, baud: int) -> None:
        self.baud = baud

    async def close(self) -> None:
        self._writer.close()
        try:
            async with asyncio.timeout(_STUCK_SECONDS):
                with suppress(OSError):
                    await self._writer.wait_closed()
        except TimeoutError:
            self._writer.transport.abort()
