"""The clauses of the rule form. Each changes only its own part, so the rest survives."""

from datetime import date
from functools import partial

from PySide6.QtCore import QDate, QObject, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QMenu, QPushButton, QSpinBox, QWidget

from signstudio.model.due import DAY_MINUTES, minutes_of
from signstudio.model.rule_edits import (
    day_after,
    is_all_day,
    is_one_day,
    with_first_date,
    with_skip,
)
from signstudio.model.schedule import EVERY_DAY, Rule, Weekdays
from signstudio.ui.common.dates import day_picker, python_date
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.popups import Popup, close_menus
from signstudio.ui.common.widgets import (
    ElidedLabel,
    button,
    described,
    label,
    menu_button,
    silently,
)
from signstudio.ui.schedule.fields import DateField, TimeField
from signstudio.ui.schedule.words import (
    IMPORTANT,
    LOW,
    URGENT,
    Words,
    week_order,
    weekday_text,
    weekend_days,
    working_days,
)

_LARGEST_NUMBER = 2**31 - 1


class Draft(QObject):
    """The rule as the form has it. Here no weekdays means that none is ticked."""

    changed = Signal()

    def __init__(self, rule: Rule, today: date) -> None:
        super().__init__()
        self.today, self.words = today, Words(today)
        self.rule = rule.but(weekdays=tuple(sorted(set(rule.weekdays))) or EVERY_DAY)
        # Not read from the dates, which may pass through being equal while they are typed.
        self.once = is_one_day(rule) and self.rule.weekdays == EVERY_DAY and not rule.skipped_dates

    def put(self, rule: Rule) -> None:
        self.rule = rule
        self.changed.emit()

    def change(self, **changes: object) -> None:
        self.put(self.rule.but(**changes))


def _toggle(widget: QPushButton) -> QPushButton:
    widget.setCheckable(True)
    return widget


class DaysPart(QWidget):
    # The days are settled, so the times come next.
    preset_chosen = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._presets = {
            days: _toggle(button(text, partial(self._repeat_on, days)))
            for days, text in (
                (EVERY_DAY, self.tr("&Every day")),
                (working_days(), self.tr("&Weekdays")),
                (weekend_days(), self.tr("Wee&kends")),
            )
        }
        self._once = _toggle(button(self.tr("&One day"), self._make_once))
        self._days = {}
        for day in week_order():
            flip = partial(self._flip, day)
            self._days[day] = _toggle(
                button(weekday_text(day), flip, weekday_text(day, whole=True))
            )
            self._days[day].setMinimumWidth(40)
        self._date = DateField(self.tr("Date"))
        self._date.edited.connect(lambda day: draft.change(first_date=day, last_date=day))
        presets = row(*self._presets.values(), self._once, spacing=4)
        days = row(*self._days.values(), self._date, spacing=4)
        self.setLayout(column(presets, days, spacing=6))
        draft.changed.connect(self._show)

    def focus_preset(self) -> None:
        buttons = (*self._presets.values(), self._once, *self._days.values())
        next(item for item in buttons if item.isChecked()).setFocus()

    def _repeat_on(self, days: Weekdays) -> None:
        draft = self._draft
        rule = draft.rule.but(last_date=None) if draft.once else draft.rule
        if draft.once and rule.first_date == draft.today:
            rule = rule.but(first_date=None)
        draft.once = False
        draft.put(rule.but(weekdays=days))
        self.preset_chosen.emit()

    def _make_once(self) -> None:
        draft = self._draft
        day = draft.rule.first_date or draft.today
        day = day if draft.once else max(day, draft.today)
        draft.once = True
        draft.change(first_date=day, last_date=day, weekdays=EVERY_DAY, skipped_dates=())
        self._date.setFocus()

    def _flip(self, day: int) -> None:
        self._draft.change(weekdays=tuple(sorted(set(self._draft.rule.weekdays) ^ {day})))

    def _show(self) -> None:
        rule, once = self._draft.rule, self._draft.once
        for days, preset in self._presets.items():
            preset.setChecked(not once and days == rule.weekdays)
        self._once.setChecked(once)
        for day, toggle in self._days.items():
            toggle.setChecked(day in rule.weekdays)
            toggle.setVisible(not once)
        self._date.setVisible(once)
        self._date.set_value(rule.first_date or self._draft.today)


