"""Turns what the system says about a port into what the user can do about it."""

import errno
import socket
import sys

from signstudio.link.link import LinkError, UnsupportedSpeedError

_BUSY = (errno.EBUSY, errno.EAGAIN)
_MISSING = (errno.ENOENT, errno.ENODEV, errno.ENXIO)


def device_failure(name: str, error: Exception, platform: str = sys.platform) -> LinkError:
    # On Windows pyserial gives no number, only the text of the system's error.
    number, text = getattr(error, "errno", None), str(error)
    if number in _MISSING or "FileNotFoundError" in text:
        return LinkError(
            f"There is no port {name}. Plug in the sign's cable or USB adapter, "
            "or choose another port."
        )
    if number in _BUSY or (platform == "win32" and "PermissionError" in text):
        return LinkError(f"{name} is in use by another program. Close that program and try again.")
    if number in (errno.EACCES, errno.EPERM):
        advice = "Ask an administrator for access to it."
        if platform == "linux":
            advice = (
                'Join the dialout group with "sudo usermod -aG dialout $USER", '
                "then log out and in again."
            )
        return LinkError(f"You are not allowed to use {name}. {advice}")
    if isinstance(error, ValueError):
        return UnsupportedSpeedError(f"{name} cannot run at that speed. Choose another baud rate.")
    return LinkError(
        f"{name} could not be opened as a serial port. Unplug it and plug it in again, "
        "or choose another port."
    )


def host_failure(name: str, error: BaseException) -> LinkError:
    if isinstance(error, socket.gaierror | UnicodeError):
        return LinkError(f"The host in {name} was not found. Check its spelling and the network.")
    if isinstance(error, ConnectionRefusedError):
        return LinkError(
            f"{name} refused the connection. Check the port number, and that no other program "
            "is connected to the sign."
        )
    return LinkError(
        f"{name} could not be reached. Check the address, and that the sign is switched on and "
        "on the network."
    )


def not_rfc2217(name: str) -> LinkError:
    return LinkError(
        f"{name} did not accept the serial settings. Set it to RFC 2217 mode, or try socket:// "
        "in place of rfc2217://."
    )


def lost(name: str) -> LinkError:
    return LinkError(f"The connection to {name} was lost. Check the cable, then try again.")


def stuck(name: str) -> LinkError:
    return LinkError(f"{name} is not responding. Unplug it, plug it in again, and try again.")
