"""A link to a sign inside this process."""

import asyncio
from collections.abc import Callable


class DirectLink:
    """`receive` takes what is written, and returns the answer."""

    def __init__(self, name: str, baud: int, receive: Callable[[bytes], bytes]) -> None:
        self.name = name
        self.baud = baud
        self._receive = receive
        self._answer = b""

    async def write(self, data: bytes) -> None:
        # Lets the window paint, and a cancel arrive, between packets.
        await asyncio.sleep(0)
        self._answer += self._receive(data)

    async def drain(self) -> None:
        """Nothing is ever on its way."""

    async def read(self, timeout: float) -> bytes:
        if not self._answer:
            await asyncio.sleep(timeout)
        answer, self._answer = self._answer, b""
        return answer

    async def set_baud(self, baud: int) -> None:
        self.baud = baud

    async def close(self) -> None:
        self._answer = b""
