"""Reads a zip that may be damaged or built to expand without end. Nothing is unpacked to disk."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from signstudio.errors import SignStudioError
from signstudio.files.disk import require_file

ZIP_SIGNATURE = b"PK\x03\x04"

_CHUNK = 1024 * 1024
# Room for some 50,000 entries.
_MAX_DIRECTORY_BYTES = 4 * _CHUNK
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    NotImplementedError,
    OverflowError,
    ValueError,
)


class DamagedZipError(SignStudioError):
    """Its text is the cause, to go inside a sentence."""


class OversizedZipError(SignStudioError):
    pass


class _SmallReads(io.BufferedReader):
    """zipfile reads the directory in one piece, and would parse millions of entries."""

    def read(self, size: int | None = -1, /) -> bytes:
        if size is not None and size > _MAX_DIRECTORY_BYTES:
            raise DamagedZipError("it lists more parts than any real file has")
        return super().read(size)

    def seek(self, offset: int, whence: int = io.SEEK_SET, /) -> int:
        if whence == io.SEEK_SET and not 0 <= offset < 2**40:
            raise DamagedZipError("its list of parts is wrong")
        return super().seek(offset, whence)


class Archive:
    def __init__(self, file: zipfile.ZipFile) -> None:
        self._file = file
        self.sizes = {entry.filename: entry.file_size for entry in file.infolist()}

    def read(self, name: str) -> bytearray:
        """Never more than the size that the directory declares, whatever the data expands to."""
        entry = self._file.getinfo(name)
        if entry.flag_bits & 1:
            raise DamagedZipError("it is protected by a password")
        # Only these two can be unpacked a bounded piece at a time.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise DamagedZipError("it was packed again in a way that SignStudio does not read")
        data = bytearray()
        try:
            with self._file.open(entry) as stream:
                while chunk := stream.read(_CHUNK):
                    data += chunk
        except _DAMAGE as error:
            raise DamagedZipError("a part of it fails its checksum") from error
        return data


@contextmanager
def open_archive(path: Path, unpacked_limit: int) -> Iterator[Archive]:
    require_file(path)
    with _SmallReads(io.FileIO(path)) as stream:
        try:
            file = zipfile.ZipFile(stream)
        except _DAMAGE as error:
            raise DamagedZipError("its end is missing or garbled") from error
        with file:
            if sum(entry.file_size for entry in file.infolist()) > unpacked_limit:
                raise OversizedZipError
            yield Archive(file)
