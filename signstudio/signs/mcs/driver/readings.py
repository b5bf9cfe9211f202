"""Each report, from the requests that read it."""

from collections.abc import Awaitable, Callable, Mapping

from signstudio.model.inline import SensorKind
from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.signs import reports
from signstudio.signs.mcs.driver.clock import read_clock
from signstudio.signs.mcs.driver.disk import Disk
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.driver.identity import identify
from signstudio.signs.mcs.driver.orders import SCAN_BOARD_FILE
from signstudio.signs.mcs.wire import status, storage
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.special_files import INFORMATION, Information
from signstudio.signs.sign_errors import RefusedError


async def _time(exchange: Exchange) -> reports.SignTime:
    return reports.SignTime(await read_clock(exchange))


async def _memory(exchange: Exchange) -> reports.MemoryUse:
    memory = await exchange.ask(storage.ReadMemory(), MAX_PACKET_BYTES)
    return reports.MemoryUse(memory.used, memory.free)


async def _sensors(exchange: Exchange) -> reports.SensorValues:
    sensors = await exchange.ask(status.ReadSensors())
    values = {
        SensorKind.TEMPERATURE: sensors.temperature,
        SensorKind.HUMIDITY: sensors.humidity,
        SensorKind.DEW_POINT: sensors.dewpoint,
    }
    return reports.SensorValues({kind: v for kind, v in values.items() if v is not None})


async def _fans(exchange: Exchange) -> reports.FanSpeeds:
    return reports.FanSpeeds((await exchange.ask(status.ReadFanSpeeds())).speeds)


async def _box_temperature(exchange: Exchange) -> reports.BoxTemperature:
    return reports.BoxTemperature((await exchange.ask(status.ReadBoxTemperature())).celsius)


async def _voltages(exchange: Exchange) -> reports.BoxVoltages:
    return reports.BoxVoltages((await exchange.ask(status.ReadBoxVoltages())).volts)


async def _versions(exchange: Exchange) -> reports.Versions:
    revision = (await identify(exchange)).revision
    description = Information.parse(await Disk(exchange).read(INFORMATION)).text.strip()
    try:
        hardware = (await exchange.ask(status.ReadFpgaVersion())).text
    except RefusedError as error:
        if error.reason != Response.UNKNOWN_COMMAND:
            raise
        hardware = ""
    return reports.Versions(revision, hardware, description)


async def _scan_board(exchange: Exchange) -> reports.ScanBoard:
    reply = await exchange.ask(storage.ReadScanBoard(SCAN_BOARD_FILE), MAX_PACKET_BYTES)
    await Disk(exchange).remove([SCAN_BOARD_FILE])
    return reports.ScanBoard(reply.content)


READERS: Mapping[type[reports.Report], Callable[[Exchange], Awaitable[reports.Report]]] = {
    reports.SignTime: _time,
    reports.MemoryUse: _memory,
    reports.SensorValues: _sensors,
    reports.FanSpeeds: _fans,
    reports.BoxTemperature: _box_temperature,
    reports.BoxVoltages: _voltages,
    reports.Versions: _versions,
    reports.ScanBoard: _scan_board,
}
