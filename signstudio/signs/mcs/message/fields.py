"""The arguments of the codes for clocks, counters, sensors and tabs, in both directions."""

import re
from datetime import datetime, time

from signstudio.model.inline import (
    Clock,
    RunningCounter,
    Sensor,
    SensorKind,
    Stopwatch,
    Tab,
    TimeCounter,
    TimePart,
)
from signstudio.signs.mcs.message import codes
from signstudio.signs.mcs.message.arguments import parts_of, read_number
from signstudio.signs.mcs.message.codes import BadArgumentError

# Month first.
_MOMENT = re.compile(
    r"(\d\d?)[-/](\d\d?)[-/](\d{4})(?: +(\d\d?):(\d\d?)(?::(\d\d?))?)?", flags=re.ASCII
)
_STOPWATCH = re.compile(r"\$__t([0-9])([a-f])\$")


def read_clock(argument: str) -> Clock:
    return Clock((TimePart(codes.TIME_ELEMENTS[argument[1:]], codes.TIME_FORMS[argument[:1]]),))


def spell_time_part(part: TimePart) -> str:
    return codes.TIME_FORMS.spell(part.form) + codes.TIME_ELEMENTS.spell(part.element)


def read_stopwatch(argument: str) -> Stopwatch | None:
    """None if the label is that of an ordinary variable."""
    match = _STOPWATCH.fullmatch(argument)
    return Stopwatch(int(match[1]), codes.STOPWATCH_FORMATS[match[2]]) if match else None


def spell_stopwatch(stopwatch: Stopwatch) -> str:
    return f"$__t{stopwatch.index}{codes.STOPWATCH_FORMATS.spell(stopwatch.format)}$"


def read_tab(argument: str) -> Tab:
    if not argument.startswith("$"):
        return Tab(codes.TAB_KINDS[argument])
    kind, position = parts_of(argument, 2)
    return Tab(codes.TAB_KINDS[kind], read_number(position, 0, 9999))


def spell_tab(tab: Tab) -> str:
    kind = codes.TAB_KINDS.spell(tab.kind)
    return kind if tab.position is None else f"${kind},{tab.position}$"


def read_object(argument: str) -> TimeCounter | RunningCounter | Sensor:
    if not argument.startswith("$"):
        return Sensor(unit=codes.THERMOMETERS[argument])
    match parts_of(argument):
        case [kind, moment]:
            up, unit = codes.TIME_COUNTERS[kind]
            return TimeCounter(_read_moment(moment), unit, up)
        case [kind, moment, origin, step, interval]:
            up, thousands = codes.RUNNING_COUNTERS[kind]
            numbers = read_number(origin), read_number(step), read_number(interval, 1)
            return RunningCounter(_read_moment(moment), *numbers, up, thousands)
        case [kind, letter, width, precision]:
            return Sensor(
                codes.SENSORS[kind],
                codes.SENSOR_UNITS[letter.upper()],
                letter.isupper(),
                codes.SENSOR_WIDTHS[width],
                codes.SENSOR_PRECISIONS[precision],
            )
    raise BadArgumentError(argument)


def spell_object(item: TimeCounter | RunningCounter | Sensor) -> str:
    if isinstance(item, Sensor):
        return _spell_sensor(item)
    moment = _spell_moment(item.moment)
    if isinstance(item, TimeCounter):
        return f"${codes.TIME_COUNTERS.spell((item.up, item.unit))}, {moment}$"
    kind = codes.RUNNING_COUNTERS.spell((item.up, item.thousands))
    return f"${kind}, {moment}, {item.origin}, {item.step}, {item.interval}$"


def _spell_sensor(sensor: Sensor) -> str:
    unit = sensor.unit
    if sensor.kind is SensorKind.HUMIDITY:
        unit = "%"
    elif unit == "%":
        unit = "C"
    if sensor == Sensor(unit=sensor.unit, style=sensor.style):
        return codes.THERMOMETERS.spell(unit)
    letter = codes.SENSOR_UNITS.spell(unit)
    letter = letter if sensor.show_unit else letter.lower()
    return f"${codes.SENSORS.spell(sensor.kind)},{letter},{sensor.width or 2},{sensor.precision}$"


def _read_moment(text: str) -> datetime:
    match = _MOMENT.fullmatch(text)
    if not match:
        raise BadArgumentError(text)
    month, day, year, hour, minute, second = map(int, match.groups("0"))
    try:
        return datetime(year, month, day, hour, minute, second)
    except ValueError as error:
        raise BadArgumentError(text) from error


def _spell_moment(moment: datetime) -> str:
    day = f"{moment.month}-{moment.day}-{moment.year:04}"
    return day if moment.time() == time() else f"{day} {moment.time().isoformat('seconds')}"
