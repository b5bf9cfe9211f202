"""The whole picture, with a frame to drag over the part that shows."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from signstudio.model.geometry import Box
from signstudio.ui.common.arrows import ARROWS
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import described
from signstudio.ui.messages.pictures.source import Source

_KEY_PIXELS = 4
_MARGIN = 3


class CropView(QWidget):
    # As Framing's `across` and `down`.
    moved = Signal(float, float)

    def __init__(self, source: Source) -> None:
        super().__init__()
        described(self, self.tr("Part to show"), self.tr("Drag the frame, or use the arrow keys"))
        self.setFixedSize(220, 190)
        height, width = source.overview.shape
        pixels = np.ascontiguousarray(source.overview | np.uint32(0xFF000000))
        self._image = QImage(pixels.data, width, height, QImage.Format.Format_RGB32).copy()
        self._whole = self._part = Box(0, 0, source.width, source.height)
        self._grab = QPointF()
        room = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
        self._scale = min(room[0] / source.width, room[1] / source.height)
        self._picture = QRectF(QPointF(), QSizeF(source.width, source.height) * self._scale)
        self._picture.moveCenter(QRectF(self.rect()).center())

    def show_part(self, part: Box) -> None:
        self._part, movable = part, part != self._whole
        self.setCursor(Qt.CursorShape.SizeAllCursor if movable else Qt.CursorShape.ArrowCursor)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if movable else Qt.FocusPolicy.NoFocus)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            shrinks = self._picture.width() < self._image.width()
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, shrinks)
            painter.drawImage(self._picture, self._image)
            if self._part != self._whole:
                painter.fillRect(self._picture, QColor(128, 128, 128, 170))
                painter.setClipRect(self._frame())
                painter.drawImage(self._picture, self._image)
                painter.setClipping(False)
                painter.setPen(QPen(QColor(colors().accent), 3 if self.hasFocus() else 2))
                painter.drawRect(self._frame())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        frame, point = self._frame(), event.position()
        self._grab = (point if frame.contains(point) else frame.center()) - frame.topLeft()
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._move_to((event.position() - self._grab - self._picture.topLeft()) / self._scale)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ARROWS:
            step = QPointF(*ARROWS[event.key()]) * max(_KEY_PIXELS / self._scale, 1)
            self._move_to(QPointF(self._part.x, self._part.y) + step)
        else:
            super().keyPressEvent(event)

    def _frame(self) -> QRectF:
        return QRectF(*(n * self._scale for n in self._part)).translated(self._picture.topLeft())

    def _move_to(self, corner: QPointF) -> None:
        def share(position: float, spare: int) -> float:
            return min(max(position / spare, 0.0), 1.0) if spare else 0.5

        whole, part = self._whole, self._part
        if part != whole:
            across = share(corner.x(), whole.width - part.width)
            self.moved.emit(across, share(corner.y(), whole.height - part.height))
