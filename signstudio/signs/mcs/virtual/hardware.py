"""The sign's switches and gauges. A test may read any of them, and set the gauges."""

from collections import deque
from dataclasses import dataclass, field

from signstudio.model.inline import SensorKind
from signstudio.render.readings import SAMPLE_SENSORS
from signstudio.signs.mcs.wire.controls import Sound


@dataclass
class Settings:
    """What clearing the memory puts back to these values."""

    powered: bool = True
    brightness: int = 255
    automatic_brightness: bool = False
    temperature_char: str | None = None
    outputs: list[bool] = field(default_factory=lambda: [True] * 4)


@dataclass
class Hardware:
    sensors: dict[SensorKind, float] = field(default_factory=lambda: dict(SAMPLE_SENSORS))
    fan_speeds: tuple[int, ...] = (2400, 2300)
    box_temperature: int | None = 31
    box_voltages: tuple[float, ...] = (5.0, 12.0)
    fpga_version: str = "PLD31PRO23"
    # Its format is not published; to the protocol it is only bytes.
    scan_board: bytes = bytes(range(64))
    # The latest sounds that a host asked for.
    beeps: deque[Sound] = field(default_factory=lambda: deque(maxlen=100))
