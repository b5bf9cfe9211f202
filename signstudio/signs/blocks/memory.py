"""What a sign holds, and the files that stand for it: each is the body of packets."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from signstudio.model.sign import Setup
from signstudio.signs.blocks.packets import Event, FlashRate, Order, Speed, Store, decode, encode

SETTINGS, EVENTS = "settings.bin", "events.bin"
# A sign starts on this message, and a show keeps there what is due first.
FIRST = 1


def message_file(number: int) -> str:
    return f"message{number:02}.bin"


@dataclass
class Memory:
    messages: dict[int, bytes] = field(default_factory=dict)
    events: dict[int, Event] = field(default_factory=dict)
    flash_rate: int = Setup().flashes_a_second
    speed: int = Setup().scroll_speed

    @classmethod
    def holding(cls, orders: Iterable[Order]) -> "Memory":
        memory = cls()
        for order in orders:
            memory.take(order)
        return memory

    @classmethod
    def read(cls, files: Mapping[str, bytes]) -> "Memory":
        return cls.holding(order for data in files.values() for order in decode(data))

    @property
    def files(self) -> dict[str, bytes]:
        files = {
            message_file(n): encode(Store(n, text)) for n, text in sorted(self.messages.items())
        }
        files[SETTINGS] = encode(FlashRate(self.flash_rate)) + encode(Speed(self.speed))
        if self.events:
            files[EVENTS] = b"".join(encode(self.events[slot]) for slot in sorted(self.events))
        return files

    def take(self, order: Order) -> None:
        match order:
            case Store(number, b""):
                self.messages.pop(number, None)
            case Store(number, text):
                self.messages[number] = text
            case Event(slot, None):
                self.events.pop(slot, None)
            case Event(slot):
                self.events[slot] = order
            case FlashRate(hertz):
                self.flash_rate = hertz
            case Speed(level):
                self.speed = level

    def playing(self, first: int, since: datetime, now: datetime) -> tuple[int, datetime]:
        """The message that is on, and since when. Of two events at once, the later slot wins."""
        fired = (
            (moment, event.slot, event.message)
            for event in self.events.values()
            if (moment := event.latest(now)) and moment > since
        )
        moment, _, message = max(fired, default=(since, 0, first))
        return message, moment
