"""Paints the part of the timeline that shows."""

import math

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from signstudio.model.playlist_edits import ClipAt
from signstudio.ui.common.icons import icon
from signstudio.ui.common.theme import colors
from signstudio.ui.common.units import clock_text, duration_text
from signstudio.ui.led.thumbnails import thumbnail
from signstudio.ui.playlists.timeline.lanes import Block, end_of
from signstudio.ui.playlists.timeline.view import RULER_HEIGHT, TimelineView

_WINDOW_COLORS = ("#3B82F6", "#D97706", "#0D9488", "#C026D3", "#65A30D", "#E11D48")
_TICK_SECONDS = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600)
_LEAST_TICK_PIXELS = 56
_THUMBNAIL_HEIGHT = 38
# A few widths only, so that zooming and trimming find the pictures ready.
_THUMBNAIL_WIDTHS = (134, 100, 68, 44)
_INSET = 5
_MIDDLE = Qt.AlignmentFlag.AlignVCenter


def window_color(index: int) -> QColor:
    """The same on the timeline and on the picture of the sign."""
    return QColor(_WINDOW_COLORS[index % len(_WINDOW_COLORS)])


def paint_timeline(painter: QPainter, view: TimelineView, dirty: QRect) -> None:
    painter.fillRect(dirty, QColor(colors().window))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    lanes = range(view.lane_at(dirty.top()), view.lane_at(dirty.bottom()) + 1) if view.lanes else ()
    for index in lanes:
        _paint_lane(painter, view, index)
        for at in view.blocks_between(index, dirty.left() - 3, dirty.right() + 3):
            _paint_block(painter, view, at)
    _paint_ruler(painter, view)
    _paint_lines(painter, view)
    for index in lanes if view.left else ():
        _paint_name(painter, view, index)


def _paint_lane(painter: QPainter, view: TimelineView, index: int) -> None:
    look, rect, editor = colors(), view.lane_rect(index), view.editor
    painter.fillRect(rect.adjusted(0, 0, 0, -1), QColor(look.field))
    if view.lanes[index].blocks or not editor.has_timeline:
        return
    slot = rect.adjusted(view.left + 12, 6, -12, -7)
    focused = view.hasFocus() and index == editor.place.track
    painter.setPen(QPen(QColor(look.accent if focused else look.faint), 1, Qt.PenStyle.DashLine))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(slot, 6, 6)
    painter.setPen(QColor(look.muted))
    text = QCoreApplication.translate(
        "timeline", "Drag messages here. They play one after another."
    )
    painter.drawText(slot, Qt.AlignmentFlag.AlignCenter, text)


def _paint_block(painter: QPainter, view: TimelineView, at: ClipAt) -> None:
    look, block, selected = colors(), view.lanes[at.track].blocks[at.clip], at in view.selected
    # Only what shows: a long clip can be millions of pixels wide.
    rect = view.block_rect(at).intersected(view.lane_rect(at.track).adjusted(-20, 0, 20, 0))
    color = window_color(at.track) if view.editor.has_timeline else QColor(look.faint)
    if rect.width() < 2 * _INSET:
        painter.fillRect(rect.adjusted(0, 0, -1, 0), QColor(look.text) if selected else color)
        return
    fill = QColor(color)
    fill.setAlpha(95 if selected else 40)
    outline = QColor(look.text) if selected and view.hasFocus() else color
    painter.save()
    painter.setOpacity(0.45 if block.skipped else 1.0)
    painter.setBrush(fill)
    painter.setPen(QPen(outline, 2 if selected else 1))
    painter.drawRoundedRect(rect.adjusted(1.5, 0.5, -1.5, -0.5), 6, 6)
    if selected and view.editor.keeps_time:
        for x in (rect.left() + 4, rect.right() - 4):
            painter.drawLine(QLineF(x, rect.center().y() - 7, x, rect.center().y() + 7))
    inside = rect.adjusted(_INSET + 1, _INSET, -_INSET - 1, -2)
    inside.setLeft(max(inside.left(), min(view.left + _INSET, inside.right() - 140)))
    _paint_thumbnail(painter, view, block, inside)
    _paint_caption(painter, view, block, inside.adjusted(0, _THUMBNAIL_HEIGHT, 0, 0))
    painter.restore()


def _paint_thumbnail(painter: QPainter, view: TimelineView, block: Block, room: QRectF) -> None:
    message, sign = view.editor.messages.get(block.message), view.editor.workspace.sign
    width = next((width for width in _THUMBNAIL_WIDTHS if width <= room.width()), None)
    if message and width and all(block.room):
        size = QSize(width, _THUMBNAIL_HEIGHT)
        dots = min(block.room[0], sign.width), min(block.room[1], sign.height)
        ratio = view.devicePixelRatio()
        picture = thumbnail(view.editor.workspace, message.pages, size, ratio, dots)
        painter.drawPixmap(room.topLeft().toPoint(), picture)


