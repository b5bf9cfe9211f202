"""The contents of $INF$, $ROOT$, $CFG$ and $CMD$, which travel as files do."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from signstudio.signs.mcs.wire import fields
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.storage import FileInfo

INFORMATION = "$INF$"
DIRECTORY = "$ROOT$"
CONFIGURATION = "$CFG$"
COMMAND = "$CMD$"

_FILE_INFO = re.compile(
    rb"fileinfo=([^\s,;]{1,12})[\s,;]{1,2}([0-9A-Fa-f]{1,8})(?:[\s,;]{1,2}([-\d]{10}[, ][:\d]{8}))?"
)


@dataclass(frozen=True)
class Information:
    """$INF$. Its format is not published, so it is text to show as it is."""

    text: str

    @classmethod
    def of(cls, facts: Mapping[str, int | str]) -> Self:
        return cls(fields.write_settings(**facts).decode())

    @property
    def facts(self) -> dict[str, str]:
        """Whatever in it looks like KEY=VALUE."""
        return dict(re.findall(r"\b(\w+)=(\S*)", self.text))

    def content(self) -> bytes:
        return self.text.encode("latin-1", "replace")

    @classmethod
    def parse(cls, content: bytes) -> Self:
        return cls(content.decode("latin-1"))


@dataclass(frozen=True)
class Directory:
    """$ROOT$. How `fileinfo` separates its parts is not published; we write commas."""

    space: int
    free: int
    files: tuple[FileInfo, ...]

    def content(self) -> bytes:
        counts = (len(self.files), self.space, self.free)
        parts = [b"filecount=%08x diskspace=%08x diskfree=%08x " % counts]
        for file in self.files:
            stamp = b"," + fields.write_stamp(file.time) if file.time else b""
            parts.append(b"fileinfo=%b,%08x%b " % (file.name.encode(), file.size, stamp))
        return b"".join(parts)

    @classmethod
    def parse(cls, content: bytes) -> Self:
        totals = dict(re.findall(rb"\b(filecount|diskspace|diskfree)=(\w+)", content))
        count, space, free = (
            fields.read_hex(totals.get(key, b""))
            for key in (b"filecount", b"diskspace", b"diskfree")
        )
        files = tuple(
            FileInfo(name.decode("latin-1"), int(size, 16), fields.read_stamp(stamp))
            for name, size, stamp in _FILE_INFO.findall(content)
        )
        if len(files) != count:
            raise WireError(Response.BAD_PARAMETERS, content)
        return cls(space, free, files)


@dataclass(frozen=True)
class Configuration:
    """$CFG$. A setting that is None stays as it is."""

    brightness: int | None = None
    power_off: bool | None = None

    def content(self) -> bytes:
        power_off = None if self.power_off is None else int(self.power_off)
        return fields.write_settings(brightness=self.brightness, poweroff=power_off)

    @classmethod
    def parse(cls, content: bytes) -> Self:
        settings = fields.read_settings(content)
        if not settings or settings.keys() - {"brightness", "poweroff"}:
            raise WireError(Response.BAD_PARAMETERS, content)
        power_off = fields.read_level(settings.get("poweroff"), 1)
        brightness = fields.read_level(settings.get("brightness"), 255)
        return cls(brightness, None if power_off is None else bool(power_off))


@dataclass(frozen=True)
class ChangeBaud:
    """$CMD$, sent at the old speed."""

    baud: int

    def content(self) -> bytes:
        return b"baudrate=%d" % self.baud


@dataclass(frozen=True)
class ConfirmBaud:
    """$CMD$, sent at the new speed."""

    def content(self) -> bytes:
        return b"confirm="


def parse_command(content: bytes) -> ChangeBaud | ConfirmBaud:
    (baud,) = fields.fit(rb"(?:baudrate=(\d+)|confirm=)\s*", content)
    return ChangeBaud(fields.read_decimal(baud)) if baud else ConfirmBaud()
