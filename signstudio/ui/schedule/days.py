"""Rows of whole days with a bar for each rule: the month, and the week's all-day band."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date, datetime

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from signstudio.model.due import ONE_DAY, starts_on
from signstudio.model.rule_edits import is_all_day, moved
from signstudio.model.schedule import Rule
from signstudio.ui.common.dates import time_text
from signstudio.ui.common.theme import colors
from signstudio.ui.schedule.lanes import Bar, day_lanes, week_bars
from signstudio.ui.schedule.painting import LINE, Block, paint_blank, paint_text
from signstudio.ui.schedule.planner import Planner
from signstudio.ui.schedule.sheet import Entry, Mark
from signstudio.ui.schedule.surface import GUTTER, NEW, Grip, More, Surface
from signstudio.ui.schedule.words import weekday_text

_GRIP = 7
_LANE = LINE + 1
_BAND_LANES = 3
_MORE_WIDTH, _DATE_WIDTH = 72, 58


class _Days(Surface):
    # The room at the left of the days, above them, and in each for its date.
    left, top, heading = 0, 0, 19

    def cell(self, day: date) -> QRectF:
        days = self.planner.sheet.days
        line, column = divmod((day - days[0]).days, 7)
        width, height = self._cell_size()
        return QRectF(self.left + column * width, self.top + line * height, width, height)

    def day_at(self, point: QPointF) -> date:
        days, (width, height) = self.planner.sheet.days, self._cell_size()
        column = min(max(math.floor((point.x() - self.left) / width), 0), 6)
        line = min(max(math.floor((point.y() - self.top) / height), 0), len(days) // 7 - 1)
        return days[line * 7 + column]

    def moment_at(self, point: QPointF) -> datetime:
        clock = self.planner.moment.time().replace(second=0, microsecond=0)
        return datetime.combine(self.day_at(point), clock)

    def swept(self, start: QPointF, end: QPointF | None = None) -> Rule:
        first, last = sorted(map(self.day_at, (start, start if end is None else end)))
        return NEW.but(first_date=first, last_date=last)

    def dragged(self, block: Block, grip: Grip, start: QPointF, end: QPointF) -> Rule:
        rule, day = block.entry.rule, self.day_at(end)
        if grip == "start":
            return rule.but(first_date=min(day, block.entry.days[-1]))
        if grip == "end":
            return rule.but(last_date=max(day, rule.first_date or day))
        return moved(rule, (day - self.day_at(start)).days)

    def grip_at(self, block: Block, point: QPointF) -> Grip:
        if block.ends and point.x() >= block.rect.right() - _GRIP:
            return "end"
        return "start" if block.starts and point.x() <= block.rect.left() + _GRIP else "body"

    def day_of(self, block: Block, point: QPointF) -> date:
        return self.day_at(point)

    def ghosts(self, rule: Rule) -> Iterator[Block]:
        sheet = self.planner.sheet
        rules_on = {day: [rule] if starts_on(rule, day) else [] for day in sheet.days}
        for week in self._weeks() if self._shows(rule) else ():
            for bar in week_bars(sheet, rules_on, week, 1, "")[0]:
                lane = self._lane_for(rule, bar.days)
                yield self._block(sheet.draft(rule, bar.days), bar._replace(lane=lane))

    def _lane_for(self, rule: Rule, days: Sequence[date]) -> int:
        """The first that no other rule uses on these days; the top one if all are taken."""
        used = {
            round((part.rect.y() - self.cell(days[0]).y() - self.heading) / _LANE)
            for part in self.parts
            if isinstance(part, Block)
            and part.entry.rule.id != rule.id
            and set(days) & set(part.entry.days)
        }
        return next((lane for lane in range(self._lanes()) if lane not in used), 0)

    def _lanes(self) -> int:
        return max(int((self._cell_size()[1] - self.heading) // _LANE), 1)

    def _shows(self, rule: Rule) -> bool:
        return True

    def _weeks(self) -> list[Sequence[date]]:
        days = self.planner.sheet.days
        return [days[first : first + 7] for first in range(0, len(days), 7)]

    def _cell_size(self) -> tuple[float, float]:
        weeks = len(self.planner.sheet.days) // 7
        return (self.width() - self.left) / 7, (self.height() - self.top) / weeks

    def _block(self, entry: Entry, bar: Bar) -> Block:
        rule, cells = entry.rule, self.cell(bar.days[0]).united(self.cell(bar.days[-1]))
        y = cells.y() + self.heading + bar.lane * _LANE
        rect = QRectF(cells.x() + 3, y, cells.width() - 5, LINE)
        title = entry.title or self.planner.words.when(rule)
        if entry.title and not is_all_day(rule):
            hours = self.planner.words.short_hours(rule)
            start = time_text(rule.start_time or datetime.min.time())
            title = f"{hours if len(bar.days) > 1 else start}  {title}"
        sheet = self.planner.sheet
        hidden = [
            day
            for day in bar.days
            if entry.hidden and sheet.entry(rule, (day,)).mark is Mark.HIDDEN
        ]
        return Block(
            entry,
            rect,
            title,
            hatched=tuple(self.cell(day) for day in hidden),
            starts=bar.days[0] == rule.first_date,
            ends=bar.days[-1] == rule.last_date,
        )

    def _more(self, day: date, count: int) -> More:
        cell = self.cell(day)
        width = min(_MORE_WIDTH, cell.width() - _DATE_WIDTH)
        return More(QRectF(cell.right() - width - 4, cell.y() + 2, width, LINE), count, day)

    def _paint_cell(self, painter: QPainter, day: date, text: str, *, faint: bool = False) -> None:
        look, cell, workspace = colors(), self.cell(day), self.planner.workspace
        painter.fillRect(QRectF(round(cell.x()), cell.y(), 1, cell.height()), QColor(look.line))
        painter.fillRect(
            QRectF(cell.x(), round(cell.bottom()) - 1, cell.width(), 1), QColor(look.line)
        )
        place = QRectF(cell.x() + 3, cell.y() + (self.heading - 16) / 2, 0, 16)
        place.setWidth(painter.fontMetrics().horizontalAdvance(text) + 14)
        color = look.faint if faint else look.text
        if day == workspace.clock().date():
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(look.button))
            painter.drawRoundedRect(place, 8, 8)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            color = "white"
        paint_text(painter, place, text, color, Qt.AlignmentFlag.AlignCenter, bold=True)


class Month(_Days):
    top = 20

    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self.setAccessibleName(self.tr("Days of the month"))
        self.setToolTip(self.tr("Drag across days to schedule something. Click to preview a day."))
        self.setMinimumHeight(self.top + 6 * (self.heading + _LANE + 1))

    def lay_out(self) -> Iterator[Block | More]:
        sheet = self.planner.sheet
        lanes = self._lanes()
        for week in self._weeks():
            bars, left_out = week_bars(
                sheet, sheet.turns.starting, week, lanes, self.planner.selected_id
            )
            yield from (self._block(sheet.entry(bar.rule, bar.days), bar) for bar in bars)
            yield from (self._more(day, count) for day, count in left_out.items() if count)

    def paint_under(self, painter: QPainter) -> None:
        look, sheet = colors(), self.planner.sheet
        painter.fillRect(self.rect(), QColor(look.field))
        painter.fillRect(QRectF(0, self.top - 1, self.width(), 1), QColor(look.line))
        for day in sheet.days[:7]:
            place = QRectF(self.cell(day).x() + 8, 0, self.cell(day).width() - 8, self.top)
            paint_text(painter, place, weekday_text(day.weekday(), whole=True), look.muted)
        crowded = {part.day for part in self.parts if isinstance(part, More)}
        for day in sheet.days:
            cell, outside = self.cell(day), day.month != self.planner.day.month
            if outside:
                painter.fillRect(cell, QColor(look.window))
            if blank := sheet.turns.blank(day):
                whole = blank[0][1] - blank[0][0] == ONE_DAY
                text = self.tr("Blank all day") if whole else self.tr("Blank at times")
                strip = QRectF(cell.x() + 33, cell.y() + 1, cell.width() - 34, LINE)
                paint_blank(painter, strip, " " if day in crowded else text)
            self._paint_cell(painter, day, self.locale().toString(day.day), faint=outside)

    def paint_over(self, painter: QPainter) -> None:
        moment = self.planner.workspace.playback.moment
        if moment and moment.date() in self.planner.sheet.days:
            painter.setPen(QPen(QColor(colors().accent), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.cell(moment.date()).adjusted(1, 0, 0, -1))


class AllDayBand(_Days):
    """Also the heading of the week's columns."""

    left, heading = GUTTER, 24

    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self.setAccessibleName(self.tr("All day"))
        self.setToolTip(self.tr("Drag across days to schedule something for the whole of them"))

    def fit(self) -> None:
        lanes = max((bar.lane + 1 for bar in self._bars()[0]), default=1)
        self.setFixedHeight(self.heading + lanes * _LANE + 5)

    def lay_out(self) -> Iterator[Block | More]:
        sheet, (bars, left_out) = self.planner.sheet, self._bars()
        yield from (self._block(sheet.entry(bar.rule, bar.days), bar) for bar in bars)
        for day in sheet.days:
            if count := left_out[day] + day_lanes(sheet, day, self.planner.selected_id)[1]:
                yield self._more(day, count)

    def paint_under(self, painter: QPainter) -> None:
        self.paint_band(painter, self.tr("All day"), self.heading, LINE)
        for day in self.planner.sheet.days:
            self._paint_cell(
                painter, day, f"{weekday_text(day.weekday())} {self.locale().toString(day.day)}"
            )

    def _shows(self, rule: Rule) -> bool:
        return is_all_day(rule)

    def _bars(self) -> tuple[list[Bar], Counter[date]]:
        sheet = self.planner.sheet
        rules_on = {day: filter(is_all_day, sheet.turns.starting[day]) for day in sheet.days}
        return week_bars(sheet, rules_on, sheet.days, _BAND_LANES, self.planner.selected_id)
