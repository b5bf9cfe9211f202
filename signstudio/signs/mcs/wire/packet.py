"""Framing (section 5.1): commands into packets, and a stream of bytes back into packets."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.model.sign import Checksum
from signstudio.signs.mcs.wire.checksum import checksum_of
from signstudio.signs.mcs.wire.response import Response, WireError

BROADCAST = 0

# Enough for 10,000 commands with checksums. A command costs far more memory than its bytes.
_MAX_MARKS = 20_002


class Framing(NamedTuple):
    """How each mark is spelled. The two forms may be mixed freely."""

    soh: bytes
    stx: bytes
    etx: bytes
    eot: bytes


BINARY = Framing(b"\x01", b"\x02", b"\x03", b"\x04")
PRINTABLE = Framing(b"^A", b"^B", b"^C", b"^D")

_SOH, _STX, _ETX, _EOT = zip(BINARY, PRINTABLE, strict=True)
# Between packets only a start matters. Within one, "^^" is a caret, so "^^C" ends nothing.
_START = re.compile(rb"[\x01\x02]|\^(?:[AB]|\Z)")
_MARK = re.compile(rb"[\x01-\x04]|\^(?:[A-D^]|\Z)")
_ADDRESSES = re.compile(rb"[0-9A-Fa-f]{2}(?:, ?[0-9A-Fa-f]{2})*")
_CHECKSUM = re.compile(rb"[0-9A-Fa-f]{1,4}")


def frame(
    addresses: Sequence[int], bodies: Iterable[bytes], checksum: Checksum, framing: Framing
) -> bytes:
    """One packet. A body is a command code and its data."""
    if not addresses or not all(0 <= address <= 0xFF for address in addresses):
        raise WireError(Response.INVALID_ADDRESS, str(addresses))
    parts = [framing.stx, b",".join(b"%02X" % address for address in addresses)]
    for body in bodies:
        command = framing.soh + body
        if checksum is not Checksum.NONE:
            command += framing.eot
            command += b"%04X" % checksum_of(checksum, command)
        parts.append(command)
    return b"".join([*parts, framing.etx])


def breaks_framing(body: bytes) -> bool:
    """Whether this holds a mark, or ends in a lone caret that would swallow the next one."""
    return any(mark != b"^^" for mark in _MARK.findall(body))


@dataclass(frozen=True)
class Section:
    """One command of a packet that was received."""

    body: bytes
    # The bytes from SOH to EOT and what followed them; both empty if there was no EOT.
    covered: bytes = b""
    digits: bytes = b""

    def carries(self, kind: Checksum) -> bool:
        if kind is Checksum.NONE:
            return not self.covered
        if not _CHECKSUM.fullmatch(self.digits):
            return False
        return int(self.digits, 16) == checksum_of(kind, self.covered)


@dataclass(frozen=True)
class Packet:
    addresses: tuple[int, ...]
    sections: tuple[Section, ...]
    raw: bytes


@dataclass(frozen=True)
class Damaged:
    """Something that arrived and cannot be used. The stream goes on."""

    reason: str


class Splitter:
    """Cuts a stream into packets and the bytes between them. An STX always starts afresh."""

    def __init__(self) -> None:
        self._raw = bytearray()
        # Where each mark of the open packet starts, and its spelling.
        self._marks: list[tuple[int, bytes]] = []
        # A caret that ended the last piece; its meaning depends on the next byte.
        self._caret = b""
        self._inside = False
        self._too_long = False

    def feed(self, data: bytes) -> list[Packet | Damaged | bytes]:
        data, self._caret = self._caret + data, b""
        events: list[Packet | Damaged | bytes] = []
        position = 0
        while position < len(data):
            found = (_MARK if self._inside else _START).search(data, position)
            end, mark = (found.start(), found[0]) if found else (len(data), b"")
            if mark == b"^":
                self._caret = mark
            elif mark == b"^^":
                end, mark = end + 2, b""
            if self._inside:
                events += self._keep(data[position:end])
            elif end > position:
                events.append(data[position:end])
            if mark not in (b"", b"^"):
                events += self._at_mark(mark)
            position = end + len(mark)
        return events

    def _keep(self, data: bytes) -> list[Damaged]:
        if self._too_long:
            return []
        if len(self._raw) + len(data) <= MAX_PACKET_BYTES and len(self._marks) <= _MAX_MARKS:
            self._raw += data
            return []
        self._raw, self._marks, self._too_long = bytearray(), [], True
        return [Damaged("a packet is past the limit of 1 MB or 10,000 commands")]

    def _at_mark(self, mark: bytes) -> list[Packet | Damaged]:
        events: list[Packet | Damaged] = []
        if mark in _STX:
            if self._inside and not self._too_long:
                events.append(Damaged("a packet was cut short"))
            self._raw, self._marks, self._too_long = bytearray(), [], False
        # An SOH also opens a packet, so that the rest of one that lost its STX is not read as text.
        self._inside = mark not in _ETX
        if not self._too_long:
            self._marks.append((len(self._raw), mark))
        events += self._keep(mark)
        if not self._inside:
            if not self._too_long:
                events.append(_packet(bytes(self._raw), self._marks))
            self._raw, self._marks, self._too_long = bytearray(), [], False
        return events


def _packet(raw: bytes, marks: list[tuple[int, bytes]]) -> Packet | Damaged:
    if marks[0][1] not in _STX:
        return Damaged("a packet has lost its start")
    header = raw[len(marks[0][1]) : marks[1][0]]
    if not _ADDRESSES.fullmatch(header) or marks[1][1] in _EOT:
        return Damaged("a packet has no valid address")
    sections = []
    starts = [index for index, (_, mark) in enumerate(marks) if mark not in _EOT][1:]
    for first, following in pairwise(starts):
        (start, soh), (body_end, mark) = marks[first], marks[first + 1]
        body = raw[start + len(soh) : body_end]
        if mark in _EOT:
            covered_end = body_end + len(mark)
            digits = raw[covered_end : marks[following][0]]
            sections.append(Section(body, raw[start:covered_end], digits))
        else:
            sections.append(Section(body))
    return Packet(tuple(int(part, 16) for part in header.split(b",")), tuple(sections), raw)
