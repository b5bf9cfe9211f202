"""Chooses the moment that the preview shows."""

from datetime import datetime

from PySide6.QtCore import QDateTime, QLocale
from PySide6.QtWidgets import QTimeEdit, QWidget

from signstudio.ui.common.dates import day_picker
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.popups import close_menus
from signstudio.ui.common.widgets import button, described, label
from signstudio.ui.preview.playback import Playback


def as_qt(moment: datetime) -> QDateTime:
    return QDateTime(moment.year, moment.month, moment.day, moment.hour, moment.minute, 0)


def moment_text(moment: datetime) -> str:
    locale, when = QLocale(), as_qt(moment)
    weekday = locale.dayName(moment.isoweekday(), QLocale.FormatType.ShortFormat)
    short = QLocale.FormatType.ShortFormat
    return f"{weekday} {locale.toString(when.date(), short)} {locale.toString(when.time(), short)}"


class MomentPicker(QWidget):
    def __init__(self, playback: Playback, now: datetime) -> None:
        super().__init__()
        self._playback = playback
        shown = as_qt(playback.moment or now)
        self.calendar = day_picker(self.tr("Day to preview"), playback.moment or now)
        self.time = described(QTimeEdit(shown.time()), self.tr("Time to preview"))
        self.calendar.selectionChanged.connect(self._choose)
        self.calendar.clicked.connect(self._choose)
        self.time.timeChanged.connect(self._choose)
        back = button(self.tr("Back to now"), self._back, self.tr("Preview the present moment"))
        foot = row(label(self.tr("Time")), self.time, STRETCH, back)
        self.setLayout(column(self.calendar, foot, margins=6))
        self.setFocusProxy(self.calendar)

    def _choose(self) -> None:
        day, time = self.calendar.selectedDate(), self.time.time()
        moment = datetime(day.year(), day.month(), day.day(), time.hour(), time.minute())
        self._playback.set_moment(moment)

    def _back(self) -> None:
        self._playback.set_moment(None)
        close_menus()
