"""The timeline as the user works it: by mouse, by keyboard, and in step with the preview."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QMenu, QToolTip

from signstudio.model.playlist_edits import ClipAt
from signstudio.ui.common.units import clock_text, duration_text
from signstudio.ui.common.widgets import plain_tip
from signstudio.ui.playlists.editor import PlaylistEditor
from signstudio.ui.playlists.timeline import drags, selection
from signstudio.ui.playlists.timeline.clip_commands import ClipCommands
from signstudio.ui.playlists.timeline.painting import paint_timeline
from signstudio.ui.playlists.timeline.view import RULER_HEIGHT, TimelineView

Key, Modifier, Shape = Qt.Key, Qt.KeyboardModifier, Qt.CursorShape
_SCROLL_ZONE = 20


class Timeline(TimelineView):
    # Of a hand-written script, whose run was double-clicked.
    line_chosen = Signal(int)

    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__(editor)
        self.commands = ClipCommands(editor)
        self._playback = editor.workspace.playback
        self._drag: drags.Drag | None = None
        self._outcome: drags.Outcome | None = None
        self._scrubbing = False
        self._pressed_at = self._pointer = QPointF()
        self._snaps = True
        self._playhead_x = 0
        self._position, self._moment = 0.0, self._playback.moment
        # Scrolls while a drag rests near an end.
        self._scroller = QTimer(self, interval=30)
        self._scroller.timeout.connect(self._scroll_at_edge)
        self.setAccessibleName(self.tr("Timeline"))
        self.viewport().setMouseTracking(True)
        self.addActions([command for group in self.commands.groups for command in group])
        self._playback.moved.connect(self._follow_playhead)
        self._playback.state_changed.connect(self._follow_moment)
        editor.moved.connect(self._forget_drag)
        editor.moved.connect(self._describe)

    def hover_messages(self, messages: Sequence[str], where: QPoint | None) -> None:
        """Shows where they would land, from a point on the desktop."""
        point = self.viewport().mapFromGlobal(where) if where is not None else QPoint(-1, -1)
        if self.editor.has_timeline and self.isVisible() and self.viewport().rect().contains(point):
            self._drag = self._drag or drags.DropMessages(self, messages)
            self._drag_to(QPointF(point))
        else:
            self._cancel_drag()

    def drop_messages(self, messages: Sequence[str], where: QPoint) -> None:
        self.hover_messages(messages, where)
        if self._outcome is not None:
            self.setFocus()
            self._finish_drag()

    def cut(self) -> None:
        self.commands.copy()
        self.commands.remove()

    def copy(self) -> None:
        self.commands.copy()

    def paste(self) -> None:
        self.commands.paste()

    def selectAll(self) -> None:
        self._cancel_drag()
        selection.select_all(self)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            paint_timeline(painter, self, event.rect())

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._cancel_drag()
        point, editable = event.position(), self.editor.has_timeline
        at = self.block_at(point) if editable else None
        self._pressed_at = point
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if at is None:
            if editable and point.y() >= RULER_HEIGHT:
                self.editor.select(track=self.lane_at(point.y()))
            self._scrubbing = point.y() < RULER_HEIGHT or not editable
            self.mouseMoveEvent(event)
        elif event.modifiers() & (Modifier.ControlModifier | Modifier.ShiftModifier):
            selection.extend(self, at, whole_range=Modifier.ShiftModifier in event.modifiers())
        else:
            kinds = (drags.TrimStart, drags.MoveClip, drags.TrimEnd)
            drag = kinds[drags.edge_at(self, at, point.x()) + 1](self, at, point)
            self.editor.select(at)
            self._drag = drag

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        self._snaps = Modifier.AltModifier not in event.modifiers()
        if self._scrubbing:
            self._seek(self.time_at(point.x()))
        elif self._drag is None:
            self.viewport().setCursor(self._shape_at(point))
        elif self._outcome or (point - self._pressed_at).manhattanLength() >= 4:
            self._drag_to(point)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._scrubbing = False
        self._finish_drag()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        at = self.block_at(event.position())
        if at is None or event.button() != Qt.MouseButton.LeftButton:
            self.mousePressEvent(event)
        elif self.editor.has_timeline:
            self.editor.select(at)
            self.commands.edit_message()
        else:
            self.line_chosen.emit(self.lanes[at.track].blocks[at.clip].line)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Modifier.ControlModifier:
            self.zoom_by(event.angleDelta().y() / 240, event.position().x())
        elif self.verticalScrollBar().maximum() and Modifier.ShiftModifier not in event.modifiers():
            super().wheelEvent(event)
        else:
            QApplication.sendEvent(self.horizontalScrollBar(), event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        edits = {
            keys.Cut: self.cut,
            keys.Copy: self.copy,
            keys.Paste: self.paste,
            keys.SelectAll: self.selectAll,
        }
        if self._drag is not None:
            if event.key() == Key.Key_Escape:
                self._cancel_drag()
        elif edit := next((run for key, run in edits.items() if event.matches(key)), None):
            edit()
        elif event.key() == Key.Key_Space:
            self._playback.set_playing(not self._playback.playing)
        elif event.key() in (Key.Key_Comma, Key.Key_Period):
            self._seek(round(self.playhead) + (1 if event.key() == Key.Key_Period else -1))
        elif self.editor.has_timeline and selection.press(self, event):
            if (at := self.editor.current) and not self._playback.playing:
                self._seek(self.lanes[at.track].blocks[at.clip].start)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        at, where = self.editor.current, event.globalPos()
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            at = self.block_at(QPointF(event.pos())) if self.editor.has_timeline else None
        elif at is not None:
            where = self.viewport().mapToGlobal(self.block_rect(at).bottomLeft().toPoint())
        if at is None:
            return
        if at != self.editor.current:
            others = [one for one in self.editor.place.clips if one != at]
            self.editor.select(*(others if at in self.selected else ()), at)
        menu = QMenu(self)
        for group in self.commands.groups:
            menu.addActions(group)
            menu.addSeparator()
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(where)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        at, tip = self.block_at(QPointF(event.pos())), ""
        if at is not None:
            tip = self._account_of(at)
        elif event.pos().y() < RULER_HEIGHT:
            tip = self.tr("Drag to move through the preview. Space plays; , and . step a second.")
        QToolTip.showText(event.globalPos(), tip and plain_tip(tip), self)
        return True

    def _shape_at(self, point: QPointF) -> Qt.CursorShape:
        at = self.block_at(point) if self.editor.has_timeline else None
        if at is None:
            return Shape.ArrowCursor
        return Shape.SizeHorCursor if drags.edge_at(self, at, point.x()) else Shape.OpenHandCursor

    def _account_of(self, at: ClipAt) -> str:
        block = self.lanes[at.track].blocks[at.clip]
        length, start = duration_text(block.end - block.start), clock_text(block.start)
        lines = [self.editor.title(block.message), self.tr("{}, from {}").format(length, start)]
        if block.cut:
            lines.append(self.tr("It ends before the message does."))
        if block.skipped:
            lines.append(self.tr("Skipped: the message is empty, off, or not for this sign."))
        return "\n".join(lines)

    def _describe(self) -> None:
        at = self.editor.current
        self.setAccessibleDescription(self._account_of(at) if at else "")

    def _drag_to(self, point: QPointF) -> None:
        if self._drag is not None:
            self._pointer = point
            self._outcome = outcome = self._drag.to(point, snap=self._snaps)
            self.show_draft(outcome.playlist, *outcome.selected, guide=outcome.guide)
            self._scroller.start()

    def _scroll_at_edge(self) -> None:
        x = self._pointer.x()
        past = max(x - self.viewport().width() + _SCROLL_ZONE, 0) + min(
            x - self.left - _SCROLL_ZONE, 0
        )
        if past:
            self.scroll_by(past)
            self._drag_to(self._pointer)

    def _finish_drag(self) -> None:
        drag, outcome = self._drag, self._outcome
        self._forget_drag()
        if drag is not None and outcome is not None:
            place = self.editor.selecting(*outcome.selected)
            self.editor.commit(outcome.playlist, drag.step, place)

    def _cancel_drag(self) -> None:
        self.drop_draft()
        self._forget_drag()

    def _forget_drag(self) -> None:
        self._drag = self._outcome = None
        self._snaps = True
        self._scroller.stop()

    def _seek(self, time: float) -> None:
        self._playback.set_playing(False)
        self._playback.seek(min(self.skips.played(max(time, 0)), self._playback.span - 0.001))

    def _follow_playhead(self) -> None:
        """It repaints only the strips where the line was and is."""
        if not self.isVisible():
            return
        width, x = self.viewport().width(), self.x_of(self.playhead)
        sought = not self._playback.playing and self._playback.position != self._position
        self._position = self._playback.position
        if sought and not self.left <= x <= width:
            self.scroll_by(x - (width - _SCROLL_ZONE if x > width else self.left + _SCROLL_ZONE))
        was, self._playhead_x = self._playhead_x, round(min(max(self.x_of(self.playhead), -9), 1e6))
        for x in {was, self._playhead_x} if was != self._playhead_x else ():
            self.viewport().update(x - 8, 0, 16, self.viewport().height())

    def _follow_moment(self) -> None:
        """What a script plays can depend on the time that the preview is set to."""
        was, self._moment = self._moment, self._playback.moment
        if was != self._moment and self.editor.in_front:
            self.show_playlist()
