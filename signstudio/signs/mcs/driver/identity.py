"""Finding signs on a line, and learning what they are, with requests that change nothing."""

import asyncio
from contextlib import suppress
from functools import partial

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Sign
from signstudio.signs.driver import Identity, OnProgress, Progress
from signstudio.signs.mcs.driver.disk import Disk
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.packet import BROADCAST, PRINTABLE
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.special_files import INFORMATION
from signstudio.signs.mcs.wire.status import Address, ReadAddress
from signstudio.signs.mcs.wire.transfer import Open
from signstudio.signs.sign_errors import RefusedError, SignError

# The factory's speed, then the likeliest others.
SPEEDS = (9600, 115200, 57600, 38400, 19200, 4800, 2400, 1200)

_BROADCASTS = 2
_BROADCAST_SECONDS = 0.4
_ADDRESS_SECONDS = 0.1
_PING_BYTES = 40


async def identify(exchange: Exchange) -> Identity:
    version = await exchange.greet()
    # Revisions 2.0 and 3 give the same version number, but only 3 knows the command F.
    family, revision = "mcs", "3"
    try:
        opened = await exchange.transfer(partial(Open, name=INFORMATION))
        if not opened.error:
            await Disk(exchange).close(opened.handle)
    except RefusedError as error:
        if error.reason != Response.UNKNOWN_COMMAND:
            raise
        family, revision = "mcs2", "2.0"
    return Identity(
        family,
        version.width,
        version.height,
        version.colors,
        exchange.sign.address,
        exchange.link.baud,
        exchange.checksum,
        revision,
    )


async def search(
    link: Link, sign: Sign, every_address: bool, progress: OnProgress
) -> list[Identity]:
    addresses: set[int] = set()
    garbled = False
    for address in (*[BROADCAST] * _BROADCASTS, sign.address or 1):
        if not addresses:
            addresses, damaged = await ping(link, address)
            garbled |= damaged
    # Signs that share a line answer a broadcast all at once, and drown each other.
    if garbled or every_address:
        for address in range(1, 256):
            progress(Progress(address / 255, f"Trying address {address} at {link.baud} baud"))
            addresses |= (await ping(link, address, _ADDRESS_SECONDS))[0]
    found = []
    for address in sorted(addresses):
        with suppress(SignError):
            found.append(await identify(Exchange(link, sign.but(address=address, checksum=None))))
    return found


async def ping(link: Link, address: int, wait: float = _BROADCAST_SECONDS) -> tuple[set[int], bool]:
    """Asks once. Returns the addresses that answered, and whether anything else came."""
    clock = asyncio.get_running_loop().time
    packet = encode_request(address, ReadAddress(), framing=PRINTABLE)
    decoder = ReplyDecoder()
    decoder.sent(packet)
    deadline = clock() + line_seconds(_PING_BYTES, link.baud) + wait
    await link.write(packet)
    found: set[int] = set()
    received = b""
    while (left := deadline - clock()) > 0:
        data = await link.read(left)
        received += data
        for event in decoder.feed(data):
            if isinstance(event, Answer) and event.reply == Address(event.address):
                found.add(event.address)
            elif event is Response.OK and address in found:
                return found, False
    others = received.replace(packet, b"").count(b"^B") > len(found)
    return found, others or (not found and len(received.replace(packet, b"")) > _PING_BYTES // 4)
