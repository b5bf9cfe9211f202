"""What a sign knows at one moment, from which its fields take their text."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from signstudio.model.inline import SensorKind

# What a preview shows, having no sensors of its own.
SAMPLE_SENSORS: Mapping[SensorKind, float] = {
    SensorKind.TEMPERATURE: 21.0,
    SensorKind.HUMIDITY: 45.0,
    SensorKind.DEW_POINT: 8.6,
    SensorKind.TEMPERATURE_A: 21.0,
    SensorKind.TEMPERATURE_B: 12.0,
}


@dataclass(frozen=True)
class Readings:
    now: datetime
    # Degrees Celsius, or percent. A sensor that is not fitted is absent.
    sensors: Mapping[SensorKind, float] = field(default_factory=lambda: SAMPLE_SENSORS)
    # Hundredths of a second on each of the ten stopwatches.
    stopwatches: tuple[int, ...] = (0,) * 10
    # The text of each live value, by name.
    values: Mapping[str, str] = field(default_factory=dict)

    def after(self, seconds: float) -> "Readings":
        return replace(self, now=self.now + timedelta(seconds=seconds))
