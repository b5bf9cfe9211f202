"""Commands F to I (sections 6.6 to 6.9): a file opened, read or written in chunks, and closed."""

import re
from base64 import b64encode
from dataclasses import dataclass
from datetime import datetime
from typing import Self, TypeVar

from signstudio.signs.mcs.wire import fields
from signstudio.signs.mcs.wire.command import Query, Reply
from signstudio.signs.mcs.wire.response import Response, WireError

MAX_CHUNK = 512

_PAIR = re.compile(
    # The document's format has commas between the pairs, though its examples have none.
    rb"[ ,]*+(?:((?:base64)?content)=(.*)|(\w+)=((?:, ?\d|[^ ,])*+)[ ,]*)",
    re.DOTALL,
)
_NEEDS_BASE64 = re.compile(rb"[\x00-\x04^]")


class _Pairs(dict[str, bytes]):
    """KEY=VALUE, each followed by a space, but for content, which runs to the end."""

    def __init__(self, data: bytes) -> None:
        position = 0
        while position < len(data):
            pair = _PAIR.match(data, position)
            if not pair:
                raise WireError(Response.BAD_PARAMETERS, data[position:])
            self[(pair[1] or pair[3]).decode()] = pair[2] if pair[1] else pair[4]
            position = pair.end()

    def __missing__(self, key: str) -> bytes:
        raise WireError(Response.BAD_PARAMETERS, f"a command with no {key}")

    def number(self, key: str) -> int:
        return fields.read_hex(self[key])

    def content(self) -> tuple[bytes, bool]:
        """The chunk, and whether it came in Base64."""
        if "base64content" in self:
            return fields.read_base64(self["base64content"]), True
        return self["content"], False


def _write_content(content: bytes, base64: bool) -> bytes:
    return b"base64content=" + b64encode(content) if base64 else b"content=" + content


@dataclass(frozen=True)
class Outcome(Reply):
    """Any error but 0 is a failure; the numbers are not published."""

    id: int
    error: int = 0

    def data(self) -> bytes:
        details = b"" if self.error else self._details()
        return b"id=%08x error=%08x %b" % (self.id, self.error, details)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        pairs = _Pairs(data)
        id, error = pairs.number("id"), pairs.number("error")
        return cls(id, error) if error else cls._success(id, pairs)

    def _details(self) -> bytes:
        return b""

    @classmethod
    def _success(cls, id: int, pairs: _Pairs) -> Self:
        return cls(id)


@dataclass(frozen=True)
class Opened(Outcome):
    code = b"F"
    handle: int = 0
    # Of a file that was opened for reading.
    size: int | None = None

    def _details(self) -> bytes:
        return b"handle=%08x " % self.handle + (
            b"" if self.size is None else b"size=%08x " % self.size
        )

    @classmethod
    def _success(cls, id: int, pairs: _Pairs) -> Self:
        return cls(id, 0, pairs.number("handle"), pairs.number("size") if "size" in pairs else None)


class Closed(Outcome):
    code = b"G"


@dataclass(frozen=True)
class Chunk(Outcome):
    code = b"H"
    content: bytes = b""
    base64: bool = True

    def _details(self) -> bytes:
        return b"size=%08x " % len(self.content) + _write_content(self.content, self.base64)

    @classmethod
    def _success(cls, id: int, pairs: _Pairs) -> Self:
        content, base64 = pairs.content()
        if pairs.number("size") != len(content):
            raise WireError(Response.BAD_PARAMETERS, "a chunk that is not of its stated size")
        return cls(id, 0, content, base64)


class Written(Outcome):
    code = b"I"


T = TypeVar("T", bound=Outcome)


class TransferError(WireError):
    """A bad request whose id could be read, so that a sign can report it in a reply."""

    def __init__(self, data: bytes, reply_type: type[Outcome], id: int) -> None:
        super().__init__(Response.BAD_PARAMETERS, data)
        self.reply_type = reply_type
        self.id = id