class HoursPart(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.start = TimeField(self.tr("Start time"), self.tr("start of day"))
        self.end = TimeField(self.tr("End time"), self.tr("end of day"))
        self.start.set_value(draft.rule.start_time)
        self.end.set_value(draft.rule.end_time)
        self.start.edited.connect(lambda: draft.change(start_time=self.start.value))
        self.end.edited.connect(lambda: draft.change(end_time=self.end.value))
        self._next_day = label(role="hint")
        self._all_day = _toggle(button(self.tr("&All day"), self._clear))
        to = label(self.tr("to"))
        self.setLayout(row(self.start, to, self.end, self._next_day, STRETCH, self._all_day))
        self.setFocusProxy(self.start)
        draft.changed.connect(self._show)

    def _clear(self) -> None:
        self.start.set_value(None)
        self.end.set_value(None)
        self._draft.change(start_time=None, end_time=None)

    def _show(self) -> None:
        rule = self._draft.rule
        self.end.follow(rule.start_time)
        self._all_day.setChecked(is_all_day(rule))
        self._next_day.setText(self.tr("next day") if minutes_of(rule)[1] > DAY_MINUTES else "")


class DatePart(QWidget):
    """The first or the last date, or none."""

    def __init__(self, draft: Draft, *, last: bool) -> None:
        super().__init__()
        self._draft, self._last = draft, last
        self._date = DateField(self.tr("Last date") if last else self.tr("First date"))
        text = self.tr("further &notice") if last else self.tr("&right away")
        name = self.tr("Until further notice") if last else self.tr("Starting right away")
        self._open = described(QCheckBox(text), name)
        self._open.clicked.connect(lambda on: self._set(None if on else self._date.value))
        self._date.edited.connect(self._set)
        self._open.setMinimumWidth(118)
        self.setLayout(row(self._open, self._date, STRETCH))
        draft.changed.connect(self._show)

    def _set(self, day: date | None) -> None:
        rule = self._draft.rule
        self._draft.put(rule.but(last_date=day) if self._last else with_first_date(rule, day))

    def _show(self) -> None:
        rule, today = self._draft.rule, self._draft.today
        day = rule.last_date if self._last else rule.first_date
        in_a_week = day_after(max(rule.first_date or today, today), 7)
        self._open.setChecked(day is None)
        self._date.setEnabled(day is not None)
        self._date.set_value(day or (in_a_week if self._last else today))


class SkipsPart(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._listed = ElidedLabel(role="hint")
        tip = self.tr("Leave out a date, such as a public holiday")
        add = menu_button(
            self.tr("Skip a date"), "", Popup(self, self._picker), tip, with_text=True
        )
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill_menu)
        tip = self.tr("Play on a skipped date after all")
        self._back = menu_button(self.tr("Put back"), "", self._menu, tip, with_text=True)
        for item in (add, self._back):
            item.setProperty("role", "field")
        layout = row(add, self._back, self._listed)
        layout.setStretchFactor(self._listed, 1)
        self.setLayout(layout)
        draft.changed.connect(self._show)

    def _picker(self) -> QWidget:
        draft = self._draft
        first = max(draft.rule.first_date or draft.today, draft.today)
        calendar = day_picker(self.tr("Date to skip"), first)
        calendar.clicked.connect(self._skip)
        calendar.activated.connect(self._skip)
        return calendar

    def _skip(self, day: QDate) -> None:
        close_menus()
        self._draft.put(with_skip(self._draft.rule, python_date(day)))

    def _put_back(self, day: date) -> None:
        self._draft.put(with_skip(self._draft.rule, day, skipped=False))

    def _fill_menu(self) -> None:
        self._menu.clear()
        for day in self._draft.rule.skipped_dates:
            self._menu.addAction(self._draft.words.day(day), partial(self._put_back, day))

    def _show(self) -> None:
        words, days = self._draft.words, self._draft.rule.skipped_dates
        self._back.setVisible(bool(days))
        self._listed.setText(words.some([words.date_text(day) for day in days]))


class PriorityPart(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        named: dict[object, str] = {
            URGENT: self.tr("Urgent: hides even what is important"),
            IMPORTANT: self.tr("Important: hides what is normal"),
            0: self.tr("Normal: takes turns with the rest"),
            LOW: self.tr("Low: gives way to what is normal"),
            "default": self.tr("Default: only when nothing else is due"),
        }
        self._values = list(named)
        tip = self.tr("Of all that is due at a moment, only the highest priority plays")
        self._choice = described(QComboBox(), self.tr("Priority"), tip)
        self._choice.addItems([*named.values(), self.tr("A number of my own")])
        tip = self.tr("Low is {}, normal 0, important {}, urgent {}").format(LOW, IMPORTANT, URGENT)
        self._number = described(QSpinBox(), self.tr("Priority number"), tip)
        self._number.setRange(-_LARGEST_NUMBER, _LARGEST_NUMBER)
        priority = draft.rule.priority
        self._choice.setCurrentIndex(
            self._values.index(priority) if priority in named else len(named)
        )
        self._choice.currentIndexChanged.connect(self._choose)
        self._number.valueChanged.connect(lambda number: draft.change(priority=number))
        self.setLayout(row(self._choice, self._number))
        self.setFocusProxy(self._choice)
        draft.changed.connect(self._show)

    def _choose(self, index: int) -> None:
        is_named = index < len(self._values)
        self._draft.change(priority=self._values[index] if is_named else self._number.value())

    def _show(self) -> None:
        self._number.setVisible(self._choice.currentIndex() == len(self._values))
        priority = self._draft.rule.priority
        if priority != "default" and priority != self._number.value():
            with silently(self._number):
                self._number.setValue(min(max(priority, -_LARGEST_NUMBER), _LARGEST_NUMBER))
