"""Enters work on a sign in the send history, however it ends."""

import asyncio
from collections.abc import Awaitable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from signstudio.files.send_history import Kind, Outcome, SendHistory, SendRecord, place_of
from signstudio.model.sign import Sign
from signstudio.signs.driver import CancelledTooLate, Stored


@dataclass
class Entry:
    record: SendRecord

    def succeeded(self, stored: Stored) -> None:
        outcome = Outcome.SENT if stored.confirmed else Outcome.UNCONFIRMED
        self.record = self.record.but(outcome=outcome, files_written=len(stored.written))


@contextmanager
def recorded(history: SendHistory, sign: Sign, kind: Kind, at: datetime) -> Iterator[Entry]:
    clock = asyncio.get_running_loop().time
    entry, start = Entry(SendRecord(place_of(sign), sign.name, at, kind)), clock()
    history.add(entry.record)
    try:
        yield entry
    except Exception as error:
        entry.record = entry.record.but(outcome=Outcome.FAILED, cause=str(error))
        raise
    finally:
        if entry.record.outcome is Outcome.STARTED:
            entry.record = entry.record.but(outcome=Outcome.CANCELLED)
        entry.record = entry.record.but(seconds=round(clock() - start, 1))
        history.add(entry.record)


async def outcome_of(storing: Awaitable[Stored]) -> Stored:
    """What reached the sign counts as sent, even if a cancel came meanwhile."""
    try:
        return await storing
    except CancelledTooLate as late:
        return late.stored
