"""Work on one line takes turns. Urgent work goes first, and interrupts what can start again."""

import asyncio
from collections.abc import Awaitable, Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

T = TypeVar("T")


class FinishedAnyway(asyncio.CancelledError):
    """The caller is cancelled, but its work could not stop and has this result."""

    def __init__(self, result: object) -> None:
        super().__init__()
        self.result = result


@dataclass(eq=False)
class _Ticket:
    urgent: bool
    interruptible: bool
    # Work for one address keeps its order.
    address: int | None
    called: asyncio.Event = field(default_factory=asyncio.Event)
    work: asyncio.Future[Any] | None = None
    interrupted: bool = False
    has_stood_back: bool = False

    def interrupt(self) -> None:
        if self.work is not None and not self.interrupted:
            self.interrupted = self.work.cancel()


class Line:
    def __init__(self) -> None:
        # In order of arrival.
        self._tickets: list[_Ticket] = []
        self._serving: _Ticket | None = None

    @property
    def busy(self) -> bool:
        return bool(self._tickets)

    async def run(
        self,
        work: Callable[[], Awaitable[T]],
        urgent: bool = False,
        interruptible: bool = False,
        address: int | None = None,
    ) -> T:
        """Interrupted work is cancelled, keeps its place, and is later run from its start."""
        ticket, caller = _Ticket(urgent, interruptible, address), asyncio.current_task()
        cancels = caller.cancelling() if caller else 0
        self._tickets.append(ticket)
        try:
            while True:
                self._call_next()
                await ticket.called.wait()
                try:
                    result = await self._start(ticket, work)
                except asyncio.CancelledError:
                    if not ticket.interrupted or (caller and caller.cancelling()):
                        raise
                else:
                    if caller and caller.cancelling() > cancels:
                        raise FinishedAnyway(result)
                    return result
                ticket.called.clear()
                ticket.work, ticket.interrupted, self._serving = None, False, None
        finally:
            self._tickets.remove(ticket)
            if self._serving is ticket:
                self._serving = None
            self._call_next()

    def stand_back(self) -> None:
        """Interrupts the work in hand, if it holds others up, and queues it behind them.

        It does so again only for urgent work, so that it ends however busy the line is.
        """
        serving = self._serving
        if not serving or not serving.interruptible:
            return
        others = [ticket for ticket in self._tickets if ticket.address != serving.address]
        only_for_urgent = serving.urgent or serving.has_stood_back
        if any(other.urgent >= only_for_urgent and not other.has_stood_back for other in others):
            self._tickets.sort(key=lambda ticket: ticket.address == serving.address)
            serving.has_stood_back = True
            serving.interrupt()

    def _start(self, ticket: _Ticket, work: Callable[[], Awaitable[T]]) -> Awaitable[T]:
        # The new task inherits it.
        token = _HELD.set(self)
        running = asyncio.ensure_future(work())
        _HELD.reset(token)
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
        elif urgent and serving.interruptible and not serving.urgent:
            serving.interrupt()


_HELD: ContextVar[Line] = ContextVar("held")


# A port is one thing however many parts of the app use it, so its queue is shared by them all.
_LINES: WeakKeyDictionary[asyncio.AbstractEventLoop, dict[str, Line]] = WeakKeyDictionary()


def line_named(name: str) -> Line:
    return _LINES.setdefault(asyncio.get_running_loop(), {}).setdefault(name, Line())


def held_line() -> Line:
    """The line whose turn the calling work has."""
    return _HELD.get()


async def single_file() -> None:
    """Lets tasks go on one at a time: a hundred at the same moment would hold the window up."""
    await line_named("single file").run(lambda: asyncio.sleep(0))
