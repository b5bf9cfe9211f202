"""Finding signs on a line, and learning what they are, with requests that change nothing."""

import asyncio
from contextlib import suppress
from functools import partial

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model import limits
from signstudio.model.sign import Sign
from signstudio.signs.driver import Identity, OnProgress, Progress
from signstudio.signs.mcs.driver.disk import Disk
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.packet import BROADCAST, PRINTABLE
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.special_files import INFORMATION
from signstudio.signs.mcs.wire.status import Address, ReadAddress
from signstudio.signs.mcs.wire.storage import ReadMemory
from signstudio.signs.mcs.wire.transfer import Open, ReadChunk
from signstudio.signs.sign_errors import (
    GarbledError,
    NoAnswerError,
    RefusedError,
    SignError,
    WrongSignError,
)

# The factory's speed, then the likeliest others.
SPEEDS = (9600, 115200, 57600, 38400, 19200, 4800, 2400, 1200)

_BROADCASTS = 2
_BROADCAST_SECONDS = 0.4
_ADDRESS_SECONDS = 0.1
_PING_BYTES = 40
# Opening a port, or changing its speed, may itself give a few.
_STRAY_BYTES = 10
_NO_HANDLE = 0x7FFFFFFF


async def identify(exchange: Exchange) -> Identity:
    version = await exchange.greet()
    least, widest, tallest = limits.MIN_SIGN_SIDE, limits.MAX_SIGN_WIDTH, limits.MAX_SIGN_HEIGHT
    if not (least <= version.width <= widest and least <= version.height <= tallest):
        raise SignError(
            f"{exchange.sign.name} says that it is {version.width}x{version.height}, and the limit "
            f"for a sign is {least}x{least} to {widest}x{tallest}. Check how its controller is set."
        )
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
    memory = await exchange.ask(ReadMemory(), limits.MAX_PACKET_BYTES)
    return Identity(
        family,
        version.width,
        version.height,
        version.colors,
        exchange.sign.address,
        exchange.link.baud,
        exchange.checksum,
        revision,
        memory.used + memory.free,
    )


async def require_revision(exchange: Exchange, has_transfers: bool) -> None:
    """Raises WrongSignError for the other revision. Otherwise far quicker than `identify`."""
    try:
        await exchange.tell(ReadChunk(id=0, handle=_NO_HANDLE, position=0, size=1))
        if has_transfers:
            return
    except RefusedError as error:
        if error.reason == Response.UNKNOWN_COMMAND and not has_transfers:
            return
    identity = await identify(exchange)
    if identity.family != exchange.sign.family:
        raise WrongSignError(exchange.sign, identity)


async def search(
    link: Link, sign: Sign, every_address: bool, progress: OnProgress
) -> list[Identity]:
    addresses: set[int] = set()
    garbled = False
    for _try in range(_BROADCASTS):
        addresses, damaged = await ping(link, BROADCAST)
        garbled = damaged or (garbled and not addresses)
        if addresses:
            break
    else:
        addresses, _ = await ping(link, sign.address or 1)
    # Signs that share a line answer a broadcast all at once, and drown each other.
    if garbled or every_address:
        for address in range(1, 256):
            progress(Progress(address / 255, f"Trying address {address} at {link.baud} baud"))
            # A slow answer is heard during a later address's turn, but the last has no later one.
            wait = _BROADCAST_SECONDS if address == 255 else _ADDRESS_SECONDS
            addresses |= (await ping(link, address, wait))[0]
    found = []
    for address in sorted(addresses):
        with suppress(NoAnswerError, GarbledError):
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
    rest = received.replace(packet, b"")
    return found, rest.count(b"^B") > len(found) or (not found and len(rest) > _STRAY_BYTES)
