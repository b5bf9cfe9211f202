"""What a sign can be asked. A driver lists the kinds that its sign gives."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from signstudio.model.inline import SensorKind


class Report:
    """One answer from a sign."""


@dataclass(frozen=True)
class SignTime(Report):
    now: datetime

    def drift(self, true_time: datetime) -> timedelta:
        """How far the sign is ahead."""
        return self.now - true_time.replace(microsecond=0)


@dataclass(frozen=True)
class MemoryUse(Report):
    used: int
    free: int

    @property
    def total(self) -> int:
        return self.used + self.free


@dataclass(frozen=True)
class SensorValues(Report):
    # Degrees Celsius, or percent. A sensor that is not fitted is absent.
    values: Mapping[SensorKind, float]


@dataclass(frozen=True)
class FanSpeeds(Report):
    turns_a_minute: tuple[int, ...]


@dataclass(frozen=True)
class BoxTemperature(Report):
    # None where no thermometer is fitted.
    celsius: int | None


@dataclass(frozen=True)
class BoxVoltages(Report):
    volts: tuple[float, ...]


@dataclass(frozen=True)
class Versions(Report):
    protocol: str
    # Empty where the sign does not say.
    hardware: str = ""
    description: str = ""


@dataclass(frozen=True)
class ScanBoard(Report):
    """The settings of the board that drives the LEDs, in the maker's own format."""

    settings: bytes
