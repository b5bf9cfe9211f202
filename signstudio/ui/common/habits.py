"""How the user's locale writes times, dates and temperatures."""

import re

from PySide6.QtCore import QLocale

from signstudio.model.clock_formats import DateOrder, Habits

_ORDERS: dict[str, DateOrder] = {"d": "dmy", "M": "mdy", "y": "ymd"}


def local_habits() -> Habits:
    locale, short = QLocale(), QLocale.FormatType.ShortFormat
    # Quoted text in a format is literal.
    date, time = (
        re.sub("'.*?'", "", pattern)
        for pattern in (locale.dateFormat(short), locale.timeFormat(short))
    )
    return Habits(
        twelve_hours="a" in time.lower(),
        date_order=next((_ORDERS[letter] for letter in date if letter in _ORDERS), "dmy"),
        date_separator=next((mark for mark in date if mark in "/.-"), "/"),
        fahrenheit=locale.measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem,
    )
