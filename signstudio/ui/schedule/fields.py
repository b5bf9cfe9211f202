"""Fields for a time of day and for a date, typed or picked in the user's locale."""

import re
from datetime import date, time

from PySide6.QtCore import QLocale, QTime, Signal
from PySide6.QtWidgets import QComboBox, QDateEdit

from signstudio.model.due import DAY_MINUTES, minute_of
from signstudio.ui.common.dates import python_date, qt_date, show_whole_year, time_text
from signstudio.ui.common.widgets import described, silently

_NOON = 12 * 60
_DAWN = time(5, 59)


def parse_time(text: str, after: time = _DAWN) -> time | None:
    """Takes "9", "930", "9.30" and "9:30 pm". On a 12-hour clock, a bare hour follows `after`."""
    locale = QLocale()
    exact: QTime = locale.toTime(text, QLocale.FormatType.ShortFormat)
    if exact.isValid():
        return time(exact.hour(), exact.minute())
    found = re.fullmatch(r"(\D*?)(\d{1,2}?)(?:\s*[:.h ]?\s*(\d\d))?(\D*)", text.strip())
    if not found:
        return None
    hour, minute, half = int(found[2]), int(found[3] or 0), _letters(found[1] + found[4])
    is_morning = half in ("a", "am", _letters(locale.amText()))
    minutes = hour * 60 + minute
    if is_morning or half in ("p", "pm", _letters(locale.pmText())):
        if not 1 <= hour <= 12:
            return None
        minutes = minutes % _NOON + (0 if is_morning else _NOON)
    elif half not in ("", "h"):
        return None
    elif _has_twelve_hours(locale) and hour < 12 and not found[2].startswith("0"):
        minutes += _NOON if minutes <= minute_of(after) < minutes + _NOON else 0
    if minute > 59 or minutes > DAY_MINUTES:
        return None
    return time(*divmod(minutes % DAY_MINUTES, 60))


def _letters(text: str) -> str:
    return re.sub(r"[\s.:]", "", text).casefold()


def _has_twelve_hours(locale: QLocale) -> bool:
    return "a" in re.sub("'.*?'", "", locale.timeFormat(QLocale.FormatType.ShortFormat)).lower()


class TimeField(QComboBox):
    """Left empty, its value is None."""

    edited = Signal()

    def __init__(self, name: str, when_empty: str) -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        described(self, name, self.tr("Type a time, or pick one"))
        self.value: time | None = None
        self.is_valid = True
        self.after = _DAWN
        self.addItems([time_text(time(hour, minute)) for hour in range(24) for minute in (0, 30)])
        self.setMinimumWidth(118)
        line = self.lineEdit()
        assert line
        line.setPlaceholderText(when_empty)
        # Completing "1" to "10:00" would fight the typing.
        self.setCompleter(None)  # type: ignore[arg-type]
        line.editingFinished.connect(self._tidy)
        self.editTextChanged.connect(self._read)

    def set_value(self, value: time | None) -> None:
        self.value, self.is_valid = value, True
        text = time_text(value) if value else ""
        with silently(self):
            self.setCurrentIndex(self.findText(text))
            self.setEditText(text)

    def follow(self, start: time | None) -> None:
        self.after = start or _DAWN

    def showPopup(self) -> None:
        super().showPopup()
        near = self.model().index(minute_of(self.value or self.after) // 30, 0)
        self.view().scrollTo(near, self.view().ScrollHint.PositionAtTop)

    def _read(self, text: str) -> None:
        self.value = parse_time(text, self.after)
        self.is_valid = self.value is not None or not text.strip()
        self.edited.emit()

    def _tidy(self) -> None:
        if self.is_valid:
            self.set_value(self.value)


class DateField(QDateEdit):
    edited = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setCalendarPopup(True)
        described(self, name)
        show_whole_year(self)
        self.setMinimumWidth(118)
        self.dateChanged.connect(lambda: self.edited.emit(self.value))

    @property
    def value(self) -> date:
        return python_date(self.date())

    def set_value(self, day: date) -> None:
        if day != self.value:
            with silently(self):
                self.setDate(qt_date(day))
