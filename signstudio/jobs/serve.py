"""Puts a virtual sign on a TCP port or a pty, where any client can reach it."""

import asyncio
import os
import socket
import sys
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

from signstudio.errors import SignStudioError

LOOPBACK = "127.0.0.1"

# Makes the receiver for one client: bytes in, the sign's answer out. See VirtualSign.connect.
Connect = Callable[[], Callable[[bytes], bytes]]

# Small, so that a flood from one client neither piles up answers nor holds up the others.
_READ_SIZE = 2048
# A serial line does not keep what nobody reads.
_UNREAD_SECONDS = 2.0


class ServeError(SignStudioError):
    """The port could not be offered."""


@asynccontextmanager
async def serve_tcp(connect: Connect, host: str = LOOPBACK, port: int = 0) -> AsyncIterator[str]:
    """Gives the socket:// address to use. Port 0 picks a free one."""
    clients: dict[asyncio.Task[None], asyncio.StreamWriter] = {}

    def welcome(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        task = asyncio.create_task(_talk(connect(), reader, writer))
        clients[task] = writer
        task.add_done_callback(clients.pop)

    listener = _listen(host, port)
    server = await asyncio.start_server(welcome, sock=listener)
    try:
        yield _address_of(listener)
    finally:
        server.close()
        for task, writer in clients.items():
            writer.transport.abort()
            task.cancel()
        await asyncio.gather(*clients, return_exceptions=True)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError, UnicodeError) as error:
        raise ServeError(
            f"Port {port} on {host} is in use, or is not open to you on this computer. "
            "Choose another, or 0 for any free port."
        ) from error


def _address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": LOOPBACK, "::": "::1"}.get(host, host)
    return f"socket://[{host}]:{port}" if ":" in host else f"socket://{host}:{port}"


async def _talk(
    receive: Callable[[bytes], bytes], reader: asyncio.StreamReader, writer: asyncio.StreamWriter
) -> None:
    try:
        with suppress(OSError):
            while data := await reader.read(_READ_SIZE):
                writer.write(receive(data))
                await writer.drain()
                await asyncio.sleep(0)
    finally:
        writer.close()


@asynccontextmanager
async def serve_pty(connect: Connect) -> AsyncIterator[str]:
    """Gives the device to open, as often as clients like."""
    if sys.platform == "win32":
        raise ServeError("Windows has no ptys. Use --listen 0 to serve the sign on a TCP port.")
    import pty
    import tty

    try:
        # Holding the client's end open too keeps the device there, and raw, between clients.
        ours, theirs = pty.openpty()
    except OSError as error:
        raise ServeError("No pty is free. Use --listen 0 to serve on a TCP port.") from error
    tty.setraw(theirs)
    os.set_blocking(ours, False)
    task = asyncio.create_task(_talk_on_pty(connect(), ours))
    try:
        yield os.ttyname(theirs)
    finally:
        task.cancel()
        await asyncio.wait([task])
        os.close(ours)
        os.close(theirs)


async def _talk_on_pty(receive: Callable[[bytes], bytes], pty: int) -> None:
    loop = asyncio.get_running_loop()
    heard = True
    while True:
        await _until_ready(pty, loop.add_reader, loop.remove_reader)
        with suppress(BlockingIOError):
            answer = receive(os.read(pty, _READ_SIZE))
            if answer:
                heard = await _write(pty, answer, _UNREAD_SECONDS if heard else 0)


async def _write(pty: int, data: bytes, patience: float) -> bool:
    """False if the client stopped reading, and the rest was dropped."""
    loop = asyncio.get_running_loop()
    rest = memoryview(data)
    while rest:
        try:
            rest = rest[os.write(pty, rest) :]
            patience = _UNREAD_SECONDS
        except BlockingIOError:
            try:
                async with asyncio.timeout(patience):
                    await _until_ready(pty, loop.add_writer, loop.remove_writer)
            except TimeoutError:
                return False
    return True


async def _until_ready(
    pty: int, watch: Callable[[int, Callable[[], None]], None], unwatch: Callable[[int], bool]
) -> None:
    ready = asyncio.Event()
    watch(pty, ready.set)
    try:
        await ready.wait()
    finally:
        unwatch(pty)
