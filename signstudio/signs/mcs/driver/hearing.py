"""Picks the answer to one packet out of all that comes down the line. No I/O."""

import re
from collections.abc import Sequence
from typing import Any

from signstudio.signs.mcs.wire.command import Query, Reply
from signstudio.signs.mcs.wire.host_end import Answer, ReplyEvent
from signstudio.signs.mcs.wire.response import Response

# Nothing but "ok" after a reply: a refusal can be damaged into text that holds those letters.
_PLAIN_OK = re.compile(rb"[^\x03]*?(?:\^C|\x03)\W*ok(?![a-z])", re.IGNORECASE)


class Hearing:
    """Waits for the replies to a packet's queries, unbroken and in order.

    A general response does not say which packet it answers. So it counts as this packet's
    verdict only when it comes directly after those replies.
    """

    def __init__(self, address: int, queries: Sequence[Query[Any]], needs_ok: bool) -> None:
        self._address = address
        self._queries = queries
        self._needs_ok = needs_ok
        self.answers: list[Answer] = []
        self.received = bytearray()
        # The longest that the sign kept us waiting, once it had the whole packet.
        self.longest_pause = 0.0
        # The sign has finished with the packet, for better or worse.
        self.ended = False
        # Something other than an old "ok" has arrived.
        self.heard = False
        # The latest complaint. It may be about an earlier packet, so one alone proves nothing.
        self.refusal: Response | None = None

    @property
    def succeeded(self) -> bool:
        return self._complete and (not self._needs_ok or self._confirmed)

    @property
    def _complete(self) -> bool:
        return len(self.answers) == len(self._queries)

    @property
    def _confirmed(self) -> bool:
        if not self.ended or self.refusal:
            return False
        start = self.received.rfind(self._queries[-1].code) if self._queries else 0
        return _PLAIN_OK.match(self.received, start) is not None

    def hear(self, data: bytes, events: Sequence[ReplyEvent]) -> None:
        self.received += data
        for event in events:
            self._hear(event)

    def _hear(self, event: ReplyEvent) -> None:
        if self.ended:
            return
        self.heard |= event is not Response.OK
        if isinstance(event, Response):
            self.ended = self._complete
            if self.ended or event is not Response.OK:
                self.refusal = None if event is Response.OK else event
            if not self.ended:
                self.answers = []
        elif self.succeeded:
            return
        elif isinstance(event, Answer) and event.address == self._address:
            if not self._is_next(event.reply):
                self.answers = []
            if self._is_next(event.reply):
                self.answers.append(event)
        else:
            self.answers = []

    def _is_next(self, reply: Reply) -> bool:
        return not self._complete and self._queries[len(self.answers)].answer_in(reply) is not None
