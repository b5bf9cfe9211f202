"""Changes after which a sign must be reached in another way: its address and its speed."""

import asyncio
from contextlib import suppress

from signstudio.signs.mcs.driver.disk import Disk, TransferFailedError
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.identity import SPEEDS, ping
from signstudio.signs.mcs.wire.controls import SetAddress
from signstudio.signs.mcs.wire.special_files import COMMAND, ChangeBaud, ConfirmBaud
from signstudio.signs.sign_errors import NoAnswerError, SignError, SpeedNotChangedError

_TRIES = 4
# Once the sign has changed speed it cannot hear a resend, so waiting long is no use.
_CHANGE_SECONDS = 2.0
# A sign that gets no confirmation is taken to return to its old speed within this time.
_RETURN_SECONDS = 45.0


async def change_address(exchange: Exchange, address: int) -> None:
    old = exchange.sign
    await exchange.greet()
    if address == old.address:
        return
    if await _answers(exchange, address):
        raise SignError(
            f"Another sign on {exchange.link.name} has address {address}. Choose a different one."
        )
    for _ in range(_TRIES):
        await exchange.post(SetAddress(address))
        if await _answers(exchange, address):
            exchange.sign = old.but(address=address)
            return
    raise SignError(f"{old.name} did not take address {address}. Choose Find my sign.")


async def change_baud(exchange: Exchange, baud: int) -> None:
    link, old = exchange.link, exchange.link.baud
    await exchange.greet()
    if baud == old:
        return
    # Found out before the sign is told, as an adapter may not have this speed.
    await link.set_baud(baud)
    await link.set_baud(old)
    disk = Disk(exchange)
    with suppress(TransferFailedError):
        handle = await disk.upload(COMMAND, ChangeBaud(baud).content())
        with suppress(SignError, TimeoutError):
            async with asyncio.timeout(_CHANGE_SECONDS):
                await disk.close(handle)
    await link.set_baud(baud)
    if await _answers(exchange, exchange.sign.address) and await _confirm(exchange):
        return
    found = await _find_again(exchange, old, baud)
    if found != baud:
        raise SpeedNotChangedError(exchange.sign, baud, found)


async def _confirm(exchange: Exchange) -> bool:
    disk = Disk(exchange)
    for _ in range(_TRIES):
        try:
            if await disk.close(await disk.upload(COMMAND, ConfirmBaud().content())):
                return True
        except TransferFailedError:
            continue
        except SignError:
            break
    return False


async def _find_again(exchange: Exchange, old: int, new: int) -> int:
    """The speed at which the sign has settled."""
    clock = asyncio.get_running_loop().time
    settled = clock() + _RETURN_SECONDS
    while True:
        # Until then, an answer at the new speed does not show that the sign will stay there.
        last_round = clock() > settled
        for baud in dict.fromkeys((old, new, *SPEEDS)) if last_round else (old,):
            await exchange.link.set_baud(baud)
            if await _answers(exchange, exchange.sign.address):
                return baud
        if last_round:
            raise NoAnswerError(exchange.sign, exchange.link.name)


async def _answers(exchange: Exchange, address: int) -> bool:
    for _ in range(_TRIES):
        if address in (await ping(exchange.link, address))[0]:
            return True
    return False
