"""The frame `^D ^G address ... ^R`, and the orders that go in it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from signstudio.errors import SignStudioError
from signstudio.model.limits import MAX_PACKET_BYTES

ATTENTION, RUN = b"\x04", b"\x12"
BAUDS = (150, 300, 600, 1200, 2400, 4800, 9600, 19200)
SLOTS = range(32)
MESSAGES = range(1, 33)
# As a month it is every day; as an hour, an empty slot.
_NONE = 99
_CENTURY = 2000


class PacketError(SignStudioError):
    """An order has a value that the protocol cannot carry."""


@dataclass(frozen=True)
class Store:
    number: int
    text: bytes


@dataclass(frozen=True)
class FlashRate:
    hertz: int


@dataclass(frozen=True)
class Speed:
    # From 0, the fastest, to 3.
    level: int


@dataclass(frozen=True)
class Time:
    time: time


@dataclass(frozen=True)
class Date:
    date: date


@dataclass(frozen=True)
class Event:
    slot: int
    # None empties the slot.
    at: time | None = None
    # None is every day.
    on: date | None = None
    message: int = 1

    def latest(self, now: datetime) -> datetime | None:
        """When it last came round, up to `now`."""
        if self.at is None:
            return None
        moment = datetime.combine(self.on or now.date(), self.at)
        if moment <= now:
            return moment
        return None if self.on else moment - timedelta(days=1)


@dataclass(frozen=True)
class Configure:
    address: int
    columns: int
    baud: int


Order = Store | FlashRate | Speed | Time | Date | Event | Configure


def packet(address: int, body: bytes) -> bytes:
    return ATTENTION + b"\x07" + _digits(address, range(1000), "address", 3).encode() + body + RUN


def encode(order: Order) -> bytes:
    """What goes between the address and the end of a packet."""
    if not isinstance(order, Store):
        return b"\x1b" + _parameter(order).encode()
    if ATTENTION in order.text or RUN in order.text:
        raise PacketError("A message holds a code that would end it early. Remove that code.")
    return b"\n" + _digits(order.number, MESSAGES, "message number").encode() + order.text


def _parameter(order: FlashRate | Speed | Time | Date | Event | Configure) -> str:
    match order:
        case FlashRate(hertz):
            return "C" + _digits(hertz, range(1, 4), "flash rate", 1)
        case Speed(level):
            return "H" + _digits(level, range(4), "speed", 1)
        case Time(moment):
            return f"E{moment:%H%M%S}"
        case Date(day):
            return f"F{day:%m%d}{_year(day)}"
        case Event(slot, at, on, message):
            when = f"{on:%m %d} {_year(on)}" if on else f"{_NONE} 01 00"
            clock = f"{_NONE} 00" if at is None else f"{at:%H %M}"
            number = _digits(message, MESSAGES, "message number")
            return f"M{_digits(slot, SLOTS, 'time event')} {when} {clock} {number}"
        case Configure(address, columns, baud):
            if baud not in BAUDS:
                rates = ", ".join(map(str, BAUDS))
                raise PacketError(f"This sign cannot run at {baud} baud. Choose one of {rates}.")
            width = _digits(columns, range(1, 100), "width in characters")
            return f"X{_digits(address, range(1000), 'address', 3)} {width} {BAUDS.index(baud)}"


def _year(day: date) -> str:
    return _digits(day.year, range(_CENTURY, _CENTURY + 100), "year")[2:]


def _digits(value: int, allowed: range, what: str, width: int = 2) -> str:
    if value not in allowed:
        raise PacketError(
            f"This sign's {what} must be from {allowed[0]} to {allowed[-1]}, and cannot be {value}."
        )
    return f"{value:0{width}}"


# A marquee's printed example sets the time without the E.
_PARAMETER = re.compile(rb"([CEFHMX]?)([0-9 ]+)")
_WIDTHS = {b"C": (1,), b"H": (1,), b"M": (2,) * 7, b"X": (3, 2, 1)}
_FRAME = re.compile(rb"\x04\x07([0-9]{3})([^\x04\x12]*)\x12")


def decode(body: bytes) -> Iterator[Order]:
    """The orders in a packet's body. What makes no sense is passed over, as nothing can be said."""
    if message := re.fullmatch(rb"\n([0-9]{2})(.*)", body, re.DOTALL):
        if int(message[1]) in MESSAGES:
            yield Store(int(message[1]), message[2])
    elif body.startswith(b"\x1b"):
        for found in filter(None, map(_PARAMETER.fullmatch, body.split(b"\x1b"))):
            with suppress(ValueError, IndexError, PacketError):
                order = _order(found[1] or b"E", found[2].replace(b" ", b""))
                encode(order)
                yield order


def _order(letter: bytes, digits: bytes) -> Order:
    pattern = b"".join(b"(.{%d})" % width for width in _WIDTHS.get(letter, (2, 2, 2)))
    found = re.fullmatch(pattern, digits)
    match letter, [int(group) for group in found.groups()] if found else None:
        case b"C", [hertz]:
            return FlashRate(hertz)
        case b"H", [level]:
            return Speed(level)
        case b"E", [hour, minute, second]:
            return Time(time(hour, minute, second))
        case b"F", [month, day, year]:
            return Date(date(_CENTURY + year, month, day))
        case b"X", [address, columns, baud]:
            return Configure(address, columns, BAUDS[baud])
        case b"M", [slot, month, day, year, hour, minute, message]:
            if hour == _NONE:
                return Event(slot)
            on = None if month == _NONE else date(_CENTURY + year, month, day)
            return Event(slot, time(hour, minute), on, message)
    raise ValueError(digits)


class PacketReader:
    """Finds packets in a stream. `^D` always starts a new one."""

    def __init__(self) -> None:
        self._waiting = bytearray()

    def feed(self, data: bytes) -> list[tuple[int, bytes]]:
        """The address and body of each packet that is now whole."""
        waiting = self._waiting
        waiting += data
        packets = []
        if RUN in data:
            end = waiting.rindex(RUN) + 1
            packets = [(int(found[1]), found[2]) for found in _FRAME.finditer(bytes(waiting[:end]))]
            del waiting[:end]
        if ATTENTION in data:
            del waiting[: max(waiting.rfind(ATTENTION), 0)]
        if len(waiting) > MAX_PACKET_BYTES:
            waiting.clear()
        return [(address, body) for address, body in packets if len(body) <= MAX_PACKET_BYTES]
