"""A serial port, on this PC or behind an RFC 2217 server. It blocks only a thread of its own."""

import asyncio
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

import serial

from signstudio.link import failures
from signstudio.link.address import Device, Host
from signstudio.link.link import LinkError
from signstudio.link.timing import line_seconds

T = TypeVar("T")

_PORT_ERRORS: tuple[type[Exception], ...] = (OSError, ValueError, NotImplementedError)
if sys.platform != "win32":
    import termios

    _PORT_ERRORS += (termios.error,)

# No call blocks for long, so cancelling is quick. Changing a port's time-out would reconfigure it.
_READ_SECONDS = 0.05
_WRITE_BYTES = 1024
_STUCK_SECONDS = 3.0
_OPEN_SECONDS = 10.0
_RELEASE_SECONDS = 2.0


class SerialLink:
    def __init__(self, where: Device | Host, baud: int) -> None:
        self._where = where
        self.name = where.path if isinstance(where, Device) else where.url
        self.baud = baud
        self._port = _unopened(where, baud)
        self._thread = ThreadPoolExecutor(1, f"port {self.name}")
        self._closed = False

    @classmethod
    async def open(cls, where: Device | Host, baud: int) -> "SerialLink":
        link = cls(where, baud)
        try:
            async with asyncio.timeout(_OPEN_SECONDS):
                await link._on_thread(link._open)
        except BaseException as error:
            # The port may yet open, and is then released by the same thread.
            with suppress(TimeoutError):
                await asyncio.wait_for(link.close(), _RELEASE_SECONDS)
            if isinstance(error, TimeoutError):
                raise failures.stuck(link.name) from None
            raise
        return link

    async def write(self, data: bytes) -> None:
        for start in range(0, len(data), _WRITE_BYTES):
            await self._on_thread(self._port.write, data[start : start + _WRITE_BYTES])

    async def drain(self) -> None:
        if not await self._on_thread(self._drain):
            raise failures.stuck(self.name)

    async def read(self, timeout: float) -> bytes:
        deadline = time.monotonic() + timeout
        while not (data := await self._on_thread(self._read)) and time.monotonic() < deadline:
            pass
        return data

    async def set_baud(self, baud: int) -> None:
        await self._on_thread(self._set_baud, baud)
        self.baud = baud

    async def close(self) -> None:
        if self._closed:
            return
        self._closed = True
        released = asyncio.wrap_future(self._thread.submit(self._release))
        self._thread.shutdown(wait=False)
        await asyncio.shield(released)

    async def _on_thread(self, call: Callable[..., T], *arguments: object) -> T:
        if self._closed:
            raise failures.lost(self.name)
        try:
            return await asyncio.wrap_future(self._thread.submit(call, *arguments))
        except serial.SerialTimeoutException as error:
            raise failures.stuck(self.name) from error
        except _PORT_ERRORS as error:
            raise failures.lost(self.name) from error

    def _open(self) -> None:
        try:
            self._port.open()
        except _PORT_ERRORS as error:
            raise self._open_failure(error) from error

    def _open_failure(self, error: Exception) -> LinkError:
        if isinstance(self._where, Device):
            return failures.device_failure(self.name, error)
        if "Could not open" in str(error) and error.__context__:
            return failures.host_failure(self.name, error.__context__)
        return failures.not_rfc2217(self.name)

    def _read(self) -> bytes:
        first = self._port.read(1)
        return first and first + self._port.read(self._port.in_waiting)

    def _set_baud(self, baud: int) -> None:
        self._drain()
        try:
            self._port.baudrate = baud
        except ValueError as error:
            raise failures.device_failure(self.name, error) from error

    def _drain(self) -> bool:
        """False if the port has stopped, on which the system's own drain would wait for ever."""
        if not isinstance(self._where, Device):
            return True
        left, deadline = None, 0.0
        while waiting := self._port.out_waiting:
            if waiting != left:
                left = waiting
                deadline = time.monotonic() + _STUCK_SECONDS + line_seconds(waiting, self.baud)
            elif time.monotonic() > deadline:
                self._port.reset_output_buffer()
                return False
            time.sleep(0.01)
        self._port.flush()
        return True

    def _release(self) -> None:
        if self._port.is_open:
            with suppress(*_PORT_ERRORS):
                self._drain()
        with suppress(*_PORT_ERRORS):
            self._port.close()


def _unopened(where: Device | Host, baud: int) -> serial.Serial:
    port: serial.Serial
    if isinstance(where, Device):
        patience = _STUCK_SECONDS + line_seconds(_WRITE_BYTES, baud)
        port = serial.Serial(None, baud, timeout=_READ_SECONDS, write_timeout=patience)
        port.exclusive = True
        port.port = where.path
    else:
        # Many servers never acknowledge the modem lines, which no sign uses.
        url = f"{where.url}?ign_set_control"
        port = serial.serial_for_url(url, baud, timeout=_READ_SECONDS, do_not_open=True)
    return port
