"""A serial line with virtual signs on it. It is paced by its baud rate, and can go wrong."""

import asyncio
from itertools import zip_longest

from signstudio.link import failures
from signstudio.link.timing import line_seconds


def whole(data):
    return data


def at_once(reply):
    return [(0, reply)]


def damaged(data, random):
    """One byte changed, lost or gained, or a burst of them changed."""
    at = random.randrange(len(data))
    lost, gained = random.choice([(1, 1), (1, 1), (1, 1), (1, 0), (0, 1), (6, 6)])
    # Bytes that mean something do more harm than random ones.
    noise = random.choices(b"\x01\x02\x03\x04^ABCD0o ", k=gained)
    return data[:at] + random.choice([bytes(noise), random.randbytes(gained)]) + data[at + lost :]


class SimulatedLine:
    """A Link that outlives being closed, as a cable does."""

    name = "COM3"

    def __init__(self, *signs, baud=9600):
        self.signs = list(signs)
        self.baud = baud
        # What becomes of a request, and of a reply: (seconds late, bytes) for each piece.
        self.on_request = whole
        self.on_reply = at_once
        self.echo = False
        # Unplugged once this many packets have been written, before the last one's reply.
        self.cut_after = None
        self.requests = []
        self.bytes_moved = 0
        self.is_open = False
        self.open()

    def make_lossy(self, random, drop=0.1, damage=0.1):
        def spoil(data):
            luck = random.random()
            if luck < drop:
                return b""
            return damaged(data, random) if luck < drop + damage else data

        self.on_request = spoil
        self.on_reply = lambda reply: at_once(spoil(reply))

    def open(self):
        self._incoming = []
        return self

    async def write(self, data):
        self._require_cable()
        loop = asyncio.get_running_loop()
        self.requests.append(data)
        self.bytes_moved += len(data)
        await asyncio.sleep(line_seconds(len(data), self.baud))
        data = self.on_request(data)
        if self.echo and data:
            self._arrive(loop.time(), data)
        replies = [sign.receive(data) for sign in self.signs if sign.baud == self.baud]
        # Signs that speak together drown each other.
        reply = bytes(sum(column) % 256 for column in zip_longest(*replies, fillvalue=0))
        self.bytes_moved += len(reply)
        for late, piece in self.on_reply(reply) if reply else ():
            if piece:
                start = max([loop.time() + late, *(at for at, _ in self._incoming[-1:])])
                # Ten times a second.
                step = max(self.baud // 100, 1)
                for end in range(0, len(piece), step):
                    part = piece[end : end + step]
                    self._arrive(start + line_seconds(end + len(part), self.baud), part)

    async def drain(self):
        self._require_cable()

    async def read(self, timeout):
        self._require_cable()
        now = asyncio.get_running_loop().time()
        if not self._incoming or self._incoming[0][0] > now + timeout:
            await asyncio.sleep(timeout)
            return b""
        await asyncio.sleep(self._incoming[0][0] - now)
        return self._incoming.pop(0)[1]

    async def set_baud(self, baud):
        self.baud = baud

    async def close(self):
        self.is_open = False

    def _arrive(self, at, data):
        self._incoming.append((max([at, *(at for at, _ in self._incoming[-1:])]), data))

    def _require_cable(self):
        if self.cut_after is not None and len(self.requests) >= self.cut_after:
            raise failures.lost(self.name)
