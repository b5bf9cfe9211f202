"""Remembers work on messages from one compilation to the next, on any thread."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import cached_property
from threading import Lock
from typing import Generic, TypeVar

from signstudio.model import limits

Result = TypeVar("Result")
Item = TypeVar("Item")


class Latest(Generic[Result]):
    """One result for each slot, so that typing replaces a message's entry and adds none."""

    def __init__(self, capacity: int = 3 * limits.MAX_MESSAGES) -> None:
        self._capacity = capacity
        self._entries: OrderedDict[Hashable, tuple[object, Result]] = OrderedDict()
        self._lock = Lock()

    def get(self, slot: Hashable, inputs: object, make: Callable[[], Result]) -> Result:
        """The slot's result if it was made from equal inputs, or else a new one."""
        with self._lock:
            entry = self._entries.get(slot)
        result = entry[1] if entry and entry[0] == inputs else make()
        with self._lock:
            self._entries[slot] = inputs, result
            self._entries.move_to_end(slot)
            if len(self._entries) > self._capacity:
                self._entries.popitem(last=False)
        return result


class Index(Generic[Item]):
    """Finds an item by its key at once, as long as it is where it was the last time."""

    def __init__(self, key: Callable[[Item], str]) -> None:
        self.key = key
        self.positions: Mapping[str, int] = {}

    def of(self, items: tuple[Item, ...]) -> Mapping[str, Item]:
        return _Lookup(self, items)


class _Lookup(Mapping[str, Item]):
    def __init__(self, index: Index[Item], items: tuple[Item, ...]) -> None:
        self._index, self._items = index, items

    def __getitem__(self, key: str) -> Item:
        guess = self._index.positions.get(key, len(self._items))
        if guess < len(self._items) and self._index.key(self._items[guess]) == key:
            return self._items[guess]
        return self._items[self._positions[key]]

    def __iter__(self) -> Iterator[str]:
        return map(self._index.key, self._items)

    def __len__(self) -> int:
        return len(self._items)

    @cached_property
    def _positions(self) -> Mapping[str, int]:
        self._index.positions = positions = {key: at for at, key in enumerate(self)}
        return positions
