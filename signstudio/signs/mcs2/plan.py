"""How to make room for a show on a sign of revision 2.0. No I/O."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from signstudio.model.sign import Sign
from signstudio.signs.mcs.names import is_ours
from signstudio.signs.mcs2.order import BLANK, ORDER, Order
from signstudio.signs.sign_errors import NoRoomForBothError, TooLargeError

# For the blank text, and for an order that names it.
TAKE_DOWN_BYTES = 1 + len(Order((BLANK,)).content())


class Plan(NamedTuple):
    writes: Mapping[str, bytes]
    # What must go before anything is written.
    evicted: tuple[str, ...] = ()
    # The old show is among it.
    in_place: bool = False


class Room(NamedTuple):
    free: int
    sizes: Mapping[str, int]

    def needed(self, writes: Mapping[str, bytes]) -> int:
        return sum(max(len(data) - self.sizes.get(name, 0), 0) for name, data in writes.items())

    def after(self, removed: Iterable[str]) -> int:
        return self.free + sum(self.sizes[name] for name in removed)


def plan_tight(
    sign: Sign,
    room: Room,
    writes: Mapping[str, bytes],
    removable: Collection[str],
    playing: Collection[str],
    may_replace: bool,
) -> Plan:
    """For `writes` that do not fit as things stand. `removable` is ours, and not needed now."""
    needed = room.needed(writes)
    spare = tuple(name for name in removable if name not in playing)
    if needed <= room.after(spare):
        return Plan(writes, spare)
    needed += TAKE_DOWN_BYTES
    if needed > room.after(removable):
        kept = room.sizes.keys() - {*removable, *writes, ORDER}
        others = sum(room.sizes[name] for name in kept if not is_ours(name))
        raise TooLargeError(sign, needed, room.after(removable), others)
    if not may_replace:
        raise NoRoomForBothError(sign)
    return Plan(writes, tuple(removable), in_place=True)
