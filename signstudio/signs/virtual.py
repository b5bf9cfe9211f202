"""A sign made of software: bytes in, bytes and frames out, and no I/O."""

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Protocol, runtime_checkable

from signstudio.render.frame import Frame


class VirtualSign(Protocol):
    @property
    def files(self) -> Mapping[str, bytes]: ...

    @property
    def now(self) -> datetime:
        """The sign's own clock."""

    def receive(self, data: bytes) -> bytes:
        """Takes any piece of the incoming stream, and returns what the sign answers."""

    def connect(self) -> Callable[[bytes], bytes]:
        """A `receive` for one more client, whose half-sent packets mix with nobody else's."""

    def frame(self) -> Frame:
        """What the sign shows at this moment."""

    def restore(self, files: Mapping[str, bytes]) -> None:
        """Starts up with these files in memory, as after a power cut."""


@runtime_checkable
class CharacterDisplay(Protocol):
    """A virtual sign that shows whole characters in rows."""

    def rows(self) -> tuple[str, ...]:
        """What is in each cell at this moment."""
