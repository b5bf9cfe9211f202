"""One request at a time to one sign, sent again until its answer is beyond doubt.

F to I carry an id. Other requests do not, so each packet of them ends with a harmless read, its
tag, and neighbouring packets have different tags. A line keeps its order, so the tag's reply shows
that the sign read this packet to its end, and that the "ok" after it is not a late one.
"""

import asyncio
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import count, cycle
from typing import Any, TypeVar, cast

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Checksum, Sign
from signstudio.signs.mcs.driver.hearing import Hearing
from signstudio.signs.mcs.driver.pace import BUSY_SECONDS, Pace
from signstudio.signs.mcs.wire.command import Query, Reply, Request
from signstudio.signs.mcs.wire.controls import Restart
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.packet import BINARY, BROADCAST, PRINTABLE, Framing
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.status import ReadAddress, ReadTime, ReadVersion, Version
from signstudio.signs.mcs.wire.transfer import Outcome, Transfer
from signstudio.signs.sign_errors import GarbledError, NoAnswerError, RefusedError, SignError

R = TypeVar("R", bound=Reply)
T = TypeVar("T", bound=Outcome)

# As long as a sign is ever busy. The last try is made when it has passed.
PATIENCE_SECONDS = 12.0
# Shorter for a greeting, as a wrong port is far likelier than a sign that is busy so long.
_GREETING_SECONDS = 9.5
_LAST_TRY_SECONDS = 0.5
# On a very slow line, patience alone would allow hardly any resend.
_FEWEST_TRIES = 5
_MOST_TRIES = 30
# Damage can make a good request look bad once, but not this often.
_REFUSALS_BELIEVED = 3
# On RS-485 the sign must finish its "ok" before we speak, but the "ok" may have been lost.
_TRAILER_SECONDS = 0.1
_USUAL_REPLY_BYTES = 1000
# Half of the reply to RV, as a reply is given twice its line time.
_GREETING_REPLY_BYTES = 20
# A packet that takes longer is not repeated into silence: a short one asks who is there.
_LONG_PACKET_SECONDS = 1.0


