"""One request at a time to one sign, sent again until its answer is beyond doubt.

F to I carry an id. Other requests do not, so each packet of them ends with a harmless read, its
tag, and neighbouring packets have different tags. A line keeps its order, so the tag's reply shows
that the sign read this packet to its end, and that the "ok" after it is not a late one.
"""

import asyncio
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle
from typing import Any, TypeVar, cast

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Checksum, Sign
from signstudio.signs.mcs.driver.hearing import Hearing
from signstudio.signs.mcs.driver.pace import Pace
from signstudio.signs.mcs.wire.command import Query, Reply, Request
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.packet import BINARY, BROADCAST, PRINTABLE, Framing
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.status import ReadAddress, ReadTime, ReadVersion, Version
from signstudio.signs.mcs.wire.transfer import Outcome, Transfer
from signstudio.signs.sign_errors import GarbledError, NoAnswerError, RefusedError, SignError

R = TypeVar("R", bound=Reply)
T = TypeVar("T", bound=Outcome)

# Longer than a sign is ever busy, and short enough to wait for.
PATIENCE_SECONDS = 13.0
_LAST_TRY_SECONDS = 0.7
_FEWEST_TRIES = 3
_MOST_TRIES = 24
# Damage can make a good request look bad once, but not this often.
_REFUSALS_BELIEVED = 3
# On RS-485 the sign must finish its "ok" before we speak, but the "ok" may have been lost.
_TRAILER_SECONDS = 0.1
_USUAL_REPLY_BYTES = 1000


def _random_id() -> int:
    return random.getrandbits(31)


