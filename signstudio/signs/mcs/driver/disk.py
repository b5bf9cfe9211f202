"""The sign's memory as whole files: list, read, write and remove."""

import asyncio
import re
import zlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import TypeVar

from signstudio.errors import SignStudioError
from signstudio.link.timing import line_seconds
from signstudio.model.limits import MAX_PACKET_BYTES, MAX_PROJECT_BYTES
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.plan import Plan, is_value
from signstudio.signs.mcs.names import is_ours
from signstudio.signs.mcs.wire import fields
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.special_files import DIRECTORY
from signstudio.signs.mcs.wire.storage import Allocate, FileInfo, ListFiles
from signstudio.signs.mcs.wire.transfer import (
    MAX_CHUNK,
    Close,
    Open,
    Outcome,
    ReadChunk,
    Upload,
    WriteChunk,
)
from signstudio.signs.sign_errors import RefusedError, SignError

T = TypeVar("T", bound=Outcome)
# Is told how many of a file's bytes have been moved.
OnBytes = Callable[[int], None]

# A restart of the sign, or damage that its checksum missed, costs one try.
_TRIES_A_FILE = 6
_REMOVALS_A_PACKET = 16
_ABANDON_SECONDS = 1.0
_LONGEST_CHUNK_SECONDS = 5
_SMALL_CHUNK = 96
_HEAD_BYTES = 60
_DISK_FREE = re.compile(rb"diskfree=([0-9A-Fa-f]{8})")


class Remove(Allocate):
    def __init__(self, name: str, size: int = 0) -> None:
        super().__init__(name, size)

    def data(self) -> bytes:
        # All eight digits, so that no damage can lengthen the size into an allocation.
        return fields.ascii_bytes(self.name) + b"=00000000"


class TerseChunk(WriteChunk):
    """With no leading zeros, as nearly all of a send is these."""

    def data(self) -> bytes:
        content = super().data().split(b" ", 3)[3]
        return b"id=%X handle=%X pos=%X %b" % (self.id, self.handle, self.position, content)


class TransferFailedError(Exception):
    """The sign reported an error, after which a file must be started again."""


class FileStuckError(SignError):
    """Every try failed. Handles that a cut send left open can do that, until a restart."""


def _unwatched(size: int) -> None:
    pass


class Disk:
    def __init__(self, exchange: Exchange) -> None:
        self._exchange = exchange

    async def listing(self, pattern: str = "*.*") -> dict[str, FileInfo]:
        files = (await self._exchange.ask(ListFiles(pattern), MAX_PACKET_BYTES)).files
        if not files:
            # A pattern that was damaged on its way matches nothing, in a reply that looks sound.
            files = (await self._exchange.ask(ListFiles(pattern), MAX_PACKET_BYTES)).files
        return {file.name: file for file in files}

    async def read(self, name: str, on_bytes: OnBytes = _unwatched) -> bytes:
        for _ in range(_TRIES_A_FILE):
            with suppress(TransferFailedError):
                return await self._read(name, on_bytes)
        raise FileStuckError(
            f"{self._exchange.sign.name} could not read its file {name}. "
            "Restart the sign and try again."
        )

    async def without_twins(self, plan: Plan) -> Plan:
        """Leaves out the writes in doubt that the sign proves to hold already."""
        writes = [
            write
            for write in plan.writes
            if not write.in_doubt or await self.read(write.name) != write.data
        ]
        return replace(plan, writes=tuple(writes))

    async def free_memory(self) -> int | None:
        """From the head of $ROOT$, which unlike RM costs the same however many files there are."""
        with suppress(TransferFailedError):
            if free := _DISK_FREE.search(await self._read(DIRECTORY, _unwatched, _HEAD_BYTES)):
                return int(free[1], 16)
        return None

    async def write(
        self, name: str, data: bytes, time: datetime | None = None, on_bytes: OnBytes = _unwatched
    ) -> None:
        """The file is replaced whole or not at all."""
        for _ in range(_TRIES_A_FILE):
            with suppress(TransferFailedError):
                handle = await self.upload(name, data, time, on_bytes)
                # If only the reply to G was lost, its resend meets a handle that is closed.
                if await self.close(handle) or await self._holds(name, data):
                    return
        raise FileStuckError(
            f"{self._exchange.sign.name} could not store the file {name}. Its memory may be full. "
            "Restart the sign and try again."
        )

    async def upload(
        self, name: str, data: bytes, time: datetime | None = None, on_bytes: OnBytes = _unwatched
    ) -> int:
        """All of a write but the close that makes it count. Returns the handle."""
        transfer = self._exchange.transfer
        kind = TerseChunk if self._exchange.terse else WriteChunk
        promise = Upload(len(data), zlib.crc32(data), time)
        handle = _checked(await transfer(partial(Open, name=name, upload=promise))).handle
        try:
            for start in range(0, len(data), step := self._chunk_bytes):
                chunk = data[start : start + step]
                request = partial(kind, handle=handle, position=start, content=chunk)
                _checked(await transfer(request))
                on_bytes(start + len(chunk))
        except (TransferFailedError, asyncio.CancelledError):
            await self._abandon(handle)
            raise
        return handle

    async def close(self, handle: int) -> bool:
        return not (await self._exchange.transfer(partial(Close, handle=handle))).error

    async def remove(self, names: Sequence[str]) -> None:
        for start in range(0, len(names), _REMOVALS_A_PACKET):
            await self._remove(names[start : start + _REMOVALS_A_PACKET])

    async def _remove(self, names: Sequence[str]) -> None:
        try:
            await self._exchange.tell(*map(Remove, names))
        except RefusedError as error:
            # A resend finds the files gone, and a sign may stop at the first that is.
            if error.reason != Response.NO_SUCH_FILE:
                raise
            present = await self.listing()
            left = [name for name in names if name in present]
            if len(left) == len(names):
                raise
            await self.remove(left)

    @property
    def _chunk_bytes(self) -> int:
        """Less on a very slow line, where silence would else be noticed only after a long wait."""
        seconds = line_seconds(MAX_CHUNK, self._exchange.link.baud)
        return MAX_CHUNK if seconds < _LONGEST_CHUNK_SECONDS else _SMALL_CHUNK

    async def _read(self, name: str, on_bytes: OnBytes, most: int = MAX_PROJECT_BYTES) -> bytes:
        transfer = self._exchange.transfer
        opened = _checked(await transfer(partial(Open, name=name)))
        data = bytearray()
        try:
            if opened.size is None or opened.size > MAX_PROJECT_BYTES:
                raise TransferFailedError
            while (left := min(opened.size, most) - len(data)) > 0:
                size = min(left, self._chunk_bytes)
                request = partial(ReadChunk, handle=opened.handle, position=len(data), size=size)
                content = _checked(await transfer(request)).content
                if not 0 < len(content) <= size:
                    raise TransferFailedError
                data += content
                on_bytes(len(data))
        except (TransferFailedError, asyncio.CancelledError):
            await self._abandon(opened.handle)
            raise
        await self.close(opened.handle)
        return bytes(data)

    async def _abandon(self, handle: int) -> None:
        """An open handle holds memory. Closing an unfinished write stores nothing."""
        with suppress(SignStudioError, TimeoutError):
            async with asyncio.timeout(_ABANDON_SECONDS):
                await self.close(handle)

    async def _holds(self, name: str, data: bytes) -> bool:
        file = (await self.listing(name)).get(name)
        if file is None or file.size != len(data):
            return False
        return (is_ours(name) and not is_value(name)) or await self.read(name) == data


def _checked(outcome: T) -> T:
    if outcome.error:
        raise TransferFailedError
    return outcome
