"""The small values inside commands: labels, file names, numbers, dates and Base64."""

import base64
import binascii
import re
from datetime import date, datetime, time

from signstudio.signs.mcs.wire.response import Response, WireError

MAX_FILE_SIZE = 0x7FFFFFFF
# The types that FM, FW and FR name, and the scan board's settings.
EXTENSIONS = ("txt", "var", "sh", "bmp", "gif", "png", "bin")

_LETTER = rb"[A-Za-z0-9~!@#%&_]"
_LABEL = re.compile(rb"(%b)|\$(%b{1,8})\$" % (_LETTER, _LETTER))
_FILE_NAME = re.compile(rb"%b{1,8}\.%b{1,3}" % (_LETTER, _LETTER))


def fit(pattern: bytes, data: bytes, response: Response = Response.BAD_PARAMETERS) -> list[bytes]:
    """The groups of a pattern that must match all of the data."""
    found = re.fullmatch(pattern, data, re.DOTALL)
    if not found:
        raise WireError(response, data)
    return list(found.groups(b""))


def ascii_bytes(text: str) -> bytes:
    if not text.isascii():
        raise WireError(Response.BAD_PARAMETERS, text)
    return text.encode()


def write_label(label: str) -> bytes:
    written = ascii_bytes(label if len(label) == 1 else f"${label}$")
    if not _LABEL.fullmatch(written):
        raise WireError(Response.INVALID_LABEL, label)
    return written


def read_label(data: bytes, start: int = 0) -> tuple[str, int]:
    """The label that begins at `start`, without its dollars, and where it ends."""
    found = _LABEL.match(data, start)
    if not found:
        raise WireError(Response.INVALID_LABEL, data[start : start + 10])
    return (found[1] or found[2]).decode(), found.end()


def is_file_name(name: str) -> bool:
    return name.isascii() and _FILE_NAME.fullmatch(name.encode()) is not None


def read_file_name(data: bytes) -> str:
    name = data.decode("latin-1")
    if not is_file_name(name) or name.partition(".")[2] not in EXTENSIONS:
        raise WireError(Response.INVALID_LABEL, data)
    return name


def read_hex(data: bytes, response: Response = Response.INVALID_HEX) -> int:
    return int(fit(rb"([0-9A-Fa-f]{1,8})", data, response)[0], 16)


def read_decimal(data: bytes) -> int:
    return int(fit(rb"(\d{1,10})", data, Response.INVALID_DECIMAL)[0])


def read_size(data: bytes) -> int:
    if not 1 <= len(data) <= 8 or (size := read_hex(data)) > MAX_FILE_SIZE:
        raise WireError(Response.INVALID_SIZE, data)
    return size


def read_address(data: bytes) -> int:
    if len(data) != 2 or not (address := read_hex(data, Response.INVALID_ADDRESS)):
        raise WireError(Response.INVALID_ADDRESS, data)
    return address


def read_base64(data: bytes) -> bytes:
    try:
        return base64.b64decode(data, validate=True)
    except binascii.Error:
        raise WireError(Response.BAD_PARAMETERS, data) from None


def write_time(value: time) -> bytes:
    return b"%02d%02d%02d" % (value.hour, value.minute, value.second)


def read_time(data: bytes) -> time:
    pattern = rb"([01]\d|2[0-3])(?:: ?)?([0-5]\d)(?:: ?)?([0-5]\d)"
    hour, minute, second = map(int, fit(pattern, data, Response.INVALID_TIME))
    return time(hour, minute, second)


def write_date(value: date) -> bytes:
    """With its day of the week, of which Sunday is 0."""
    return b"%02d%02d%04d%d" % (value.month, value.day, value.year, value.isoweekday() % 7)


def read_date(data: bytes) -> date:
    pattern = rb"(\d\d)(?:[/,] ?)?(\d\d)(?:[/,] ?)?(20\d\d)(?:[/,] ?)?[0-6]"
    month, day, year = map(int, fit(pattern, data, Response.INVALID_DATE))
    try:
        return date(year, month, day)
    except ValueError:
        raise WireError(Response.INVALID_DATE, data) from None


def write_stamp(value: datetime, separator: str = ",") -> bytes:
    """The time at which a file was changed."""
    return f"{value:%m-%d}-{value.year:04}{separator}{value:%H:%M:%S}".encode()


def read_stamp(data: bytes) -> datetime | None:
    """None for a time that cannot be, such as a sign with an unset clock may report."""
    found = re.fullmatch(rb"(\d\d?)-(\d\d?)-(\d{4})[, ]+(\d\d?):(\d\d?):(\d\d?)", data)
    if not found:
        return None
    month, day, year, hour, minute, second = map(int, found.groups())
    try:
        return datetime(year, month, day, hour, minute, second)
    except ValueError:
        return None


def read_settings(data: bytes) -> dict[str, bytes]:
    """Lines of KEY=VALUE. Their ends may be spelled in the printable form."""
    lines = (line for line in re.split(rb"[\r\n]|\^[MJ]", data) if line)
    return {key.decode(): value for key, value in (fit(rb"(\w+)=(.*)", line) for line in lines)}


def write_settings(**settings: int | str | None) -> bytes:
    lines = (f"{key}={value}\r\n" for key, value in settings.items() if value is not None)
    return ascii_bytes("".join(lines))


def read_level(data: bytes | None, highest: int) -> int | None:
    """A setting from 0 to `highest`, if it is there."""
    if data is None:
        return None
    if (level := read_decimal(data)) > highest:
        raise WireError(Response.BAD_PARAMETERS, data)
    return level
