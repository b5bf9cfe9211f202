"""The week's grid of hours."""

import math
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from signstudio.model.due import DAY_MINUTES, ONE_DAY, at_minute, minute_of, minutes_of, starts_on
from signstudio.model.rule_edits import moved, spanning, with_minutes
from signstudio.model.schedule import Rule
from signstudio.ui.common.dates import time_text
from signstudio.ui.common.theme import colors
from signstudio.ui.schedule.lanes import Piece, day_lanes, pieces_on
from signstudio.ui.schedule.painting import Block, paint_blank, paint_text
from signstudio.ui.schedule.planner import Planner
from signstudio.ui.schedule.sheet import Entry
from signstudio.ui.schedule.surface import GUTTER, NEW, Grip, Surface

STEP_MINUTES = 15
_HOUR_HEIGHT = 32
_GRIP = 5
# Left free at the right of a day, so that a drag can start beside what is already there.
_FREE_WIDTH = 12
_MINUTE = timedelta(minutes=1)


class Hours(Surface):
    resize_cursor = Qt.CursorShape.SizeVerCursor

    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self.setAccessibleName(self.tr("Hours of the week"))
        self.setToolTip(self.tr("Drag to schedule something. Click to preview that moment."))
        self.setMinimumHeight(24 * _HOUR_HEIGHT)

    def point_at(self, moment: datetime) -> QPointF:
        """In the middle of its day."""
        minute = minute_of(moment.time())
        return self._rect(moment.date(), minute, minute).center()

    def lay_out(self) -> Iterator[Block]:
        sheet = self.planner.sheet
        for day in sheet.days:
            for piece, left, right in day_lanes(sheet, day, self.planner.selected_id)[0]:
                yield self._block(sheet.entry(piece.rule, (piece.day,)), piece, day, left, right)

    def ghosts(self, rule: Rule) -> Iterator[Block]:
        sheet = self.planner.sheet
        for day in sheet.days:
            before, today = ([rule] if starts_on(rule, d) else [] for d in (day - ONE_DAY, day))
            for piece in pieces_on(day, before, today):
                yield self._block(sheet.draft(rule, (piece.day,)), piece, day, 0, 1)

    def moment_at(self, point: QPointF) -> datetime:
        day, minute = self._place(point)
        minute = min(int(minute) // STEP_MINUTES * STEP_MINUTES, DAY_MINUTES - STEP_MINUTES)
        return at_minute(day, minute)

    def swept(self, start: QPointF, end: QPointF | None = None) -> Rule:
        if end is None:
            first = self.moment_at(start)
            first -= first.minute % 30 * _MINUTE
            return spanning(NEW, first, first + 60 * _MINUTE)
        places = sorted(map(self._place, (start, end)))
        first, last = (at_minute(day, _snapped(minute)) for day, minute in places)
        return spanning(NEW, first, max(last, first + STEP_MINUTES * _MINUTE))

    def dragged(self, block: Block, grip: Grip, start: QPointF, end: QPointF) -> Rule:
        rule = block.entry.rule
        first, last = minutes_of(rule)
        (from_day, from_minute), (day, minute) = self._place(start), self._place(end)
        if grip == "body":
            by = minute - from_minute
            # Straight across keeps an odd time, such as 9:05.
            minutes = _snapped(first + by) - first if _snapped(by) else 0
            return moved(rule, (day - from_day).days, minutes)
        edge = _snapped(minute) + (day - block.entry.days[0]).days * DAY_MINUTES
        # Straying into another day's column means the same time, unless it is over midnight.
        if grip == "end":
            edge = edge if 0 < edge - first <= DAY_MINUTES else _snapped(minute)
            return with_minutes(rule, first, max(edge, first + STEP_MINUTES))
        edge = edge if 0 < last - edge <= DAY_MINUTES else _snapped(minute)
        return with_minutes(rule, max(min(edge, last - STEP_MINUTES), last - DAY_MINUTES), last)

    def grip_at(self, block: Block, point: QPointF) -> Grip:
        reach = min(_GRIP, block.rect.height() / 4)
        if block.ends and point.y() >= block.rect.bottom() - reach:
            return "end"
        return "start" if block.starts and point.y() <= block.rect.top() + reach else "body"

    def day_of(self, block: Block, point: QPointF) -> date:
        return block.entry.days[0]

    def paint_under(self, painter: QPainter) -> None:
        look, sheet = colors(), self.planner.sheet
        painter.fillRect(self.rect(), QColor(look.field))
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        chosen = self.planner.workspace.playback.moment
        flag = self._y(minute_of(chosen.time())) if chosen and chosen.date() in sheet.days else -16
        for hour in range(1, 24):
            y = round(self._y(hour * 60))
            if abs(y - flag) >= 16:
                place = QRectF(0, y - 8, GUTTER - 7, 16)
                paint_text(painter, place, time_text(time(hour)), look.muted, right)
            painter.fillRect(QRectF(GUTTER - 3, y, self.width(), 1), QColor(look.line))
        for day in sheet.days:
            for start, end in sheet.turns.blank(day):
                paint_blank(painter, self._stretch(day, start, end), self.tr("Blank"))
            x = round(self._rect(day, 0, 0).x())
            painter.fillRect(QRectF(x, 0, 1, self.height()), QColor(look.line))

    def paint_over(self, painter: QPainter) -> None:
        workspace, look = self.planner.workspace, colors()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for moment, color in (
            (workspace.clock(), look.error),
            (workspace.playback.moment, look.accent),
        ):
            if moment and moment.date() in self.planner.sheet.days:
                line = self._stretch(moment.date(), moment, moment)
                painter.setPen(QPen(QColor(color), 2))
                painter.setBrush(QColor(color))
                painter.drawLine(QLineF(line.topLeft(), line.topRight()))
                if moment is workspace.playback.moment:
                    self._paint_flag(painter, line.y(), time_text(moment.time()))
                else:
                    painter.drawEllipse(line.topLeft(), 3, 3)

    def _paint_flag(self, painter: QPainter, y: float, text: str) -> None:
        flag = QRectF(3, max(y - 8, 0), GUTTER - 7, 16)
        painter.drawRoundedRect(flag, 4, 4)
        paint_text(painter, flag, text, colors().field, Qt.AlignmentFlag.AlignCenter, bold=True)

    def _block(self, entry: Entry, piece: Piece, day: date, left: float, right: float) -> Block:
        whole = self._rect(day, piece.start, piece.end)
        width, height = whole.width() - _FREE_WIDTH, max(whole.height(), 8)
        rect = QRectF(whole.x() + 2 + left * width, whole.y(), (right - left) * width - 1, height)
        hours = self.planner.words.short_hours(entry.rule)
        return Block(
            entry,
            rect,
            entry.title or hours,
            hours if entry.title else "",
            tuple(self._stretch(day, *part) for part in entry.hidden),
            starts=piece.day == day,
            ends=piece.day != day or minutes_of(entry.rule)[1] <= DAY_MINUTES,
        )

    def _y(self, minute: float) -> float:
        return minute * self.height() / DAY_MINUTES

    def _rect(self, day: date, start: float, end: float) -> QRectF:
        width = (self.width() - GUTTER) / 7
        x = GUTTER + (day - self.planner.sheet.days[0]).days * width
        return QRectF(x, self._y(start), width, self._y(end - start))

    def _stretch(self, day: date, start: datetime, end: datetime) -> QRectF:
        midnight = at_minute(day, 0)
        return self._rect(day, (start - midnight) / _MINUTE, (end - midnight) / _MINUTE)

    def _place(self, point: QPointF) -> tuple[date, float]:
        column = math.floor((point.x() - GUTTER) * 7 / (self.width() - GUTTER))
        minute = min(max(point.y() * DAY_MINUTES / self.height(), 0), DAY_MINUTES)
        return self.planner.sheet.days[min(max(column, 0), 6)], minute


def _snapped(minute: float) -> int:
    return round(minute / STEP_MINUTES) * STEP_MINUTES
