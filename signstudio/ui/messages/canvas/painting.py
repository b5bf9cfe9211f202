"""Paints the canvas: the dots in view, then the selection, frames and caret over them."""

import math

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from signstudio.model.geometry import Box
from signstudio.model.inline import Beep, Inline, Pause
from signstudio.render.frame import blank
from signstudio.ui.common.icons import icon
from signstudio.ui.common.theme import colors
from signstudio.ui.led.painting import CASING, paint_leds
from signstudio.ui.messages.canvas.handles import HANDLES, Grip
from signstudio.ui.messages.canvas.scene import CAPTION_HEIGHT, Overflow, Pane
from signstudio.ui.messages.canvas.view import CanvasView

# These lie on the dark sign, whatever the theme.
_SELECTED = QColor(80, 150, 255, 120)
_SELECTED_AWAY = QColor(170, 180, 200, 80)
_ACTIVE = QColor("#6EA2FF")
_QUIET = QColor("#98A1B2")
_GUIDE = QColor("#FF5FD2")
_CASING_WIDTH = 7
_HANDLE = 8
_BADGE = 20
_LOGO_SYMBOL = 36


def handle_rect(area: QRectF, grip: Grip) -> QRectF:
    reach = QPointF(grip.horizontal * area.width(), grip.vertical * area.height()) / 2
    rect = QRectF(0, 0, _HANDLE, _HANDLE)
    rect.moveCenter(area.center() + reach)
    return rect


def marker_badges(view: CanvasView) -> list[tuple[int, Inline, QRectF]]:
    """Objects that light no dots get a badge above their place in the text."""
    badges: list[tuple[int, Inline, QRectF]] = []
    for offset, item in view.scene.layout.markers:
        caret = view.caret_rect(offset)
        rect = QRectF(caret.x() - _BADGE / 2, caret.top() - _BADGE, _BADGE, _BADGE)
        if badges and (last := badges[-1][2]).top() == rect.top() and last.right() > rect.left():
            rect.moveLeft(last.right() + 1)
        badges.append((offset, item, rect))
    return badges


