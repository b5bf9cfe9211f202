"""The editor of a sign's timed brightness and power."""

from collections.abc import Callable
from datetime import time

from PySide6.QtWidgets import QComboBox, QDialog, QPushButton, QWidget

from signstudio.jobs.abilities import abilities_of
from signstudio.model.routine import Step
from signstudio.model.sign import Sign
from signstudio.signs.controls import SetPower
from signstudio.ui.common.dialogs import ok_cancel
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import action, button, described, label, tool_button
from signstudio.ui.schedule.fields import TimeField
from signstudio.ui.schedule.words import week_order, weekday_text

_MOST_STEPS = 10
_LEVELS = (100, 80, 60, 40, 20)


class RoutineDialog(QDialog):
    def __init__(self, parent: QWidget, sign: Sign) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Timers for {}").format(sign.name))
        self._has_power = SetPower in abilities_of(sign).controls
        self._rows: list[_StepRow] = []
        self._list = column(spacing=6)
        self._add_button = button(self.tr("&Add a time"), self._add_usual, symbol="plus")
        self._complaint = label(role="complaint")
        hint = self.tr(
            "Each holds until the next. This PC runs them once the sign has been sent to, "
            "so leave SignStudio running."
        )
        ending = row(self._add_button, self._complaint, STRETCH, ok_cancel(self, self.tr("OK")))
        self.setLayout(
            column(label(hint, "hint", wrap=True), self._list, STRETCH, ending, margins=16)
        )
        self.setMinimumWidth(680)
        for step in sign.routine:
            self._add(step)
        if not sign.routine:
            self._add_usual()
            self._add_usual()

    @property
    def routine(self) -> tuple[Step, ...]:
        return tuple(sorted(filter(None, (r.step for r in self._rows)), key=lambda step: step.at))

    def accept(self) -> None:
        does = {step.does for step in self.routine}
        if len(self.routine) < len(self._rows):
            self._complaint.setText(self.tr("Give each line a time and at least one day."))
        elif "off" in does and "on" not in does:
            self._complaint.setText(self.tr("Add a time to switch it on again."))
        else:
            super().accept()

    def _add_usual(self) -> None:
        if len(self._rows) % 2:
            self._add(
                Step(time(19), "off") if self._has_power else Step(time(19), "brightness", 40)
            )
        else:
            self._add(Step(time(7), "on" if self._has_power else "brightness"))

    def _add(self, step: Step) -> None:
        self._rows.append(line := _StepRow(step, self._has_power, self._remove))
        self._list.addWidget(line)
        self._add_button.setEnabled(len(self._rows) < _MOST_STEPS)

    def _remove(self, line: "_StepRow") -> None:
        self._rows.remove(line)
        line.hide()
        line.deleteLater()
        self._add_button.setEnabled(True)


class _StepRow(QWidget):
    def __init__(self, step: Step, has_power: bool, remove: Callable[["_StepRow"], None]) -> None:
        super().__init__()
        self._at = TimeField(self.tr("Time"), self.tr("Time"))
        self._at.set_value(step.at)
        powers = {"on": self.tr("Switch on"), "off": self.tr("Switch off")}
        self._choices = [Step(step.at, "on"), Step(step.at, "off")] if has_power else []
        levels = sorted({*_LEVELS, step.percent}, reverse=True)
        self._choices += [Step(step.at, "brightness", level) for level in levels]
        if (chosen := Step(step.at, step.does, step.percent)) not in self._choices:
            self._choices.append(chosen)
        self._does = described(QComboBox(), self.tr("What happens"))
        for choice in self._choices:
            dimmed = self.tr("Brightness {}%").format(choice.percent)
            self._does.addItem(powers.get(choice.does, dimmed))
        self._does.setCurrentIndex(self._choices.index(chosen))
        self._days: dict[int, QPushButton] = {}
        for day in week_order():
            toggle = described(QPushButton(weekday_text(day)), weekday_text(day, whole=True))
            toggle.setCheckable(True)
            toggle.setAutoDefault(False)
            toggle.setChecked(day in step.weekdays or not step.weekdays)
            self._days[day] = toggle
        delete = action(self, self.tr("Remove this time"), lambda: remove(self), "delete-outline")
        self.setLayout(
            row(self._at, self._does, *self._days.values(), tool_button(delete), spacing=4)
        )

    @property
    def step(self) -> Step | None:
        days = tuple(sorted(day for day, toggle in self._days.items() if toggle.isChecked()))
        if self._at.value is None or not self._at.is_valid or not days:
            return None
        return self._choices[self._does.currentIndex()].but(at=self._at.value, weekdays=days)
