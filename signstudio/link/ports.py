"""The serial ports of this PC. Listing them can take a moment, so do it off the UI thread."""

import asyncio
import re
from collections.abc import AsyncIterator, Callable, Sequence
from dataclasses import dataclass

from signstudio.link.link import LinkError


@dataclass(frozen=True)
class Port:
    device: str
    description: str = ""
    # A USB adapter's serial number.
    adapter: str | None = None

    @property
    def title(self) -> str:
        """For example, "USB Serial Port (COM3)"."""
        return f"{self.description} ({self.device})" if self.description else self.device


ListPorts = Callable[[], Sequence[Port]]


def list_ports() -> list[Port]:
    """USB adapters come first, as a sign is most likely on one of them."""
    from serial.tools.list_ports import comports

    ports = []
    for info in sorted(comports(), key=lambda info: (info.vid is None, info)):
        description = re.sub(r"\s*\(COM\d+\)$", "", info.product or info.description or "")
        if description in ("n/a", info.name):
            description = ""
        ports.append(Port(info.device, description, info.serial_number or None))
    return ports


async def watch_ports(
    interval: float = 1.0, listing: ListPorts = list_ports
) -> AsyncIterator[Sequence[Port]]:
    """Yields the ports at once, and again whenever one is plugged in or out."""
    known = None
    while True:
        ports = await asyncio.to_thread(listing)
        if ports != known:
            known = ports
            yield ports
        await asyncio.sleep(interval)


def follow_adapter(device: str, adapter: str, ports: Sequence[Port]) -> str:
    """Where the adapter that was on `device` is now. It never guesses."""
    devices = [port.device for port in ports if port.adapter == adapter]
    if device in devices:
        return device
    if len(devices) == 1:
        return devices[0]
    if devices:
        raise LinkError(
            f"The USB adapter that was on {device} is now one of {', '.join(devices)}. "
            "Choose the sign's port again."
        )
    raise LinkError(
        f"The USB adapter that was on {device} is not plugged in. Plug it in or, if it has been "
        "replaced, choose the sign's port again."
    )
