"""Sends to a marquee or a tricolor."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from signstudio.signs.blocks import packets
from signstudio.signs.blocks.memory import FIRST, Memory
from signstudio.signs.blocks.message import Dialect
from signstudio.signs.blocks.packets import Date, Event, FlashRate, Order, Speed, Store, Time
from signstudio.signs.cells.driver import OneWayDriver
from signstudio.signs.cells.stock import ANY_TIME
from signstudio.signs.controls import Control, SetClock
from signstudio.signs.driver import Stored, StoreOptions
from signstudio.signs.family import Show
from signstudio.signs.setup_controls import SetFlashRate, SetScrollSpeed, SetTimeEvent
from signstudio.signs.sign_errors import UnsupportedError


class BlockDriver(OneWayDriver):
    dialect: Dialect
    controls: frozenset[type[Control]] = frozenset((SetClock, SetFlashRate, SetScrollSpeed))

    def estimate_seconds(self, show: Show) -> float:
        return self._seconds_for(Memory.read(show.files), None)

    async def store(self, show: Show, options: StoreOptions) -> Stored:
        memory, now = Memory.read(show.files), options.clock()
        held = Memory.read(options.held.files) if options.held else None
        # The message stored last is the one that plays, and an event may fall due on the way.
        done = now + timedelta(seconds=self._seconds_for(memory, held))
        due, _ = memory.playing(FIRST, show.compiled_at or now, done)
        orders = self._orders(memory, held, now, due)
        return await self._store(show, self._packets(orders), options.progress)

    async def perform(self, control: Control) -> None:
        if type(control) not in self.controls:
            raise UnsupportedError(self._sign)
        await self._write(self._packets(self._orders_for(control)))

    def _orders_for(self, control: Control) -> tuple[Order, ...]:
        match control:
            case SetClock(clock):
                return _clock_orders(clock())
            case SetFlashRate(rate):
                return (FlashRate(rate),)
            case SetScrollSpeed(level):
                return (Speed(level),)
            case SetTimeEvent(slot, at, on):
                return (Event(slot, at, on),)
        raise UnsupportedError(self._sign)

    def _seconds_for(self, memory: Memory, held: Memory | None) -> float:
        return self._seconds(self._packets(self._orders(memory, held, ANY_TIME, FIRST)))

    def _orders(self, memory: Memory, held: Memory | None, now: datetime, due: int) -> list[Order]:
        """Every slot is written, so no old event can bring back an old message.

        Unused messages stay: no code deletes one, and storing an empty one would run it.
        """
        keeps_events = self.dialect.message_count == 1 or (held and held.events == memory.events)
        slots = () if keeps_events else packets.SLOTS
        known = held.messages if held else {}
        others = (n for n, text in memory.messages.items() if n != due and known.get(n) != text)
        return [
            *_clock_orders(now),
            FlashRate(memory.flash_rate),
            Speed(memory.speed),
            *(memory.events.get(slot, Event(slot)) for slot in slots),
            *(Store(number, memory.messages[number]) for number in (*others, due)),
        ]

    def _packets(self, orders: Iterable[Order]) -> list[bytes]:
        return [packets.packet(self._sign.address, packets.encode(order)) for order in orders]


def _clock_orders(now: datetime) -> tuple[Order, ...]:
    """The time goes first, so that the sign's old time cannot roll the new date over."""
    return Time(now.time()), Date(now.date())
