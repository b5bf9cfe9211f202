"""The controls that the sign's driver says it has."""

from collections.abc import Callable
from datetime import time, timedelta
from functools import partial

from PySide6.QtCore import QLocale, QTime
from PySide6.QtWidgets import QPushButton, QTimeEdit, QWidget

from signstudio.signs import controls, setup_controls
from signstudio.signs.controls import Control, Tone
from signstudio.signs.reports import SignTime
from signstudio.ui.common.layouts import STRETCH, column
from signstudio.ui.common.units import duration_text
from signstudio.ui.common.widgets import button, described, label
from signstudio.ui.running.timers import Timers
from signstudio.ui.safety.wording import moment_text
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.fields import Choice, Form, Number
from signstudio.ui.signs.glyph_editor import GlyphEditor
from signstudio.ui.signs.page import SignPage

Row = tuple[QWidget, ...]
# A reply's time on the line is within this.
_RIGHT_ENOUGH = timedelta(seconds=2)


class ControlsPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._remembered: dict[str, Choice] = {}
        rows: tuple[tuple[type[Control], str, Callable[[], Row]], ...] = (
            (controls.SetPower, self.tr("Display"), self._power),
            (controls.SetBrightness, self.tr("Brightness"), self._brightness),
            (controls.SetClock, self.tr("Clock"), self._clock),
            (setup_controls.SetFlashRate, self.tr("Flashing"), self._flash_rate),
            (setup_controls.SetScrollSpeed, self.tr("Scrolling"), self._scroll_speed),
            (setup_controls.SetTimeEvent, self.tr("Start afresh"), self._time_event),
            (setup_controls.SetBothSides, self.tr("Second side"), self._both_sides),
            (setup_controls.SetGlyph, self.tr("Own symbol"), lambda: (GlyphEditor(self),)),
            (controls.SoundBeep, self.tr("Beep"), self._beep),
            (controls.ResetStopwatch, self.tr("Stopwatch"), self._stopwatch),
            (controls.SetOutput, self.tr("Output port"), self._output),
        )
        form = Form()
        for kind, title, build in rows:
            if kind in self.can.controls:
                form.add(title, *build())
        if {controls.SetPower, controls.SetBrightness} & self.can.controls:
            form.add(self.tr("Timers"), Timers(desk, self.sign.id))
        form.add(self.tr("Upkeep"), *self._upkeep())
        self.setLayout(column(form, STRETCH))

    def refresh(self) -> None:
        for name, choice in self._remembered.items():
            choice.show_value(getattr(self.sign.setup, name))

    def _button(self, text: str, control: Callable[[], Control], done: str) -> QPushButton:
        return button(text, lambda: self.order(control(), done))

    def _setting(self, name: str, choice: Choice, kind: Callable[..., Control]) -> Row:
        """A sign that never replies has its settings in the project."""
        if not self.can.reports:
            self._remembered[name] = choice
        done = self.tr("{} was set.").format(choice.accessibleName())
        apply = self._button(self.tr("Set"), lambda: kind(choice.value), done)
        return choice, described(apply, self.tr("Set {}").format(choice.accessibleName().lower()))

    def _power(self) -> Row:
        power = controls.SetPower
        return (
            self._button(self.tr("Switch on"), lambda: power(True), self.tr("It is switched on.")),
            self._button(
                self.tr("Switch off"), lambda: power(False), self.tr("It is switched off.")
            ),
        )

    def _brightness(self) -> Row:
        levels: dict[int | None, str] = {level: f"{level}%" for level in (100, 80, 60, 40, 20, 10)}
        if self.can.reports:
            levels = {None: self.tr("Follow the daylight")} | levels
        choice = Choice(self.tr("Brightness"), levels.items())
        return self._setting("brightness", choice, controls.SetBrightness)

    def _clock(self) -> Row:
        self._time = label(self.tr("Every send sets it too."), "hint")
        check = partial(self.ask_for, SignTime, self._show_time)
        readable = SignTime in self.can.reports
        order = partial(
            self.order,
            controls.SetClock(self.workspace.clock),
            self.tr("The clock was set to this PC's time."),
            self.while_open(check) if readable else None,
        )
        checks = [button(self.tr("Check the clock"), check)] if readable else []
        return *checks, button(self.tr("Set the clock"), order), self._time

    def _show_time(self, report: SignTime) -> None:
        now = self.workspace.clock()
        drift = report.drift(now)
        verdict = self.tr("{} fast") if drift > timedelta() else self.tr("{} slow")
        if abs(drift) <= _RIGHT_ENOUGH:
            verdict = self.tr("right")
        verdict = verdict.format(duration_text(abs(drift).total_seconds()))
        text = self.tr("It says {}, which is {}.")
        self._time.setText(text.format(moment_text(report.now, now), verdict))

    def _flash_rate(self) -> Row:
        rates = (self.tr("Once a second"), self.tr("Twice a second"), self.tr("3 times a second"))
        choice = Choice(self.tr("Flashing"), enumerate(rates, 1))
        return self._setting("flashes_a_second", choice, setup_controls.SetFlashRate)

    def _scroll_speed(self) -> Row:
        speeds = (self.tr("Fastest"), self.tr("Fast"), self.tr("Slow"), self.tr("Slowest"))
        choice = Choice(self.tr("Scrolling"), enumerate(speeds))
        return self._setting("scroll_speed", choice, setup_controls.SetScrollSpeed)

    def _both_sides(self) -> Row:
        ways = {False: self.tr("Stays blank"), True: self.tr("Shows the same, from the next send")}
        choice = Choice(self.tr("Second side"), ways.items())
        return self._setting("both_sides", choice, setup_controls.SetBothSides)

    def _time_event(self) -> Row:
        slot = Number(self.tr("Timer"), 1, 32, tip=self.tr("The sign has 32 timers"))
        at = described(QTimeEdit(QTime(9, 0)), self.tr("Time"))
        at.setDisplayFormat(QLocale().timeFormat(QLocale.FormatType.ShortFormat))

        def event(on: bool) -> Control:
            when = time(at.time().hour(), at.time().minute()) if on else None
            return setup_controls.SetTimeEvent(slot.value() - 1, when)

        return (
            *(label(self.tr("Timer")), slot, label(self.tr("every day at")), at),
            self._button(self.tr("Set timer"), lambda: event(True), self.tr("The timer was set.")),
            self._button(self.tr("Clear timer"), lambda: event(False), self.tr("It was cleared.")),
        )

    def _beep(self) -> Row:
        tones = {
            Tone.SHORT: self.tr("Short"),
            Tone.LIGHT: self.tr("Light"),
            Tone.THREE_SHORT: self.tr("Three short"),
            Tone.EIGHT_SHORT_ONE_LONG: self.tr("Eight short, one long"),
            Tone.ONE_SECOND: self.tr("One second"),
            Tone.TWO_SECONDS: self.tr("Two seconds"),
            Tone.PULSING: self.tr("Pulsing"),
            Tone.ON: self.tr("Until silenced"),
        }
        sounds = (sound for sound in tones.items() if sound[0] in self.can.tones)
        tone, beep = Choice(self.tr("Sound"), sounds), controls.SoundBeep
        parts = tone, self._button(self.tr("Beep"), lambda: beep(tone.value), self.tr("It beeped."))
        if Tone.OFF not in self.can.tones:
            return parts
        silent = self.tr("It is silent.")
        return *parts, self._button(self.tr("Silence"), lambda: beep(Tone.OFF), silent)

    def _stopwatch(self) -> Row:
        which = Choice(self.tr("Stopwatch"), ((n, self.tr("No. {}").format(n)) for n in range(10)))
        start = described(QTimeEdit(), self.tr("Starting time"))
        start.setDisplayFormat("HH:mm:ss")
        ways = {False: self.tr("Counts up from"), True: self.tr("Counts down from")}
        down, run = Choice(self.tr("Direction"), ways.items()), controls.RunStopwatch

        def reset() -> Control:
            value = timedelta(milliseconds=start.time().msecsSinceStartOfDay())
            return controls.ResetStopwatch(which.value, value, down.value)

        started, stopped = self.tr("The stopwatch is running."), self.tr("The stopwatch stopped.")
        return (
            *(which, down, start),
            self._button(self.tr("Reset"), reset, self.tr("The stopwatch was reset.")),
            self._button(self.tr("Start"), lambda: run(which.value, True), started),
            self._button(self.tr("Stop"), lambda: run(which.value, False), stopped),
        )

    def _output(self) -> Row:
        tip = self.tr("A contact on the sign, for a lamp or a bell")
        ports = ((n, self.tr("No. {}").format(n)) for n in range(4))
        port, output = Choice(self.tr("Output port"), ports, tip), controls.SetOutput
        done = self.tr("The output was set.")
        return (
            port,
            self._button(self.tr("Set high"), lambda: output(port.value, True), done),
            self._button(self.tr("Set low"), lambda: output(port.value, False), done),
        )

    def _upkeep(self) -> Row:
        tip = self.tr("Shows up dead LEDs. Send brings the messages back.")
        parts = [
            button(self.tr("Test pattern"), lambda: self.desk.sends.test_pattern(self.sign), tip)
        ]
        if controls.Restart in self.can.controls:
            parts.append(
                self._button(self.tr("Restart"), controls.Restart, self.tr("It restarted."))
            )
        if controls.ClearMemory in self.can.controls:
            parts.append(button(self.tr("Clear memory…"), self._clear))
        return tuple(parts)

    def _clear(self) -> None:
        self.confirm(
            self.tr("Remove everything from {}?").format(self.sign.name),
            self.tr(
                "What other programs put there goes too, and this cannot be undone. The sign is "
                "blank until the next send. Your project is not changed."
            ),
            self.tr("Clear memory"),
            partial(self.order, controls.ClearMemory(), self.tr("The memory was cleared.")),
        )
