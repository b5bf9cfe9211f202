"""Special functions (section 6.3) on the sign's memory and files, with their replies."""

from base64 import b64encode
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Self

from signstudio.signs.mcs.wire import fields
from signstudio.signs.mcs.wire.command import Query, Reply, Request
from signstudio.signs.mcs.wire.response import Response, WireError


@dataclass(frozen=True)
class ClearMemory(Request):
    code = b"CCM"


class FileType(StrEnum):
    TEXT = "T"
    VARIABLE = "V"
    TEXT_WITHOUT_RESTART = "N"
    SCRIPT = "S"

    @property
    def extension(self) -> str:
        return {"V": "var", "S": "sh"}.get(self, "txt")


@dataclass(frozen=True)
class SetMemory(Request):
    """Allocates a file by its label. Size 0 removes it."""

    code = b"CSM"
    label: str
    type: FileType
    size: int

    @property
    def name(self) -> str:
        return f"{self.label}.{self.type.extension}"

    def data(self) -> bytes:
        return fields.write_label(self.label) + self.type.encode() + b"%04X" % self.size

    @classmethod
    def parse(cls, data: bytes) -> Self:
        label, end = fields.read_label(data)
        letter, size = fields.fit(rb"([TVNS])(.*)", data[end:])
        return cls(label, FileType(letter.decode()), fields.read_size(size))


@dataclass(frozen=True)
class Allocate(Request):
    """Allocates a file of any type. Size 0 removes it."""

    code = b"CFM"
    name: str
    size: int

    def data(self) -> bytes:
        return b"%b=%X" % (fields.ascii_bytes(self.name), self.size)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        name, _, size = data.partition(b"=")
        return cls(fields.read_file_name(name), fields.read_size(size))


@dataclass(frozen=True)
class WriteFile(Request):
    """A whole file in one packet, into its allocation."""

    code = b"CFW"
    name: str
    content: bytes

    def data(self) -> bytes:
        return fields.ascii_bytes(self.name) + b"=" + b64encode(self.content)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        name, content = fields.fit(rb"([^=]*)=(.*)", data)
        return cls(fields.read_file_name(name), fields.read_base64(content))


@dataclass(frozen=True)
class Memory(Reply):
    code = b"CRM"
    used: int
    free: int
    allocations: tuple[SetMemory, ...] = ()

    def data(self) -> bytes:
        listed = b",".join(allocation.data() for allocation in self.allocations)
        return b"%04X-%04X:%b" % (self.used, self.free, listed)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        used, free, listed = fields.fit(rb"(\w+)-(\w+)(?::(.*))?", data)
        known = []
        for entry in listed.replace(b",", b" ").split():
            # The document gives pictures neither label nor type letter, so they may be in any form.
            with suppress(WireError):
                known.append(SetMemory.parse(entry))
        return cls(fields.read_hex(used), fields.read_hex(free), tuple(known))


@dataclass(frozen=True)
class ReadMemory(Query[Memory]):
    code = b"CRM"
    reply_type = Memory


@dataclass(frozen=True)
class FileInfo:
    name: str
    size: int
    time: datetime | None = None
    # S for system, R for read-only, H for hidden.
    attributes: str = ""


@dataclass(frozen=True)
class FileList(Reply):
    code = b"CFL"
    files: tuple[FileInfo, ...]

    def data(self) -> bytes:
        return b"=" + b";".join(map(self._write_entry, self.files))

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(tuple(cls._read_entry(entry) for entry in data.split(b";") if entry.strip()))

    @staticmethod
    def _write_entry(file: FileInfo) -> bytes:
        stamp = fields.write_stamp(file.time, " ") if file.time else b""
        return b"%b,%X,%b,%b" % (file.name.encode(), file.size, stamp, file.attributes.encode())

    @staticmethod
    def _read_entry(entry: bytes) -> FileInfo:
        parts = fields.fit(rb"([^,]+),([^,]+)(?:,([^A-Z]*+)([A-Z ]*+))?", entry)
        name, size, stamp, attributes = (part.strip(b", \r\n") for part in parts)
        # A file with no attributes may have a filler in their place.
        time = fields.read_stamp(stamp) or fields.read_stamp(stamp.rpartition(b",")[0].strip())
        return FileInfo(name.decode("latin-1"), fields.read_hex(size), time, attributes.decode())


@dataclass(frozen=True)
class ListFiles(Query[FileList]):
    code = b"CFL"
    reply_type = FileList
    pattern: str = "*.*"

    def data(self) -> bytes:
        return fields.ascii_bytes(self.pattern)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        fields.fit(rb"[\w~!@#%&*?]{1,8}\.[\w~!@#%&*?]{1,3}", data, Response.INVALID_LABEL)
        return cls(data.decode())


@dataclass(frozen=True)
class _Content(Reply):
    content: bytes

    def data(self) -> bytes:
        return b64encode(self.content)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_base64(data))


class FileContent(_Content):
    code = b"CFR"


class ScanBoardSettings(_Content):
    code = b"CVR"


@dataclass(frozen=True)
class _Named(Request):
    name: str

    def data(self) -> bytes:
        return fields.ascii_bytes(self.name)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_file_name(data))


class ReadFile(_Named, Query[FileContent]):
    code = b"CFR"
    reply_type = FileContent


class ReadScanBoard(_Named, Query[ScanBoardSettings]):
    """Also saves the settings on the sign, as the .bin file that it names."""

    code = b"CVR"
    reply_type = ScanBoardSettings


class WriteScanBoard(_Named):
    """From a .bin file that is on the sign already."""

    code = b"CVS"
