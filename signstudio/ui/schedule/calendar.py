"""The week and the month, and the keys that work in both."""

from datetime import date, datetime, time, timedelta

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from signstudio.model.due import DAY_MINUTES, ONE_DAY, holds, minute_of, minutes_of, starts_on
from signstudio.model.rule_edits import day_after, is_all_day, moved, with_minutes
from signstudio.model.schedule import Rule
from signstudio.ui.common.arrows import ARROWS
from signstudio.ui.common.layouts import column
from signstudio.ui.common.widgets import described
from signstudio.ui.schedule.always_row import AlwaysRow
from signstudio.ui.schedule.chooser import title_in
from signstudio.ui.schedule.days import AllDayBand, Month
from signstudio.ui.schedule.hours import STEP_MINUTES, Hours
from signstudio.ui.schedule.planner import Planner

Key = Qt.Key
_FIRST_IN_VIEW = time(7, 30)
_SCROLL_STEP = 12


class Calendar(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__(focusPolicy=Qt.FocusPolicy.StrongFocus)
        self._planner = planner
        keys = self.tr(
            "Arrows choose a moment. Enter adds something there. Space selects what is there; "
            "then Enter changes it, Alt+arrows move it and Shift+arrows resize it."
        )
        described(self, self.tr("Calendar"), keys)
        self.band, self.hours, self.month = AllDayBand(planner), Hours(planner), Month(planner)
        self.always = AlwaysRow(planner, (self.band, self.hours, self.month))
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setProperty("role", "bare")
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._scroll.setWidget(self.hours)
        bar = self._scroll.verticalScrollBar()
        bar.valueChanged.connect(lambda: self.hours.update())
        self._week = QWidget()
        heading = column(self.band, margins=(0, 0, bar.sizeHint().width(), 0))
        self._week.setLayout(column(heading, self._scroll, spacing=0))
        self.setLayout(column(self.always, self._week, self.month, spacing=0))
        self.month.hide()
        self._is_new = True
        self._edge_scrolling = QTimer(self, interval=30)
        self._edge_scrolling.timeout.connect(self._scroll_at_edge)
        planner.changed.connect(self._show_page)
        planner.touched.connect(self._follow)

    def scroll_to(self, clock: time) -> None:
        y = minute_of(clock) * self.hours.height() // DAY_MINUTES
        # Scrolling what is in view would move it away from the second half of a double click.
        if not 0 <= y - self._scroll.verticalScrollBar().value() < self._scroll.viewport().height():
            self._scroll.ensureVisible(0, y, 0, 40)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_page()
        if self._is_new:
            self._is_new = False
            y = minute_of(_FIRST_IN_VIEW) * self.hours.minimumHeight() // DAY_MINUTES
            self._scroll.verticalScrollBar().setValue(y)
            QTimer.singleShot(0, self, lambda: self.scroll_to(self._planner.moment.time()))

    def event(self, event: QEvent) -> bool:
        is_override = event.type() == QEvent.Type.ShortcutOverride
        if is_override and isinstance(event, QKeyEvent) and event.key() in ARROWS:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        planner, key = self._planner, Key(event.key())
        if key in ARROWS:
            self._arrow(*ARROWS[key], event.modifiers())
        elif key in (Key.Key_Return, Key.Key_Enter) and planner.selected:
            planner.edit_selected()
        elif key in (Key.Key_Return, Key.Key_Enter):
            planner.create(*self._at_cursor())
        elif key == Key.Key_Space:
            self._select_next()
        elif key in (Key.Key_Delete, Key.Key_Backspace):
            planner.remove_selected()
        elif key in (Key.Key_PageUp, Key.Key_PageDown):
            planner.turn(-1 if key == Key.Key_PageUp else 1)
        elif key == Key.Key_Home:
            planner.go_to_now()
        elif key == Key.Key_Escape:
            for surface in (self.always, self.band, self.hours, self.month):
                surface.cancel_drag()
            planner.select(None)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        free, where = self._at_cursor()
        rule, moment = self._planner.selected, self._cursor()
        day: date | None = moment.date()
        if rule:
            from_yesterday = holds(rule, moment) and minute_of(moment.time()) < minutes_of(rule)[0]
            day = moment.date() - ONE_DAY if from_yesterday else moment.date()
            day = day if starts_on(rule, day) else None
        self._planner.show_menu(where, day, free)

    def _cursor(self) -> datetime:
        """The chosen moment, brought onto this page and back to a half hour."""
        planner, moment = self._planner, self._planner.moment
        day = moment.date() if moment.date() in planner.sheet.days else planner.day
        minute = moment.minute if planner.workspace.playback.moment else moment.minute // 30 * 30
        return datetime.combine(day, time(moment.hour, minute))

    def _at_cursor(self) -> tuple[Rule, QPoint]:
        moment = self._cursor()
        if self._planner.by_month:
            point = self.month.cell(moment.date()).center()
            return self.month.swept(point), self.month.mapToGlobal(point.toPoint())
        self.scroll_to(moment.time())
        point = self.hours.point_at(moment) + QPointF(0, 0.1)
        return self.hours.swept(point), self.hours.mapToGlobal(point.toPoint() + QPoint(60, 0))

    def _arrow(self, across: int, down: int, held: Qt.KeyboardModifier) -> None:
        planner, rule = self._planner, self._planner.selected
        days, steps = (across + 7 * down, 0) if planner.by_month else (across, down)
        if rule and held & Qt.KeyboardModifier.ShiftModifier:
            planner.put(
                _longer(rule, days, steps * STEP_MINUTES), self.tr("Resize in the schedule")
            )
        elif rule and held & Qt.KeyboardModifier.AltModifier:
            minutes = 0 if is_all_day(rule) else steps * STEP_MINUTES
            planner.put(moved(rule, days, minutes), self.tr("Move in the schedule"))
            planner.choose_moment(self._cursor() + timedelta(days, minutes=minutes))
            # Turning the page lets go of the selection.
            planner.select(rule)
        else:
            planner.select(None)
            planner.choose_moment(self._cursor() + timedelta(days, minutes=30 * steps))

    def _select_next(self) -> None:
        planner, moment = self._planner, self._cursor()
        turns, day = planner.sheet.turns, moment.date()
        rules = turns.starting[day]
        if not planner.by_month:
            near = dict.fromkeys((*turns.starting[day - ONE_DAY], *rules))
            half_hour = [moment + timedelta(minutes=minute) for minute in range(0, 30, 5)]
            rules = [rule for rule in near if any(holds(rule, at) for at in half_hour)]
        ring = [None, *rules, *turns.constant]
        at = next((i for i, rule in enumerate(ring) if rule and rule.id == planner.selected_id), 0)
        planner.select(ring[(at + 1) % len(ring)])

    def _show_page(self) -> None:
        if self.isVisible():
            self._week.setVisible(not self._planner.by_month)
            self.month.setVisible(self._planner.by_month)
            if not self._planner.by_month:
                self.band.fit()

    def _follow(self) -> None:
        planner = self._planner
        if self.hours.is_dragging and not self._edge_scrolling.isActive():
            self._edge_scrolling.start()
        rule, words = planner.selected, planner.words
        said = words.moment(planner.moment)
        if rule:
            said = f"{title_in(planner.workspace.project, rule.plays)}, {words.rule(rule)}"
        self.setAccessibleDescription(said)

    def _scroll_at_edge(self) -> None:
        if not self.hours.is_dragging:
            self._edge_scrolling.stop()
            return
        bar, y = self._scroll.verticalScrollBar(), self.hours.pointer.y()
        step = (y > bar.value() + self._scroll.viewport().height()) - (y < bar.value())
        before = bar.value()
        bar.setValue(before + step * _SCROLL_STEP)
        self.hours.drag_to(self.hours.pointer + QPointF(0, bar.value() - before))


def _longer(rule: Rule, days: int, minutes: int) -> Rule:
    start, end = minutes_of(rule)
    if minutes and not is_all_day(rule):
        return with_minutes(rule, start, max(end + minutes, start + STEP_MINUTES))
    if rule.last_date is None:
        return rule
    return rule.but(last_date=max(day_after(rule.last_date, days), rule.first_date or date.min))
