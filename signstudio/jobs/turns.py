"""Work on one line takes turns. Urgent work goes first, and interrupts what can start again."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

T = TypeVar("T")


@dataclass(eq=False)
class _Ticket:
    urgent: bool
    interruptible: bool
    called: asyncio.Event = field(default_factory=asyncio.Event)
    work: asyncio.Future[Any] | None = None
    interrupted: bool = False


class Line:
    def __init__(self) -> None:
        # In order of arrival.
        self._tickets: list[_Ticket] = []
        self._serving: _Ticket | None = None

    @property
    def busy(self) -> bool:
        return bool(self._tickets)

    async def run(
        self, work: Callable[[], Awaitable[T]], urgent: bool = False, interruptible: bool = False
    ) -> T:
        """Interrupted work is cancelled, keeps its place, and is later run from its start."""
        ticket, caller = _Ticket(urgent, interruptible), asyncio.current_task()
        self._tickets.append(ticket)
        try:
            while True:
                self._call_next()
                await ticket.called.wait()
                try:
                    return await self._start(ticket, work)
                except asyncio.CancelledError:
                    if not ticket.interrupted or (caller and caller.cancelling()):
                        raise
                ticket.called.clear()
                ticket.work, ticket.interrupted, self._serving = None, False, None
        finally:
            self._tickets.remove(ticket)
            if self._serving is ticket:
                self._serving = None
            self._call_next()

    def _start(self, ticket: _Ticket, work: Callable[[], Awaitable[T]]) -> Awaitable[T]:
        running = asyncio.ensure_future(work())
        ticket.work = running
        # Urgent work may have come between this ticket's call and now.
        self._call_next()
        return running

    def _call_next(self) -> None:
        urgent = next((ticket for ticket in self._tickets if ticket.urgent), None)
        serving = self._serving
        if serving is None:
            if self._tickets:
                self._serving = urgent or self._tickets[0]
                self._serving.called.set()
        elif urgent and serving.interruptible and not (serving.urgent or serving.interrupted):
            serving.interrupted = serving.work is not None and serving.work.cancel()


# A port is one thing however many parts of the app use it, so its queue is shared by them all.
_LINES: WeakKeyDictionary[asyncio.AbstractEventLoop, dict[str, Line]] = WeakKeyDictionary()


def line_named(name: str) -> Line:
    return _LINES.setdefault(asyncio.get_running_loop(), {}).setdefault(name, Line())


async def single_file() -> None:
    """Lets tasks go on one at a time: a hundred at the same moment would hold the window up."""
    await line_named("single file").run(lambda: asyncio.sleep(0))
