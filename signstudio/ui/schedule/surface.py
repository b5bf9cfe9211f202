"""The mouse on a part of the calendar: click to choose, drag to create, move or resize."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from signstudio.model.schedule import Rule
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import plain_tip
from signstudio.ui.schedule.painting import Block, mark_text, paint_block, paint_text
from signstudio.ui.schedule.planner import Planner

Grip = Literal["start", "body", "end"]
# The times of a rule that is yet to be told what it plays.
NEW = Rule("", "")
# The width of the hours at the left of a week.
GUTTER = 62


@dataclass(frozen=True)
class More:
    """Counts the rules for which there was no room, and leads to their list."""

    rect: QRectF
    count: int
    day: date | None


@dataclass
class _Press:
    point: QPointF
    block: Block | None
    grip: Grip
    dragging: bool = False


class Surface(QWidget):
    resize_cursor = Qt.CursorShape.SizeHorCursor

    def __init__(self, planner: Planner) -> None:
        super().__init__(mouseTracking=True)
        self.planner = planner
        self.pointer = QPointF()
        self._parts: list[Block | More] | None = None
        self._press: _Press | None = None
        planner.changed.connect(self._forget)
        planner.touched.connect(self.update)

    def lay_out(self) -> Iterable[Block | More]:
        raise NotImplementedError

    def moment_at(self, point: QPointF) -> datetime | None:
        """What a click there previews."""
        return None

    def swept(self, start: QPointF, end: QPointF | None = None) -> Rule | None:
        """The times of a new rule dragged out between two points, or made at one."""
        return None

    def dragged(self, block: Block, grip: Grip, start: QPointF, end: QPointF) -> Rule | None:
        raise NotImplementedError

    def grip_at(self, block: Block, point: QPointF) -> Grip:
        return "body"

    def day_of(self, block: Block, point: QPointF) -> date | None:
        """The day on which the turn under this point starts."""
        return None

    def ghosts(self, rule: Rule) -> Iterable[Block]:
        """Where a rule being dragged would be."""
        return ()

    def paint_under(self, painter: QPainter) -> None:
        """The grid."""

    def paint_over(self, painter: QPainter) -> None:
        """Lines across the blocks."""

    @property
    def parts(self) -> list[Block | More]:
        if self._parts is None:
            self._parts = list(self.lay_out())
        return self._parts

    @property
    def is_dragging(self) -> bool:
        return self._press is not None and self._press.dragging

    def drag_to(self, point: QPointF) -> None:
        self.pointer = point
        if press := self._press:
            press.dragging |= (point - press.point).manhattanLength() >= _drag_distance(press)
            if press.dragging:
                self.planner.show_draft(self._outcome(press, point))

    def cancel_drag(self) -> None:
        self._press = None
        self.planner.show_draft(None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._forget()

    def paintEvent(self, event: QPaintEvent) -> None:
        draft, selected = self.planner.draft, self.planner.selected_id
        with QPainter(self) as painter:
            painter.setClipRect(self.visibleRegion().boundingRect().united(event.rect()))
            self.paint_under(painter)
            for part in self.parts:
                if isinstance(part, More):
                    self._paint_more(painter, part)
                    continue
                if not part.rect.intersects(painter.clipBoundingRect()):
                    continue
                is_moving = draft is not None and draft.id == part.entry.rule.id
                painter.setOpacity(0.3 if is_moving else 1.0)
                paint_block(painter, part, selected=not draft and part.entry.rule.id == selected)
                painter.setOpacity(1.0)
            self.paint_over(painter)
            for ghost in self.ghosts(draft) if draft else ():
                paint_block(painter, ghost, selected=True)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if event.button() != Qt.MouseButton.LeftButton:
            self.cancel_drag()
        elif isinstance(part := self._part_at(point), More):
            self.planner.list_requested.emit(part.day)
        else:
            self._press = _Press(point, part, self.grip_at(part, point) if part else "body")
            self.planner.select(part.entry.rule if part else None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press:
            self.drag_to(event.position())
        else:
            self.setCursor(self._cursor_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        point, press = event.position(), self._press
        if press is None:
            return
        rule = self._outcome(press, point) if press.dragging else None
        self.cancel_drag()
        if not press.dragging and (moment := self.moment_at(point)):
            self.planner.choose_moment(moment)
        elif rule and press.block:
            step = (
                self.tr("Move in the schedule")
                if press.grip == "body"
                else self.tr("Resize in the schedule")
            )
            self.planner.put(rule, step)
        elif rule:
            self.planner.create(rule, self._beside(point))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if isinstance(part := self._part_at(point), Block):
            self.planner.select(part.entry.rule)
            self.planner.edit_selected()
        elif part is None and (rule := self.swept(point)):
            self.planner.create(rule, self._beside(point))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        point = QPointF(event.pos())
        free = self.swept(point)
        if isinstance(part := self._part_at(point), Block):
            self.planner.select(part.entry.rule)
            self.planner.show_menu(event.globalPos(), self.day_of(part, point), free)
        elif free:
            self.planner.select(None)
            self.planner.show_menu(event.globalPos(), free.first_date, free)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), plain_tip(self._tip(QPointF(event.pos()))), self)
            return True
        return super().event(event)

    def paint_band(self, painter: QPainter, name: str, top: int, height: int) -> None:
        """The ground of a strip above the hours, with its name in their gutter."""
        look = colors()
        painter.fillRect(self.rect(), QColor(look.panel))
        painter.fillRect(QRectF(0, self.height() - 1, self.width(), 1), QColor(look.line))
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        paint_text(painter, QRectF(0, top, GUTTER - 7, height), name, look.muted, right)

    def _tip(self, point: QPointF) -> str:
        part = self._part_at(point)
        if isinstance(part, Block):
            entry = part.entry
            lines = (entry.title, self.planner.words.rule(entry.rule), mark_text(entry.mark))
            return "\n".join(filter(None, lines))
        return self.tr("List them all") if part else self.toolTip()

    def _paint_more(self, painter: QPainter, more: More) -> None:
        text = self.tr("+{} more").format(more.count)
        if painter.fontMetrics().horizontalAdvance(text) > more.rect.width():
            text = f"+{more.count}"
        align = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        paint_text(painter, more.rect, text, colors().accent, align, bold=True)

    def _outcome(self, press: _Press, point: QPointF) -> Rule | None:
        if press.block:
            return self.dragged(press.block, press.grip, press.point, point)
        return self.swept(press.point, point)

    def _part_at(self, point: QPointF) -> Block | More | None:
        return next((part for part in reversed(self.parts) if part.rect.contains(point)), None)

    def _cursor_at(self, point: QPointF) -> Qt.CursorShape:
        part = self._part_at(point)
        if isinstance(part, Block) and self.grip_at(part, point) != "body":
            return self.resize_cursor
        return Qt.CursorShape.PointingHandCursor if part else Qt.CursorShape.ArrowCursor

    def _beside(self, point: QPointF) -> QPoint:
        return self.mapToGlobal(point.toPoint() + QPoint(40, -60))

    def _forget(self) -> None:
        self._parts = None
        self.update()


def _drag_distance(press: _Press) -> int:
    """An edge answers at once: a quarter of an hour is less than the usual distance."""
    return QApplication.startDragDistance() if press.grip == "body" else 3
