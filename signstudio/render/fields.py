"""The text of clocks, counters, sensors, stopwatches and live values."""

from datetime import datetime, timedelta
from functools import lru_cache

from signstudio.model.date_names import MONTH_NAMES, WEEKDAY_NAMES
from signstudio.model.inline import (
    Clock,
    CounterUnit,
    Field,
    RunningCounter,
    Sensor,
    SensorKind,
    Stopwatch,
    StopwatchFormat,
    TimeCounter,
    TimeElement,
    TimeForm,
    TimePart,
    Variable,
)
from signstudio.model.sign import Charset
from signstudio.render.charset import fold
from signstudio.render.readings import Readings

LARGEST_COUNT = 99_999_999
OVERFLOW = "--------"

_UNIT_SIGNS = {"C": "°C", "F": "°F", "K": "K", "%": "%"}
_SECOND = timedelta(seconds=1)


def field_text(field: Field, readings: Readings, charset: Charset) -> str:
    match field:
        case Clock():
            return _clock(field, readings.now.replace(microsecond=0), charset)
        case TimeCounter():
            return _time_counter(field, readings.now)
        case RunningCounter():
            return _running_counter(field, readings.now)
        case Sensor():
            # The sign makes the degree sign itself, so the character set has no say.
            return _sensor(field, readings.sensors.get(field.kind))
        case Stopwatch():
            return _stopwatch(field.format, readings.stopwatches[field.index])
        case Variable():
            return fold(readings.values.get(field.name, ""), charset)


# Every frame asks, but the answer changes only once a second.
@lru_cache(maxsize=256)
def _clock(clock: Clock, now: datetime, charset: Charset) -> str:
    return "".join(
        fold(part, charset) if isinstance(part, str) else _time_part(part, now)
        for part in clock.parts
    )


def _time_part(part: TimePart, now: datetime) -> str:
    value = _time_value(part.element, now)
    if isinstance(value, int):
        digits = 4 if part.element is TimeElement.YEAR else 2
        fill = {TimeForm.ZEROS: "0", TimeForm.SPACES: " "}.get(part.form)
        return str(value).rjust(digits, fill) if fill else str(value)
    match part.form:
        case TimeForm.UPPER:
            return value.upper()
        case TimeForm.LOWER:
            return value.lower()
        case TimeForm.TITLE:
            return value.capitalize()
    return value


def _time_value(element: TimeElement, now: datetime) -> int | str:
    half = "AM" if now.hour < 12 else "PM"
    suffixes = {1: "st", 2: "nd", 3: "rd", 21: "st", 22: "nd", 23: "rd", 31: "st"}
    values: dict[TimeElement, int | str] = {
        TimeElement.DAY: now.day,
        TimeElement.MONTH: now.month,
        TimeElement.YEAR_SHORT: now.year % 100,
        TimeElement.YEAR: now.year,
        TimeElement.MONTH_ABBREVIATION: MONTH_NAMES[now.month - 1][:3],
        TimeElement.MONTH_NAME: MONTH_NAMES[now.month - 1],
        TimeElement.WEEKDAY_ABBREVIATION: WEEKDAY_NAMES[now.weekday()][:3],
        TimeElement.WEEKDAY_NAME: WEEKDAY_NAMES[now.weekday()],
        TimeElement.HOUR_12: now.hour % 12 or 12,
        TimeElement.HOUR_24: now.hour,
        TimeElement.MINUTE: now.minute,
        TimeElement.SECOND: now.second,
        TimeElement.AM_PM_LETTER: half[0],
        TimeElement.AM_PM: half,
        TimeElement.DAY_SUFFIX: suffixes.get(now.day, "th"),
    }
    return values[element]


def _seconds_since(moment: datetime, now: datetime) -> int:
    """A sign's clock counts whole seconds, so a countdown ticks together with it."""
    return (now.replace(microsecond=0) - moment.replace(microsecond=0)) // _SECOND


def _time_counter(counter: TimeCounter, now: datetime) -> str:
    since = _seconds_since(counter.moment, now)
    seconds = max(since if counter.up else -since, 0)
    minutes, hours = seconds // 60, seconds // 3600
    first, *rest = {
        CounterUnit.DAYS: (hours // 24,),
        CounterUnit.HOURS: (hours,),
        CounterUnit.MINUTES: (minutes,),
        CounterUnit.SECONDS: (seconds,),
        CounterUnit.HH_MM_SS: (hours, minutes % 60, seconds % 60),
        CounterUnit.HH_MM: (hours, minutes % 60),
        CounterUnit.MM_SS: (minutes, seconds % 60),
    }[counter.unit]
    if first > LARGEST_COUNT:
        return OVERFLOW
    return ":".join(f"{number:02}" for number in (first, *rest)) if rest else str(first)


def _running_counter(counter: RunningCounter, now: datetime) -> str:
    moved = max(_seconds_since(counter.moment, now), 0) // counter.interval * counter.step
    value = counter.origin + (moved if counter.up else -moved)
    return f"{value:,}" if counter.thousands else str(value)


def _sensor(sensor: Sensor, reading: float | None) -> str:
    unit = _UNIT_SIGNS[sensor.unit] if sensor.show_unit else ""
    fraction = "." + "?" * sensor.precision if sensor.precision else ""
    if reading is None:
        return "?" * (sensor.width or (3 if sensor.unit == "K" else 2)) + fraction + unit
    if sensor.kind is not SensorKind.HUMIDITY:
        reading = {"F": reading * 9 / 5 + 32, "K": reading + 273.15}.get(sensor.unit, reading)
    width = (sensor.width or 0) + len(fraction)
    return f"{reading:z.{sensor.precision}f}".rjust(width) + unit


def _stopwatch(format: StopwatchFormat, hundredths: int) -> str:
    """Each form rolls over after the largest display that the vendor gives for it."""
    total_minutes, seconds = divmod(hundredths // 100, 60)
    hours, minutes = total_minutes // 60 % 24, total_minutes % 60
    return {
        StopwatchFormat.HH_MM_SS: f"{hours:02}:{minutes:02}:{seconds:02}",
        StopwatchFormat.HH_MM: f"{hours:02}:{minutes:02}",
        StopwatchFormat.MM_SS: f"{minutes:02}:{seconds:02}",
        StopwatchFormat.MM_SS_CC: f"{minutes:02}:{seconds:02}.{hundredths % 100:02}",
        StopwatchFormat.M_SS: f"{total_minutes % 100}:{seconds:02}",
        StopwatchFormat.MMM_SS: f"{total_minutes % 1000}:{seconds:02}",
    }[format]
