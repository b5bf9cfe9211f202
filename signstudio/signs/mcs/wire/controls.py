"""Special functions (section 6.3) that set something and get no reply."""

from dataclasses import dataclass
from datetime import date, time
from enum import IntEnum
from typing import Self

from signstudio.signs.mcs.wire import fields
from signstudio.signs.mcs.wire.command import Request
from signstudio.signs.mcs.wire.response import Response, WireError


@dataclass(frozen=True)
class SetTime(Request):
    code = b"CST"
    time: time

    def data(self) -> bytes:
        return fields.write_time(self.time)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_time(data))


@dataclass(frozen=True)
class SetDate(Request):
    code = b"CSD"
    date: date

    def data(self) -> bytes:
        return fields.write_date(self.date)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_date(data))


@dataclass(frozen=True)
class SetSequence(Request):
    """Restarts the sign, which then shows these text files in turn."""

    code = b"CSR"
    labels: tuple[str, ...]

    def data(self) -> bytes:
        return b"".join(map(fields.write_label, self.labels))

    @classmethod
    def parse(cls, data: bytes) -> Self:
        labels = []
        for group in data.replace(b",", b" ").split():
            position = 0
            while position < len(group):
                label, position = fields.read_label(group, position)
                labels.append(label)
        if not labels:
            raise WireError(Response.INVALID_LABEL, data)
        return cls(tuple(labels))


class Sound(IntEnum):
    ONE_SECOND = 0
    TWO_SECONDS = 1
    RAPID = 2
    SHORT = 3
    THREE_SHORT = 4
    EIGHT_SHORT_ONE_LONG = 5
    LIGHT = 6
    ON = 7
    OFF = 8


@dataclass(frozen=True)
class Beep(Request):
    code = b"CSB"
    sound: Sound = Sound.SHORT

    def data(self) -> bytes:
        return b"%d" % self.sound

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(Sound(int(fields.fit(rb"([0-8])", data, Response.UNKNOWN_BEEP)[0])))


@dataclass(frozen=True)
class SetAddress(Request):
    code = b"CSA"
    address: int

    def data(self) -> bytes:
        return b"%02X" % self.address

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.read_address(data))


@dataclass(frozen=True)
class PowerOff(Request):
    code = b"CPF"


@dataclass(frozen=True)
class PowerOn(Request):
    code = b"CPO"


@dataclass(frozen=True)
class Restart(Request):
    """Into the start-up script."""

    code = b"CPR"
    startup_screen: bool = False

    def data(self) -> bytes:
        return b"0" if self.startup_screen else b"1"

    @classmethod
    def parse(cls, data: bytes) -> Self:
        return cls(fields.fit(rb"([01])", data) == [b"0"])


@dataclass(frozen=True)
class QuickRestart(Request):
    """Starts again whatever is playing."""

    code = b"CQR"


@dataclass(frozen=True)
class InitStopwatch(Request):
    code = b"CWI"
    index: int
    enabled: bool = True
    down: bool = False
    hundredths: int = 0

    def data(self) -> bytes:
        if self == InitStopwatch(self.index):
            return b"%d" % self.index
        return b"%d %d %d %d" % (self.index, self.enabled, self.down, self.hundredths)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        given = [fields.read_decimal(part) for part in data.split(maxsplit=4)]
        if not 1 <= len(given) <= 4:
            raise WireError(Response.BAD_PARAMETERS, data)
        index, enabled, down, hundredths = given + [1, 0, 0][len(given) - 1 :]
        if index > 9 or enabled > 1 or down > 1:
            raise WireError(Response.BAD_PARAMETERS, data)
        return cls(index, bool(enabled), bool(down), hundredths)


@dataclass(frozen=True)
class _StopwatchButton(Request):
    index: int

    def data(self) -> bytes:
        return b"%d" % self.index

    @classmethod
    def parse(cls, data: bytes) -> Self:
        if (index := fields.read_decimal(data)) > 9:
            raise WireError(Response.BAD_PARAMETERS, data)
        return cls(index)


class StartStopwatch(_StopwatchButton):
    code = b"CWS"


class StopStopwatch(_StopwatchButton):
    code = b"CWT"


@dataclass(frozen=True)
class SetOutputs(Request):
    code = b"COU"
    # Each a port from 0 to 3, and whether it goes high.
    levels: tuple[tuple[int, bool], ...]

    def data(self) -> bytes:
        return b"".join(b"%d%d" % level for level in self.levels)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        fields.fit(rb"(?:[0-3][01])+", data)
        pairs = zip(data[::2].decode(), data[1::2].decode(), strict=True)
        return cls(tuple((int(port), level == "1") for port, level in pairs))


@dataclass(frozen=True)
class Configure(Request):
    """A setting that is None stays as it is."""

    code = b"CWF"
    brightness: int | None = None
    automatic_brightness: bool | None = None
    temperature_char: str | None = None

    def data(self) -> bytes:
        automatic = self.automatic_brightness
        return fields.write_settings(
            brightness=self.brightness,
            brightmode=None if automatic is None else int(automatic),
            temperaturechar=self.temperature_char,
        )

    @classmethod
    def parse(cls, data: bytes) -> Self:
        settings = fields.read_settings(data)
        if not settings or settings.keys() - {"brightness", "brightmode", "temperaturechar"}:
            raise WireError(Response.BAD_PARAMETERS, data)
        mode = fields.read_level(settings.get("brightmode"), 1)
        char = settings.get("temperaturechar")
        return cls(
            fields.read_level(settings.get("brightness"), 255),
            None if mode is None else bool(mode),
            None if char is None else char.decode("latin-1"),
        )


class ConfigureBefore32(Configure):
    """The spelling of revisions 2.61 to 3.14."""

    code = b"CCF"
