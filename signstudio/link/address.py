"""The ways of naming a port. A project can name no others."""

import os
import re
import sys
from dataclasses import dataclass
from typing import Literal

from signstudio.link.link import LinkError

_URL = re.compile(
    r"(?P<scheme>socket|rfc2217)://(?P<host>[\w.-]+|\[[0-9a-f:.]+\]):(?P<port>[0-9]{1,5})/?",
    re.IGNORECASE,
)
# Anything else could be a file, or a share on another machine.
_WINDOWS_DEVICE = re.compile(r"(?:\\\\\.\\)?((?:COM|CNC[AB])[0-9]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Device:
    path: str

    @property
    def bus(self) -> str:
        """The same for every spelling of this port."""
        return self.path if sys.platform == "win32" else os.path.realpath(self.path)


@dataclass(frozen=True)
class Host:
    scheme: Literal["socket", "rfc2217"]
    host: str
    port: int

    @property
    def bus(self) -> str:
        host = "127.0.0.1" if self.host == "localhost" else self.host
        return f"{host}:{self.port}"

    @property
    def url(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"{self.scheme}://{host}:{self.port}"


def parse_port(text: str, platform: str = sys.platform) -> Device | Host:
    """Reads a port's name without touching the port. Raises LinkError if it is not one."""
    text = text.strip()
    if (url := _URL.fullmatch(text)) and 0 < int(url["port"]) < 65536:
        host, port = url["host"].strip("[]").lower(), int(url["port"])
        return Host("socket" if url["scheme"].lower() == "socket" else "rfc2217", host, port)
    if platform == "win32":
        if device := _WINDOWS_DEVICE.fullmatch(text):
            return Device(device[1].upper())
    elif text and ":/" not in text and text.isprintable():
        return Device(text)
    example = "COM3" if platform == "win32" else "/dev/ttyUSB0"
    shown = "".join(c for c in text[:80] if c.isprintable())
    raise LinkError(
        f'"{shown}" is not a port that SignStudio can use. Give a serial port such as {example}, '
        "socket://host:port or rfc2217://host:port."
    )
