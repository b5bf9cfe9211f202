"""Special functions (section 6.3) that read the sign's state, each after its reply."""

import re
from dataclasses import asdict, dataclass
from datetime import date, time
from typing import Self

from signstudio.model.sign import ColorDepth
from signstudio.signs.mcs.wire import fields
from signstudio.signs.mcs.wire.command import Query, Reply

_COLOR_TYPES = (ColorDepth.MONO, ColorDepth.TRICOLOR, ColorDepth.RGB)
_BELOW_ZERO = 0x80


@dataclass(frozen=True)
class Time(Reply):
    code = b"CRT"
    time: time

    def data(self) -> bytes:
        return fields.write_time(self.time)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_time(data))


@dataclass(frozen=True)
class ReadTime(Query[Time]):
    code = b"CRT"
    reply_type = Time


@dataclass(frozen=True)
class Date(Reply):
    code = b"CRD"
    date: date

    def data(self) -> bytes:
        return fields.write_date(self.date)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_date(data))


@dataclass(frozen=True)
class ReadDate(Query[Date]):
    code = b"CRD"
    reply_type = Date


@dataclass(frozen=True)
class Version(Reply):
    code = b"CRV"
    width: int
    height: int
    colors: ColorDepth
    protocol: int = 2

    def data(self) -> bytes:
        color_type = _COLOR_TYPES.index(self.colors) + 1
        return b"%04X%04X%d%02d" % (self.width, self.height, color_type, self.protocol)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        width, height, color_type, protocol = fields.fit(rb"(.{4})(.{4})([123])(\d\d)", data)
        colors = _COLOR_TYPES[int(color_type) - 1]
        return cls(fields.read_hex(width), fields.read_hex(height), colors, int(protocol))


@dataclass(frozen=True)
class ReadVersion(Query[Version]):
    code = b"CRV"
    reply_type = Version


@dataclass(frozen=True)
class Address(Reply):
    code = b"CRA"
    address: int

    def data(self) -> bytes:
        return b"%02X" % self.address

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_address(data))


@dataclass(frozen=True)
class ReadAddress(Query[Address]):
    """The one request that is answered when broadcast, though with no general response."""

    code = b"CRA"
    reply_type = Address


@dataclass(frozen=True)
class Sensors(Reply):
    """Degrees Celsius and percent; None for a sensor that is not fitted."""

    code = b"CRS"
    temperature: float | None = None
    humidity: float | None = None
    dewpoint: float | None = None

    def data(self) -> bytes:
        fitted = (f"{key}:{value:.1f}" for key, value in asdict(self).items() if value is not None)
        return ",".join(fitted).encode()

    @classmethod
    def parse(cls, data: bytes) -> Self:
        pattern = rb"\b(temperature|humidity|dewpoint): ?([-+]?\d{1,4}(?:\.\d+)?)"
        return cls(**{key.decode(): float(value) for key, value in re.findall(pattern, data)})


@dataclass(frozen=True)
class ReadSensors(Query[Sensors]):
    code = b"CRS"
    reply_type = Sensors


@dataclass(frozen=True)
class FanSpeeds(Reply):
    code = b"CBF"
    speeds: tuple[int, ...]

    def data(self) -> bytes:
        return b",".join(b"%02X" % (speed // 100) for speed in self.speeds)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(tuple(value * 100 for value in _hex_values(data)))


@dataclass(frozen=True)
class ReadFanSpeeds(Query[FanSpeeds]):
    code = b"CBF"
    reply_type = FanSpeeds


@dataclass(frozen=True)
class BoxTemperature(Reply):
    """Sent as a sign bit and seven bits. Minus zero means that there is no reading."""

    code = b"CBT"
    celsius: int | None

    def data(self) -> bytes:
        if self.celsius is None:
            return b"%02X" % _BELOW_ZERO
        return b"%02X" % (abs(self.celsius) | (_BELOW_ZERO if self.celsius < 0 else 0))

    @classmethod
    def parse(cls, data: bytes) -> Self:
        value = fields.read_hex(data.strip())
        if value == _BELOW_ZERO:
            return cls(None)
        return cls(-(value & 0x7F) if value & _BELOW_ZERO else value & 0x7F)


@dataclass(frozen=True)
class ReadBoxTemperature(Query[BoxTemperature]):
    code = b"CBT"
    reply_type = BoxTemperature


@dataclass(frozen=True)
class BoxVoltages(Reply):
    code = b"CBV"
    volts: tuple[float, ...]

    def data(self) -> bytes:
        return b",".join(b"%02X" % round(volts * 10) for volts in self.volts)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(tuple(value / 10 for value in _hex_values(data)))


@dataclass(frozen=True)
class ReadBoxVoltages(Query[BoxVoltages]):
    code = b"CBV"
    reply_type = BoxVoltages


@dataclass(frozen=True)
class FpgaVersion(Reply):
    code = b"CVV"
    text: str

    def data(self) -> bytes:
        return b"=" + fields.ascii_bytes(self.text)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(data.decode("latin-1"))


@dataclass(frozen=True)
class ReadFpgaVersion(Query[FpgaVersion]):
    code = b"CVV"
    reply_type = FpgaVersion


def _hex_values(data: bytes) -> list[int]:
    return [fields.read_hex(value) for value in data.replace(b",", b" ").split()]
