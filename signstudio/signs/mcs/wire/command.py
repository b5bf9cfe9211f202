"""What all requests and replies share: a code, and data that is both written and read."""

from collections.abc import Iterable, Mapping
from typing import ClassVar, Generic, Self, TypeVar

from signstudio.signs.mcs.wire.response import Response, WireError


class Command:
    # The command letter, followed for a special function by its two letters.
    code: ClassVar[bytes]

    def data(self) -> bytes:
        return b""

    @classmethod
    def parse(cls, data: bytes) -> Self:
        """Raises WireError, and nothing else, for data that it cannot read."""
        if data:
            raise WireError(Response.BAD_PARAMETERS, data)
        return cls()

    def body(self) -> bytes:
        return self.code + self.data()


class Request(Command):
    """From a host to a sign, which answers with a general response."""


class Reply(Command):
    """From a sign to its host, ahead of the general response."""


R = TypeVar("R", bound=Reply)
C = TypeVar("C", bound=Command)


class Query(Request, Generic[R]):
    """A request that gets a reply."""

    reply_type: type[R]

    def answer_in(self, reply: Reply) -> R | None:
        """The reply, if it answers this request and not some earlier one."""
        return reply if isinstance(reply, self.reply_type) else None


def table_of(kinds: Iterable[type[C]]) -> dict[bytes, type[C]]:
    return {kind.code: kind for kind in kinds}


def look_up(table: Mapping[bytes, type[C]], body: bytes) -> tuple[type[C], bytes]:
    """The kind of command in this body, and its data."""
    code = body[:3] if body.startswith(b"C") else body[:1]
    if code not in table:
        raise WireError(Response.UNKNOWN_COMMAND, code)
    return table[code], body[len(code) :]
