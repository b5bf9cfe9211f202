"""Remembers work on messages from one compilation to the next, on any thread."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Mapping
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
    """Looks items up by key. Each of the last few tuples is gone through only once."""

    def __init__(self, key: Callable[[Item], str]) -> None:
        self._key = key
        self._built: Latest[tuple[object, Mapping[str, Item]]] = Latest(capacity=2)

    def of(self, items: tuple[Item, ...]) -> Mapping[str, Item]:
        # The entry holds the tuple, so that no other can come to have its id.
        return self._built.get(
            id(items), None, lambda: (items, {self._key(item): item for item in items})
        )[1]