@dataclass(frozen=True)
class Transfer(Query[T]):
    # Random, and the same again in a resend.
    id: int

    def answer_in(self, reply: Reply) -> T | None:
        return reply if isinstance(reply, self.reply_type) and reply.id == self.id else None

    def data(self) -> bytes:
        return b"id=%08X %b" % (self.id, self._details())

    @classmethod
    def parse(cls, data: bytes) -> Self:
        pairs = _Pairs(data)
        id = pairs.number("id")
        try:
            return cls._read(id, pairs)
        except WireError as error:
            raise TransferError(data, cls.reply_type, id) from error

    def _details(self) -> bytes:
        raise NotImplementedError

    @classmethod
    def _read(cls, id: int, pairs: _Pairs) -> Self:
        raise NotImplementedError


@dataclass(frozen=True)
class Upload:
    """What a host promises when it opens a file for writing."""

    size: int
    crc32: int
    time: datetime | None = None


@dataclass(frozen=True)
class Open(Transfer[Opened]):
    """For writing if it has an upload; otherwise for reading."""

    code = b"F"
    reply_type = Opened
    name: str
    upload: Upload | None = None

    def _details(self) -> bytes:
        name = self._checked(fields.ascii_bytes(self.name))
        if self.upload is None:
            return b"mode=R name=%b " % name
        time = b"time=%b " % fields.write_stamp(self.upload.time) if self.upload.time else b""
        return b"mode=W name=%b size=%08X crc=%08X %b" % (
            name,
            self.upload.size,
            self.upload.crc32,
            time,
        )

    @classmethod
    def _read(cls, id: int, pairs: _Pairs) -> Self:
        name = cls._checked(pairs["name"]).decode()
        if fields.fit(rb"([RW])", pairs["mode"]) == [b"R"]:
            return cls(id, name)
        time = fields.read_stamp(pairs.get("time", b""))
        if "time" in pairs and not (time and 2000 <= time.year <= 2099):
            raise WireError(Response.INVALID_DATE, pairs["time"])
        return cls(id, name, Upload(pairs.number("size"), pairs.number("crc"), time))

    @staticmethod
    def _checked(name: bytes) -> bytes:
        return fields.fit(rb"([!-~]{1,12})", name, Response.INVALID_LABEL)[0]


@dataclass(frozen=True)
class Close(Transfer[Closed]):
    """Only now is a written file checked and saved."""

    code = b"G"
    reply_type = Closed
    handle: int

    def _details(self) -> bytes:
        return b"handle=%08X " % self.handle

    @classmethod
    def _read(cls, id: int, pairs: _Pairs) -> Self:
        return cls(id, pairs.number("handle"))


@dataclass(frozen=True)
class ReadChunk(Transfer[Chunk]):
    code = b"H"
    reply_type = Chunk
    handle: int
    position: int
    size: int = MAX_CHUNK
    # Without it, a framing mark in the file wrecks the reply.
    base64: bool = True

    def _details(self) -> bytes:
        place = b"handle=%08X pos=%08X size=%08X " % (self.handle, self.position, self.size)
        return place + (b"format=base64 " if self.base64 else b"")

    @classmethod
    def _read(cls, id: int, pairs: _Pairs) -> Self:
        size = pairs.number("size")
        if not 1 <= size <= MAX_CHUNK or pairs.get("format", b"base64") != b"base64":
            raise WireError(Response.BAD_PARAMETERS, "this size or format of chunk")
        return cls(id, pairs.number("handle"), pairs.number("pos"), size, "format" in pairs)


@dataclass(frozen=True)
class WriteChunk(Transfer[Written]):
    code = b"I"
    reply_type = Written
    handle: int
    position: int
    content: bytes
    # Content that cannot travel raw goes in Base64 whatever this says.
    base64: bool = False

    def _details(self) -> bytes:
        base64 = self.base64 or _NEEDS_BASE64.search(self.content) is not None
        place = b"handle=%08X pos=%08X " % (self.handle, self.position)
        return place + _write_content(self.content, base64)

    @classmethod
    def _read(cls, id: int, pairs: _Pairs) -> Self:
        content, base64 = pairs.content()
        if not 1 <= len(content) <= MAX_CHUNK or (not base64 and 0 in content):
            raise WireError(Response.BAD_PARAMETERS, content)
        return cls(id, pairs.number("handle"), pairs.number("pos"), content, base64)
