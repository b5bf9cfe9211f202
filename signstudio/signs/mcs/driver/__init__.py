"""The driver for MCS signs of revision 3.

exchange.py makes single requests reliable, disk.py moves whole files, and storing.py changes one
show for another.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import cast

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Sign
from signstudio.signs.controls import Control, Tone
from signstudio.signs.driver import (
    Identity,
    OnProgress,
    Progress,
    R,
    SignFile,
    Stored,
    StoreOptions,
)
from signstudio.signs.family import Show
from signstudio.signs.mcs.driver import identity, orders
from signstudio.signs.mcs.driver.disk import Disk
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.plan import is_protected, is_value, plan_for
from signstudio.signs.mcs.driver.readings import READERS
from signstudio.signs.mcs.driver.seals import may_be_sealed
from signstudio.signs.mcs.driver.storing import MARKER, Storing, is_mark
from signstudio.signs.mcs.driver.traffic import send_bytes
from signstudio.signs.mcs.names import AUTORUN, is_ours
from signstudio.signs.mcs.wire.fields import is_file_name
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.sign_errors import RefusedError, SignError, UnsupportedError, WrongSignError


class McsDriver:
    controls = orders.CONTROLS
    reports = frozenset(READERS)
    speeds = identity.SPEEDS
    tones = frozenset(Tone)
    _can_store = staticmethod(is_file_name)

    def __init__(self, link: Link, sign: Sign) -> None:
        self._exchange = Exchange(link, sign)
        self._disk = Disk(self._exchange)

    @property
    def has_answered(self) -> bool:
        return self._exchange.has_answered

    def estimate_seconds(self, show: Show) -> float:
        return line_seconds(send_bytes(show.files.values()), self._exchange.link.baud)

    async def identify(self) -> Identity:
        return await identity.identify(self._exchange)

    async def search(self, every_address: bool, progress: OnProgress) -> list[Identity]:
        exchange = self._exchange
        return await identity.search(exchange.link, exchange.sign, every_address, progress)

    async def store(self, show: Show, options: StoreOptions) -> Stored:
        sign, version = self._exchange.sign, await self._exchange.greet()
        if (version.width, version.height, version.colors) != (
            sign.width,
            sign.height,
            sign.colors,
        ):
            raise WrongSignError(sign, await self.identify())
        return await self.restore_files(show.files, options)

    async def store_values(self, show: Show) -> Stored:
        values = {name: data for name, data in show.files.items() if is_value(name)}
        plan = plan_for(values, await self._disk.listing("*.var"))
        with self._known_commands():
            plan = await self._disk.without_twins(plan)
            for write in plan.writes:
                await self._disk.write(write.name, write.data, write.time)
        await self._disk.remove(plan.emptied)
        return Stored(True, tuple(write.name for write in plan.writes), plan.emptied)

    async def perform(self, control: Control) -> None:
        with self._known_commands():
            await orders.perform(self._exchange, control)

    async def read(self, kind: type[R]) -> R:
        if kind not in READERS:
            raise UnsupportedError(self._exchange.sign)
        with self._known_commands():
            return cast(R, await READERS[kind](self._exchange))

    async def list_files(self) -> list[SignFile]:
        files = []
        for name, file in sorted((await self._disk.listing()).items()):
            sealed = (name == AUTORUN or is_value(name)) and may_be_sealed(file)
            time = None if sealed else file.time
            files.append(SignFile(name, file.size, time, is_ours(name), is_protected(file)))
        return files

    async def fetch_files(self, progress: OnProgress) -> dict[str, bytes]:
        listing = await self._disk.listing()
        listing.pop(MARKER, None)
        total, done = max(sum(file.size for file in listing.values()), 1), 0

        def report(before: int, text: str, size: int) -> None:
            progress(Progress(min((before + size) / total, 1), text))

        files = {}
        with self._known_commands():
            for number, (name, file) in enumerate(listing.items(), 1):
                text = f"Reading file {number} of {len(listing)}"
                files[name] = await self._disk.read(name, partial(report, done, text))
                done += file.size
        return {name: data for name, data in files.items() if not is_mark(name, data)}

    async def restore_files(self, files: Mapping[str, bytes], options: StoreOptions) -> Stored:
        for name in files:
            if not self._can_store(name):
                raise SignError(
                    f"{name[:40]!r} is not a name that {self._exchange.sign.name} can store. "
                    "Check that these files came from this kind of sign."
                )
        return await self._store_files(files, options)

    async def _store_files(self, files: Mapping[str, bytes], options: StoreOptions) -> Stored:
        return await Storing(self._exchange, files, options).run()

    @contextmanager
    def _known_commands(self) -> Iterator[None]:
        try:
            yield
        except RefusedError as error:
            if error.reason == Response.UNKNOWN_COMMAND:
                raise UnsupportedError(self._exchange.sign) from error
            raise
