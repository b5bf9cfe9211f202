"""Changes a sign of revision 2.0 from one show to another.

Any text that arrives stops the run sequence, so each packet of texts ends by setting the old one
again: the sign restarts only at the packet's end. New files have new names and are read back, SR
switches to them, and only then are our unused files removed. Meanwhile the order file is marked as
unsettled, so that the send after a cut one trusts nothing that it finds.
"""

from collections.abc import Mapping
from datetime import datetime, timedelta

from signstudio.signs.driver import Progress, Stored, StoreOptions
from signstudio.signs.mcs.driver.clock import clock_requests
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.plan import is_protected, is_value
from signstudio.signs.mcs.names import is_ours
from signstudio.signs.mcs.wire.storage import FileInfo
from signstudio.signs.mcs2.disk import WholeFiles, packets_of, wire_bytes
from signstudio.signs.mcs2.order import (
    BLANK,
    BLANK_TEXT,
    ORDER,
    Order,
    files_named,
    needed_by,
    texts_in,
)
from signstudio.signs.mcs2.plan import TAKE_DOWN_BYTES, Plan, Room, plan_tight
from signstudio.signs.sign_errors import SignError

# The share of the progress bar before the first file, and up to the end of the last.
_FILES_START, _FILES_END = 0.05, 0.95
# A file's time that is further ahead than this comes from a clock that was wrong.
_CLOCK_ERROR = timedelta(hours=2)


