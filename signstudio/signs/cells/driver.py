"""What the drivers of signs that never reply share."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress

from signstudio.link.link import Link, LinkError
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Sign
from signstudio.signs.driver import OnProgress, Progress, R, Stored, unwatched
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

    async def _write(self, packets: Sequence[bytes], progress: OnProgress = unwatched) -> None:
        """Once begun it goes on to the end, since half a show cannot be noticed or taken back."""

        async def write() -> None:
            for index, packet in enumerate(packets):
                progress(Progress(index / len(packets), "Sending"))
                await self._link.write(packet)

        task = asyncio.ensure_future(write())
        try:
            await asyncio.shield(task)
        except asyncio.CancelledError:
            while not task.done():
                with suppress(asyncio.CancelledError, LinkError):
                    await asyncio.shield(task)
            raise

    @staticmethod
    def _unconfirmed(show: Show) -> Stored:
        return Stored(confirmed=False, written=tuple(show.files), restarted=True)
