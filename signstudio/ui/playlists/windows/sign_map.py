"""The sign with the playlist playing on it, on which windows are moved and resized."""

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from signstudio.model.geometry import Box, rect_for
from signstudio.model.playlist_windows import front_to_back
from signstudio.script.timeline import window_name
from signstudio.ui.common.arrows import ARROWS
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import described
from signstudio.ui.led.painting import CASING, paint_leds
from signstudio.ui.messages.canvas.handles import HANDLES, MOVE, Grip, dragged
from signstudio.ui.messages.canvas.mouse import grip_shape
from signstudio.ui.messages.canvas.painting import handle_rect
from signstudio.ui.playlists.editor import PlaylistEditor
from signstudio.ui.playlists.timeline.painting import paint_badge, window_color

_MARGIN = 6
_WIDEST, _HIGHEST = 256, 128
_SNAP_PIXELS = 5


class SignMap(QWidget):
    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__()
        self._editor, self._workspace = editor, editor.workspace
        self._grabbed: tuple[Grip, QPointF] | None = None
        # Where a drag has got to. It is one edit, at the end: each size lays every clip out anew.
        self._draft: Box | None = None
        tip = self.tr(
            "Drag a window or its handles. Arrows move it, Shift+arrows resize it, "
            "and Space selects the next."
        )
        described(self, self.tr("Windows on the sign"), tip)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self._workspace.playback.moved.connect(self.update)
        editor.changed.connect(self._fit_sign)
        editor.moved.connect(self.update)

    def rect_of(self, box: Box) -> QRectF:
        scale = self._scale
        corner = QPointF((self.width() - self._sign.width * scale) // 2, _MARGIN)
        return QRectF(corner + QPointF(box.x, box.y) * scale, QSizeF(box.width, box.height) * scale)

    def paintEvent(self, event: QPaintEvent) -> None:
        whole, selected = self.rect_of(self._sign), self._editor.place.track
        with QPainter(self) as painter:
            painter.fillRect(whole, CASING)
            paint_leds(painter, self._workspace.playback.frame(), whole.topLeft(), self._scale)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            boxes = self._boxes()
            for index in reversed(front_to_back(self._editor.playlist)):
                rect = self.rect_of(boxes[index])
                painter.setPen(QPen(window_color(index), 2 if index == selected else 1))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(rect.adjusted(0.5, 0.5, -0.5, -0.5))
                if len(boxes) > 1:
                    badge = QRectF(rect.topLeft() + QPointF(3, 3), QSizeF(17, 16))
                    paint_badge(painter, badge, window_name(index), index)
            painter.setPen(window_color(selected))
            painter.setBrush(QColor(colors().accent if self.hasFocus() else "white"))
            for grip in HANDLES:
                painter.drawRect(handle_rect(self.rect_of(boxes[selected]), grip))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (hit := self._hit(event.position())):
            if hit[0] != self._editor.place.track:
                self._editor.select(track=hit[0])
            self._grabbed = hit[1], event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grabbed is None:
            hit = self._hit(event.position())
            self.setCursor(grip_shape(hit[1]) if hit else Qt.CursorShape.ArrowCursor)
            return
        grip, start = self._grabbed
        by = ((event.position() - start) / self._scale).toPoint()
        free = event.modifiers() & Qt.KeyboardModifier.AltModifier
        reach = 0 if free else round(_SNAP_PIXELS / self._scale)
        self._draft = None if by.isNull() else self._shaped(grip, by.x(), by.y(), reach)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        box, self._draft, self._grabbed = self._draft, None, None
        if box is not None:
            self.place(box)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editor = self._editor
        if event.key() in ARROWS:
            resizes = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            dx, dy = ARROWS[event.key()]
            self.place(self._shaped(Grip(1, 1) if resizes else MOVE, dx, dy), merge="place")
        elif event.key() == Qt.Key.Key_Space:
            editor.select(track=(editor.place.track + 1) % len(editor.playlist.tracks))
        elif event.key() == Qt.Key.Key_Escape:
            self._draft = self._grabbed = None
            self.update()
        else:
            super().keyPressEvent(event)

    def place(self, box: Box, merge: str | None = None) -> None:
        """Puts the selected window there."""
        track = self._editor.track.but(window=rect_for(box, *self._sign[2:]))
        self._editor.commit_track(track, self.tr("Place window"), merge)

    @property
    def _sign(self) -> Box:
        return Box(0, 0, self._workspace.screen.width, self._workspace.screen.height)

    @property
    def _scale(self) -> float:
        return min(_WIDEST / self._sign.width, _HIGHEST / self._sign.height)

    def _fit_sign(self) -> None:
        height = round(self._sign.height * self._scale)
        self.setFixedSize(QSize(_WIDEST, height) + QSize(2 * _MARGIN, 2 * _MARGIN))

    def _boxes(self) -> list[Box]:
        boxes = [track.window.on(*self._sign[2:]) for track in self._editor.playlist.tracks]
        if self._draft is not None:
            boxes[self._editor.place.track] = self._draft
        return boxes

    def _shaped(self, grip: Grip, dx: int, dy: int, reach: int = 0) -> Box:
        others = self._boxes()
        del others[self._editor.place.track]
        box = self._editor.track.window.on(*self._sign[2:])
        return dragged(box, grip, dx, dy, self._sign, others, reach).box

    def _hit(self, point: QPointF) -> tuple[int, Grip] | None:
        """The selected window's handles come first, then the windows from the front."""
        rects, selected = list(map(self.rect_of, self._boxes())), self._editor.place.track
        for grip in HANDLES:
            if handle_rect(rects[selected], grip).adjusted(-2, -2, 2, 2).contains(point):
                return selected, grip
        under = (i for i in front_to_back(self._editor.playlist) if rects[i].contains(point))
        return next(((index, MOVE) for index in under), None)