class CanvasPainter:
    def __init__(self, view: CanvasView, painter: QPainter, dirty: QRectF) -> None:
        self._view, self._painter, self._scene = view, painter, view.scene
        self._origin = view.origin
        self._dirty = dirty.translated(-self._origin)

    def paint(self) -> None:
        view, painter, scene = self._view, self._painter, self._scene
        painter.translate(self._origin)
        painter.fillRect(self._dirty, QColor(colors().window))
        self._sign()
        top, bottom = self._dirty.top() - _CASING_WIDTH, self._dirty.bottom() + CAPTION_HEIGHT
        panes = [p for p in scene.panes if top - p.window.height * scene.scale < p.top < bottom]
        for pane in panes:
            if pane is not scene.panes[0]:
                self._further_pane(pane)
        self._selection(panes)
        self._areas()
        painter.translate(-self._origin)
        for _, item, rect in marker_badges(view):
            self._badge(item, rect)
        if view.hasFocus() and view.caret_on and not view.area_selected and not view.drawing:
            painter.fillRect(view.caret_rect().adjusted(-1, -1, 1, 1), Qt.GlobalColor.white)

    def _in_view(self, rect: QRectF, width: int, height: int) -> Box:
        """Those dots of a `width` x `height` surface at `rect` that need painting."""
        dirty, scale = self._dirty.translated(-rect.topLeft()), self._scene.scale
        left, top = math.floor(dirty.left() / scale), math.floor(dirty.top() / scale)
        right, bottom = math.ceil(dirty.right() / scale), math.ceil(dirty.bottom() / scale)
        box = Box(left, top, right - left, bottom - top).cut_to(width, height)
        # A shrunken picture is averaged as a whole, or its parts would not join.
        return Box(0, 0, width, height) if scale < 1 else box

    def _casing(self, rect: QRectF, width: float) -> None:
        outer = rect.adjusted(-width, -width, width, width)
        self._painter.fillRect(outer.adjusted(1, 0, -1, 0), CASING)
        self._painter.fillRect(outer.adjusted(0, 1, 0, -1), CASING)

    def _sign(self) -> None:
        scene = self._scene
        rect = scene.sign_rect(scene.sign)
        self._casing(rect, _CASING_WIDTH)
        seen = self._in_view(rect, scene.sign.width, scene.sign.height)
        if not (seen.width and seen.height):
            return
        frame = blank(seen.width, seen.height)
        for layout in scene.visible_layouts:
            box = layout.box
            part = box._replace(x=box.x - seen.x, y=box.y - seen.y).cut_to(seen.width, seen.height)
            if part.width and part.height:
                window = part._replace(x=part.x + seen.x - box.x, y=part.y + seen.y - box.y)
                frame[part.slices] = layout.paint(window)
        paint_leds(self._painter, frame, scene.sign_rect(seen).topLeft(), scene.scale)

    def _further_pane(self, pane: Pane) -> None:
        scene, window = self._scene, pane.window
        rect = scene.pane_rect(pane)
        self._casing(rect, 3)
        seen = self._in_view(rect, window.width, window.height)
        seen = seen._replace(x=seen.x + window.x, y=seen.y + window.y)
        corner = scene.rect_in(pane, seen).topLeft()
        paint_leds(self._painter, scene.layout.paint(seen), corner, scene.scale)
        if pane.caption:
            self._painter.setPen(QColor(colors().muted))
            self._painter.drawText(QPointF(rect.left() - 2, rect.top() - 9), _caption(pane.caption))

    def _selection(self, panes: list[Pane]) -> None:
        view, scene, cursor = self._view, self._scene, self._view.editor.cursor
        start, end = cursor.start, cursor.end + len(view.preedit)
        if start == end or view.area_selected:
            return
        color = _SELECTED if view.hasFocus() else _SELECTED_AWAY
        for box in scene.layout.selection(start, end):
            for pane in panes:
                rect = scene.rect_in(pane, box).intersected(scene.pane_rect(pane))
                if view.preedit and not rect.isEmpty():
                    self._painter.fillRect(rect.adjusted(0, rect.height(), 0, 2), _ACTIVE)
                else:
                    self._painter.fillRect(rect, color)

    def _areas(self) -> None:
        view, painter, scene = self._view, self._painter, self._scene
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for layout in scene.visible_layouts:
            rect = scene.sign_rect(layout.box)
            if layout is not scene.layout:
                painter.setPen(QPen(_QUIET, 1, Qt.PenStyle.DashLine))
                painter.drawRect(rect)
            if view.drawing or layout.area.content:
                continue
            if scene.layouts.index(layout) == view.logo_slot:
                self._logo_invitation(rect)
            else:
                self._invitation(rect, active=layout is scene.layout)
        if sketch := view.sketch:
            sign = scene.sign_rect(scene.sign)
            painter.setPen(QPen(_GUIDE, 1))
            if sketch.guide_x is not None:
                x = sketch.guide_x * scene.scale
                painter.drawLine(QLineF(x, -14, x, sign.bottom() + 14))
            if sketch.guide_y is not None:
                y = sketch.guide_y * scene.scale
                painter.drawLine(QLineF(-14, y, sign.right() + 14, y))
            self._frame(scene.sign_rect(sketch.box), solid=True)
        elif view.shows_handles:
            self._frame(scene.sign_rect(scene.layout.box), solid=view.area_selected)

    def _invitation(self, rect: QRectF, *, active: bool) -> None:
        text = QCoreApplication.translate("Canvas", "Type here")
        if not active:
            text = QCoreApplication.translate("Canvas", "Click to type")
        metrics = self._painter.fontMetrics()
        if rect.width() > metrics.horizontalAdvance(text) + 12 and rect.height() > metrics.height():
            self._painter.setPen(_QUIET)
            # Clear of the caret, which is mostly in the middle.
            corner = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom
            self._painter.drawText(rect.adjusted(8, 0, 0, -5), corner, text)

    def _logo_invitation(self, rect: QRectF) -> None:
        painter, text = self._painter, QCoreApplication.translate("Canvas", "Click to add a logo")
        side = min(_LOGO_SYMBOL, rect.width(), rect.height())
        symbol = QRectF(0, 0, side, side)
        symbol.moveCenter(rect.center())
        if min(rect.width(), rect.height()) > 2.5 * _LOGO_SYMBOL:
            symbol.translate(0, -_LOGO_SYMBOL / 3)
            below = QRectF(rect.left() + 4, symbol.bottom(), rect.width() - 8, rect.height() / 2)
            painter.setPen(Qt.GlobalColor.white)
            painter.drawText(below, Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap, text)
        icon("image-plus-outline", "white").paint(painter, symbol.toRect())

    def _frame(self, rect: QRectF, *, solid: bool) -> None:
        painter = self._painter
        painter.setPen(QPen(_ACTIVE, 2) if solid else QPen(_ACTIVE, 1, Qt.PenStyle.DashLine))
        painter.drawRect(rect)
        painter.setPen(QPen(QColor(colors().button), 1))
        painter.setBrush(Qt.GlobalColor.white)
        for grip in HANDLES:
            painter.drawRect(handle_rect(rect, grip))

    def _badge(self, item: Inline, rect: QRectF) -> None:
        painter = self._painter
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colors().button))
        painter.drawRoundedRect(rect, 5, 5)
        symbol = {Beep: "bell", Pause: "pause"}.get(type(item), "message-text")
        icon(symbol, "white").paint(painter, rect.adjusted(3, 3, -3, -3).toRect())
        painter.restore()


def _caption(overflow: Overflow) -> str:
    if overflow is Overflow.SCROLL:
        return QCoreApplication.translate("Canvas", "Scrolls on with:")
    return QCoreApplication.translate("Canvas", "Does not fit, so it shows next:")
