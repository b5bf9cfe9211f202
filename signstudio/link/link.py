"""An open connection to a sign."""

from typing import Protocol

from signstudio.errors import SignStudioError


class LinkError(SignStudioError):
    """The port could not be opened, or was lost."""


class UnsupportedSpeedError(LinkError):
    """The port cannot run at this baud rate, and is otherwise sound."""


class Link(Protocol):
    @property
    def name(self) -> str:
        """The port, as the user knows it."""

    @property
    def baud(self) -> int: ...

    async def write(self, data: bytes) -> None: ...

    async def drain(self) -> None:
        """Waits until what was written has left this PC."""

    async def read(self, timeout: float) -> bytes:
        """Whatever has arrived, as soon as anything has; empty after `timeout` seconds."""

    async def set_baud(self, baud: int) -> None: ...

    async def close(self) -> None:
        """Lets written bytes drain, then releases the port. Never raises."""
