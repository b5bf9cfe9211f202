"""What the sign does for each request. A refusal is a WireError."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from signstudio.model.inline import SensorKind
from signstudio.model.limits import MAX_TEXT_BYTES
from signstudio.signs.mcs.virtual.device import Device
from signstudio.signs.mcs.virtual.display import START_UP, Program
from signstudio.signs.mcs.virtual.hardware import Settings
from signstudio.signs.mcs.wire import controls, status, storage, texts, transfer
from signstudio.signs.mcs.wire.command import Reply, Request
from signstudio.signs.mcs.wire.response import Response, WireError

_IMMEDIATE_SCRIPT = "cmd"
_PRINTABLE_LINE_ENDS = {b"^M": b"\r", b"^J": b"\n"}


def _write(device: Device, request: texts.WriteLabelled | storage.WriteFile) -> None:
    whole = device.memory.write(request.name, request.content)
    if isinstance(request, texts.WriteText):
        device.pending.restart_into = Program(texts=(request.name,))
    if not whole:
        raise WireError(Response.OUT_OF_ALLOCATION, request.name)


def _write_script(device: Device, request: texts.WriteScript) -> None:
    script = re.sub(
        rb"\^[MJ^]", lambda code: _PRINTABLE_LINE_ENDS.get(code[0], code[0]), request.content
    )
    if request.label != _IMMEDIATE_SCRIPT:
        _write(device, texts.WriteScript(request.label, script))
    elif len(script) > MAX_TEXT_BYTES:
        raise WireError(Response.NOT_ENOUGH_MEMORY, request.name)
    else:
        device.pending.restart_into = Program(script=script)


def _set_sequence(device: Device, request: controls.SetSequence) -> None:
    names = tuple(f"{label}.txt" for label in request.labels)
    for name in names:
        device.memory.read(name)
    device.pending.restart_into = Program(texts=names)


def _restart(device: Device, _: Request) -> None:
    device.pending.restart_into = START_UP


def _restart_what_plays(device: Device, _: Request) -> None:
    device.pending.restart_into = device.pending.restart_into or device.display.program


def _clear_memory(device: Device, request: storage.ClearMemory) -> None:
    device.handles.drop_all()
    device.memory.clear()
    device.settings = Settings()
    _restart(device, request)


def _set_memory(device: Device, request: storage.SetMemory) -> None:
    device.memory.allocate(request.name, request.size)
    if request.type is storage.FileType.TEXT:
        _restart_what_plays(device, request)


def _set_time(device: Device, request: controls.SetTime) -> None:
    device.pending.time_of_day = request.time


def _set_date(device: Device, request: controls.SetDate) -> None:
    device.pending.day = request.date


def _set_address(device: Device, request: controls.SetAddress) -> None:
    device.address = request.address


def _set_power(device: Device, request: controls.PowerOn | controls.PowerOff) -> None:
    device.settings.powered = isinstance(request, controls.PowerOn)


def _set_outputs(device: Device, request: controls.SetOutputs) -> None:
    for port, high in request.levels:
        device.settings.outputs[port] = high


def _configure(device: Device, request: controls.Configure) -> None:
    if request.brightness is not None:
        device.settings.brightness = request.brightness
    if request.automatic_brightness is not None:
        device.settings.automatic_brightness = request.automatic_brightness
    if request.temperature_char is not None:
        device.settings.temperature_char = request.temperature_char


def _scan_board_file(request: storage.ReadScanBoard | storage.WriteScanBoard) -> str:
    if not request.name.endswith(".bin"):
        raise WireError(Response.INVALID_LABEL, request.name)
    return request.name


def _read_scan_board(device: Device, request: storage.ReadScanBoard) -> Reply:
    device.memory.store(_scan_board_file(request), device.hardware.scan_board)
    return storage.ScanBoardSettings(device.hardware.scan_board)


def _write_scan_board(device: Device, request: storage.WriteScanBoard) -> None:
    settings = device.memory.read(_scan_board_file(request))
    if not settings:
        raise WireError(Response.NO_SUCH_FILE, request.name)
    device.hardware.scan_board = settings


def _read_memory(device: Device, _: Request) -> Reply:
    return storage.Memory(device.memory.used, device.memory.free, device.memory.allocations())


def _read_version(device: Device, _: Request) -> Reply:
    return status.Version(device.screen.width, device.screen.height, device.screen.colors)


def _read_sensors(device: Device, _: Request) -> Reply:
    kinds = (SensorKind.TEMPERATURE, SensorKind.HUMIDITY, SensorKind.DEW_POINT)
    return status.Sensors(*map(device.hardware.sensors.get, kinds))


# In the short entries, d is the device and r the request.
ACTIONS: Mapping[type[Request], Callable[[Device, Any], Reply | None]] = {
    texts.WriteText: _write,
    texts.WriteVariable: _write,
    texts.WriteTextQuietly: _write,
    texts.WriteScript: _write_script,
    controls.SetTime: _set_time,
    controls.SetDate: _set_date,
    controls.SetSequence: _set_sequence,
    controls.Beep: lambda d, r: d.hardware.beeps.append(r.sound),
    controls.SetAddress: _set_address,
    controls.PowerOff: _set_power,
    controls.PowerOn: _set_power,
    controls.Restart: _restart,
    controls.QuickRestart: _restart_what_plays,
    controls.InitStopwatch: lambda d, r: d.stopwatches.initialize(r),
    controls.StartStopwatch: lambda d, r: d.stopwatches.set_running(r.index, True),
    controls.StopStopwatch: lambda d, r: d.stopwatches.set_running(r.index, False),
    controls.SetOutputs: _set_outputs,
    controls.Configure: _configure,
    controls.ConfigureBefore32: _configure,
    storage.ClearMemory: _clear_memory,
    storage.SetMemory: _set_memory,
    storage.Allocate: lambda d, r: d.memory.allocate(r.name, r.size),
    storage.WriteFile: _write,
    storage.ReadMemory: _read_memory,
    storage.ReadFile: lambda d, r: storage.FileContent(d.memory.read(r.name)),
    storage.ListFiles: lambda d, r: storage.FileList(d.memory.listing(r.pattern)),
    storage.ReadScanBoard: _read_scan_board,
    storage.WriteScanBoard: _write_scan_board,
    status.ReadTime: lambda d, _: status.Time(d.clock.now().time()),
    status.ReadDate: lambda d, _: status.Date(d.clock.now().date()),
    status.ReadVersion: _read_version,
    status.ReadAddress: lambda d, _: status.Address(d.address),
    status.ReadSensors: _read_sensors,
    status.ReadFanSpeeds: lambda d, _: status.FanSpeeds(d.hardware.fan_speeds),
    status.ReadBoxTemperature: lambda d, _: status.BoxTemperature(d.hardware.box_temperature),
    status.ReadBoxVoltages: lambda d, _: status.BoxVoltages(d.hardware.box_voltages),
    status.ReadFpgaVersion: lambda d, _: status.FpgaVersion(d.hardware.fpga_version),
    transfer.Open: lambda d, r: d.handles.open(r),
    transfer.Close: lambda d, r: d.handles.close(r),
    transfer.ReadChunk: lambda d, r: d.handles.read(r),
    transfer.WriteChunk: lambda d, r: d.handles.write(r),
}