class Exchange:
    def __init__(
        self,
        link: Link,
        sign: Sign,
        new_id: Callable[[], int] = _random_id,
        # The shorter form, where bytes count. The rest is printable, in which a damaged EOT
        # cannot turn into one more digit of the value before it.
        transfer_framing: Framing = BINARY,
    ) -> None:
        self.link = link
        self.sign = sign
        self.patience = PATIENCE_SECONDS
        self._new_id = new_id
        self._transfer_framing = transfer_framing
        self._decoder = ReplyDecoder()
        self._pace = Pace()
        self._tags: Iterator[Query[Any]] = cycle((ReadAddress(), ReadTime()))
        self._version: Version | None = None

    @property
    def checksum(self) -> Checksum:
        """The kind that requests carry. The sign's own replies overrule the project."""
        if self.sign.checksum is Checksum.NONE or self._decoder.checksum in (None, Checksum.NONE):
            return self.sign.checksum or Checksum.NONE
        return self._decoder.checksum or Checksum.NONE

    async def greet(self) -> Version:
        """Learns the sign's checksum, and gets past any answers left over on the line."""
        if self._version is None:
            if self.sign.address == BROADCAST:
                raise SignError(
                    f"{self.sign.name} has address 0, to which no sign replies. Give its own "
                    "address, or choose Find my sign."
                )
            self._decoder.checksum = None
            answer = await self._ask_version()
            if answer.checksum is Checksum.NONE:
                # One damaged byte can take the checksum off a reply.
                answer = await self._ask_version()
            self._decoder.checksum = answer.checksum
            self._version = cast(Version, answer.reply)
        return self._version

    def forget(self) -> None:
        """Greets the sign again before the next request."""
        self._version = None

    async def ask(self, query: Query[R], reply_bytes: int = _USUAL_REPLY_BYTES) -> R:
        await self.greet()
        queries = (query, next(self._tags))
        packet = self._encode(queries, PRINTABLE)
        answers = await self._converse(lambda: packet, queries, reply_bytes=reply_bytes)
        return cast(R, answers[0].reply)

    async def tell(self, *requests: Request) -> None:
        """The sign may obey more than once."""
        await self.tell_afresh(lambda: requests)

    async def tell_afresh(self, requests: Callable[[], Sequence[Request]]) -> None:
        """For requests that go stale, such as the time: they are made anew for each resend."""
        await self.greet()
        tag = next(self._tags)
        await self._converse(
            lambda: self._encode((*requests(), tag), PRINTABLE), [tag], needs_ok=True
        )

    async def transfer(self, request_with_id: Callable[[int], Transfer[T]]) -> T:
        await self.greet()
        request = request_with_id(self._new_id())
        packet = self._encode([request], self._transfer_framing)
        return cast(T, (await self._converse(lambda: packet, [request]))[0].reply)

    async def post(self, request: Request) -> None:
        """Sends once, for a request whose answer may come from another address, or not at all."""
        await self.greet()
        packet = self._encode([request], PRINTABLE)
        await self._try(packet, Hearing(self.sign.address, [], True), self._pace.allowance, 0)
        self.forget()

    async def _ask_version(self) -> Answer:
        packet = encode_request(self.sign.address, ReadVersion(), framing=PRINTABLE)
        return (await self._converse(lambda: packet, [ReadVersion()], reply_bytes=40))[0]

    def _encode(self, requests: Sequence[Request], framing: Framing) -> bytes:
        return encode_request(self.sign.address, *requests, checksum=self.checksum, framing=framing)

    async def _converse(
        self,
        make_packet: Callable[[], bytes],
        queries: Sequence[Query[Any]],
        needs_ok: bool = False,
        reply_bytes: int = _USUAL_REPLY_BYTES,
    ) -> list[Answer]:
        clock = asyncio.get_running_loop().time
        refusals = Counter[Response | None]()
        left, heard = self.patience, False
        for tries in range(1, _MOST_TRIES + 1):
            packet, hearing = make_packet(), Hearing(self.sign.address, queries, needs_ok)
            # Room is kept for a last try, when a busy sign has had all the time it may need.
            wait = min(self._pace.allowance, max(left - _LAST_TRY_SECONDS, _LAST_TRY_SECONDS))
            start = clock()
            received = await self._try(packet, hearing, wait, reply_bytes)
            spent = clock() - start
            delay = max(spent - line_seconds(len(packet) + received, self.link.baud), 0)
            if hearing.succeeded:
                if tries == 1:
                    self._pace.answered(delay)
                return hearing.answers
            refusals[refusal := hearing.refusal] += 1
            if refusals[refusal] >= _REFUSALS_BELIEVED and refusal and _is_meant(refusal):
                self.forget()
                raise RefusedError(self.sign, refusal)
            if not hearing.heard:
                self._pace.missed()
            heard = hearing.heard or heard
            # A line that works, however badly, is not charged for being slow.
            left -= delay if hearing.heard and self._version else spent
            if left <= 0 and tries >= _FEWEST_TRIES:
                break
        self.forget()
        raise (GarbledError if heard else NoAnswerError)(self.sign, self.link.name)

    async def _try(self, packet: bytes, hearing: Hearing, wait: float, reply_bytes: int) -> int:
        """Sends once and listens. Returns the number of bytes that came."""
        clock, baud = asyncio.get_running_loop().time, self.link.baud
        deadline = clock() + line_seconds(len(packet), baud) + wait
        # Arriving bytes extend the wait, but a device that never stops must not do so for ever.
        limit = deadline + 2 * line_seconds(reply_bytes, baud) + min(wait, 1)
        self._decoder.sent(packet)
        await self.link.write(packet)
        received = 0
        while not hearing.ended:
            data = await self.link.read(max(deadline - clock(), 0.01))
            received += len(data)
            for event in self._decoder.feed(data):
                hearing.hear(event)
            if not data or clock() > limit:
                break
            if hearing.succeeded:
                deadline = clock() + _TRAILER_SECONDS + line_seconds(4, baud)
            else:
                deadline = min(max(deadline, clock() + wait), limit)
        return received


def _is_meant(refusal: Response) -> bool:
    """A bad checksum is the line's doing, however often it comes."""
    return refusal is not Response.BAD_CHECKSUM
