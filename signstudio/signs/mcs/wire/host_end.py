"""The host's end of the line: it writes requests and reads what comes back."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from signstudio.model.sign import Checksum
from signstudio.signs.mcs.wire.command import Reply, Request, look_up
from signstudio.signs.mcs.wire.packet import (
    BINARY,
    Damaged,
    Framing,
    Packet,
    Section,
    Splitter,
    breaks_framing,
    frame,
)
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.tables import REPLIES

_RESPONSE = re.compile("|".join(Response).encode(), re.IGNORECASE)
_LONGEST_RESPONSE = max(map(len, Response))
_ECHOES_REMEMBERED = 8


def encode_request(
    address: int | Sequence[int],
    *requests: Request,
    checksum: Checksum = Checksum.NONE,
    framing: Framing = BINARY,
) -> bytes:
    """One packet. Raises WireError sooner than write what a sign would refuse or misread."""
    bodies = []
    for request in requests:
        data = request.data()
        request.parse(data)
        if breaks_framing(data):
            raise WireError(Response.BAD_PARAMETERS, data)
        bodies.append(request.code + data)
    return frame([address] if isinstance(address, int) else address, bodies, checksum, framing)


@dataclass(frozen=True)
class Answer:
    """A framed reply whose checksum is right."""

    address: int
    reply: Reply
    # The kind that it carried, which is the kind that the sign is set to.
    checksum: Checksum


ReplyEvent = Answer | Response | Damaged


class ReplyDecoder:
    """Any bytes in, events out. It never raises; noise and echo give no event."""

    def __init__(self, checksum: Checksum | None = None) -> None:
        # Once this is Sum or CRC16, a reply that carries anything else is damaged.
        self.checksum = checksum
        self._splitter = Splitter()
        self._text = b""
        self._sent: deque[bytes] = deque(maxlen=_ECHOES_REMEMBERED)

    def sent(self, packet: bytes) -> None:
        """Call with each packet written, so that its echo on an RS-485 line is skipped.

        Anything half received is dropped: a reply that lost its end must not swallow the next.
        """
        self._sent.append(packet)
        self._splitter = Splitter()
        self._text = b""

    def feed(self, data: bytes) -> list[ReplyEvent]:
        events: list[ReplyEvent] = []
        for piece in self._splitter.feed(data):
            if isinstance(piece, bytes):
                events += self._responses(piece)
                continue
            self._text = b""
            if isinstance(piece, Damaged):
                events.append(piece)
            elif piece.raw not in self._sent:
                events += (self._answer(piece, section) for section in piece.sections)
        return events

    def _responses(self, data: bytes) -> list[Response]:
        """A response needs no ending, but must start a word: "look" is not "ok"."""
        text, searched = self._text + data, len(self._text)
        responses = []
        start = 0
        for found in _RESPONSE.finditer(text):
            begin, end = found.span()
            if end > searched and (begin == start or not text[begin - 1 : begin].isalnum()):
                responses.append(Response(found[0].decode().lower()))
                start = end
        self._text = text[start:][-_LONGEST_RESPONSE:]
        return responses

    def _answer(self, packet: Packet, section: Section) -> Answer | Damaged:
        kinds = Checksum if self.checksum in (None, Checksum.NONE) else [self.checksum]
        carried = next((kind for kind in kinds if kind and section.carries(kind)), None)
        if carried is None:
            return Damaged("a reply has a bad checksum")
        try:
            kind, data = look_up(REPLIES, section.body)
            return Answer(packet.addresses[0], kind.parse(data.removeprefix(b"=")), carried)
        except WireError as error:
            return Damaged(f"a reply cannot be read ({error.response})")