def _paint_caption(painter: QPainter, view: TimelineView, block: Block, room: QRectF) -> None:
    look, metrics = colors(), painter.fontMetrics()
    seconds = round(block.end - block.start, 3)
    # Rounded up, as the length above the timeline is.
    note = duration_text(seconds if math.isinf(seconds) else math.ceil(seconds))
    if block.skipped:
        note = QCoreApplication.translate("timeline", "skipped")
    if room.width() > metrics.horizontalAdvance(note) + 56:
        painter.setPen(QColor(look.warning if block.cut else look.muted))
        painter.drawText(room, _MIDDLE | Qt.AlignmentFlag.AlignRight, note)
        room = room.adjusted(0, 0, -metrics.horizontalAdvance(note) - 3, 0)
    if block.timed and room.width() > 16:
        symbol = icon("alert", "warning") if block.cut else icon("timer-outline", "muted")
        symbol.paint(painter, QRect(int(room.right()) - 14, int(room.center().y()) - 7, 14, 14))
        room = room.adjusted(0, 0, -15, 0)
    title, elide = view.editor.title(block.message), Qt.TextElideMode.ElideRight
    painter.setPen(QColor(look.text))
    painter.drawText(room, _MIDDLE, metrics.elidedText(title, elide, int(room.width()) - 2))


def _paint_ruler(painter: QPainter, view: TimelineView) -> None:
    look, width = colors(), view.viewport().width()
    painter.fillRect(QRectF(0, 0, width, RULER_HEIGHT), QColor(look.panel))
    painter.fillRect(QRectF(0, RULER_HEIGHT - 1, width, 1), QColor(look.line))
    least = _LEAST_TICK_PIXELS / view.scale
    step = next((step for step in _TICK_SECONDS if step >= least), math.ceil(least / 3600) * 3600)
    painter.setPen(QColor(look.muted))
    for time in range(
        max(int(view.time_at(0) // step), 0) * step, int(view.time_at(width)) + 1, step
    ):
        x = round(view.x_of(time))
        painter.fillRect(QRectF(x, 8, 1, RULER_HEIGHT - 8), QColor(look.outline))
        painter.drawText(QRectF(x + 5, 2, 120, RULER_HEIGHT - 2), _MIDDLE, clock_text(time))


def _paint_lines(painter: QPainter, view: TimelineView) -> None:
    """The end of the pass, the line that a drag has snapped to, and the playhead."""
    look, end, width = colors(), end_of(view.lanes), view.viewport().width()
    if not end:
        return
    bottom = view.lane_rect(len(view.lanes) - 1).bottom()
    if (x := view.x_of(end)) < width - 30:
        again = QRect(int(max(x, -30)) + 8, int(view.lane_rect(0).center().y()) - 9, 18, 18)
        if again.top() > RULER_HEIGHT:
            icon("repeat", "faint").paint(painter, again)
    if view.guide is not None:
        painter.setPen(QPen(QColor(look.text), 1, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(view.x_of(view.guide), 0, view.x_of(view.guide), bottom))
    if view.left <= (x := round(view.x_of(view.playhead))) <= width:
        painter.fillRect(QRectF(x - 1, 4, 2, bottom - 4), QColor(look.error))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(look.error))
        painter.drawPolygon([QPointF(x - 6, 2), QPointF(x + 6, 2), QPointF(x, 11)])


def _paint_name(painter: QPainter, view: TimelineView, index: int) -> None:
    look, lane, editor = colors(), view.lane_rect(index), view.editor
    head = QRectF(0, lane.top(), view.left, lane.height() - 1)
    chosen = editor.has_timeline and index == editor.place.track
    painter.save()
    painter.setClipRect(QRectF(0, RULER_HEIGHT, view.left, view.viewport().height()))
    painter.fillRect(head, QColor(look.tint if chosen else look.panel))
    badge = QRectF(0, 0, 24, 22)
    badge.moveCenter(head.center())
    paint_badge(painter, badge, view.lanes[index].name[:2], index)
    painter.restore()


def paint_badge(painter: QPainter, rect: QRectF, name: str, index: int) -> None:
    """A window's letter on its colour."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(window_color(index))
    painter.drawRoundedRect(rect, 4, 4)
    painter.setPen(Qt.GlobalColor.white)
    painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, name)
