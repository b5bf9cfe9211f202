"""Changes a sign from one show to another, so that a cut at any packet leaves one of them whole.

New files go up under new names, autorun.sh is replaced, the sign restarts, and only then are our
unused files removed. So a file of ours that the show does not use means that a restart may still
be owed. Where a change would leave no such file, a one-byte marker stands in for it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from signstudio.signs.driver import Progress, Stored, StoreOptions
from signstudio.signs.mcs.driver.clock import clock_requests
from signstudio.signs.mcs.driver.disk import Disk, FileStuckError
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.identity import require_revision
from signstudio.signs.mcs.driver.plan import (
    IDLE_SCRIPT,
    Plan,
    Write,
    is_our_script,
    is_value,
    plan_for,
    room_needed,
)
from signstudio.signs.mcs.driver.seals import may_be_sealed, receipt_for, seal
from signstudio.signs.mcs.driver.traffic import wire_bytes
from signstudio.signs.mcs.names import AUTORUN, content_name, is_ours
from signstudio.signs.mcs.wire.storage import Allocate, FileInfo, ReadMemory, WriteFile
from signstudio.signs.sign_errors import NoRoomForBothError, TooLargeError

MARKER = content_name(b"A restart is owed.", "txt")
_MARKER_CONTENT = b" "
_MEMORY_REPLY_BYTES_A_FILE = 20
# From here on, RM's list of them takes longer than opening $ROOT$.
_MANY_FILES = 25
# The share of the progress bar before the first file, and up to the end of the last.
_FILES_START, _FILES_END = 0.03, 0.96


def is_mark(name: str, data: bytes) -> bool:
    """The marker or a receipt. A message of one space has the name that follows from it."""
    return (
        is_ours(name)
        and data == _MARKER_CONTENT
        and name != content_name(data, "txt")
        and name.endswith(".txt")
    )


def _mark(name: str) -> tuple[Allocate, WriteFile]:
    return Allocate(name, len(_MARKER_CONTENT)), WriteFile(name, _MARKER_CONTENT)


class Storing:
    """One run of a send."""

    def __init__(self, exchange: Exchange, files: Mapping[str, bytes], options: StoreOptions):
        self._exchange = exchange
        self._disk = Disk(exchange)
        self._files = files
        self._options = options
        self._listing: dict[str, FileInfo] = {}

    async def run(self) -> Stored:
        self._report(0.01, "Checking what is on the sign")
        try:
            return await self._store()
        except FileStuckError:
            # Safe at any point, as autorun.sh and its files are always whole.
            await self._exchange.restart()
            return replace(await self._store(), restarted=True)

    async def _store(self) -> Stored:
        self._listing = await self._disk.listing()
        if AUTORUN not in self._listing:
            # On a sign of revision 2.0, even the marker would stop what is playing.
            await require_revision(self._exchange, has_transfers=True)
        plan = await self._disk.without_twins(plan_for(self._files, self._listing))
        drops_autorun = AUTORUN in self._listing and not self._files.get(AUTORUN)
        restart = (
            self._options.restart
            or drops_autorun
            or bool(plan.unused)
            or not all(is_value(write.name) for write in plan.writes)
        )
        in_place = bool(plan.writes) and not await self._fits_beside(plan)
        if in_place:
            plan, restart = replace(plan, writes=self._in_place(plan)), True
        await self._back_up(plan, drops_autorun)
        removable = [*await self._unused_values(), *plan.unused] if restart else []
        removed: list[str] = []
        if in_place:
            await self._take_down(removable)
            removed, removable = removable, []

        marks = restart and not any(map(is_ours, removable))
        extra = _mark(MARKER) if marks else ()
        await self._exchange.tell_afresh(lambda: (*clock_requests(self._options.clock()), *extra))
        await self._write(plan.writes)
        await self._disk.remove([*plan.emptied, *[AUTORUN] * drops_autorun])
        if restart:
            self._report(_FILES_END, "Starting the show")
            await self._exchange.restart()
        if self._options.keep_previous:
            removable = [name for name in removable if name == MARKER]
        await self._disk.remove([*removable, MARKER] if marks else removable)
        removed += removable
        written = tuple(write.name for write in plan.writes)
        return Stored(True, written, tuple(name for name in removed if name != MARKER), restart)

    async def _fits_beside(self, plan: Plan) -> bool:
        """False if the show is to be replaced in place. Raises if it may not be, or cannot fit."""
        sizes = {name: file.size for name, file in self._listing.items()}
        beside = room_needed(plan.writes, sizes) + len(_MARKER_CONTENT)
        if len(sizes) > _MANY_FILES and beside <= (await self._disk.free_memory() or 0):
            return True
        freed = sum(sizes.pop(name, 0) for name in (*plan.unused, AUTORUN))
        alone = room_needed(self._in_place(plan), sizes) + len(IDLE_SCRIPT) + len(_MARKER_CONTENT)
        free, held = await self._memory()
        if any(free < needed <= free + held for needed in (beside, alone - freed)):
            await self._exchange.restart()
            free, _ = await self._memory()
        if beside <= free:
            return True
        sign = self._exchange.sign
        if alone > free + freed:
            others = sum(size for name, size in sizes.items() if name not in self._files)
            raise TooLargeError(sign, alone, free + freed, others)
        if not self._options.replace_in_place:
            raise NoRoomForBothError(sign)
        return False

    async def _memory(self) -> tuple[int, int]:
        """What is free, and what no file accounts for: a cut upload holds that until a restart."""
        reply_bytes = _MEMORY_REPLY_BYTES_A_FILE * (len(self._listing) + 10)
        memory = await self._exchange.ask(ReadMemory(), reply_bytes)
        taken = {name: file.size for name, file in self._listing.items()}
        taken |= {allocation.name: allocation.size for allocation in memory.allocations}
        return memory.free, memory.used - sum(taken.values())

    def _in_place(self, plan: Plan) -> tuple[Write, ...]:
        """Taking the old show down removes autorun.sh, so it is written even if it was right."""
        listing = {name: file for name, file in self._listing.items() if name != AUTORUN}
        autorun = [w for w in plan_for(self._files, listing).writes if w.name == AUTORUN]
        return (*(write for write in plan.writes if write.name != AUTORUN), *autorun)

    async def _back_up(self, plan: Plan, drops_autorun: bool) -> None:
        names = [write.name for write in plan.writes] + [AUTORUN] * drops_autorun
        for name in names:
            if name not in self._listing or is_ours(name) or is_value(name):
                continue
            old = await self._disk.read(name)
            if (
                old
                and old != self._files.get(name)
                and not (name == AUTORUN and is_our_script(old))
            ):
                self._options.back_up(name, old)

    async def _unused_values(self) -> list[str]:
        """A live value has the name that its user gave it, so only its seal shows it to be ours."""
        return [
            name
            for name, file in self._listing.items()
            if is_value(name)
            and not (name in self._files or is_ours(name))
            and may_be_sealed(file)
            and file.time == seal(name, await self._disk.read(name))
        ]

    async def _take_down(self, names: Sequence[str]) -> None:
        self._report(0.02, "Taking the old show down")
        held = self._listing.get(AUTORUN)
        if held:
            await self._disk.remove([AUTORUN])
        # With no script at all, the sign would show whatever its text A happens to hold.
        if held and held.size >= len(IDLE_SCRIPT):
            await self._disk.write(AUTORUN, IDLE_SCRIPT)
        await self._exchange.restart()
        await self._disk.remove(names)

    async def _write(self, writes: Sequence[Write]) -> None:
        costs = [wire_bytes(write.data) for write in writes]
        share = (_FILES_END - _FILES_START) / max(sum(costs), 1)
        start = _FILES_START
        for number, (write, cost) in enumerate(zip(writes, costs, strict=True), 1):
            text = f"Sending file {number} of {len(writes)}"
            self._report(start, text)
            on_bytes = partial(self._report_bytes, start, share * cost / len(write.data), text)
            await self._disk.write(write.name, write.data, write.time, on_bytes)
            if write.name == AUTORUN:
                await self._disown_old_seal(write)
            start += share * cost

    async def _disown_old_seal(self, write: Write) -> None:
        """Before the marker goes, since until then no seal is trusted."""
        old = self._listing.get(write.name)
        if write.time and old and may_be_sealed(old) and old.time != write.time:
            new = (await self._disk.listing(write.name)).get(write.name)
            if new is None or new.time == old.time:
                await self._exchange.tell(*_mark(receipt_for(write.time)))

    def _report_bytes(self, start: float, step: float, text: str, size: int) -> None:
        self._report(start + step * size, text)

    def _report(self, fraction: float, text: str) -> None:
        self._options.progress(Progress(fraction, text))
