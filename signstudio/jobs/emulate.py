"""Runs a virtual sign for other programs to talk to."""

import asyncio
import time
from collections.abc import Callable
from contextlib import AbstractAsyncContextManager, suppress
from datetime import datetime, timedelta
from pathlib import Path

from signstudio.files.disk import FileError
from signstudio.jobs.serve import Connect
from signstudio.jobs.state_folder import StateFolder
from signstudio.render.export import ExportError
from signstudio.signs.virtual import VirtualSign

# serve_pty, or serve_tcp with its address filled in.
Serve = Callable[[Connect], AbstractAsyncContextManager[str]]

_SCREEN_INTERVAL = 0.1


def clock_from(start: datetime | None) -> Callable[[], datetime]:
    """Runs on evenly from `start`, or from now: a sign knows no daylight saving."""
    origin, began = start or datetime.now(), time.monotonic()
    return lambda: origin + timedelta(seconds=time.monotonic() - began)


async def emulate(
    sign: VirtualSign, serve: Serve, folder: Path | None, announce: Callable[[str], None]
) -> None:
    """Announces the port, then serves until it is cancelled or the files cannot be kept."""
    if folder is None:
        async with serve(sign.connect) as port:
            announce(port)
            await asyncio.Event().wait()
        return

    state = StateFolder(folder, sign)
    state.save_screen()
    async with serve(lambda: _saving(sign.connect(), state)) as port:
        announce(port)
        while True:
            await asyncio.sleep(_SCREEN_INTERVAL)
            _save(state)


def _saving(receive: Callable[[bytes], bytes], state: StateFolder) -> Callable[[bytes], bytes]:
    """By the time that a client has its answer, the folder shows the result."""

    def receive_and_save(data: bytes) -> bytes:
        answer = receive(data)
        try:
            _save(state)
        except FileError:
            # What was not kept is not confirmed. The next timed save reports the cause.
            return b""
        return answer

    return receive_and_save


def _save(state: StateFolder) -> None:
    state.save_files()
    # On Windows a viewer may be holding the picture open; the next save tries again.
    with suppress(ExportError):
        state.save_screen()