class Storing:
    """One run of a send."""

    def __init__(self, exchange: Exchange, files: Mapping[str, bytes], options: StoreOptions):
        self._exchange, self._options = exchange, options
        self._disk = WholeFiles(exchange)
        self._empty = [name for name, data in files.items() if not data and is_value(name)]
        self._files = {name: data for name, data in files.items() if data and name != ORDER}
        texts = tuple(name for name in texts_in(files) if name in self._files)
        self._new = Order(texts or tuple(name for name in self._files if name.endswith(".txt")))
        self._due = needed_by(self._new.texts, self._files)
        self._listing: dict[str, FileInfo] = {}
        # What plays until the switch; no texts if that is not known.
        self._old = Order((), False)
        self._free = 0

    async def run(self) -> Stored:
        if not self._new.texts:
            raise SignError(
                f"These files hold no text for {self._exchange.sign.name} to show. "
                "Choose another backup."
            )
        self._report(0.01, "Checking what is on the sign")
        self._listing = await self._disk.listing()
        self._old = await self._read_order()
        plan = await self._plan(await self._changed())
        await self._back_up(plan)
        await self._exchange.tell_afresh(lambda: clock_requests(self._options.clock()))
        stops = plan.evicted or any(name.endswith(".txt") for name in plan.writes)
        restart = bool(stops) or self._options.restart or self._old != self._new
        if restart and self._old.settled:
            await self._disk.put({ORDER: Order(self._old.texts, False).content()})
        await self._evict(plan)
        await self._write({name: data for name, data in plan.writes.items() if name != ORDER})
        emptied = [name for name in self._empty if name in self._listing]
        await self._disk.remove(emptied)
        if restart:
            self._report(_FILES_END, "Starting the show")
            await self._exchange.tell(self._new.request())
            await self._disk.put({ORDER: self._new.content()})
        unused = [name for name in self._ours() if name not in self._files]
        unused = [] if self._options.keep_previous else unused
        await self._disk.remove(unused)
        written = tuple(name for name in plan.writes if name != ORDER)
        return Stored(True, written, (*plan.evicted, *emptied, *unused), restart)

    async def _read_order(self) -> Order:
        if ORDER not in self._listing:
            return Order((), False)
        order = Order.parse(await self._disk.read(ORDER))
        since = self._listing[ORDER].time or datetime.max
        until = self._options.clock() + _CLOCK_ERROR
        # A text that another program has written since has stopped our sequence.
        taken_over = any(
            name.endswith(".txt") and not is_ours(name) and file.time and since < file.time < until
            for name, file in self._listing.items()
        )
        whole = all(name in self._listing for name in order.texts)
        return order if whole and not taken_over else Order((), False)

    async def _changed(self) -> dict[str, bytes]:
        changed = {}
        for name, data in self._files.items():
            held = self._listing.get(name)
            trusted = is_ours(name) and self._old.settled and held and held.size == len(data)
            if not (trusted or await self._disk.holds(name, data, self._listing)):
                changed[name] = data
        return changed

    async def _plan(self, changed: dict[str, bytes]) -> Plan:
        """What is only stored ahead is left for later if room is short."""
        if self._old != self._new:
            changed[ORDER] = self._new.content()
        sizes = {name: file.size for name, file in self._listing.items()}
        if not Room(0, sizes).needed(changed):
            return Plan(changed)
        self._free = await self._disk.free_memory()
        room = Room(self._free, sizes)
        now = {
            name: data for name, data in changed.items() if name in self._due or not is_ours(name)
        }
        for writes in (changed, now):
            if room.needed(writes) <= room.free:
                return Plan(writes)
        removable = [name for name in self._ours() if name not in self._due]
        # With no order to go by, any of them may be on show.
        playing = await self._playing() if self._old.texts else removable
        sign, may_replace = self._exchange.sign, self._options.replace_in_place
        return plan_tight(sign, room, now, removable, playing, may_replace)

    async def _playing(self) -> list[str]:
        names = list(dict.fromkeys(self._old.texts))
        for name in names:
            if name.endswith(".txt"):
                names += set(files_named(await self._disk.read(name))).difference(names)
        return names

    async def _back_up(self, plan: Plan) -> None:
        for name in plan.writes.keys() & self._listing.keys():
            if not (is_ours(name) or is_value(name)) and (old := await self._disk.read(name)):
                self._options.back_up(name, old)

    async def _evict(self, plan: Plan) -> None:
        evicted = plan.evicted
        if plan.in_place:
            self._report(0.03, "Taking the old show down")
            self._old = Order((BLANK,) if self._free >= TAKE_DOWN_BYTES else (), False)
            await self._disk.put({ORDER: self._old.content()})
        if plan.in_place and self._old.texts:
            await self._disk.put({BLANK: BLANK_TEXT}, self._old.request())
            self._listing[BLANK] = FileInfo(BLANK, len(BLANK_TEXT))
            evicted = tuple(name for name in evicted if name != BLANK)
        elif evicted and self._old.texts and not self._old.settled:
            # A cut send may have switched to what is about to go.
            await self._exchange.tell(self._old.request())
        await self._disk.remove(evicted)
        for name in evicted:
            del self._listing[name]

    async def _write(self, writes: Mapping[str, bytes]) -> None:
        """Pictures and values first, so that no text can show without them."""
        played = set(self._new.texts)

        def turn(name: str) -> tuple[bool, bool, bool]:
            return name.endswith(".txt"), name not in self._due, name in played

        waiting, total, done = set(writes), wire_bytes(writes), 0
        for packet in packets_of({name: writes[name] for name in sorted(writes, key=turn)}):
            text = f"Sending file {len(writes) - len(waiting) + 1} of {len(writes)}"
            self._report(_FILES_START + (_FILES_END - _FILES_START) * done / total, text)
            waiting.difference_update(packet)
            # Another program's sequence cannot be put back, so ours begins as far as it can.
            going_on = Order(
                self._old.texts or tuple(t for t in self._new.texts if t not in waiting)
            )
            stops = going_on.texts and any(name.endswith(".txt") for name in packet)
            await self._disk.put(packet, *((going_on.request(),) if stops else ()))
            done += wire_bytes(packet)

    def _ours(self) -> list[str]:
        return [n for n, file in self._listing.items() if is_ours(n) and not is_protected(file)]

    def _report(self, fraction: float, text: str) -> None:
        self._options.progress(Progress(fraction, text))