class Exchange:
    """`terse` writes F to I in their shortest documented form, and not as the vendor prints them.

    The rest is always printable, as a damaged binary EOT can become one more digit of a value.
    """

    def __init__(
        self, link: Link, sign: Sign, ids: Iterator[int] | None = None, terse: bool = True
    ) -> None:
        self.link = link
        self.sign = sign
        self.terse = terse
        self.patience = PATIENCE_SECONDS
        self.has_answered = False
        self._ids = ids or count(random.getrandbits(23))
        self._decoder = ReplyDecoder()
        self._pace = Pace()
        self._tags: Iterator[Query[Any]] = cycle((ReadAddress(), ReadTime()))
        self._version: Version | None = None

    @property
    def checksum(self) -> Checksum:
        """The kind that requests carry. The sign's own replies overrule the project."""
        chosen, seen = self.sign.checksum, self._decoder.checksum or Checksum.NONE
        return chosen if chosen and Checksum.NONE in (chosen, seen) else seen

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
            self._version, self.has_answered = cast(Version, answer.reply), True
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

    async def restart(self, startup_screen: bool = False) -> None:
        """Slow to resend: a busy sign may keep each copy, and blink once for each."""
        await self.greet()
        tag = next(self._tags)
        packet = self._encode((Restart(startup_screen), tag), PRINTABLE)
        await self._converse(lambda: packet, [tag], needs_ok=True, first_wait=BUSY_SECONDS)

    async def transfer(self, request_with_id: Callable[[int], Transfer[T]]) -> T:
        await self.greet()
        request = request_with_id(next(self._ids))
        packet = self._encode([request], BINARY if self.terse else PRINTABLE)
        return cast(T, (await self._converse(lambda: packet, [request]))[0].reply)

    async def post(self, request: Request) -> None:
        """Sends once, for a request whose answer may come from another address, or not at all."""
        await self.greet()
        packet = self._encode([request], PRINTABLE)
        await self._try(packet, Hearing(self.sign.address, [], True), self._pace.allowance(), 0)
        self.forget()

    async def _ask_version(self) -> Answer:
        asking = self._converse(self._greeting, [ReadVersion()], reply_bytes=_GREETING_REPLY_BYTES)
        return (await asking)[0]

    def _greeting(self) -> bytes:
        return encode_request(self.sign.address, ReadVersion(), framing=PRINTABLE)

    def _line_seconds(self, packet: bytes) -> float:
        return line_seconds(len(packet), self.link.baud)

    def _encode(self, requests: Sequence[Request], framing: Framing) -> bytes:
        return encode_request(self.sign.address, *requests, checksum=self.checksum, framing=framing)

    async def _converse(
        self,
        make_packet: Callable[[], bytes],
        queries: Sequence[Query[Any]],
        needs_ok: bool = False,
        reply_bytes: int = _USUAL_REPLY_BYTES,
        first_wait: float = 0.0,
    ) -> list[Answer]:
        clock = asyncio.get_running_loop().time
        refusals = Counter[Response | None]()
        hearings: list[Hearing] = []
        greeting_seconds = _GREETING_SECONDS - self._line_seconds(self._greeting())
        give_up = clock() + (self.patience if self._version else greeting_seconds)
        for tries in range(1, _MOST_TRIES + 1):
            packet, hearing = make_packet(), Hearing(self.sign.address, queries, needs_ok)
            met_silence = bool(hearings) and not hearings[-1].heard
            if met_silence and self._line_seconds(packet) > _LONG_PACKET_SECONDS:
                packet = self._greeting()
            hearings.append(hearing)
            start = clock()
            wait = min(self._pace.allowance(tries), max(give_up - start, _LAST_TRY_SECONDS))
            await self._try(
                packet, hearing, max(wait, first_wait if tries == 1 else 0), reply_bytes
            )
            if hearing.succeeded:
                if tries == 1:
                    self._pace.answered(hearing.longest_pause)
                elif not hearings[0].heard:
                    self._pace.missed()
                return hearing.answers
            refusals[refusal := hearing.refusal] += 1
            # A bad checksum is the line's doing, however often it comes.
            if refusals[refusal] >= _REFUSALS_BELIEVED and refusal not in (
                None,
                Response.BAD_CHECKSUM,
            ):
                self.forget()
                raise RefusedError(self.sign, str(refusal))
            if self._version and hearing.heard:
                # The sign is there, so only the number of tries limits us.
                give_up = clock() + self.patience
            # Where some other device is talking, tries are long: begin none that would overrun.
            noisy = len(hearing.received) > len(packet) or hearing.heard
            out_of_time = (2 * clock() - start if noisy else start) >= give_up
            if out_of_time and (tries >= _FEWEST_TRIES or not self._version):
                break
        self.forget()
        garbled = any(hearing.heard for hearing in hearings)
        raise (GarbledError if garbled else NoAnswerError)(self.sign, self.link.name)

    async def _try(self, packet: bytes, hearing: Hearing, wait: float, reply_bytes: int) -> None:
        """Sends once, and listens."""
        clock, baud = asyncio.get_running_loop().time, self.link.baud
        quiet_since = clock() + self._line_seconds(packet)
        deadline = quiet_since + wait
        # Arriving bytes extend the wait, but a device that never stops must not do so for ever.
        limit = deadline + 2 * line_seconds(reply_bytes, baud) + min(wait, 1)
        self._decoder.sent(packet)
        await self.link.write(packet)
        while not hearing.ended:
            data = await self.link.read(max(deadline - clock(), 0.01))
            hearing.hear(data, self._decoder.feed(data))
            if not data or clock() > limit:
                break
            hearing.longest_pause = max(hearing.longest_pause, clock() - quiet_since)
            quiet_since = max(quiet_since, clock())
            if hearing.succeeded:
                deadline = clock() + _TRAILER_SECONDS + line_seconds(4, baud)
            else:
                deadline = min(max(deadline, clock() + wait), limit)
