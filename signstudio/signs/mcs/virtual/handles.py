"""Files that are open through commands F to I."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from zlib import crc32

from signstudio.signs.mcs.virtual.memory import FileMemory
from signstudio.signs.mcs.wire.fields import is_file_name
from signstudio.signs.mcs.wire.response import WireError
from signstudio.signs.mcs.wire.transfer import (
    Chunk,
    Close,
    Closed,
    Open,
    Opened,
    ReadChunk,
    WriteChunk,
    Written,
)

# Opening one more drops the oldest, so that abandoned handles never lock a host out.
MAX_HANDLES = 16
_SPECIAL_FILE_LIMIT = 4096
# Odd, so that counting in these steps gives scattered handles and repeats none.
_HANDLE_STEP = 0x9E3779B1


class Failure(IntEnum):
    """The document says only that an error is not zero; these numbers are ours."""

    BAD_REQUEST = 1
    NO_SUCH_FILE = 2
    NOT_ENOUGH_MEMORY = 3
    BAD_HANDLE = 4
    OUT_OF_RANGE = 5
    BAD_CRC = 6
    BAD_CONTENT = 7


@dataclass(frozen=True)
class _OpenFile:
    request: Open
    content: bytearray
    reserved: int = 0


class Handles:
    """`readers` make the content of the special files; `writers` obey it, or raise WireError."""

    def __init__(
        self,
        memory: FileMemory,
        readers: Mapping[str, Callable[[], bytes]],
        writers: Mapping[str, Callable[[bytes], None]],
    ) -> None:
        self._memory = memory
        self._readers = readers
        self._writers = writers
        self._open: dict[int, _OpenFile] = {}
        self._last_handle = 0

    def __len__(self) -> int:
        return len(self._open)

    def drop_all(self) -> None:
        for handle in list(self._open):
            self._drop(handle)

    def open(self, request: Open) -> Opened:
        resent = (handle for handle, file in self._open.items() if file.request == request)
        handle = next(resent, None)
        if handle is None:
            upload = request.upload
            file = self._for_writing(request, upload.size) if upload else self._for_reading(request)
            if isinstance(file, Failure):
                return Opened(request.id, file)
            handle = self._keep(file)
        size = None if request.upload else len(self._open[handle].content)
        return Opened(request.id, handle=handle, size=size)

    def read(self, request: ReadChunk) -> Chunk:
        file = self._open.get(request.handle)
        if file is None or file.request.upload:
            return Chunk(request.id, Failure.BAD_HANDLE)
        if request.position > len(file.content):
            return Chunk(request.id, Failure.OUT_OF_RANGE)
        content = bytes(file.content[request.position : request.position + request.size])
        return Chunk(request.id, content=content, base64=request.base64)

    def write(self, request: WriteChunk) -> Written:
        file = self._open.get(request.handle)
        if file is None or not file.request.upload:
            return Written(request.id, Failure.BAD_HANDLE)
        end = request.position + len(request.content)
        if end > len(file.content):
            return Written(request.id, Failure.OUT_OF_RANGE)
        file.content[request.position : end] = request.content
        return Written(request.id)

    def close(self, request: Close) -> Closed:
        """The handle is gone whatever the outcome, so a resend fails."""
        if request.handle not in self._open:
            return Closed(request.id, Failure.BAD_HANDLE)
        file = self._drop(request.handle)
        name, upload, content = file.request.name, file.request.upload, bytes(file.content)
        if upload is None:
            return Closed(request.id)
        if crc32(content) != upload.crc32:
            return Closed(request.id, Failure.BAD_CRC)
        if name not in self._writers:
            self._memory.store(name, content, upload.time)
            return Closed(request.id)
        try:
            self._writers[name](content)
        except WireError:
            return Closed(request.id, Failure.BAD_CONTENT)
        return Closed(request.id)

    def _for_reading(self, request: Open) -> _OpenFile | Failure:
        if request.name in self._readers:
            return _OpenFile(request, bytearray(self._readers[request.name]()))
        if request.name in self._memory.files:
            return _OpenFile(request, bytearray(self._memory.files[request.name]))
        return Failure.NO_SUCH_FILE

    def _for_writing(self, request: Open, size: int) -> _OpenFile | Failure:
        special = request.name in self._writers
        if not (special or is_file_name(request.name)):
            return Failure.BAD_REQUEST
        # Starting a file again gives up the earlier attempt, and the memory that it held.
        for handle, file in list(self._open.items()):
            if file.request.upload and file.request.name == request.name:
                self._drop(handle)
        # The old file stays until the close, so both must fit.
        if size > (_SPECIAL_FILE_LIMIT if special else self._memory.free):
            return Failure.NOT_ENOUGH_MEMORY
        return _OpenFile(request, bytearray(size), 0 if special else size)

    def _keep(self, file: _OpenFile) -> int:
        if len(self._open) == MAX_HANDLES:
            self._drop(next(iter(self._open)))
        self._last_handle = (self._last_handle + _HANDLE_STEP) & 0xFFFFFFFF
        self._open[self._last_handle] = file
        self._memory.reserved += file.reserved
        return self._last_handle

    def _drop(self, handle: int) -> _OpenFile:
        file = self._open.pop(handle)
        self._memory.reserved -= file.reserved
        return file
