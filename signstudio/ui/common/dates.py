"""Dates and times between Python and Qt, and the controls in which a day is picked."""

import re
from datetime import date, time

from PySide6.QtCore import QCoreApplication, QDate, QLocale, QTime
from PySide6.QtWidgets import QCalendarWidget, QDateEdit, QWidget

from signstudio.ui.common.widgets import described

_SHORT = QLocale.FormatType.ShortFormat


def qt_date(day: date) -> QDate:
    return QDate(day.year, day.month, day.day)


def python_date(day: QDate) -> date:
    return date(day.year(), day.month(), day.day())


def time_text(clock: time) -> str:
    return QLocale().toString(QTime(clock.hour, clock.minute), _SHORT)


def show_whole_year(field: QDateEdit) -> None:
    """With two digits, nobody could tell 1975 from 2075."""
    field.setDisplayFormat(re.sub("y+", "yyyy", QLocale().dateFormat(_SHORT)))


def day_picker(name: str, day: date) -> QCalendarWidget:
    calendar = described(QCalendarWidget(), name)
    calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
    calendar.setSelectedDate(qt_date(day))
    # Qt leaves these without names for a screen reader.
    for part, part_name in {
        "prevmonth": QCoreApplication.translate("dates", "Previous month"),
        "nextmonth": QCoreApplication.translate("dates", "Next month"),
        "monthbutton": QCoreApplication.translate("dates", "Month"),
        "yearbutton": QCoreApplication.translate("dates", "Year"),
        "calendarview": name,
    }.items():
        if widget := calendar.findChild(QWidget, f"qt_calendar_{part}"):
            described(widget, part_name)
    return calendar
