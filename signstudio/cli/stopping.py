"""How a command that keeps running ends."""

import asyncio
import signal
from collections.abc import Awaitable
from contextlib import suppress


async def until_stopped(work: Awaitable[None]) -> None:
    """Ctrl+C and SIGTERM are how it is meant to end, so neither is a failure."""
    loop, task = asyncio.get_running_loop(), asyncio.ensure_future(work)
    before = {
        number: signal.signal(number, lambda *_: loop.call_soon_threadsafe(task.cancel))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        with suppress(asyncio.CancelledError):
            await task
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
