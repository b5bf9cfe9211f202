"""The editors of clocks, counters and stopwatches."""

from dataclasses import replace

from signstudio.model.clock_formats import date_formats, tells_date, time_formats
from signstudio.model.inline import (
    Clock,
    CounterUnit,
    RunningCounter,
    Stopwatch,
    StopwatchFormat,
    TimeCounter,
)
from signstudio.render.fields import LARGEST_COUNT, field_text
from signstudio.ui.common.habits import local_habits
from signstudio.ui.messages.inserting.form import Form

_STOPWATCHES = 10
_HOUR, _DAY = 3600, 86400


class ClockForm(Form[Clock]):
    def build(self) -> str:
        is_date, habits = tells_date(self.item), local_habits()
        able, usual = self.workspace.capabilities, date_formats if is_date else time_formats
        formats = list(dict.fromkeys(able.clock_like(clock).parts for clock in usual(habits)))
        if self.item.parts not in formats:
            formats.insert(0, self.item.parts)
        # An afternoon at the year's end tells every format from the others.
        now = self.readings()
        example = replace(now, now=now.now.replace(month=12, day=31, hour=14, minute=30, second=45))
        self.add_list(
            self.tr("Write it like this:"),
            [field_text(Clock(parts), example, "cp1252") for parts in formats],
            formats.index(self.item.parts),
            lambda index: self.set(parts=formats[index]),
        )
        if not able.own_clock:
            self.add_hint(self.tr("This sign has no clock: it needs this PC on to stay right."))
        elif able.clock_forms:
            self.add_hint(self.tr("This sign has one way to write it by itself."))
        else:
            self.add_hint(self.tr("The sign keeps it up to date by itself."))
        return self.tr("Date") if is_date else self.tr("Time")


class TimeCounterForm(Form[TimeCounter]):
    def build(self) -> str:
        up = self.item.up
        self.add_moment(self.tr("Count from") if up else self.tr("Count down to"))
        units = {
            CounterUnit.DAYS: self.tr("Whole days"),
            CounterUnit.HOURS: self.tr("Whole hours"),
            CounterUnit.MINUTES: self.tr("Whole minutes"),
            CounterUnit.SECONDS: self.tr("Seconds"),
            CounterUnit.HH_MM_SS: self.tr("Hours, minutes and seconds"),
            CounterUnit.HH_MM: self.tr("Hours and minutes"),
            CounterUnit.MM_SS: self.tr("Minutes and seconds"),
        }
        self.add_choice(self.tr("Show"), "unit", units)
        if up:
            self.add_hint(self.tr("It stays at 0 until then. Type words such as “days” beside it."))
            return self.tr("Count-up")
        self.add_hint(self.tr("It stops at 0. Type words such as “days to go” beside it."))
        return self.tr("Countdown")


class RunningCounterForm(Form[RunningCounter]):
    def build(self) -> str:
        self.add_number(self.tr("Starts at"), "origin", -LARGEST_COUNT, LARGEST_COUNT)
        self.add_moment(self.tr("On"))
        self.add_choice(self.tr("Goes"), "up", {True: self.tr("Up"), False: self.tr("Down")})
        self.add_number(self.tr("By"), "step", 1, LARGEST_COUNT)
        self.add_seconds(self.tr("Every"), "interval", LARGEST_COUNT)
        self.add_tick(self.tr("Separate thousands, as in 1,000"), "thousands")
        hint = self.tr("An hour is {:,} seconds, and a day is {:,}.")
        self.add_hint(hint.format(_HOUR, _DAY))
        return self.tr("Running counter")


class StopwatchForm(Form[Stopwatch]):
    def build(self) -> str:
        formats = {
            StopwatchFormat.HH_MM_SS: self.tr("Hours, minutes and seconds"),
            StopwatchFormat.HH_MM: self.tr("Hours and minutes"),
            StopwatchFormat.MM_SS: self.tr("Minutes and seconds"),
            StopwatchFormat.MM_SS_CC: self.tr("Minutes, seconds and hundredths"),
            StopwatchFormat.M_SS: self.tr("Up to 99 minutes, and seconds"),
            StopwatchFormat.MMM_SS: self.tr("Up to 999 minutes, and seconds"),
        }
        self.add_choice(self.tr("Show"), "format", formats)
        names = {n: self.tr("Stopwatch {}").format(n + 1) for n in range(_STOPWATCHES)}
        self.add_choice(self.tr("Which one"), "index", names)
        self.add_hint(self.tr("The sign has ten. Each stands still until it is started."))
        return self.tr("Stopwatch")
