"""Each control, as the requests that carry it out."""

from datetime import timedelta

from signstudio.signs import controls
from signstudio.signs.mcs.driver.clock import clock_requests
from signstudio.signs.mcs.driver.disk import Disk
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.moving import change_address, change_baud
from signstudio.signs.mcs.wire import controls as wire
from signstudio.signs.mcs.wire import storage
from signstudio.signs.mcs.wire.command import Request
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.status import ReadAddress
from signstudio.signs.sign_errors import RefusedError, UnsupportedError

CONTROLS: frozenset[type[controls.Control]] = frozenset(
    {
        controls.SetClock,
        controls.SetBrightness,
        controls.SetPower,
        controls.SoundBeep,
        controls.Restart,
        controls.SetAddress,
        controls.SetBaud,
        controls.SetOutput,
        controls.ResetStopwatch,
        controls.RunStopwatch,
        controls.ClearMemory,
        controls.WriteScanBoard,
    }
)

# Scan-board settings pass through a file on the sign.
SCAN_BOARD_FILE = "ssboard.bin"

_SOUNDS = dict(zip(controls.Tone, wire.Sound, strict=True))
_CLEARING_SECONDS = 12.0


async def perform(exchange: Exchange, control: controls.Control) -> None:
    match control:
        case controls.SetClock(clock):
            await exchange.tell_afresh(lambda: clock_requests(clock()))
        case controls.SetBrightness(percent):
            await _set_brightness(exchange, percent)
        case controls.SetAddress(address):
            await change_address(exchange, address)
        case controls.SetBaud(baud):
            await change_baud(exchange, baud)
        case controls.Restart(startup_screen):
            await exchange.restart(startup_screen)
        case controls.ClearMemory():
            await _clear_memory(exchange)
        case controls.WriteScanBoard(settings):
            disk = Disk(exchange)
            await disk.write(SCAN_BOARD_FILE, settings)
            await exchange.tell(storage.WriteScanBoard(SCAN_BOARD_FILE))
            await disk.remove([SCAN_BOARD_FILE])
        case _:
            await exchange.tell(_request(exchange, control))


def _request(exchange: Exchange, control: controls.Control) -> Request:
    match control:
        case controls.SetPower(on):
            return wire.PowerOn() if on else wire.PowerOff()
        case controls.SoundBeep(tone):
            return wire.Beep(_SOUNDS[tone])
        case controls.SetOutput(port, high):
            return wire.SetOutputs(((port, high),))
        case controls.ResetStopwatch(index, value, counts_down):
            return wire.InitStopwatch(index, True, counts_down, value // timedelta(milliseconds=10))
        case controls.RunStopwatch(index, running):
            return wire.StartStopwatch(index) if running else wire.StopStopwatch(index)
    raise UnsupportedError(exchange.sign)


async def _set_brightness(exchange: Exchange, percent: int | None) -> None:
    level = None if percent is None else round(percent * 255 / 100)
    try:
        await exchange.tell(wire.Configure(level, percent is None))
    except RefusedError as error:
        if error.reason != Response.UNKNOWN_COMMAND:
            raise
        await exchange.tell(wire.ConfigureBefore32(level, percent is None))


async def _clear_memory(exchange: Exchange) -> None:
    """Returns when the sign is ready for more."""
    usual = exchange.patience
    await exchange.greet()
    exchange.patience += _CLEARING_SECONDS
    try:
        await exchange.tell(storage.ClearMemory())
        await exchange.ask(ReadAddress())
    finally:
        exchange.patience = usual
