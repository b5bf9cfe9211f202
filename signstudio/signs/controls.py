"""What a sign can be told to do. A driver lists the kinds that its sign has."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum


class Control:
    """One order to a sign."""


@dataclass(frozen=True)
class SetClock(Control):
    # Read as the order leaves, so that waiting for the port does not make the sign slow.
    clock: Callable[[], datetime]


@dataclass(frozen=True)
class SetBrightness(Control):
    # From 0, the dimmest, to 100. None follows the sign's light sensor.
    percent: int | None


@dataclass(frozen=True)
class SetPower(Control):
    on: bool


class Tone(StrEnum):
    ONE_SECOND = "one-second"
    TWO_SECONDS = "two-seconds"
    PULSING = "pulsing"
    SHORT = "short"
    THREE_SHORT = "three-short"
    EIGHT_SHORT_ONE_LONG = "eight-short-one-long"
    LIGHT = "light"
    ON = "on"
    OFF = "off"


@dataclass(frozen=True)
class SoundBeep(Control):
    tone: Tone = Tone.SHORT


@dataclass(frozen=True)
class Restart(Control):
    startup_screen: bool = False


@dataclass(frozen=True)
class SetAddress(Control):
    address: int


@dataclass(frozen=True)
class SetBaud(Control):
    baud: int


@dataclass(frozen=True)
class SetOutput(Control):
    # From 0 to 3.
    port: int
    high: bool


@dataclass(frozen=True)
class ResetStopwatch(Control):
    # From 0 to 9.
    index: int
    value: timedelta = timedelta()
    counts_down: bool = False


@dataclass(frozen=True)
class RunStopwatch(Control):
    index: int
    running: bool


@dataclass(frozen=True)
class ClearMemory(Control):
    """Removes every file, other programs' too. Ask the user first."""


@dataclass(frozen=True)
class WriteScanBoard(Control):
    # As a ScanBoard report gave them.
    settings: bytes
