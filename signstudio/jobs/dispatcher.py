"""The one way to a sign. Different ports work at once; signs on one port take turns."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from datetime import datetime
from typing import NamedTuple, TypeVar

from signstudio.errors import SignStudioError
from signstudio.files.folders import log_folder
from signstudio.files.send_history import SendHistory, SendRecord
from signstudio.jobs.shows import Shows
from signstudio.jobs.turns import held_line, line_named, single_file
from signstudio.jobs.virtual_signs import VirtualSigns
from signstudio.link.address import Device, Host, parse_port
from signstudio.link.direct_link import DirectLink
from signstudio.link.link import Link, LinkError
from signstudio.link.opening import open_link
from signstudio.link.ports import ListPorts, follow_adapter, list_ports
from signstudio.link.timing import line_seconds
from signstudio.link.traffic import LoggedLink, TrafficLog
from signstudio.model.project import Project
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.signs.controls import Control
from signstudio.signs.driver import Driver, Listener
from signstudio.signs.families import family_of
from signstudio.signs.family import Show

T = TypeVar("T")
OpenLink = Callable[[Device | Host, int], Awaitable[Link]]

# Time for two greetings, in case the first is lost.
_SILENT_SECONDS = 1.5
_GREETING_BYTES = 120


class Delivered(NamedTuple):
    """What a send has put on a sign."""

    project: Project
    sign: Sign
    # The id of what loops in place of the schedule.
    only: str | None
    show: Show
    record: SendRecord


class Dispatcher:
    """Make one and pass it to every job. Making it opens nothing; a port is open only in a job."""

    def __init__(
        self,
        clock: Callable[[], datetime] = datetime.now,
        virtual_signs: VirtualSigns | None = None,
        *,
        open_link: OpenLink = open_link,
        list_ports: ListPorts = list_ports,
    ) -> None:
        self.clock = clock
        self.virtual_signs = virtual_signs or VirtualSigns(clock)
        self.history = SendHistory()
        self.shows = Shows()
        self.traffic = TrafficLog(log_folder() / "traffic.log")
        # Called while the port is still held, so that nothing older can follow on the sign.
        self.on_delivered: list[Callable[[Delivered], None]] = []
        # Called with each control that a sign has been given, and the sign as it was before.
        self.on_performed: list[Callable[[Sign, Control], None]] = []
        self._open_link = open_link
        self.list_ports = list_ports

    async def run(
        self,
        project: Project,
        sign: Sign,
        job: Callable[[Driver], Awaitable[T]],
        *,
        interruptible: bool = False,
    ) -> T:
        """Waits for the sign's turn, opens its port, does the job and releases the port."""

        async def work() -> T:
            async with self.connect(project, sign) as driver:
                return await job(driver)

        return await self.in_turn(sign, work, interruptible=interruptible)

    async def in_turn(
        self,
        sign: Sign,
        work: Callable[[], Awaitable[T]],
        *,
        urgent: bool = False,
        interruptible: bool = False,
        on_wait: Callable[[], None] = lambda: None,
    ) -> T:
        """Only `work` that is run by this may call `connect` or `open`."""
        name = f"{VIRTUAL_PORT} {sign.id}"
        if sign.port != VIRTUAL_PORT:
            # The work itself meets the error again, and can report it.
            with suppress(LinkError):
                name = (await self.locate(sign)).bus
        line = line_named(name)
        if line.busy:
            on_wait()
        return await line.run(work, urgent, interruptible, sign.address)

    @asynccontextmanager
    async def connect(self, project: Project, sign: Sign) -> AsyncIterator[Driver]:
        family = family_of(sign)
        async with self.open(project, sign) as link:
            driver = family.driver(link, sign)
            watch = asyncio.ensure_future(_stand_back_while_silent(driver, link.baud))
            try:
                yield driver
            finally:
                watch.cancel()

    @asynccontextmanager
    async def open(self, project: Project, sign: Sign) -> AsyncIterator[Link]:
        link: Link
        async with AsyncExitStack() as held:
            if sign.port == VIRTUAL_PORT:
                virtual = held.enter_context(self.virtual_signs.in_use(sign, project))
                link = DirectLink(sign.port, sign.baud, virtual.receive)
            else:
                link = await self._open_link(await self.locate(sign), sign.baud)
                link = LoggedLink(link, self.traffic)
            held.push_async_callback(link.close)
            yield link

    async def locate(self, sign: Sign) -> Device | Host:
        """Where the sign's port is now: a USB adapter is followed to its new name."""
        where = parse_port(sign.port)
        if isinstance(where, Host) or not sign.adapter:
            return where
        # First come, first served, so that two jobs for one sign keep their order.
        ports = await line_named("port list").run(lambda: asyncio.to_thread(self.list_ports))
        return Device(follow_adapter(where.path, sign.adapter, ports))


async def _stand_back_while_silent(driver: Driver, baud: int) -> None:
    """A sign that is switched off must not keep the others on its bus waiting."""
    await asyncio.sleep(_SILENT_SECONDS + line_seconds(_GREETING_BYTES, baud))
    while isinstance(driver, Listener) and not driver.has_answered:
        held_line().stand_back()
        await asyncio.sleep(_SILENT_SECONDS / 4)


async def for_each(
    signs: Iterable[Sign], job: Callable[[Sign], Awaitable[T]]
) -> list[T | SignStudioError]:
    """Starts a job for every sign. One that fails holds up no other, and gives its error."""

    async def attempt(sign: Sign) -> T | SignStudioError:
        await single_file()
        try:
            return await job(sign)
        except SignStudioError as error:
            return error

    results = []
    for result in await asyncio.gather(*map(attempt, signs), return_exceptions=True):
        if isinstance(result, BaseException) and not isinstance(result, SignStudioError):
            raise result
        results.append(result)
    return results
