"""Opens the right kind of link for a port."""

from signstudio.link.address import Device, Host
from signstudio.link.link import Link
from signstudio.link.serial_link import SerialLink
from signstudio.link.socket_link import SocketLink


async def open_link(where: Device | Host, baud: int) -> Link:
    """Raises LinkError, whose text says what to try."""
    if isinstance(where, Host) and where.scheme == "socket":
        return await SocketLink.open(where, baud)
    return await SerialLink.open(where, baud)


def sets_speed(where: Device | Host) -> bool:
    """Behind socket:// the speed is the serial server's own setting, out of our reach."""
    return isinstance(where, Device) or where.scheme == "rfc2217"
