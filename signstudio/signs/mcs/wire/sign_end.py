"""The sign's end of the line: it reads requests and writes the answers."""

from dataclasses import dataclass

from signstudio.model.sign import Checksum
from signstudio.signs.mcs.wire.command import Reply, Request, look_up
from signstudio.signs.mcs.wire.packet import PRINTABLE, Damaged, Section, Splitter, frame
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.tables import REQUESTS, RequestTable


def encode_reply(address: int, reply: Reply, checksum: Checksum) -> bytes:
    """A sign always replies in the printable form."""
    return frame([address], [reply.body()], checksum, PRINTABLE)


def encode_response(response: Response) -> bytes:
    return response.encode() + b"\r\n"


@dataclass(frozen=True)
class Transmission:
    """A whole packet. An error stands in the place of each command that cannot be obeyed."""

    addresses: tuple[int, ...]
    requests: tuple[Request | WireError, ...]


class RequestDecoder:
    """Any bytes in, events out. It never raises; what lies between packets gives no event."""

    def __init__(self, checksum: Checksum, table: RequestTable = REQUESTS) -> None:
        self._checksum = checksum
        self._table = table
        self._splitter = Splitter()

    def feed(self, data: bytes) -> list[Transmission | Damaged]:
        return [
            piece
            if isinstance(piece, Damaged)
            else Transmission(piece.addresses, tuple(map(self._request, piece.sections)))
            for piece in self._splitter.feed(data)
            if not isinstance(piece, bytes)
        ]

    def _request(self, section: Section) -> Request | WireError:
        if not (section.carries(Checksum.NONE) or section.carries(self._checksum)):
            return WireError(Response.BAD_CHECKSUM, section.digits)
        try:
            kind, data = look_up(self._table, section.body)
            return kind.parse(data)
        except WireError as error:
            return error.with_traceback(None)
