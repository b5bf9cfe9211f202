"""What the drivers of signs that never reply share."""

import asyncio
from collections.abc import Sequence

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Sign
from signstudio.signs.driver import CancelledTooLate, OnProgress, Progress, R, Stored, unwatched
from signstudio.signs.family import Show
from signstudio.signs.reports import Report
from signstudio.signs.sign_errors import UnsupportedError


class OneWayDriver:
    reports: frozenset[type[Report]] = frozenset()

    def __init__(self, link: Link, sign: Sign) -> None:
        self._link, self._sign = link, sign

    async def identify(self) -> None:
        return None

    async def read(self, kind: type[R]) -> R:
        raise UnsupportedError(self._sign)

    def _seconds(self, packets: Sequence[bytes]) -> float:
        return line_seconds(sum(map(len, packets)), self._link.baud)

    async def _store(self, show: Show, packets: Sequence[bytes], progress: OnProgress) -> Stored:
        stored = Stored(confirmed=False, written=tuple(show.files), restarted=True)
        if await self._write_whole(packets, progress):
            raise CancelledTooLate(stored)
        return stored

    async def _write(self, packets: Sequence[bytes]) -> None:
        if await self._write_whole(packets, unwatched):
            raise asyncio.CancelledError

    async def _write_whole(self, packets: Sequence[bytes], progress: OnProgress) -> bool:
        """Tells whether a cancel was put off: half a show cannot be noticed or taken back."""

        async def write() -> None:
            loop = asyncio.get_running_loop()
            done, total = 0, max(sum(map(len, packets)), 1)
            for packet in packets:
                # Not called from here, where a fault in it would cut the show short.
                loop.call_soon(progress, Progress(done / total, "Sending", can_cancel=False))
                await self._link.write(packet)
                # A port takes the whole show at once, long before it has sent it.
                await self._link.drain()
                done += len(packet)

        task, cancelled = asyncio.ensure_future(write()), False
        while not task.done():
            try:
                await asyncio.wait([task])
            except asyncio.CancelledError:
                cancelled = True
        if cancelled and task.exception():
            raise asyncio.CancelledError
        task.result()
        return cancelled
